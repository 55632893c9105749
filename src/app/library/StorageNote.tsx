import { useEffect, useState } from 'react';
import {
  doesRequestPrompt,
  isPersistent,
  isStorageShortLived,
  requestPersistence,
} from '../../state/storage/persistence';
import { Button } from '../../ui/controls/Button';
import { Banner } from '../../ui/layout/Banner';

/** Warns where the browser may erase the list by itself. */
export function StorageNote() {
  const [isKept, setKept] = useState<boolean>();
  useEffect(() => void isPersistent().then(setKept), []);
  if (isKept) return null;
  if (isStorageShortLived()) {
    return (
      <Banner tone="caution">
        Safari, like every browser on an iPhone or iPad, may erase this list after seven days without a visit.
        Save each scenario that you need as a file.
      </Banner>
    );
  }
  if (isKept === undefined || !doesRequestPrompt()) return null;
  const ask = (
    <Button onClick={() => void requestPersistence().then(setKept)}>Ask it to keep the list</Button>
  );
  return (
    <Banner tone="info" actions={ask}>
      The browser may erase this list when the disk is nearly full.
    </Banner>
  );
}

import { useCallback, useEffect, useState } from 'react';
import { forgetEntry, openPage, saved } from '../../state/storage/autosave';
import {
  deleteEntry,
  listEntries,
  storageProblem,
  type Entry,
  type Readable,
} from '../../state/storage/library';
import { Button } from '../../ui/controls/Button';
import { Dialog } from '../../ui/controls/Popups';
import { Alert, Banner } from '../../ui/layout/Banner';
import { Loading } from '../../ui/layout/Loading';
import { useListener } from '../../ui/use-listener';
import { EntryRow } from './EntryRow';
import './library.css';
import { StorageNote } from './StorageNote';

export default function LibraryDialog({ onClose }: { onClose: () => void }) {
  const [{ entries, problem }, setList] = useState<{ entries?: Entry[]; problem?: string }>({});
  const [deleted, setDeleted] = useState<{ title: string; restore: () => Promise<void> }>();

  const listAfter = useCallback((change: Promise<void> = Promise.resolve()) => {
    change
      .then(saved)
      .then(() => listEntries())
      .then(
        (entries) => setList({ entries }),
        (error) => setList((list) => ({ ...list, problem: storageProblem(error) })),
      );
  }, []);

  useEffect(() => listAfter(), [listAfter]);
  // Another tab may have changed the list in the meantime.
  useListener('focus', () => listAfter());

  function open({ page, key }: Readable): void {
    openPage(page, key);
    onClose();
  }

  async function remove({ key, title }: Entry): Promise<void> {
    setDeleted({ title, restore: await deleteEntry(key) });
    forgetEntry(key);
  }

  function undoDelete(): void {
    listAfter(deleted?.restore().then(() => setDeleted(undefined)));
  }

  return (
    <Dialog title="My scenarios" width={620} onClose={onClose}>
      {problem && <Alert tone="error">{problem}</Alert>}
      {!entries && !problem && <Loading />}
      {entries?.length === 0 && <p>Nothing yet. Change any example, and it appears here.</p>}
      {!!entries?.length && (
        <ul className="library">
          {entries.map((entry) => (
            <EntryRow
              key={entry.key}
              entry={entry}
              onChange={listAfter}
              onOpen={open}
              onDelete={() => listAfter(remove(entry))}
            />
          ))}
        </ul>
      )}
      {deleted && (
        <Banner tone="info" actions={<Button onClick={undoDelete}>Undo</Button>}>
          “{deleted.title}” is deleted.
        </Banner>
      )}
      {!problem && <StorageNote />}
      <p className="soft">
        Click a name to change it. These are kept in this browser only, so save what matters as a file too.
      </p>
    </Dialog>
  );
}

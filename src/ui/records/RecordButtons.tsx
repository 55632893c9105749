import { FolderOpen } from 'lucide-react';
import { Button } from '../controls/Button';
import { pickFile } from '../files/pick-file';
import { openRecord } from './open-record';

export function GroundRecordButtons() {
  return (
    <Button icon={FolderOpen} onClick={() => pickFile(openRecord)}>
      Open a record…
    </Button>
  );
}

import { Activity } from 'lucide-react';
import { Button } from '../controls/Button';
import { requestRecord } from './open-record';

export function GroundRecordButtons() {
  return (
    <Button icon={Activity} onClick={() => requestRecord({})}>
      Use a record…
    </Button>
  );
}

export function LoadRecordButton({ index }: { index: number }) {
  return (
    <Button icon={Activity} onClick={() => requestRecord({ load: index })}>
      From a file…
    </Button>
  );
}

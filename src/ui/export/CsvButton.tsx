import { Download } from 'lucide-react';
import { Button } from '../controls/Button';
import { exportResult } from './export-run';

export function CsvButton() {
  return (
    <Button icon={Download} title="Download this result as a table" onClick={() => exportResult()}>
      CSV
    </Button>
  );
}

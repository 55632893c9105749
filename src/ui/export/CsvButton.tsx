import { Download } from 'lucide-react';
import { Button } from '../controls/Button';
import { exportResult } from './export-run';

export function CsvButton() {
  return <Button icon={Download} label="Download this result as CSV" onClick={() => exportResult()} />;
}

import { Download } from 'lucide-react';
import { Button } from '../controls/Button';
import { useReading } from '../layout/readings';
import { exportResult } from './export-run';

export function CsvButton() {
  if (!useReading('chart-values')) return null;
  return <Button icon={Download} label="Download this result as CSV" onClick={() => exportResult()} />;
}

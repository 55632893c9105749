import { Download } from 'lucide-react';
import { useRef } from 'react';
import { showNotices } from '../../state/notices';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Popups';
import type { Format, ShownChart } from './export/save-chart';

const FORMATS: [Format, string][] = [
  ['png', 'Picture as PNG'],
  ['svg', 'Picture as SVG'],
  ['csv', 'Data as CSV'],
];

export function ChartMenu(chart: ShownChart) {
  const ref = useRef<HTMLDivElement>(null);

  async function save(format: Format): Promise<void> {
    try {
      const { saveChart } = await import('./export/save-chart');
      await saveChart(chart, format, ref.current?.closest('.chart-card'));
    } catch (error) {
      showNotices({ tone: 'error', text: `The chart was not saved: ${(error as Error).message}` });
    }
  }

  return (
    <div ref={ref}>
      <Menu
        trigger={<Button className="chart-save" icon={Download} label="Save this chart" />}
        groups={[{ items: FORMATS.map(([format, text]) => ({ text, onSelect: () => void save(format) })) }]}
      />
    </div>
  );
}

import { Download } from 'lucide-react';
import { useRef, useState } from 'react';
import { showNotices } from '../../state/notices';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Popups';
import { onDemand } from '../shell/on-demand';
import type { Format, ShownChart } from './export/save-chart';

const DataDialog = onDemand(() => import('./DataDialog'));

const FORMATS: [Format, string][] = [
  ['png', 'Picture as PNG'],
  ['svg', 'Picture as SVG'],
  ['csv', 'Data as CSV'],
];

export function ChartMenu(chart: ShownChart) {
  const ref = useRef<HTMLDivElement>(null);
  const [showsTable, setShowsTable] = useState(false);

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
        trigger={<Button className="corner-tool" icon={Download} label="Save this chart" />}
        groups={[
          { items: FORMATS.map(([format, text]) => ({ text, onSelect: () => void save(format) })) },
          { items: [{ text: 'Show as a table', onSelect: () => setShowsTable(true) }] },
        ]}
      />
      {showsTable && (
        <DataDialog label={chart.label} figure={chart.figure} onClose={() => setShowsTable(false)} />
      )}
    </div>
  );
}

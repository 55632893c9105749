import { Download, ZoomOut } from 'lucide-react';
import { memo, useState } from 'react';
import { useStore } from 'zustand';
import { isNotLoaded } from '../../math/errors';
import { loadPart } from '../../state/missing-parts';
import { showNotices } from '../../state/notices';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Popups';
import { onDemand } from '../layout/on-demand';
import { useReading } from '../layout/readings';
import { useCaptions, type Captions, type ShownChart } from './Captions';
import type { Format } from './export/save-chart';

const DataDialog = onDemand(() => import('./DataDialog'));

const FORMATS: [Format, string][] = [
  ['png', 'Picture as PNG'],
  ['svg', 'Picture as SVG'],
  ['csv', 'Data as CSV'],
];

async function save(chart: ShownChart, card: Captions, format: Format): Promise<void> {
  try {
    const { saveChart } = await loadPart(import('./export/save-chart'));
    await saveChart(chart, card, format);
  } catch (error) {
    const cause = isNotLoaded(error) ? 'the code for that could not be loaded.' : (error as Error).message;
    showNotices({ tone: 'error', text: `The chart was not saved: ${cause}` });
  }
}

function SaveMenu({ card }: { card: Captions }) {
  const charts = useStore(card.charts);
  const [tabled, setTabled] = useState<ShownChart>();
  if (!useReading('chart-values') || charts.length === 0) return null;
  const groups = charts.map(({ label, shown }) => ({
    heading: charts.length > 1 ? label : undefined,
    items: [
      ...FORMATS.map(([format, text]) => ({ text, onSelect: () => void save(shown.current, card, format) })),
      { text: 'Show as a table', onSelect: () => setTabled(shown.current) },
    ],
  }));
  return (
    <>
      <Menu trigger={<Button look="quiet" icon={Download} label="Save this chart" />} groups={groups} />
      {tabled && (
        <DataDialog label={tabled.label} figure={tabled.figure} onClose={() => setTabled(undefined)} />
      )}
    </>
  );
}

function ZoomReset({ card }: { card: Captions }) {
  const resets = useStore(card.zoomResets);
  if (resets.length === 0) return null;
  return (
    <Button
      className="zoom-reset"
      icon={ZoomOut}
      label="Reset the zoom"
      onClick={() => resets.forEach((reset) => reset())}
    />
  );
}

/** The buttons for all the charts of a card. */
export const ChartTools = memo(function ChartTools() {
  const card = useCaptions();
  return (
    card && (
      <>
        <ZoomReset card={card} />
        <SaveMenu card={card} />
      </>
    )
  );
});

import { useMemo } from 'react';
import { interfaceDepths } from '../../../engine/soil/column';
import { formatNumber } from '../../../scenario/numbers';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Segments, Select } from '../../../ui/controls/Fields';
import { HistoryCard } from './HistoryCard';
import { motionsOf, spectraFigure, transferFigure } from './motion-figures';
import type { Solved } from './solved';
import { useSettings } from '../../../state/study';
import { SITE } from '../study';

const NONE = 'none';

const KINDS = [
  ['within', 'Within'],
  ['outcrop', 'Outcrop'],
] as const;

function OutputPicker({ solved: { site, length } }: { solved: Solved }) {
  const [{ output }, set] = useSettings(SITE);
  const depths = interfaceDepths(site.layers).slice(1);
  const options = depths.map((depth, m) => {
    const place = m === depths.length - 1 ? 'the rock' : `layer ${m + 2}`;
    return [depth, `Top of ${place}, ${formatNumber(depth, 4)} ${length}`] as const;
  });
  return (
    <div className="row">
      <Select<number | typeof NONE>
        label="Another motion to show"
        value={output?.depth ?? NONE}
        options={[[NONE, output ? 'No other depth' : 'Add a depth…'], ...options]}
        onChange={(next) => set({ output: next === NONE ? undefined : { ...output, depth: next } })}
      />
      {output && (
        <Segments
          label="Kind of the other motion"
          value={output.kind ?? 'within'}
          options={KINDS}
          onChange={(kind) => set({ output: { ...output, kind } })}
        />
      )}
    </div>
  );
}

export function MotionsView({ solved }: { solved: Solved }) {
  const [histories, transfer, spectra] = useMemo(
    () => [motionsOf(solved), transferFigure(solved), spectraFigure(solved)] as const,
    [solved],
  );
  return (
    <>
      <HistoryCard
        id="acceleration"
        title="Acceleration"
        {...{ solved, histories }}
        tools={<OutputPicker solved={solved} />}
      />
      <div className="panels">
        <ChartCard
          id="transfer-function-from-the-rock"
          title="Transfer function from the rock"
          figure={transfer}
          legend
        />
        <ChartCard id="response-spectra" title="Response spectra, 5 % damping" figure={spectra} legend />
      </div>
    </>
  );
}

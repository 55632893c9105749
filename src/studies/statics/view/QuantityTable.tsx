import { useMemo } from 'react';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { useClock } from '../../../state/playback';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { quantityLabels } from '../../../ui/quantities/labels';
import type { StaticPathResult } from '../analysis/static-path';
import type { Stepping } from './stepping';

/** Beside the largest value in the same unit, so small a share is round-off. */
const NOISE = 1e-10;

export function QuantityTable({
  result,
  scenario,
  stepping,
}: {
  result: StaticPathResult;
  scenario: Runnable;
  stepping: Stepping;
}) {
  const now = useClock(stepping.indexAt);
  const rows = useMemo(() => {
    const labelOf = quantityLabels(scenario);
    const all = Object.entries(result.quantities ?? {}).map(([name, values]) => ({
      name,
      values,
      ...labelOf(name),
    }));
    return all.map((row) => ({
      ...row,
      least: NOISE * maxAbs(all.flatMap(({ unit, values }) => (unit === row.unit ? maxAbs(values) : []))),
    }));
  }, [result, scenario]);
  const steps = [now, stepping.last];
  const headings = steps.map(
    (step, i) => `${i === 0 ? 'Now' : 'At the end'}, λ = ${formatNumber(result.loadFactor[step])}`,
  );
  return (
    <ScrollingTable className="landmarks" headings={['Quantity', ...headings]}>
      {rows.map(({ name, title, values, least }) => (
        <Row
          key={name}
          name={title}
          cells={steps.map((step) => formatNumber(Math.abs(values[step]) > least ? values[step] : 0, 5))}
        />
      ))}
    </ScrollingTable>
  );
}

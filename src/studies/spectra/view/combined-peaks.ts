import type { Quantities } from '../analysis/response-quantities';
import type { SpectrumAnalysisResult } from '../analysis/spectrum-analysis';
import { RULES } from '../../../engine/spectra/combination';
import type { Runnable } from '../../../scenario/examples/example';
import { formatNumber, formatPercent, plural } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import type { View } from '../../../catalogue/view';
import { bar, type Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { dofUnits } from '../../../ui/dof-units';
import { RULE_NAMES, type QuantityRow } from './CombinationTables';

export function rowsOf(
  { peaks, timeHistory, detail }: SpectrumAnalysisResult,
  group: View['quantities'],
  scenario: Runnable,
): QuantityRow[] {
  const { force, length } = unitsOf(scenario);
  const row = (
    name: string,
    unit: string,
    read: (quantities: Quantities<number>) => number,
  ): QuantityRow => ({
    name,
    unit,
    estimates: RULES.map((rule) => read(peaks[rule])),
    truth: timeHistory && read(timeHistory),
  });
  const moments = new Set(detail?.moments);
  const unitOf = (name: string) =>
    group === 'dofs'
      ? dofUnits(scenario, name).u
      : group === 'drifts'
        ? length
        : moments.has(name)
          ? `${force}·${length}`
          : force;
  // A force that is only round-off, such as the moment at a pin, is left out.
  const sizes = Object.entries(peaks.abs[group]).map(([name, value]) => [name, Math.abs(value)] as const);
  const noise = 1e-7 * sizes.reduce((most, [, size]) => Math.max(most, size), 0);
  const names = sizes.filter(([, size]) => group === 'dofs' || size > noise);
  return [
    row('Base shear', force, ({ baseShear }) => baseShear),
    ...names.map(([name]) => row(name, unitOf(name), (quantities) => quantities[group][name])),
  ];
}

export function rulesFigure({ unit, estimates, truth }: Omit<QuantityRow, 'name'>): Figure {
  const [low, high] = rangeAround([estimates, [truth ?? 0]]);
  return {
    x: {
      title: 'Rule',
      range: [0.4, RULES.length + 0.6],
      ticks: RULES.map((rule, i) => [i + 1, RULE_NAMES[rule]]),
    },
    y: { title: `Peak (${unit})`, range: estimates[0] < 0 ? [low, 0] : [0, high] },
    curves:
      truth === undefined
        ? []
        : [
            {
              name: 'Peak of the time history',
              color: 'bad',
              dash: [4, 3],
              width: 1.3,
              x: [0.4, RULES.length + 0.6],
              y: [truth, truth],
            },
          ],
    areas: estimates.map((estimate, i) => bar(i + 1, estimate, 'accent')),
  };
}

export function summary({ modes, modeCount, correlation, warnings }: SpectrumAnalysisResult): string {
  const share = modes.reduce((sum, { massShare }) => sum + massShare, 0);
  const pairs = correlation.flatMap((row, i) =>
    row.slice(0, i).map((value, j) => ({
      value,
      i,
      j,
      weight: value * Math.sqrt(modes[i].massShare * modes[j].massShare),
    })),
  );
  const closest = pairs
    .filter(({ value, weight }) => value > 0.1 && weight > 0.005)
    .sort((a, b) => b.weight - a.weight)
    .at(0);
  const verdict = closest
    ? `Modes ${closest.j + 1} and ${closest.i + 1} are close, with a correlation of ${formatNumber(closest.value, 2)}. SRSS ignores that, and CQC does not.`
    : modes.length > 1 && modes.every(({ dampingRatio }) => dampingRatio === 0)
      ? 'Without damping, modes are uncorrelated however close they lie, so CQC reduces to SRSS.'
      : 'For this damping the modes that matter lie well apart, so SRSS and CQC nearly agree.';
  return [
    `${modes.length} of ${plural(modeCount, 'mode')}, with ${formatPercent(share)} of the mass.`,
    verdict,
    ...warnings,
  ].join(' ');
}

import type { Quantities } from '../analysis/response-quantities';
import type { SpectrumAnalysisResult } from '../analysis/spectrum-analysis';
import { RULES } from '../../../engine/spectra/combination';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatNumber, formatPercent, plural } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import type { View } from '../../../catalogue/view';
import { bar, type Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { dofUnits } from '../../../ui/dof-units';
import { RULE_NAMES, type QuantityRow } from './CombinationTables';
import { quantityLabels, withUnit } from '../../../ui/quantities/labels';
import { sumOf } from '../../../math/lists';

export function rowsOf(
  { peaks, timeHistory, modes, detail }: SpectrumAnalysisResult,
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
    byMode: modes.map((mode) => read(mode.peaks)),
    truth: timeHistory && read(timeHistory),
  });
  const labelOf = quantityLabels(scenario);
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
  const names = sizes.filter(([name, size]) =>
    group === 'dofs' ? !Object.hasOwn(peaks.abs.quantities, name) : size > noise,
  );
  return [
    row('Base shear', force, ({ baseShear }) => baseShear),
    ...Object.keys(peaks.abs.quantities).flatMap((name) =>
      name === 'baseShear'
        ? []
        : row(labelOf(name).text, labelOf(name).unit, ({ quantities }) => quantities[name]),
    ),
    ...names.map(([name]) => row(name, unitOf(name), (quantities) => quantities[group][name])),
  ];
}

export function forceRows({ modes }: SpectrumAnalysisResult, scenario: Runnable) {
  const unit = unitsOf(scenario).force;
  return Object.keys(modes[0].forces).map((name) => ({
    name,
    unit,
    byMode: modes.map(({ forces }) => forces[name]),
  }));
}

export function rulesFigure({ unit, estimates, truth }: Omit<QuantityRow, 'name' | 'byMode'>): Figure {
  const [low, high] = rangeAround([estimates, [truth ?? 0]]);
  return {
    x: {
      title: 'Rule',
      range: [0.4, RULES.length + 0.6],
      ticks: RULES.map((rule, i) => [i + 1, rule === 'tenPercent' ? '10 %' : RULE_NAMES[rule]]),
    },
    y: { title: withUnit('Peak', unit), range: estimates[0] < 0 ? [low, 0] : [0, high] },
    curves:
      truth === undefined
        ? []
        : [
            {
              name: 'Time history of these modes',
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

/** The two close modes that matter most, if there are any. */
function closestPair({ modes, correlation }: SpectrumAnalysisResult) {
  const pairs = correlation.flatMap((row, i) =>
    row.slice(0, i).map((value, j) => ({
      value,
      i,
      j,
      weight: value * Math.sqrt(modes[i].massShare * modes[j].massShare),
    })),
  );
  return pairs
    .filter(({ value, weight }) => value > 0.1 && weight > 0.005)
    .sort((a, b) => b.weight - a.weight)
    .at(0);
}

export function summary(result: SpectrumAnalysisResult): string {
  const { modes, modeCount, warnings } = result;
  const share = sumOf(modes, ({ massShare }) => massShare);
  const closest = closestPair(result);
  const verdict = closest
    ? `Modes ${closest.j + 1} and ${closest.i + 1} are close, with a correlation of ${formatNumber(closest.value, 2)}. SRSS ignores that, and CQC does not.`
    : modes.length > 1 && modes.every(({ dampingRatio }) => dampingRatio === 0)
      ? 'Without damping, modes are uncorrelated however close they lie, so CQC reduces to SRSS.'
      : modes.length === 1
        ? 'With one mode, all rules agree.'
        : 'For this damping the modes that matter lie well apart, so SRSS and CQC nearly agree.';
  return [
    `${modes.length} of ${plural(modeCount, 'mode')}, with ${formatPercent(share)} of the mass.`,
    verdict,
    ...warnings,
  ].join(' ');
}

import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatNumber } from '../../../scenario/numbers';
import type { Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { methodStyles } from '../../../ui/method-style';
import { symbolOf } from '../../../math/expression/greek';
import { quantityLabels, withUnit } from '../../../ui/quantities/labels';
import type { SweepResult } from '../analysis/sweep';
import type { SweepAnalysis } from '../study';
import { valuesOf } from '../values';
import { maxBy } from '../../../math/lists';

/** What is plotted for each method: its peaks, or those over the static ones. */
export function plotted({ runs, staticPeak }: SweepResult): (number | null)[][] {
  return runs.map(({ peak }) =>
    peak.map((size, i) =>
      staticPeak && size !== null ? (staticPeak[i] > 0 ? size / staticPeak[i] : null) : size,
    ),
  );
}

function ordinateOf({ quantity, staticPeak }: SweepResult, scenario: Runnable) {
  const { text, unit } = quantityLabels(scenario)(quantity);
  return staticPeak ? { text: `Dynamic factor of ${text}`, unit: '' } : { text: `Peak of ${text}`, unit };
}

export function sweepFigure(result: SweepResult, scenario: Runnable & { analysis: SweepAnalysis }): Figure {
  const { parameter, values } = result;
  const all = valuesOf(scenario.analysis);
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const series = plotted(result);
  const styles = methodStyles(scenario.methods);
  const { text, unit } = ordinateOf(result, scenario);
  return {
    x: {
      title: withUnit(symbolOf(parameter), scenario.parameters?.find(({ id }) => id === parameter)?.unit),
      range: low < high ? [low, high] : [low - 1, high + 1],
      log: scenario.analysis.log && low > 0,
    },
    y: { title: withUnit(text, unit), range: [0, rangeAround(series)[1]] },
    curves: series.map((y, i) => ({
      ...styles[i],
      dots: true,
      x: order.map((k) => values[k]),
      y: order.map((k) => y[k]),
    })),
  };
}

/** The extremes of one method's curve. */
export function describeSweep(result: SweepResult, scenario: Runnable, method: number): string {
  const points = (plotted(result).at(method) ?? []).flatMap((y, i) =>
    y === null ? [] : { y, x: result.values[i] },
  );
  if (points.length === 0) return 'There is no peak to show.';
  const { text, unit } = ordinateOf(result, scenario);
  const [most, least] = [1, -1].map((sign) => {
    const { x, y } = maxBy(points, (point) => sign * point.y);
    return `${`${formatNumber(y, 4)} ${unit}`.trim()} at ${symbolOf(result.parameter)} = ${formatNumber(x, 4)}`;
  });
  return `${text}: largest ${most}, and least ${least}.`;
}

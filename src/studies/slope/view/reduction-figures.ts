import type { StrengthReductionResult } from '../analysis/strength-reduction';
import { reduce, type Soil } from '../../../engine/soil/plasticity/soil';
import { level, type Curve, type Figure, type Mark } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';

/** The factor against the displacement, with a ring on the step that is shown. */
export function pathFigure(
  result: StrengthReductionResult | undefined,
  step: number,
  length: string,
): Figure {
  const { factor = [], displacement = [], failedFactors = [], safetyFactor } = result ?? {};
  const range = rangeAround([displacement]);
  const [low, high] = [
    Math.min(1, ...factor),
    Math.max(
      Math.min(1.05, 1.1 * (safetyFactor || 1)),
      ...factor,
      ...failedFactors.filter((each) => each > factor[0]),
    ),
  ];
  const marks: Mark[] = [
    ...[...new Set(failedFactors)].map((y) => ({
      x: range[1] * 0.98,
      y,
      color: 'bad',
      radius: 3.5,
      isHollow: true,
    })),
    ...(safetyFactor ? [level(safetyFactor, `F = ${safetyFactor.toFixed(3)}`)] : []),
    ...(step >= 0
      ? [{ x: displacement[step], y: factor[step], color: 'ink', radius: 8, isHollow: true }]
      : []),
  ];
  return {
    x: { title: `Largest displacement (${length})`, range },
    y: { title: 'Factor F', range: [low - 0.08 * (high - low), high + 0.35 * (high - low)] },
    curves: [{ name: 'Equilibrium', x: displacement, y: factor, color: 'method-1', dots: true, loops: true }],
    marks,
  };
}

/** Stresses are xx, yy, xy, zz. Gives the centre of Mohr's circle in the plane, in compression, and its radius. */
function circleAt(stress: Float64Array, point: number) {
  const [xx, yy, xy] = stress.subarray(4 * point, 4 * point + 3);
  return { x: -(xx + yy) / 2, y: Math.hypot((xx - yy) / 2, xy) };
}

/** A point so near its strength is shown as yielding. */
const YIELDING = 0.995;

/** The top of Mohr's circle at each of some Gauss points, under the line t = c cos φ + s sin φ. */
export function stressFigure(
  soil: Soil | undefined,
  factor: number,
  stress: Float64Array | undefined,
  points: number[],
  unit: string,
): Figure {
  const tops = stress ? points.map((point) => circleAt(stress, point)) : [];
  const range = rangeAround([tops.map(({ x }) => x)]);
  const strengthAt = (x: number, divisor: number) => {
    const { intercept = 0, sinPhi = 0 } = soil ? reduce(soil, divisor) : {};
    return intercept + x * sinPhi;
  };
  const line = (name: string, divisor: number, look: Pick<Curve, 'color' | 'dash'>): Curve => ({
    name,
    x: range,
    y: range.map((x) => strengthAt(x, divisor)),
    ...look,
  });
  const curves = [
    line('Full strength', 1, { color: 'exact', dash: [5, 4] }),
    line('Divided by F', factor, { color: 'method-2' }),
  ];
  return {
    x: { title: `Centre of Mohr’s circle (${unit})`, range },
    y: { title: `Radius (${unit})`, range: [0, rangeAround([curves[0].y, tops.map(({ y }) => y)])[1]] },
    curves,
    marks: tops.map((top) => ({
      ...top,
      radius: 2.6,
      color: top.y >= YIELDING * strengthAt(top.x, factor) ? 'method-2' : 'method-6',
    })),
  };
}

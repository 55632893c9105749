import type { IterationsResult } from '../../analysis/iterations';
import { ITERATION_KINDS } from '../../../../engine/nonlinear/iteration';
import { formatNumber, plural } from '../../../../scenario/numbers';
import { level, wholeTicks, type Curve, type Figure, type Mark } from '../../../../ui/charts/figure';
import type { LegendEntry } from '../../../../ui/charts/Captions';
import { decadesAround, rangeAround } from '../../../../ui/charts/series';
import { methodStyles } from '../../../../ui/method-style';

type Attempt = IterationsResult['runs'][number];

const FAILURES = {
  diverged: 'diverges',
  exhausted: 'runs out of iterations',
  singular: 'meets a singular tangent',
};

const attemptStyles = ({ runs }: IterationsResult) =>
  methodStyles(runs.map(({ kind }) => ({ scheme: 'newmark', label: ITERATION_KINDS[kind] })));

/** Each iteration follows its stiffness to the load, and then falls back to the curve. */
export function pathFigure(
  result: IterationsResult,
  index: number,
  units: { u: string; load: string },
): Figure {
  const { curve, target, dof, runs } = result;
  const { displacement, force } = runs[index];
  const { color, name } = attemptStyles(result)[index];
  const zigzag: Curve = {
    name,
    color,
    width: 1.6,
    loops: true,
    x: displacement.flatMap((u, i) => (i === 0 ? u : [u, u])),
    y: force.flatMap((f, i) => (i === 0 ? f : [target, f])),
  };
  const x = rangeAround([curve.displacement]);
  // An iterate gets its number only where that does not cover the one before.
  const isClear = (i: number) =>
    i === 0 || Math.abs(displacement[i] - displacement[i - 1]) > 0.04 * (x[1] - x[0]);
  const iterates = displacement.map((u, i): Mark => ({
    x: u,
    y: force[i],
    color,
    ...(isClear(i) ? { label: String(i) } : { radius: 2.5 }),
  }));
  return {
    x: { title: `Displacement of ${dof} within the step (${units.u})`, range: x },
    y: { title: `Effective force (${units.load})`, range: rangeAround([curve.force, [target]]) },
    curves: [
      {
        name: 'Springs, inertia and damping',
        color: 'ink',
        width: 2,
        loops: true,
        x: curve.displacement,
        y: curve.force,
      },
      zigzag,
    ],
    marks: [
      { ...level(target, 'load to balance'), side: target > 0 ? 'left' : 'right' },
      ...iterates.reverse(),
    ],
  };
}

/** Below this share of the first residual there is only round-off. */
const FLOOR = 1e-16;

export function residualFigure(result: IterationsResult, unit: string): Figure {
  const styles = attemptStyles(result);
  const floor = FLOOR * result.runs[0].residuals[0];
  const curves = result.runs.map(({ residuals }, i) => ({
    ...styles[i],
    dots: true,
    x: [...residuals.keys()],
    y: residuals.map((residual) => Math.max(residual, floor) || null),
  }));
  const most = Math.max(4, ...curves.map(({ x }) => x.length - 1));
  const ticks = most > 8 ? undefined : wholeTicks(most);
  return {
    x: { title: 'Iteration', range: [-0.03 * most, 1.03 * most], ticks },
    y: { title: `Residual (${unit})`, log: true, range: decadesAround(curves.flatMap(({ y }) => y)) },
    curves,
  };
}

export function attemptLegend(result: IterationsResult): LegendEntry[] {
  return attemptStyles(result).map((style, i) => {
    const { failure, iterations } = result.runs[i];
    return { ...style, detail: failure ? FAILURES[failure] : String(iterations) };
  });
}

export function describeAttempt({ failure, iterations, factorisations, residuals }: Attempt): string {
  const shown = residuals.slice(0, 6).map((residual) => formatNumber(residual, 2));
  const outcome = failure
    ? `It ${FAILURES[failure]}`
    : `${plural(iterations, 'iteration')}, ${plural(factorisations, 'factorisation')}`;
  return `${outcome}. Residual ${shown.join(' → ')}${residuals.length > shown.length ? ' → …' : '.'}`;
}

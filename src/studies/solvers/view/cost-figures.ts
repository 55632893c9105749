import type { Measure, SolverCurve } from '../analysis/solver-scaling';
import { SOLVER_NAMES, type SolverKind } from '../../../math/solvers/solver-kinds';
import type { Axis, Figure, Range } from '../../../ui/charts/figure';
import { decadesAround } from '../../../ui/charts/series';
import { formatBytes, formatCount, formatSeconds, SOLVER_STROKES } from './solver-style';

export const MEASURES = [
  {
    key: 'setUp',
    id: 'factorising-or-set-up',
    title: 'Factorising or set-up',
    axis: 'Time',
    format: formatSeconds,
    empty: [1e-5, 1],
  },
  {
    key: 'solve',
    id: 'one-solve',
    title: 'One solve',
    axis: 'Time',
    format: formatSeconds,
    empty: [1e-5, 1],
  },
  { key: 'bytes', id: 'memory', title: 'Memory', axis: 'Memory', format: formatBytes, empty: [1e4, 1e8] },
] as const;

/** How each grows on a large square mesh with a long step. */
export const THEORY: Record<SolverKind, Record<Measure, string>> = {
  dense: { setUp: 'n³', solve: 'n²', bytes: 'n²' },
  profile: { setUp: 'n²', solve: 'n√n', bytes: 'n√n' },
  multifrontal: { setUp: 'n√n', solve: 'n log n', bytes: 'n log n' },
  jacobi: { setUp: 'n', solve: 'n√n', bytes: 'n' },
  amg: { setUp: 'n', solve: 'n', bytes: 'n' },
};

/** With a name at each power of ten. */
function logAxis(title: string, range: Range, format: (value: number) => string): Axis {
  const powers = Array.from({ length: 20 }, (_, i) => Number(`1e${i - 9}`));
  return { title, range, log: true, ticks: powers.map((power) => [power, format(power)]) };
}

export function costFigure(
  { key, axis, format, empty }: (typeof MEASURES)[number],
  solvers: SolverCurve[],
): Figure {
  const all = solvers.flatMap(({ timings, own }) => (own ? [...timings, own] : timings));
  const sizes = all.map(({ equations }) => equations);
  return {
    x: logAxis('Equations n', [Math.min(100, ...sizes) / 1.3, Math.max(1000, ...sizes) * 1.5], formatCount),
    y: logAxis(axis, all.length > 0 ? decadesAround(all.map((timing) => timing[key])) : empty, format),
    curves: solvers.map(({ solver, timings }) => ({
      name: SOLVER_NAMES[solver],
      ...SOLVER_STROKES[solver],
      x: timings.map(({ equations }) => equations),
      y: timings.map((timing) => timing[key]),
      dots: true,
    })),
    marks: solvers.flatMap(({ solver, own }) =>
      own
        ? { x: own.equations, y: own[key], color: SOLVER_STROKES[solver].color, isHollow: true, radius: 5 }
        : [],
    ),
  };
}

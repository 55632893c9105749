import type { Measure, SolverCurve } from '../../../analyses/solvers/solver-scaling';
import { SOLVER_NAMES, type SolverKind } from '../../../engine/linalg/solver-kinds';
import type { Figure } from '../../charts/figure';
import { decadesAround } from '../../charts/series';
import { formatBytes, formatSeconds, SOLVER_STROKES } from './solver-style';

export const MEASURES = [
  { key: 'setUp', title: 'Factorising or set-up', axis: 'Time (ms)', scale: 1e3, format: formatSeconds },
  { key: 'solve', title: 'One solve', axis: 'Time (ms)', scale: 1e3, format: formatSeconds },
  { key: 'bytes', title: 'Memory', axis: 'Memory (MB)', scale: 1e-6, format: formatBytes },
] as const;

/** How each grows on a large square mesh with a long step. */
export const THEORY: Record<SolverKind, Record<Measure, string>> = {
  dense: { setUp: 'n³', solve: 'n²', bytes: 'n²' },
  profile: { setUp: 'n²', solve: 'n√n', bytes: 'n√n' },
  multifrontal: { setUp: 'n√n', solve: 'n log n', bytes: 'n log n' },
  jacobi: { setUp: 'n', solve: 'n√n', bytes: 'n' },
  amg: { setUp: 'n', solve: 'n', bytes: 'n' },
};

export function costFigure({ key, axis, scale }: (typeof MEASURES)[number], solvers: SolverCurve[]): Figure {
  const all = solvers.flatMap(({ timings, own }) => (own ? [...timings, own] : timings));
  const sizes = all.map(({ equations }) => equations);
  return {
    x: { title: 'Equations n', log: true, range: all.length > 0 ? [Math.min(...sizes) / 1.3, Math.max(...sizes) * 1.3] : [100, 1e4] },
    y: { title: axis, log: true, range: decadesAround(all.map((timing) => scale * timing[key])) },
    curves: solvers.map(({ solver, timings }) => ({
      name: SOLVER_NAMES[solver],
      ...SOLVER_STROKES[solver],
      x: timings.map(({ equations }) => equations),
      y: timings.map((timing) => scale * timing[key]),
      dots: true,
    })),
    marks: solvers.flatMap(({ solver, own }) =>
      own ? { x: own.equations, y: scale * own[key], color: SOLVER_STROKES[solver].color, isHollow: true, radius: 5 } : [],
    ),
  };
}

/** Every solver timed on square meshes of growing size, and on the study's own matrix. */
import type { Block } from '../../engine/ground/sample-block';
import { chooseSolver } from '../../engine/linalg/solver';
import { SOLVER_KINDS, type SolverKind } from '../../engine/linalg/solver-kinds';
import type { AnalysisOf, Scenario } from '../../scenario/schema';
import { DEFAULT_MESH, SCALING_DOFS } from '../../scenario/solver-limits';
import type { Context } from '../context';
import { blockSubject, subjectOf } from './subject';
import { timeSolver, type Timing } from './timing';

export type Measure = 'setUp' | 'solve' | 'bytes';

export interface SolverCurve {
  solver: SolverKind;
  /** From the smallest mesh up to the last that the solver could afford. */
  timings: Timing[];
  /** The powers of the number of equations by which each grows, over the last sizes. */
  slopes?: Record<Measure, number>;
  /** On the study's own matrix. */
  own?: Timing;
}

export interface SolverScalingResult {
  warnings: string[];
  method?: string;
  /** Of the study's own matrix. */
  equations: number;
  automatic: SolverKind;
  solvers: SolverCurve[];
}

const SMALLEST_DOFS = 120;

/** A solver that took longer than this on one mesh is spared the next. */
const LONGEST_SECONDS = 2;

const FITTED_SIZES = 4;

/** The elements along a side of each mesh. The DOFs, 2 k (k + 1), about double from one to the next. */
function sidesUpTo(largest: number): number[] {
  const sides: number[] = [];
  for (let dofs = largest; dofs >= SMALLEST_DOFS; dofs /= 2)
    sides.unshift(Math.floor((Math.sqrt(1 + 2 * dofs) - 1) / 2));
  return sides;
}

/** By least squares, of log y against log x. */
export function logSlope(points: [x: number, y: number][]): number {
  const mean = points.reduce((sum, [x]) => sum + Math.log(x), 0) / points.length;
  const moment = (of: 0 | 1) =>
    points.reduce((sum, point) => sum + (Math.log(point[0]) - mean) * Math.log(point[of]), 0);
  return moment(1) / moment(0);
}

function slopesOf(timings: Timing[]): Record<Measure, number> {
  const slope = (measure: Measure) =>
    logSlope(timings.slice(-FITTED_SIZES).map((timing) => [timing.equations, timing[measure]]));
  return { setUp: slope('setUp'), solve: slope('solve'), bytes: slope('bytes') };
}

function measureCurves(
  material: Pick<Block, 'poisson' | 'courant'>,
  largest: number,
  onProgress: Context['onProgress'],
) {
  const square = (side: number) => blockSubject({ ...material, columns: side, rows: side });
  const sides = sidesUpTo(largest);
  // The first runs of any code are interpreted, and must not count.
  for (const subject of [8, 14, 8].map(square))
    for (const solver of SOLVER_KINDS) timeSolver(subject, solver);
  const curves = SOLVER_KINDS.map((solver): SolverCurve => ({ solver, timings: [] }));
  sides.forEach((side, size) => {
    const subject = square(side);
    curves.forEach(({ solver, timings }, i) => {
      const last = timings.at(-1);
      const goesOn = timings.length === size && (!last || last.setUp + last.solve < LONGEST_SECONDS);
      const timing = goesOn && timeSolver(subject, solver);
      if (timing) timings.push(timing);
      onProgress(2 ** (size + (i + 1) / curves.length - sides.length));
    });
  });
  return curves.map((curve) =>
    curve.timings.length > 1 ? { ...curve, slopes: slopesOf(curve.timings) } : curve,
  );
}

export function analyseSolverScaling(
  scenario: Scenario,
  { mesh, largest = SCALING_DOFS.usual }: AnalysisOf<'solver-scaling'>,
  { cache, onProgress }: Context,
): SolverScalingResult {
  const subject = subjectOf(scenario, mesh, cache);
  const { poisson, courant } = { ...DEFAULT_MESH, ...mesh };
  const curves = cache.get('curves', [poisson, courant, largest], () =>
    measureCurves({ poisson, courant }, largest, (fraction) => onProgress(0.9 * fraction)),
  );
  const own = cache.get('timings', subject.key, () =>
    SOLVER_KINDS.map((solver) => timeSolver(subject, solver)),
  );
  return {
    warnings: subject.warnings,
    ...(subject.method && { method: subject.method }),
    equations: subject.A.size,
    automatic: chooseSolver(subject.A).kind,
    solvers: curves.map((curve, i) => ({ ...curve, ...(own[i] && { own: own[i] }) })),
  };
}

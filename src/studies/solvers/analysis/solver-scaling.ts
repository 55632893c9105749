/** Every solver timed on square meshes of growing size, and on the study's own matrix. */
import type { Block } from '../../../engine/soil/sample-block';
import { chooseSolver } from '../../../math/solvers/solver';
import { SOLVER_KINDS, type SolverKind } from '../../../math/solvers/solver-kinds';
import type { Scenario } from '../../../scenario/schema/schema';
import { DEFAULT_MESH, FITTED_SIZES, SCALING_DOFS } from '../limits';
import type { Context } from '../../../model/context';
import { blockSubject, subjectOf, type Subject } from './subject';
import { bestOf, timeSolver, type Timing } from './timing';
import type { ScalingAnalysis } from '../study';
import { logSlope } from '../../../engine/accuracy/order';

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

const UNTIMED = 'No solver could be timed on this matrix within a few seconds. Use fewer elements.';

const SMALLEST_DOFS = 120;

/** A solver that took longer than this on one mesh is spared the next. */
const LONGEST_SECONDS = 1;

/** Each further round repeats the timings that are still shorter than this, in seconds. */
const REPEAT_BELOW = [LONGEST_SECONDS, 0.1, 0.03];

const secondsOf = ({ ordering, setUp, solve }: Timing) => ordering + setUp + solve;

/** The elements along a side of each mesh. The DOFs, 2 k (k + 1), about double from one to the next. */
function sidesUpTo(largest: number): number[] {
  const sides: number[] = [];
  for (let dofs = largest; dofs >= SMALLEST_DOFS; dofs /= 2)
    sides.unshift(Math.floor((Math.sqrt(1 + 2 * dofs) - 1) / 2));
  return sides;
}

function slopesOf(timings: Timing[]): Record<Measure, number> {
  const slope = (measure: Measure) =>
    logSlope(timings.slice(-FITTED_SIZES).map((timing) => [timing.equations, timing[measure]]));
  return { setUp: slope('setUp'), solve: slope('solve'), bytes: slope('bytes') };
}

/**
 * Each solver's timings on the subjects, which grow in size. The first round also warms up the code. A round takes
 * every subject in turn, so a busy moment of the machine spoils only one try of each.
 */
function measure(subjects: Subject[], onProgress: Context['onProgress']): Timing[][] {
  const timings = SOLVER_KINDS.map((): Timing[] => []);
  for (let round = 0; round <= REPEAT_BELOW.length; round++) {
    subjects.forEach((subject, size) => {
      SOLVER_KINDS.forEach((solver, i) => {
        const own = timings[i];
        const known = own.at(size);
        const isDue = known
          ? secondsOf(known) < REPEAT_BELOW[round - 1]
          : round === 0 && own.length === size && (size === 0 || secondsOf(own[size - 1]) < LONGEST_SECONDS);
        const timing = isDue && timeSolver(subject, solver);
        if (timing) own[size] = bestOf(timing, known);
        // Each mesh takes about twice as long as the last, and each round half as long.
        const share = 2 ** (size + (i + 1) / SOLVER_KINDS.length - subjects.length);
        onProgress(1 - (2 - share) / 2 ** (round + 1));
      });
    });
  }
  return timings;
}

function measureCurves(
  material: Pick<Block, 'poisson' | 'courant'>,
  largest: number,
  onProgress: Context['onProgress'],
): SolverCurve[] {
  const squares = sidesUpTo(largest).map((side) => blockSubject({ ...material, columns: side, rows: side }));
  return measure(squares, onProgress).map((timings, i) => ({
    solver: SOLVER_KINDS[i],
    timings,
    ...(timings.length > 1 && { slopes: slopesOf(timings) }),
  }));
}

export function analyseSolverScaling(
  scenario: Scenario,
  { mesh, largest = SCALING_DOFS.usual }: ScalingAnalysis,
  { cache, onProgress }: Context,
) {
  const subject = subjectOf(scenario, mesh, cache);
  const { poisson, courant } = { ...DEFAULT_MESH, ...mesh };
  const curves = cache.get('curves', [poisson, courant, largest], () =>
    measureCurves({ poisson, courant }, largest, (fraction) => onProgress(0.9 * fraction)),
  );
  const own = cache.get('timings', subject.key, () =>
    measure([subject], (fraction) => onProgress(0.9 + 0.1 * fraction)).map((timings) => timings.at(0)),
  );
  return {
    warnings: own.some(Boolean) ? subject.warnings : [...subject.warnings, UNTIMED],
    ...(subject.method && { method: subject.method }),
    /** Of the study's own matrix. */
    equations: subject.A.size,
    automatic: chooseSolver(subject.A).kind,
    solvers: curves.map((curve, i): SolverCurve => ({ ...curve, ...(own[i] && { own: own[i] }) })),
  };
}

export type SolverScalingResult = ReturnType<typeof analyseSolverScaling>;

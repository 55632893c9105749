/**
 * A nonlinear model has no exact solution. Its reference is a run of Bathe's method, whose step is halved until
 * that no longer changes the watched displacements.
 */
import { integratorFor } from '../../engine/integrators/registry';
import { DEFAULT_ITERATION } from '../../engine/nonlinear/iteration';
import { isSkipped } from './cautions';
import type { PosedProblem } from '../problem';
import { runMethod, type Reference, type RunRequest } from './run';
import { relativeError } from './run-error';

/** Converged means that the last halving changed no watched displacement by more than this share of its peak. */
const CONVERGED = 2e-3;

const FIRST_STEPS = 500;

/** Steps times the entries of the elements' tangents: about a second's work. */
const BUDGET = 3e6;

/** Returns null for a model that is too large for it, or if the run does not get to the end. */
export function fineStepReference(
  posed: PosedProblem,
  { watch, quantities }: Pick<RunRequest, 'watch' | 'quantities'>,
  end: number,
  onProgress: (fraction: number) => void,
): Reference | null {
  const { springs } = posed.dynamics.structure;
  const most =
    BUDGET / springs.reduce((sum, { coordinates }) => sum + coordinates.length ** 2, 40 + 4 * watch.length);
  let steps = Math.max(
    FIRST_STEPS,
    ...posed.loads.map(({ history }) => history.knots.filter((t) => t < end).length),
  );
  while (steps < most && posed.loads.some(({ history }) => isSkipped(history, end / steps, steps)))
    steps *= 2;
  if (2 * steps > most) return null;

  const everything = { withEnergy: true, withReactions: true, withHysteresis: true, withMotion: true };
  const solve = (count: number) =>
    runMethod(
      posed,
      integratorFor({ scheme: 'bathe' }),
      {
        ...everything,
        dt: end / count,
        steps: count,
        watch,
        quantities,
        mayDiverge: true,
        iteration: DEFAULT_ITERATION,
      },
      (fraction) => onProgress(((1 + fraction) * count) / (2 * most)),
    );
  for (let coarse = solve(steps); ;) {
    const fine = solve((steps *= 2));
    const isWhole = fine.run.status === 'ok';
    const change = isWhole && coarse.run.status === 'ok' ? relativeError(coarse.run, fine.run) : 1;
    if (change <= CONVERGED || 2 * steps > most)
      return isWhole ? { ...fine, fineStep: { isConverged: change <= CONVERGED } } : null;
    coarse = fine;
  }
}

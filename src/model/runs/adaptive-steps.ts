/** From a posed problem to the steps that an adaptive method takes on it. */
import { chooseSteps, type ChosenSteps } from '../../engine/adaptive/choose-steps';
import { peakOf } from '../../engine/adaptive/load-events';
import type { Problem } from '../../engine/integrators/march';
import { integratorFor, iterationOf, type Method } from '../../engine/integrators/registry';
import type { Failure, Iteration } from '../../engine/nonlinear/iteration';
import { sizesWith } from '../../engine/structure/sizes';
import { diagonalOf } from '../../math/linalg/sparse';
import { addScaled, maxAbs } from '../../math/linalg/vector';
import type { Dynamics } from '../dynamics';
import type { PosedProblem } from '../problem';
import type { Span } from '../sampling';
import type { Stability } from '../stability';
import type { Recorded, Run } from './run';

/** The longest step keeps to this share of the method's stability limit. */
const STABLE_SHARE = 0.9;

/** A run stops after so many steps, or four times those at its longest step if that is more. */
const USUAL_MOST_STEPS = 200_000;

/** Of the displacement that the loads' peaks would cause within one step. */
const NEGLIGIBLE_MOTION = 1e-3;

export type AdaptiveSteps = ChosenSteps & { failure?: Failure };

/** The control of the steps shortens one that finds no equilibrium, so the iteration itself need not. */
export const iterationFor = (method: Method): Iteration => ({
  ...iterationOf(method),
  ...(method.adaptive && { bisections: 0, fallback: false }),
});

export const boundsOf = ({ dt, steps, duration, mostSteps }: Span) => ({
  dt,
  duration,
  mostSteps: Math.min(mostSteps, Math.max(USUAL_MOST_STEPS, 4 * steps)),
});

/** The largest displacement of any DOF, with a rotation times its arm. */
function sizeIn({ structure: { arms } }: Dynamics, { basis }: Problem): (x: Float64Array) => number {
  const { ofMotion } = sizesWith(arms);
  if (!basis) return ofMotion;
  const u = new Float64Array(arms.length);
  return (x) => {
    u.fill(0);
    for (let i = 0; i < basis.length; i++) addScaled(u, x[i], basis[i]);
    return ofMotion(u);
  };
}

/** From f / (m/h² + c/h + k) on each DOF alone, where h is the step or the length of a shorter pulse. */
function leastSizeOf(posed: PosedProblem, dt: number, end: number) {
  const { structure, sparseC } = posed.dynamics;
  // A weight that sets in suddenly is a load of the nonlinear problem only.
  const loads = [...posed.loads, ...(posed.nonlinear?.().driven.loads ?? [])];
  const [m, c, k] = [structure.M, sparseC, structure.K].map(diagonalOf);
  const { ofMotion } = sizesWith(structure.arms);
  const sizes = loads.map(({ pattern, history }) => {
    const h = Math.min(dt, history.knots[history.knots.length - 1] - history.knots[0], 1 / history.omega);
    const motion = pattern.map((force, i) => force / (m[i] / h ** 2 + c[i] / h + k[i] || Infinity));
    return peakOf(history, end) * ofMotion(motion);
  });
  return NEGLIGIBLE_MOTION * maxAbs(sizes);
}

export function adaptiveSteps(
  posed: PosedProblem,
  method: Method,
  { dt, duration, mostSteps, tolerance }: ReturnType<typeof boundsOf> & { tolerance: number },
  { criticalStep }: Stability,
  onProgress: (fraction: number) => void,
): AdaptiveSteps {
  const plain = integratorFor(method);
  const stepping = posed.nonlinear?.().stepping(plain, iterationFor(method));
  const problem = stepping?.problem ?? posed.problemFor(plain);
  const longest = Math.min(dt, STABLE_SHARE * criticalStep || Infinity);
  const histories = [...posed.loads, ...posed.carried.flatMap(({ lead }) => lead ?? [])].map(
    ({ history }) => history,
  );
  const control = {
    tolerance,
    duration,
    longest,
    mostSteps,
    histories: [...new Set(histories)],
    sizeOf: sizeIn(posed.dynamics, problem),
    leastSize: leastSizeOf(posed, dt, duration),
  };
  const materials = stepping && { memory: stepping.memory, factorisations: stepping.factorisations, plain };
  const chosen = chooseSteps(problem, stepping?.integrator ?? plain, control, onProgress, materials);
  return { ...chosen, failure: chosen.shortfall === 'no-equilibrium' ? stepping?.report.failure : undefined };
}

/** Adds to a run through the chosen steps how they were chosen, and why they end where they do. */
export function withAdaptiveRecord(recorded: Recorded, chosen: AdaptiveSteps, span: Span): Recorded {
  const { uneven, rejected, factorisations, estimator, shortfall, dt } = chosen;
  const step = uneven.lengths.slice(0, recorded.run.time.length);
  const isLimited = dt < span.dt && maxAbs(step) > dt / 2;
  const run: Run = {
    ...recorded.run,
    adaptive: { step, rejected, factorisations, estimator, ...(isLimited && { stableStep: dt }) },
  };
  if (shortfall === 'overflow') run.status = 'diverged';
  else if (shortfall && run.status === 'ok') {
    run.status = 'not-converged';
    run.failure = shortfall === 'no-equilibrium' ? chosen.failure : shortfall;
  }
  return { ...recorded, run };
}

/** One method on one problem, recorded at every step. */
import type { EnergyBalance } from '../../engine/integrators/energy';
import type { ChosenSteps } from '../../engine/adaptive/choose-steps';
import { marchThrough } from '../../engine/adaptive/variable-stepper';
import { lengthOf, timeOf, type TimeGrid } from '../../engine/integrators/time-grid';
import type { Motion } from '../../engine/integrators/motion';
import type { Integrator } from '../../engine/integrators/scheme';
import type { InternalForce } from '../../engine/nonlinear/internal-force';
import { DEFAULT_ITERATION, type Failure, type Iteration } from '../../engine/nonlinear/iteration';
import { hasJump } from '../../engine/loads/history';
import type { SectionForce } from '../../scenario/quantities';
import type { DiagramHistory } from '../../engine/structure/diagram';
import { createDiagramRecord } from './diagram-record';
import { createDofRecord, type DofHistory } from './dof-record';
import type { Dynamics } from '../dynamics';
import { createYieldingCheck } from './held-yielding';
import { meshWarnings } from '../model-checks';
import { createMotionRecord } from './motion-record';
import { createNonlinearRecord, type ConvergenceHistory, type Loop } from './nonlinear-record';
import { createPenetrationCheck } from '../penetration';
import type { PosedProblem } from '../problem';
import { createQuantityRecord } from './quantity-record';
import { createRunEnergy } from './run-energy';
import { cutAll, type Watch } from '../sampling';

/** How adaptive steps were chosen. */
export interface AdaptiveRecord extends Pick<ChosenSteps, 'rejected' | 'factorisations' | 'estimator'> {
  /** The length of the step that ends at each time. */
  step: Float64Array;
  /** The longest step, where the method's stability limit sets it. */
  stableStep?: number;
}

export interface Run {
  status: 'ok' | 'diverged' | 'not-converged';
  /** Why the step after the last one did not converge, or why adaptive steps went no further. */
  failure?: Failure | 'shortest-step' | 'step-count';
  time: Float64Array;
  dofs: Record<string, DofHistory>;
  energy?: EnergyBalance;
  /** The force or moment of each support on the structure. */
  reactions?: Record<string, Float64Array>;
  quantities?: Record<string, Float64Array>;
  /** Of a nonlinear model. */
  effort?: ConvergenceHistory;
  hysteresis?: Record<string, Loop>;
  adaptive?: AdaptiveRecord;
}

/** What a run has found out about itself. */
export interface Findings {
  /** The most energy that the method has made, and taken away, over the most that was put in. */
  energyGain: number;
  energyLoss: number;
  /** Whether a contact or a gap has closed or opened. */
  hasImpacts: boolean;
  hasLoadJump: boolean;
  hasTurningDampers: boolean;
  /** From this time on, Newton's method has needed a line search. */
  fallbackTime?: number;
  /** What the run shows to be wrong with the model. */
  warnings: string[];
}

export interface Recorded {
  run: Run;
  motion: Motion;
  diagram?: DiagramHistory;
  findings: Findings;
}

/** The run that the others are measured against. */
export interface Reference extends Recorded {
  /** If it is not exact. */
  fineStep?: { isConverged: boolean };
}

export interface RunRequest extends TimeGrid {
  watch: Watch;
  quantities?: readonly string[];
  withEnergy: boolean;
  withReactions: boolean;
  withHysteresis?: boolean;
  withMotion: boolean;
  diagram?: SectionForce;
  iteration?: Iteration;
  /** Whether the step is past the method's stability limit, or may be. */
  mayDiverge: boolean;
}

const PROGRESS_WORK = 100_000;

/** What only the states of a nonlinear run can show to be wrong with the model. */
function createModelChecks(dynamics: Dynamics, internal: InternalForce) {
  const yielding = createYieldingCheck(dynamics, internal);
  const penetration = createPenetrationCheck(dynamics.model, dynamics.structure, internal);
  return {
    record(u: Float64Array, dt: number): void {
      yielding.record(dt);
      penetration.record(u);
    },
    warnings: () => [
      ...yielding.warnings(),
      ...penetration.warnings(),
      ...meshWarnings(dynamics, internal.coarseness),
    ],
  };
}

export function runMethod(
  posed: PosedProblem,
  integrator: Integrator,
  request: RunRequest,
  onProgress: (fraction: number) => void,
): Recorded {
  const { steps, watch, withEnergy, withReactions, withHysteresis = false } = request;
  const stepping = posed.nonlinear?.().stepping(integrator, request.iteration ?? DEFAULT_ITERATION);
  const problem = stepping?.problem ?? posed.problemFor(integrator);

  const dofs = createDofRecord(posed, problem, watch, steps);
  const recordOf = (names?: readonly string[]) =>
    names && createQuantityRecord(posed, problem, stepping, names, request);
  const reactions = recordOf(
    withReactions ? posed.dynamics.structure.supports.map(({ name }) => name) : undefined,
  );
  const quantities = recordOf(request.quantities);
  const energy = createRunEnergy(posed, problem, stepping, request);
  const motion = createMotionRecord(posed, problem, request);
  const diagram = createDiagramRecord(posed, problem, stepping, request);
  const nonlinear = stepping && createNonlinearRecord(posed.dynamics, stepping, steps, withHysteresis);
  const checks = stepping && createModelChecks(posed.dynamics, stepping.internal);
  const progressStride = Math.ceil(PROGRESS_WORK / problem.system.M.size / (stepping ? 100 : 1));

  const completed = marchThrough(problem, stepping?.integrator ?? integrator, request, (k, state) => {
    dofs.record(k, state);
    reactions?.record(k, state);
    quantities?.record(k, state);
    energy.record(k, state);
    motion.record(k, state.u);
    diagram?.record(k, state);
    nonlinear?.record(k);
    checks?.record(state.u, lengthOf(request, k));
    if (k % progressStride === 0) onProgress(k / (steps || 1));
  });

  const time = new Float64Array(completed + 1).map((_, k) => timeOf(request, k));
  const failure = stepping?.report.failure;
  const run: Run = {
    status: failure ? 'not-converged' : completed < steps || energy.hasBlownUp() ? 'diverged' : 'ok',
    ...(failure && { failure }),
    time,
    dofs: dofs.finish(time),
    ...(withEnergy && { energy: energy.balance() }),
    ...(reactions && { reactions: reactions.series }),
    ...(quantities && { quantities: quantities.series }),
    ...nonlinear?.series,
  };
  const findings: Findings = {
    ...energy.shares(),
    hasImpacts: !!nonlinear?.hasImpacts(),
    hasLoadJump: !!stepping && posed.loads.some(({ history }) => hasJump(history, timeOf(request, steps))),
    hasTurningDampers: !!stepping?.internal.hasDrag,
    fallbackTime: stepping?.report.fallbackTime,
    warnings: checks?.warnings() ?? [],
  };
  return {
    run: cutAll(run, time.length),
    motion: motion.finish(completed),
    diagram: diagram?.finish(completed),
    findings,
  };
}

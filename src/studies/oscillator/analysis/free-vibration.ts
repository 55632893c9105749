/** The scenario released from its initial conditions, with nothing to drive it. */
import { integratorFor } from '../../../engine/integrators/registry';
import { viscousDecay } from '../../../engine/spectra/decrement';
import { InputError } from '../../../math/errors';
import { product } from '../../../math/linalg/sparse';
import { dot, maxAbs } from '../../../math/linalg/vector';
import { maxBy, sumOf } from '../../../math/lists';
import { clamp, toDigits } from '../../../math/scalars';
import type { Cache, Context } from '../../../model/context';
import { problemOf, type PosedProblem } from '../../../model/problem';
import { required } from '../../../model/require';
import { fineStepReference } from '../../../model/runs/fine-step';
import { runMethod, type RunRequest } from '../../../model/runs/run';
import type { Watch } from '../../../model/sampling';
import { isRotation } from '../../../scenario/dofs';
import { formatNumber } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { gravityOf } from '../../../scenario/units';
import { lowestModes, movesAt, observedDof, type Mode } from './modes';

const STEPS_PER_PERIOD = 200;
const [FEWEST_STEPS, MOST_STEPS] = [1000, 50_000];

/** With fewer, a parabola no longer places a peak well. */
const FEWEST_PER_PERIOD = 25;

/** A mode with less of the motion than this is not counted as part of it. */
export const SMALL_SHARE = 0.01;

/** A weight that comes on suddenly is a load too, so the structure starts settled under it. */
function undriven(scenario: Scenario): Scenario {
  const { model } = scenario;
  const isSudden = model?.kind === 'frame' && model.selfWeight === 'sudden';
  const settled = isSudden ? { ...model, selfWeight: 'settled' as const } : model;
  return { ...scenario, model: settled, loads: undefined, ground: undefined, supportMotions: undefined };
}

const startOf = (posed: PosedProblem) => posed.nonlinear?.().start ?? posed.physical().initial;

/** A scenario that would stay at rest is released from the shape of its lowest mode that moves the DOF. */
function release(scenario: Scenario, size: number | undefined, cache: Cache) {
  const given = problemOf(scenario, cache);
  const { dynamics } = given;
  const modes = lowestModes(dynamics, dynamics.usualCount);
  const observed = observedDof(scenario, dynamics);
  const { u, v } = startOf(given.posed);
  // Balancing the massless DOFs of a settled structure leaves round-off.
  if (maxAbs(u) > 1e-9 * maxAbs(dynamics.rest?.u ?? []) || maxAbs(v) > 0)
    return { ...given, modes, observed, released: null };

  const [dof, index] = observed;
  const mode = modes.find((each) => each.omega > 0 && movesAt(each, index));
  if (!mode)
    throw new InputError(`${dof} vibrates in no mode. Support the structure, or watch another DOF.`, 'model');
  // About a centimetre in any units.
  const displacement =
    size ?? (isRotation(dynamics.model, dof) ? 0.01 : toDigits(gravityOf(scenario) / 1000, 1));
  const scale = displacement / mode.shape[index];
  const shape = Object.fromEntries(dynamics.structure.dofs.map((name, i) => [name, scale * mode.shape[i]]));
  const own = problemOf({ ...scenario, initial: { displacement: shape } }, cache);
  return { ...own, modes, observed, released: { mode: mode.mode, displacement } };
}

/** Each mode with its share of the DOF's motion at the start. */
function sharesOf(posed: PosedProblem, modes: Mode[], dof: number) {
  const { u, v } = startOf(posed);
  const [Mu, Mv] = [u, v].map((x) => product(posed.dynamics.structure.M, x));
  const sizes = modes.map(
    ({ shape, omega }) => Math.abs(shape[dof]) * Math.hypot(dot(shape, Mu), dot(shape, Mv) / (omega || 1)),
  );
  const total = sumOf(sizes) || 1;
  return modes.map((mode, i) => ({ ...mode, share: sizes[i] / total }));
}

const requestOf = (watch: Watch, dt: number, steps: number): RunRequest => ({
  watch,
  dt,
  steps,
  withEnergy: false,
  withReactions: false,
  withMotion: false,
  mayDiverge: false,
});

/** A whole number of steps to the damped period, so that every peak lies alike between its samples. */
function exactRun(
  posed: PosedProblem,
  watch: Watch,
  duration: number,
  main: Mode,
  quickest: number,
  onProgress: Context['onProgress'],
) {
  const period = viscousDecay(main.omega, main.dampingRatio)?.dampedPeriod ?? duration;
  const longest = (MOST_STEPS / FEWEST_PER_PERIOD) * period;
  if (duration > longest) {
    throw new InputError(
      `${formatNumber(duration)} s is ${formatNumber(duration / period)} cycles, which are too many to follow. Shorten the duration to about ${formatNumber(10 * period, 1)} s.`,
      'time.duration',
    );
  }
  const wanted = clamp((STEPS_PER_PERIOD * quickest * duration) / (2 * Math.PI), FEWEST_STEPS, MOST_STEPS);
  const dt = period / Math.ceil((wanted * period) / duration);
  const request = requestOf(watch, dt, Math.ceil(duration / dt));
  return runMethod(posed, integratorFor({ scheme: 'exact' }), request, onProgress);
}

function steppedRun(posed: PosedProblem, watch: Watch, duration: number, onProgress: Context['onProgress']) {
  const reference = fineStepReference(posed, requestOf(watch, duration, 1), duration, onProgress);
  if (reference) return reference;
  throw new InputError(
    'This nonlinear model cannot be followed closely for so long. Shorten the duration, or use fewer elements.',
    'time.duration',
  );
}

export function freeVibration(scenario: Scenario, size: number | undefined, { cache, onProgress }: Context) {
  const { duration } = required(scenario, 'time');
  const { posed, key, dynamics, modes, observed, released } = release(undriven(scenario), size, cache);
  const [dof, index] = observed;
  const shares = sharesOf(posed, modes, index);
  const main = maxBy(shares, ({ share }) => share);
  const quickest = maxAbs(shares.map(({ share, omega }) => (share > SMALL_SHARE ? omega : 0)));
  const { run, findings, isConverged } = cache.get('free vibration', [key, dof], () => {
    if (!posed.nonlinear)
      return { ...exactRun(posed, [observed], duration, main, quickest, onProgress), isConverged: true };
    const stepped = steppedRun(posed, [observed], duration, onProgress);
    return { ...stepped, isConverged: !!stepped.fineStep?.isConverged };
  });
  const { u, v } = run.dofs[dof];
  const atRest = dynamics.rest?.u[index] ?? 0;
  return {
    dynamics,
    isNonlinear: !!posed.nonlinear,
    isConverged,
    warnings: [...(released ? [] : posed.warnings()), ...findings.warnings],
    released,
    main,
    dof,
    time: run.time,
    /** From the position at rest. */
    u: u.map((value) => value - atRest),
    startsAtRest: Math.abs(v[0]) <= 1e-9 * maxAbs(v),
  };
}

export type FreeVibration = ReturnType<typeof freeVibration>;

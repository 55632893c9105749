/**
 * Chooses the steps of a run, so that the estimated local error of each is at most
 *
 *   tolerance · the largest |u| so far
 *
 * It keeps no results. A second march through the accepted steps records those, and never meets a rejected try.
 */
import { hasOverflowed, type Problem } from '../integrators/march';
import type { Integrator } from '../integrators/scheme';
import type { TimeGrid } from '../integrators/time-grid';
import type { History } from '../loads/history';
import { createLadder, DEEPEST_RUNG } from './ladder';
import { createPulseCheck, stopsOf } from './load-events';
import { localErrorOf, type Estimator } from './local-error';
import { createCheckpoint, createVariableStepper } from './variable-stepper';

export interface StepControl {
  tolerance: number;
  duration: number;
  longest: number;
  mostSteps: number;
  /** Of all that drives the structure. */
  histories: readonly History[];
  /** The size of a displacement in the problem's coordinates. */
  sizeOf: (u: Float64Array) => number;
  /** Stands for the largest |u| until that is larger, because from rest no error is small beside u itself. */
  leastSize: number;
}

/** What a nonlinear structure adds to a run. */
interface Materials {
  /** The method without the materials, as it steps a linear system. */
  plain: Integrator;
  /** All but u, v and a that one step hands to the next. */
  memory: Float64Array[];
  factorisations: () => number;
}

export interface ChosenSteps extends Required<TimeGrid> {
  /** The start and the length of each try that was rejected. */
  rejected: Record<'time' | 'step', Float64Array>;
  /** In all tries. */
  factorisations: number;
  estimator: Estimator;
  /** Why the steps end before the duration. */
  shortfall?: 'overflow' | 'no-equilibrium' | 'shortest-step' | 'step-count';
}

/** A new length aims at this share of the step that would just meet the tolerance. */
const SAFETY = 0.85;

/** One rejection shortens the step by at most this factor. */
const MOST_CUT = 8;

const PROGRESS_STRIDE = 64;

export function chooseSteps(
  problem: Problem,
  integrator: Integrator,
  control: StepControl,
  onProgress: (fraction: number) => void,
  materials?: Materials,
): ChosenSteps {
  const { tolerance, duration, longest, mostSteps, histories, sizeOf } = control;
  const stepper = createVariableStepper(problem, integrator);
  const { state } = stepper;
  const { save, restore } = createCheckpoint([state.u, state.v, state.a, ...(materials?.memory ?? [])]);
  const trial = { stepper, undo: restore, sizeOf, isNonlinear: !!materials };
  const { attempt, power, estimator } = localErrorOf(problem, materials?.plain ?? integrator, trial);
  const stops = stopsOf(histories, duration, longest * 2 ** -DEEPEST_RUNG);
  const ladder = createLadder(stops, longest);
  const hidesLoad = createPulseCheck(histories, duration, Math.sqrt(tolerance));
  // A step across a jump has a wrong first acceleration, and leaves an error of order h in v, which u hardly shows.
  const jumpRungs = Math.ceil(-Math.log2(tolerance) / 2);

  const [time, lengths] = [[0], [longest]];
  const rejected = { time: new Array<number>(), step: new Array<number>() };
  let largest = Math.max(control.leastSize, sizeOf(state.u));

  /** Takes one step towards a stop. Returns its end, or why there is none. */
  function advance(stop: number, crossesJump: boolean): number | NonNullable<ChosenSteps['shortfall']> {
    const start = time[time.length - 1];
    save();
    for (;;) {
      const { h, end } = ladder.next(stop, crossesJump ? jumpRungs : 0);
      if (hidesLoad(start, end) && ladder.descend(h / 2)) continue;
      const error = attempt(start, h);
      const size = Math.max(largest, sizeOf(state.u));
      // How many times as long a step would just meet the tolerance.
      const room = error === 0 ? Infinity : ((tolerance * size) / error) ** (1 / power) || 0;
      if (room >= 1) {
        if (hasOverflowed(state)) return 'overflow';
        largest = size;
        lengths.push(h);
        ladder.advance(h, end, end === stop);
        if (!crossesJump && SAFETY * room * h >= 2 * ladder.length()) ladder.climb();
        return end;
      }
      restore();
      rejected.time.push(start);
      rejected.step.push(h);
      if (!ladder.descend(h * Math.max(SAFETY * room, 1 / MOST_CUT)))
        return error === Infinity ? 'no-equilibrium' : 'shortest-step';
    }
  }

  function run(): ChosenSteps['shortfall'] {
    let crossesJump = false;
    for (const stop of stops) {
      while (time[time.length - 1] < stop.time) {
        if (time.length > mostSteps) return 'step-count';
        const end = advance(stop.time, crossesJump);
        if (typeof end === 'string') return end;
        crossesJump = false;
        if (time.push(end) % PROGRESS_STRIDE === 0)
          onProgress(Math.max(end / duration, time.length / mostSteps));
      }
      crossesJump = !!stop.isJump;
    }
    return undefined;
  }

  const shortfall = run();
  lengths[0] = lengths.at(1) ?? longest;
  return {
    dt: longest,
    steps: time.length - 1,
    uneven: { time: Float64Array.from(time), lengths: Float64Array.from(lengths) },
    rejected: { time: Float64Array.from(rejected.time), step: Float64Array.from(rejected.step) },
    factorisations: materials?.factorisations() ?? stepper.factorisations(),
    estimator,
    shortfall,
  };
}

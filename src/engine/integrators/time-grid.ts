/** The times at which a run has its states, and those of them that an animation keeps. */
import { firstAbove } from '../../math/linalg/vector';
import { clamp } from '../../math/scalars';

/** So many steps of Δt, unless they are uneven. Δt is then the longest that was allowed. */
export interface TimeGrid {
  dt: number;
  steps: number;
  /** Step k ends at time[k]. Its length is kept too, because a difference of times has round-off. */
  uneven?: Record<'time' | 'lengths', Float64Array>;
}

export const timeOf = ({ dt, uneven }: TimeGrid, k: number) => (uneven ? uneven.time[k] : k * dt);

/** Of the step that ends at the state k. The first state has that of the first step. */
export const lengthOf = ({ dt, uneven }: TimeGrid, k: number) => (uneven ? uneven.lengths[k] : dt);

/** Where t lies among ascending times, as an index with a fraction. It stops at the ends. */
function placeAmong(times: Float64Array, t: number): number {
  if (times.length < 2) return 0;
  const i = clamp(firstAbove(times, t), 1, times.length - 1) - 1;
  return i + clamp((t - times[i]) / (times[i + 1] - times[i]), 0, 1);
}

export const stepNearest = ({ dt, steps, uneven }: TimeGrid, t: number) =>
  clamp(Math.round(uneven ? placeAmong(uneven.time, t) : t / dt), 0, steps);

/** Frames lie at even intervals, unless they have their own times. */
export interface FrameTimes {
  interval: number;
  times?: Float64Array;
}

export const frameTime = ({ interval, times }: FrameTimes, i: number) => (times ? times[i] : i * interval);

/** As an index with a fraction. */
export const frameAt = ({ interval, times }: FrameTimes, t: number) =>
  times ? placeAmong(times, t) : t / interval;

/** Of uneven steps those go first that lie closest together. */
function spreadInTime(time: Float64Array, most: number): number[] {
  const last = time.length - 1;
  const gap = last > most ? time[last] / most : 0;
  const kept = [0];
  for (let k = 1; k <= last; k++)
    if (k === last || time[k + 1] - time[kept[kept.length - 1]] > gap) kept.push(k);
  return kept;
}

/** Picks about `most` of a run's states as frames. */
export function chooseFrames({ dt, steps, uneven }: TimeGrid, most: number) {
  const stride = Math.ceil(steps / most);
  const kept = uneven && spreadInTime(uneven.time, most);
  const countUpTo = (k: number) => (kept ? firstAbove(kept, k) : Math.floor(k / stride) + 1);
  const timing: FrameTimes = {
    interval: stride * dt,
    ...(kept && { times: Float64Array.from(kept, (k) => uneven.time[k]) }),
  };
  return {
    timing,
    countUpTo,
    /** The frame that holds the state k, or −1. */
    frameOf: (k: number) => (countUpTo(k) > countUpTo(k - 1) ? countUpTo(k) - 1 : -1),
  };
}

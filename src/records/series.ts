import { toDigits } from '../math/scalars';
import { InputError } from '../math/errors';
import { firstAbove, maxAbs, peakIndex } from '../math/linalg/vector';
import { positive, real } from '../scenario/schema/fields';
import { LIMITS } from '../scenario/schema/limits';
import { formatNumber, plural } from '../scenario/numbers';
import type { HistorySpec } from '../scenario/schema/schema';
import { problemWith } from '../scenario/schema/validation';
import type { Series } from './record';
import { isEven, meanStep } from './times';

/** Twelve digits drop the round-off of k·Δt and of a change of unit. */
export function summarise({ times, values }: Series) {
  const at = peakIndex(values);
  return {
    step: meanStep(times),
    count: values.length,
    duration: toDigits(times[times.length - 1], 12),
    peak: Math.abs(values[at]),
    peakTime: toDigits(times[at], 12),
  };
}

/** The points between two times, moved to start at zero if the start is cut off. */
export function trim({ times, values }: Series, from = 0, to = Infinity): Series & { offset: number } {
  const slack = 1e-6 * meanStep(times);
  const [first, end] = [firstAbove(times, from - slack), firstAbove(times, to + slack)];
  if (end - first < 2) throw new InputError('Fewer than two points lie between the start and the end.');
  const offset = first > 0 ? times[first] : 0;
  return {
    times: times.subarray(first, end).map((t) => t - offset),
    values: values.subarray(first, end),
    offset,
  };
}

export function scaleToPeak({ times, values }: Series, peak: number): Series {
  const factor = peak / maxAbs(values);
  if (!Number.isFinite(factor)) throw new InputError('A record of zeros cannot be scaled to a peak.');
  return { times, values: values.map((value) => value * factor) };
}

/** Refuses a series that a scenario cannot hold. */
export function checkSeries(series: Series): void {
  const { count, peak, step, duration } = summarise(series);
  if (count > LIMITS.historyPoints) {
    const limit = plural(LIMITS.historyPoints, 'point');
    throw new InputError(`The record has ${plural(count, 'point')}; the limit is ${limit}. Trim it.`);
  }
  if (problemWith(real, peak)) throw new InputError(`The value ${formatNumber(peak)} is too large.`);
  if (problemWith(positive, step) ?? problemWith(positive, duration)) {
    throw new InputError(`A time step of ${formatNumber(step)} s is out of range.`);
  }
}

/** Samples if the times are even from zero, and a table if not. */
export function seriesHistory({ times, values }: Series): HistorySpec {
  return times[0] === 0 && isEven(times)
    ? { kind: 'samples', step: meanStep(times), values: Array.from(values) }
    : { kind: 'table', points: Array.from(times, (t, i) => [toDigits(t, 12), values[i]]) };
}

/** Eight digits keep a link short. Frozen, the history is not walked point by point when an edit is finished. */
export const roundedHistory = ({ times, values }: Series) =>
  Object.freeze(seriesHistory({ times, values: values.map((value) => toDigits(value, 8)) }));

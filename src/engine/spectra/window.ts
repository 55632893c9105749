import { firstAbove, maxAbs, peakIndex } from '../../math/linalg/vector';

/** In seconds. Without an end it is the whole run. */
export interface TimeWindow {
  from?: number;
  until?: number;
}

/** The largest size of a series within a window, and when it occurs. Nothing, if no step lies there. */
export function peakWithin(
  time: Float64Array,
  values: Float64Array,
  { from = 0, until = Infinity }: TimeWindow = {},
) {
  const [first, end] = [
    firstAbove(time, from * (1 - 1e-12) - Number.MIN_VALUE),
    firstAbove(time, until * (1 + 1e-12)),
  ];
  if (first >= end) return undefined;
  const at = first + peakIndex(values.subarray(first, end));
  const size = Math.abs(values[at]);
  let rise = at;
  while (rise > first && Math.abs(values[rise - 1]) <= Math.abs(values[rise])) rise--;
  // Among equal peaks, the steps may happen to catch the last one best.
  const isLast = at === time.length - 1 && maxAbs(values.subarray(first, rise)) < 0.99 * size;
  return { size, time: time[at], isLast };
}

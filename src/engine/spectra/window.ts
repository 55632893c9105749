import { firstAbove, peakIndex } from '../../math/linalg/vector';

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
  return { size: Math.abs(values[at]), time: time[at], isLast: at === time.length - 1 };
}

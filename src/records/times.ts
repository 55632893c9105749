import type { Series } from './record';

export function meanStep(times: Float64Array): number {
  return Number(((times[times.length - 1] - times[0]) / (times.length - 1)).toPrecision(12));
}

/** Evenly rising, but for the rounding of printed times. */
export function isEven(times: Float64Array): boolean {
  const step = meanStep(times);
  return times.every((t, i) => Math.abs(t - times[0] - i * step) < 1e-3 * step);
}

export const rises = (times: Float64Array) => times.every((t, i) => i === 0 || t > times[i - 1]);

/** Numbers that run time, value, time, value…, if they can be that. */
export function splitPairs(numbers: Float64Array): Series | undefined {
  const [times, values] = [0, 1].map((parity) => numbers.filter((_, i) => i % 2 === parity));
  return times.length === values.length && times.length > 1 && rises(times) ? { times, values } : undefined;
}

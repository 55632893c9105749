/** Measures of a front, from the elements' stresses. The exact stress falls once, from 1 at the load to 0. */
import { sumOf } from '../../../math/lists';

/** Every rise is spurious, so this adds up the heights of all the ripples. */
export const ringingOf = (stress: Float64Array) =>
  sumOf(stress, (value, i) => Math.max(0, value - (i === 0 ? 1 : stress[i - 1])));

export const overshootOf = (stress: Float64Array) => Math.max(0, Math.max(...stress) - 1);

/** In elements, from 90 % to 10 % of the front's height. Null if the bar does not hold both. */
export function frontWidthOf(stress: Float64Array): number | null {
  const middle = stress.findLastIndex((value) => value >= 1 / 2);
  const behind = stress.findLastIndex((value, i) => i <= middle && value >= 0.9);
  const ahead = stress.findIndex((value, i) => i > middle && value <= 0.1);
  if (behind < 0 || ahead < 0) return null;
  const crossing = (i: number, level: number) => i + (stress[i] - level) / (stress[i] - stress[i + 1]);
  return crossing(ahead - 1, 0.1) - crossing(behind, 0.9);
}

/** The matrices of an element that turns with its chord. */
import { addScaled } from '../../math/linalg/vector';
import { hasEntries, type Element } from '../structure/assembly';
import type { ElementResponse } from './behaviour';

/** Writes T A Tᵀ into `turned`, where T turns each end's coordinates along and across an element by an angle. */
export function turnMatrix(
  turned: Float64Array,
  A: Float64Array,
  across: readonly [number, number],
  cos: number,
  sin: number,
): void {
  const n = Math.sqrt(A.length);
  function turn(s: number, w: number): void {
    const along = turned[s];
    turned[s] = cos * along - sin * turned[w];
    turned[w] = sin * along + cos * turned[w];
  }
  turned.set(A);
  for (let end = 0; end < 2; end++) {
    for (let j = 0; j < n; j++) turn(end * n + j, across[end] * n + j);
    for (let i = 0; i < n; i++) turn(i * n + end, i * n + across[end]);
  }
}

/**
 * The structure's C holds each element's damping along its line at rest. This gives what the element's turning adds
 * to that, if it turns and has damping. `stiffnessFactor` is that of the structure's Rayleigh damping.
 */
export function turningDamper({ behaviour, C, K, displaced }: Element, stiffnessFactor: number) {
  const across = behaviour?.across;
  const damping = K?.map((row, i) => row.map((entry, j) => (C?.[i][j] ?? 0) + stiffnessFactor * entry));
  if (!across || !hasEntries(damping)) return undefined;
  const atRest = Float64Array.from(damping.flat());
  const excess = new Float64Array(atRest.length);
  const { cos: cos0, sin: sin0 } = displaced ?? { cos: 1, sin: 0 };
  const held = new Float64Array(damping.length);
  let isHeld = false;

  function addTimes(force: Float64Array, sign: 1 | -1, A: Float64Array, rate: Float64Array): void {
    for (let i = 0, p = 0; i < rate.length; i++)
      for (let j = 0; j < rate.length; j++) force[i] += sign * A[p++] * rate[j];
  }

  return {
    excess,
    /** Keeps the whole force at this rate and the last angle from now on; or without a rate, ends that. */
    hold(rate?: Float64Array): void {
      isHeld = !!rate;
      if (!rate) return;
      addTimes(held.fill(0), 1, atRest, rate);
      addTimes(held, 1, excess, rate);
    },
    /** Adds to the response what the force at its angle exceeds that at rest by. */
    addExcess({ cos, sin, force }: ElementResponse, rate: Float64Array): void {
      if (isHeld) {
        addScaled(force, 1, held);
        return addTimes(force, -1, atRest, rate);
      }
      turnMatrix(excess, atRest, across, cos * cos0 + sin * sin0, sin * cos0 - cos * sin0);
      for (let i = 0; i < excess.length; i++) excess[i] -= atRest[i];
      addTimes(force, 1, excess, rate);
    },
  };
}

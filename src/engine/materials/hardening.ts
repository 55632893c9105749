/** What the laws that yield have in common. */
import { FORCE, type Law } from './law';

export const YIELD_FORCE = { label: 'Yield force', unit: FORCE, range: 'positive' } as const;

export const HARDENING = { label: 'Hardening ratio', range: { min: 0, below: 1 }, default: 0 } as const;

/**
 * A spring of `hardening` · k beside a yielding part with the rest: kinematic hardening. At the committed stretch
 * itself, the slope is the one with which it arrived.
 */
export function withHardening(
  k: number,
  { yieldForce, hardening }: Record<'yieldForce' | 'hardening', number>,
  createPart: (k: number, yieldForce: number) => Law,
): Law {
  const part = createPart((1 - hardening) * k, (1 - hardening) * yieldForce);
  // After the part's own state come the stretch, and how far the slope had fallen.
  const [stretch, softening] = [part.stateSize, part.stateSize + 1];
  return {
    stateSize: part.stateSize + 2,
    trial(d, committed, response) {
      const arriving = hardening * k + part.trial(d, committed, response);
      const slope = d === committed[stretch] ? k - committed[softening] : arriving;
      response.trialState[stretch] = d;
      response.trialState[softening] = k - slope;
      response.resultant += hardening * k * d;
      response.stored += (hardening * k * d * d) / 2;
      return slope;
    },
    unload: (state) => void (state[softening] = 0),
  };
}

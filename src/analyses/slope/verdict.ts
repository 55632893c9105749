import { SLOPE_LIMITS } from '../../engine/ground/slope/limits';
import { peakOf, type Reduction } from '../../engine/ground/slope/reduction';

const { least, most } = SLOPE_LIMITS.factor;

export const NO_FAILURE = `The ground is stable: it does not fail even with its strength divided by ${most}, so it has no safety factor to speak of.`;

export const NO_EQUILIBRIUM = `The slope is unstable: it does not stand even with its strength multiplied by ${1 / least}. Give its soil more cohesion.`;

export const STALLED =
  'The curve ends before it levels off, so this is the largest factor that found equilibrium. That is usual in sand, which gives way all at once, and on fine meshes.';

/** Null where nothing fails, and 0 where nothing stands. */
export function safetyFactorOf({ outcome, path }: Reduction): number | null {
  if (outcome === 'stands') return null;
  return outcome === 'falls' ? 0 : peakOf(path).factor;
}

/** A factor just below 1 must not be rounded up to it. */
export const formatFactor = (factor: number) => (factor < 1 ? Math.min(factor, 0.99) : factor).toFixed(2);

export const verdictOn = (factor: number) =>
  `The slope is ${factor < 1 ? 'unstable' : 'stable'}, with a safety factor of ${formatFactor(factor)}`;

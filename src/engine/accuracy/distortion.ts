import type { Integrator } from '../integrators/scheme';
import { modulus, rootsAt, spectralRadius } from './amplification';

export interface Distortion {
  spectralRadius: number;
  /** (T̄ − T)/T. Null, like the damping, where the method's motion does not oscillate. */
  periodElongation: number | null;
  algorithmicDamping: number | null;
}

/**
 * With the principal root λ, Ω̄ = arg λ and the exact damped frequency Ωd = Ω √(1 − ζ²):
 *
 *   elongation = Ωd/Ω̄ − 1        damping = −ln|λ|/Ω̄ − ζΩ/Ωd
 */
export function distortionAt(integrator: Integrator, omegaDt: number, ratio: number): Distortion {
  const roots = rootsAt(integrator, omegaDt, ratio);
  const result = { spectralRadius: spectralRadius(roots), periodElongation: null, algorithmicDamping: null };
  if (ratio >= 1) return result;
  if (integrator.scheme.isExact) return { ...result, periodElongation: 0, algorithmicDamping: 0 };
  const principal = roots.find(({ im }) => im > 0);
  if (!principal) return result;
  const turn = Math.atan2(principal.im, principal.re);
  const damped = Math.sqrt(1 - ratio ** 2);
  return {
    ...result,
    periodElongation: (omegaDt * damped) / turn - 1,
    algorithmicDamping: -Math.log(modulus(principal)) / turn - ratio / damped,
  };
}

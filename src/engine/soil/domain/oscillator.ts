/**
 * A mass on a spring and a dashpot, at a height above the footing. The soil is one more spring in series:
 *
 *   a = a_in / (1 − ω² m (c + 1/k*)),   k* = k + iω · 2ζ√(km)
 *
 * where c is how far a unit force on the mass moves it through the soil alone, and a_in is the acceleration
 * that it would have if it were rigid and massless.
 */
import { bisect } from '../../../math/roots';
import {
  complex,
  magnitude,
  minus,
  over,
  plus,
  scaled,
  times,
  type Complex,
} from '../../../math/complex/complex';

export interface Oscillator {
  /** For a unit length of the soil domain. */
  mass: number;
  /** On a fixed base. */
  period: number;
  dampingRatio: number;
  height: number;
}

function ownCompliance({ mass, period, dampingRatio }: Oscillator, omega: number): Complex {
  const natural = (2 * Math.PI) / period;
  return over(complex(1 / (mass * natural)), complex(natural, 2 * dampingRatio * omega));
}

/** ω² m (c + 1/k*), whose real part is 1 at resonance. */
const tuning = (oscillator: Oscillator, omega: number, soil: Complex) =>
  scaled(plus(soil, ownCompliance(oscillator, omega)), oscillator.mass * omega ** 2);

/** The mass's total acceleration, the force with which it pushes the footing, and the stretch of its spring. */
export function swing(oscillator: Oscillator, omega: number, input: Complex, soil: Complex) {
  const acceleration = over(input, minus(complex(1), tuning(oscillator, omega, soil)));
  const force = scaled(acceleration, -oscillator.mass);
  return { acceleration, force, drift: times(force, ownCompliance(oscillator, omega)) };
}

/**
 * The oscillator on a fixed base that resonates like this one on the soil. Its dynamic stiffness is
 * k̃ (1 + 2iζ̃ ω/ω̃), so at ω̃ the reciprocal of the tuning is 1 + 2iζ̃. Of several resonances the strongest counts,
 * and there may be none among the frequencies.
 */
export function replacementOscillator(oscillator: Oscillator, omegas: ArrayLike<number>, soil: Complex[]) {
  const stiffnessAt = (i: number, share: number) => {
    const omega = omegas[i - 1] + share * (omegas[i] - omegas[i - 1]);
    const between = plus(soil[i - 1], scaled(minus(soil[i], soil[i - 1]), share));
    return { omega, ratio: over(complex(1), tuning(oscillator, omega, between)) };
  };
  let best: ReturnType<typeof stiffnessAt> | undefined;
  for (let i = 2; i < soil.length; i++) {
    const isStiff = (share: number) => stiffnessAt(i, share).ratio.re > 1;
    if (!isStiff(0) || isStiff(1)) continue;
    const found = stiffnessAt(i, bisect(1, 2, (place) => isStiff(place - 1)) - 1);
    if (!best || magnitude(found.ratio) < magnitude(best.ratio)) best = found;
  }
  return best && { period: (2 * Math.PI) / best.omega, dampingRatio: best.ratio.im / 2 };
}

/**
 * How a harmonic wave of wavenumber k travels along an endless bar of equal linear elements, of length h and wave
 * speed c. The mesh gives it a frequency ω, and a method then treats it as it does an oscillator of that frequency.
 */
import type { MassMatrix } from '../elements/matrices';
import type { Integrator } from '../integrators/scheme';
import { distortions } from './distortion';

/**
 * ωh/c, for kh up to π:
 *
 *   lumped   2 sin(kh/2)        consistent   √(6 (1 − cos kh)/(2 + cos kh))
 */
export function meshFrequency(massMatrix: MassMatrix, kh: number): number {
  const lumped = 2 * Math.sin(kh / 2);
  return massMatrix === 'lumped' ? lumped : lumped / Math.sqrt(1 - lumped ** 2 / 6);
}

/** For each kh, at the Courant number cΔt/h. Both are null where the method's wave does not oscillate. */
export function dispersion(
  integrator: Integrator,
  massMatrix: MassMatrix,
  courant: number,
  khs: readonly number[],
) {
  const frequencies = khs.map((kh) => meshFrequency(massMatrix, kh));
  const omegaDts = frequencies.map((frequency) => courant * frequency);
  return distortions(integrator, omegaDts, 0).map(({ periodElongation, algorithmicDamping }, i) => ({
    /** Over c. */
    phaseSpeed: periodElongation === null ? null : frequencies[i] / khs[i] / (1 + periodElongation),
    /** The share of its amplitude that the wave keeps while it travels its own length. */
    amplitudeKept: algorithmicDamping === null ? null : Math.exp(-2 * Math.PI * algorithmicDamping),
  }));
}

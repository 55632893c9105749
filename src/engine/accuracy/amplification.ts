/**
 * What a method does to the oscillator u″ + 2ζω u′ + ω² u = 0 in one step, as a function of Ω = ωΔt.
 * The matrix is measured on the real stepper, so it cannot disagree with a run.
 */
import type { Integrator } from '../integrators/scheme';
import { eigenvalues, type Complex } from '../linalg/eigen';
import { fromDiagonal } from '../linalg/sparse';
import { restState } from '../structure/system';

/** Late enough for a multi-step method to be past its start. */
const SETTLED_STEP = 10;

const UNIT_MASS = fromDiagonal([1]);

/** Column j is where one step takes the j-th unit state. */
export function amplificationMatrix(
  { scheme, values }: Integrator,
  omega: number,
  dt: number,
  ratio: number,
) {
  const system = {
    M: UNIT_MASS,
    C: fromDiagonal([2 * ratio * omega]),
    K: fromDiagonal([omega ** 2]),
    loads: [],
  };
  const stepper = scheme.createStepper(system, dt, restState(1), values);
  const memory = Object.values(stepper.memory);
  const columns = memory.map((_, j) => {
    memory.forEach((entry, i) => (entry[0] = +(i === j)));
    stepper.step(SETTLED_STEP);
    return memory.map((entry) => entry[0]);
  });
  return memory.map((_, i) => columns.map((column) => column[i]));
}

/** The roots exp(Ω (−ζ ± i √(1 − ζ²))) of the exact solution. */
export function exactRoots(omegaDt: number, ratio: number): Complex[] {
  const spread = omegaDt * Math.sqrt(Math.abs(1 - ratio ** 2));
  if (ratio >= 1) return [1, -1].map((sign) => ({ re: Math.exp(sign * spread - ratio * omegaDt), im: 0 }));
  const decay = Math.exp(-ratio * omegaDt);
  return [1, -1].map((sign) => ({ re: decay * Math.cos(spread), im: sign * decay * Math.sin(spread) }));
}

export function rootsAt(integrator: Integrator, omegaDt: number, ratio: number): Complex[] {
  if (integrator.scheme.isExact) return exactRoots(omegaDt, ratio);
  // The roots depend on Ω alone. Measuring time in the shorter of Δt and 1/ω keeps the matrix balanced.
  const dt = Math.min(omegaDt, 1);
  const A = amplificationMatrix(integrator, omegaDt / dt, dt, ratio);
  return A.flat().every(Number.isFinite) ? eigenvalues(A) : [{ re: Infinity, im: 0 }];
}

export const modulus = ({ re, im }: Complex) => Math.hypot(re, im);

export function spectralRadius(roots: readonly Complex[]): number {
  return Math.max(...roots.map(modulus));
}

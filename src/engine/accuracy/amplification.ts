/**
 * What a method does to the oscillator u″ + 2ζω u′ + ω² u = 0 in one step, as a function of Ω = ωΔt.
 * The matrix is measured on the real stepper, so it cannot disagree with a run.
 */
import { exact } from '../integrators/exact';
import type { Integrator } from '../integrators/scheme';
import { magnitude, type Complex } from '../../math/complex/complex';
import { balance, eigenvalues } from '../../math/linalg/eigen';
import { addProduct, fromDiagonal } from '../../math/linalg/sparse';
import { restState, type System } from '../structure/system';

/** Late enough for a multi-step method to be past its start. */
const SETTLED_STEP = 10;

const UNIT_MASS = fromDiagonal([1]);

function oscillator(omega: number, ratio: number): System {
  return { M: UNIT_MASS, C: fromDiagonal([2 * ratio * omega]), K: fromDiagonal([omega ** 2]), loads: [] };
}

const transpose = (columns: number[][]) => columns.map((_, i) => columns.map((column) => column[i]));

/** Column j of the matrix is where one step takes the j-th unit state of a system with M = I. */
export function measureAmplification({ scheme, values }: Integrator, system: System, dt: number) {
  const state = restState(system.M.size);
  const stepper = scheme.createStepper(system, dt, state, values);
  const stateVectors = Object.values(stepper.stateVectors);
  const n = system.M.size;
  const size = n * stateVectors.length;
  const matrix: number[][] = [];
  for (let j = 0; j < size; j++) {
    for (const vector of stateVectors) vector.fill(0);
    stateVectors[Math.floor(j / n)][j % n] = 1;
    if (!stateVectors.includes(state.a)) {
      addProduct(state.a.fill(0), -1, system.C, state.v);
      addProduct(state.a, -1, system.K, state.u);
    }
    stepper.step(SETTLED_STEP);
    for (let i = 0; i < size; i++) (matrix[i] ??= []).push(stateVectors[Math.floor(i / n)][i % n]);
  }
  return { state: Object.keys(stepper.stateVectors), matrix };
}

export function amplificationMatrix(integrator: Integrator, omega: number, dt: number, ratio: number) {
  return measureAmplification(integrator, oscillator(omega, ratio), dt);
}

/** Where the first step takes (u, v) from equilibrium, for ω = 1. */
export function firstStepMatrix({ scheme, values }: Integrator, omegaDt: number, ratio: number): number[][] {
  const columns = [1, 0].map((u) => {
    const state = {
      u: Float64Array.of(u),
      v: Float64Array.of(1 - u),
      a: Float64Array.of(-u - 2 * ratio * (1 - u)),
    };
    scheme.createStepper(oscillator(1, ratio), omegaDt, state, values).step(0);
    return [state.u[0], state.v[0]];
  });
  return transpose(columns);
}

export function exactTransition(omegaDt: number, ratio: number): number[][] {
  return firstStepMatrix({ scheme: exact, values: {} }, omegaDt, ratio);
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
  // The roots depend on Ω alone. Time is measured in the shorter of Δt and 1/ω, so that nothing overflows;
  // for a small Ω that also balances the matrix.
  const dt = Math.min(omegaDt, 1);
  const A = amplificationMatrix(integrator, omegaDt / dt, dt, ratio).matrix;
  if (!A.every((row) => row.every(Number.isFinite))) return [{ re: Infinity, im: 0 }];
  return eigenvalues(omegaDt > 1 ? balance(A) : A);
}

export function spectralRadius(roots: readonly Complex[]): number {
  return Math.max(...roots.map(magnitude));
}

/** At this ωΔt a radius that closes in on a limit as Ω^(−2/3) is within 2·10⁻⁴ of its limit, which damping does not change. */
const NEARLY_INFINITE = 1e6;

/** Null if the spectral radius grows without bound. */
export function rhoInfinityOf(integrator: Integrator): number | null {
  const [before, radius] = [0.1, 1].map((share) =>
    spectralRadius(rootsAt(integrator, share * NEARLY_INFINITE, 0)),
  );
  // The radius of a multistep method may fall to 0 far more slowly.
  if (radius < 0.05 && radius < 0.8 * before) return 0;
  return radius < NEARLY_INFINITE / 100 ? Number(radius.toFixed(3)) : null;
}

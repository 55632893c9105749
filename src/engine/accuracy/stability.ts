import type { Integrator } from '../integrators/scheme';
import { balance, eigenvalues } from '../../math/linalg/eigen';
import { bisect } from '../../math/roots';
import { diagonalOf } from '../../math/linalg/sparse';
import { logSpace, maxAbs } from '../../math/linalg/vector';
import type { System } from '../structure/system';
import { measureAmplification, rootsAt, spectralRadius } from './amplification';
import { clamp } from '../../math/scalars';

/** Without damping, a method that grows this early grows at any step; before it, too slowly to measure. */
const NEVER_STABLE = 0.02;

/** By how much the spectral radius exceeds 1 and its own round-off, which rises as the roots merge. */
function excessGrowth(integrator: Integrator, omegaDt: number, ratio: number): number {
  const roundOff = omegaDt < 100 ? 1e-12 : clamp(4e-15 * omegaDt ** 2, 1e-8, 5e-5);
  return spectralRadius(rootsAt(integrator, omegaDt, ratio)) - 1 - roundOff;
}

export const isStableAt = (integrator: Integrator, omegaDt: number, ratio: number) =>
  excessGrowth(integrator, omegaDt, ratio) <= 0;

/** Heavy damping makes the fastest decay, 2ζω, the rate that the step must resolve. */
const shortestStep = (ratio: number) => 1e-4 / Math.max(1, ratio);

const LONGEST_STEP = 1e6;

const ROUGH_SCAN = [0.3, 1, 1.5, 2.2, 3, 4.5, 7, 15, 100];

/**
 * A quick test of whether the stability limit lies past this ωΔt, which may be 0 or Infinity. It tries a few steps only,
 * so it may miss a narrow band of unstable ones.
 */
export function isStableUpTo(integrator: Integrator, omegaDt: number, ratio: number): boolean {
  const shortest = ratio === 0 ? NEVER_STABLE : shortestStep(ratio);
  const steps = [Math.min(omegaDt, LONGEST_STEP), shortest, ...ROUGH_SCAN.filter((step) => step < omegaDt)];
  return steps.every((step) => step === 0 || isStableAt(integrator, step, ratio));
}

/** The ωΔt up to which the spectral radius stays within 1: Infinity if it always does, 0 if it never does. */
export function stabilityLimit(integrator: Integrator, ratio = 0): number {
  const isStable = (omegaDt: number) => isStableAt(integrator, omegaDt, ratio);
  const scan = logSpace(shortestStep(ratio), LONGEST_STEP, 121);
  const first = scan.findIndex((omegaDt) => !isStable(omegaDt));
  if (first < 0) return Infinity;
  if (first === 0 || (ratio === 0 && scan[first] < NEVER_STABLE)) return 0;
  return bisect(scan[first - 1], scan[first], isStable);
}

export interface Oscillator {
  /** The number of the mode, from 1. */
  mode: number;
  omega: number;
  dampingRatio: number;
}

export interface CriticalStep extends Oscillator {
  step: number;
  /** The method's limit on ωΔt, at this mode's damping. */
  limit: number;
}

/**
 * The largest step at which every mode is stable, and the mode that sets it. That is the highest mode,
 * unless a lower one has less of the damping on which the method's stability rests.
 */
export function criticalStep(integrator: Integrator, modes: readonly Oscillator[]): CriticalStep | null {
  let critical: CriticalStep | null = null;
  let candidates = modes.filter(({ omega }) => omega > 0);
  let suspect = candidates.at(-1);
  while (suspect) {
    const limit = stabilityLimit(integrator, suspect.dampingRatio);
    const step = limit / suspect.omega;
    if (step < (critical?.step ?? Infinity)) critical = { ...suspect, step, limit };
    if (!critical || critical.step === 0) break;
    const dt = critical.step;
    candidates = candidates
      .filter((mode) => mode !== suspect)
      .map((mode) => ({ mode, excess: excessGrowth(integrator, mode.omega * dt, mode.dampingRatio) }))
      .filter(({ excess }) => excess > 0)
      .sort((a, b) => a.excess - b.excess)
      .map(({ mode }) => mode);
    suspect = candidates.at(-1);
  }
  return critical;
}

/**
 * The critical step of a small system in normal coordinates, from its whole amplification matrix. This holds where
 * damping couples the modes, too.
 */
export function coupledCriticalStep(integrator: Integrator, system: System): number {
  const [m, c, k] = [system.M, system.C, system.K].map(diagonalOf);
  const rate = maxAbs(m.map((mass, i) => (mass > 0 ? Math.max(Math.sqrt(k[i]), c[i]) : k[i] / c[i])));
  // A rigid-body mode has a double root at 1, which round-off splits by about 10⁻⁸.
  const isStable = (dt: number) =>
    spectralRadius(eigenvalues(balance(measureAmplification(integrator, system, dt).matrix))) < 1 + 1e-7;
  const scan = logSpace(1e-3 / rate, 1e3 / rate, 25);
  const first = scan.findIndex((dt) => !isStable(dt));
  return first < 0 ? Infinity : first === 0 ? 0 : bisect(scan[first - 1], scan[first], isStable);
}

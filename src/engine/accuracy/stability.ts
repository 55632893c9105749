import type { Integrator } from '../integrators/scheme';
import { logSpace } from '../linalg/vector';
import { rootsAt, spectralRadius } from './amplification';

const SCAN = logSpace(1e-4, 1e6, 101);

/** Without damping, a method that grows this early grows at any step; before it, too slowly to measure. */
const NEVER_STABLE = 0.02;

/** By how much the spectral radius exceeds 1 and its own round-off, which rises as the roots merge. */
function excessGrowth(integrator: Integrator, omegaDt: number, ratio: number): number {
  const roundOff = omegaDt < 100 ? 1e-12 : 1e-8;
  return spectralRadius(rootsAt(integrator, omegaDt, ratio)) - 1 - roundOff;
}

/** The boundary between a value that passes a test and one that does not. */
export function bisect(passing: number, failing: number, passes: (value: number) => boolean): number {
  while (Math.abs(failing - passing) > 1e-13 * failing) {
    const middle = (passing + failing) / 2;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

/** The ωΔt up to which the spectral radius stays within 1: Infinity if it always does, 0 if it never does. */
export function stabilityLimit(integrator: Integrator, ratio = 0): number {
  const isStable = (omegaDt: number) => excessGrowth(integrator, omegaDt, ratio) <= 0;
  const first = SCAN.findIndex((omegaDt) => !isStable(omegaDt));
  if (first < 0) return Infinity;
  if (first === 0 || (ratio === 0 && SCAN[first] < NEVER_STABLE)) return 0;
  return bisect(SCAN[first - 1], SCAN[first], isStable);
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

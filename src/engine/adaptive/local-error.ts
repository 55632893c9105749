/**
 * Estimates of the error in u that one step of the length h makes.
 *
 *   Zienkiewicz and Xie (1991)   e = (β − 1/6) h² (a₁ − a₀), the gap to linear acceleration; it costs nothing
 *   Step doubling                e = (u₁ − û₁) / (1 − 2⁻ᵖ), where û₁ comes from two half steps of the order p
 *
 * Either way the state is left at the end of the method's own single step.
 */
import { vectors } from '../../math/linalg/vector';
import type { Problem } from '../integrators/march';
import type { Integrator } from '../integrators/scheme';
import { newmarkBeta } from './probe';
import type { VariableStepper } from './variable-stepper';

export type Estimator = 'zienkiewicz-xie' | 'step-doubling';

export interface LocalError {
  readonly estimator: Estimator;
  /** The error goes with this power of h, or a lower one. */
  readonly power: number;
  /** Takes a step, and returns the size of its error. That is Infinity if it finds no equilibrium. */
  attempt: (start: number, h: number) => number;
}

export interface Trial {
  stepper: VariableStepper;
  /** Goes back to the start of the step. */
  undo: () => void;
  sizeOf: (u: Float64Array) => number;
  isNonlinear: boolean;
}

/** With β closer than this to 1/6, the next term of the error is no longer small beside the first. */
const LEAST_GAP = 1 / 24;

function zienkiewiczXie(beta: number, { stepper: { state, step }, sizeOf }: Trial): LocalError {
  const change = new Float64Array(state.a.length);
  function attempt(start: number, h: number): number {
    change.set(state.a);
    if (!step(start, h)) return Infinity;
    for (let i = 0; i < change.length; i++) change[i] -= state.a[i];
    return Math.abs(beta - 1 / 6) * h * h * sizeOf(change);
  }
  return { estimator: 'zienkiewicz-xie', power: 3, attempt };
}

function stepDoubling({ scheme, values }: Integrator, trial: Trial): LocalError {
  const { stepper, undo, sizeOf, isNonlinear } = trial;
  const { state, step } = stepper;
  const declared = scheme.order(values);
  const order = declared >= 1 && declared < Infinity ? declared : 1;
  // An explicit u₁ is blind to a force that sets in during the last quarter of the step, such as an impact.
  // That force bends a, and moves u by up to (h/4)²/6 of the bend.
  const blindShare = isNonlinear && scheme.isExplicit?.(values) ? 1 / 96 : 0;
  const [gap, bend] = vectors(2, state.u.length);

  function attempt(start: number, h: number): number {
    bend.set(state.a);
    if (!step(start, h / 2)) return Infinity;
    for (let i = 0; i < bend.length; i++) bend[i] -= 2 * state.a[i];
    if (!step(start + h / 2, h / 2)) return Infinity;
    for (let i = 0; i < bend.length; i++) bend[i] += state.a[i];
    gap.set(state.u);
    undo();
    if (!step(start, h)) return Infinity;
    for (let i = 0; i < gap.length; i++) gap[i] -= state.u[i];
    return Math.max(sizeOf(gap) / (1 - 2 ** -order), blindShare && blindShare * h * h * sizeOf(bend));
  }
  return { estimator: 'step-doubling', power: Math.max(3, order + 1), attempt };
}

export function localErrorOf({ partition }: Problem, integrator: Integrator, trial: Trial): LocalError {
  // No equation holds the acceleration of a DOF with damping but no mass, so it says nothing of the error.
  const beta = partition.viscous.length === 0 ? newmarkBeta(integrator) : undefined;
  return beta !== undefined && Math.abs(beta - 1 / 6) >= LEAST_GAP
    ? zienkiewiczXie(beta, trial)
    : stepDoubling(integrator, trial);
}

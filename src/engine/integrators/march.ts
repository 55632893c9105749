import type { SparseMatrix } from '../../math/linalg/sparse';
import { dot, sparseDot, type SparseVector } from '../../math/linalg/vector';
import { elasticFollower, type Partition } from '../structure/equilibrium';
import { copyState, solverOf, type State, type System } from '../structure/system';
import type { Integrator } from './scheme';
import type { Note } from './working';

/** An initial-value problem, in the model's DOFs or in other coordinates. */
export interface Problem {
  readonly system: System;
  readonly partition: Partition;
  readonly initial: State;
  /** The displacement of the DOFs for a unit of each coordinate. Without it the coordinates are the DOFs. */
  readonly basis?: Float64Array[];
}

/** A run stops past this squared size of its state, while its energies can still be represented. */
const OVERFLOW = 1e240;

export function hasOverflowed({ u, v, a }: State): boolean {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * u[i] + v[i] * v[i] + a[i] * a[i];
  return !(sum < OVERFLOW);
}

/** Asks the stepper to show its working, from some step on. */
export interface Working {
  note: Note;
  from: number;
}

/** Runs a problem and shows each state, the first included, to `observe`. Returns the steps completed. */
export function march(
  { system, partition, initial }: Problem,
  { scheme, values }: Integrator,
  dt: number,
  steps: number,
  observe: (k: number, state: State) => void,
  working?: Working,
): number {
  const state = copyState(initial);
  function createSolver(A: SparseMatrix) {
    const solver = solverOf(system, A);
    solver.checkSteps?.(steps);
    return solver;
  }
  const stepper = scheme.createStepper({ ...system, createSolver }, dt, state, values);
  // An elastic DOF acts as a mode of infinite frequency. Setting it from the others after each step makes
  // the run equal to that of the statically condensed model, with that model's stability limit.
  const follow = elasticFollower(system, partition);
  observe(0, state);
  for (let k = 1; k <= steps; k++) {
    stepper.step(k - 1, working && k >= working.from ? working.note : undefined);
    follow(state, k * dt);
    if (stepper.hasFailed?.() || hasOverflowed(state)) return k - 1;
    observe(k, state);
  }
  return steps;
}

/** Returns the function that reads a DOF, or a combination of DOFs, from a vector in the problem's coordinates. */
export function dofReader({ basis }: Problem, dofs: number | SparseVector): (x: Float64Array) => number {
  const weights: SparseVector = typeof dofs === 'number' ? [[dofs, 1]] : dofs;
  if (!basis) return (x) => sparseDot(weights, x);
  const row = Float64Array.from(basis, (column) => sparseDot(weights, column));
  return (x) => dot(row, x);
}

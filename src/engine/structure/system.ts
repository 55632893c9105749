import { profileSolver } from '../../math/solvers/profile-solver';
import type { LinearSolver } from '../../math/solvers/linear-solver';
import { addProduct, type SparseMatrix } from '../../math/linalg/sparse';
import { addScaled } from '../../math/linalg/vector';
import { valueAt, type History } from '../loads/history';

export interface Load {
  readonly pattern: Float64Array;
  readonly history: History;
}

/** M a + C v + K u = f(t), where f is the sum of the loads' pattern · history. */
export interface System {
  readonly M: SparseMatrix;
  readonly C: SparseMatrix;
  readonly K: SparseMatrix;
  readonly loads: readonly Load[];
  /** The part of C and K that the user has marked for explicit integration. */
  readonly explicit?: { readonly C: SparseMatrix; readonly K: SparseMatrix };
  /** In a nonlinear model, the force r(u) that takes the place of K u. K is then the initial stiffness. */
  readonly restoring?: Restoring;
  /** Makes the solver of a step's equations. */
  readonly createSolver?: (A: SparseMatrix) => LinearSolver;
}

/** The system's own solver for a matrix, or else the profile one. */
export function solverOf({ createSolver = profileSolver }: System, A: SparseMatrix): LinearSolver {
  return createSolver(A);
}

/** The velocity that goes with a step's unknown x: known + rate · x. The stepper keeps `known` up to date. */
export interface StepVelocity {
  known: Float64Array;
  rate: number;
}

/** inertia · x + weight · r(base + dudx · x) = load, for the unknown x of an implicit step. */
export interface ImplicitEquation {
  inertia: SparseMatrix;
  weight: number;
  /** ∂u/∂x: βΔt² where x is Newmark's acceleration, and 0 in an explicit step. */
  dudx: number;
  /** The initial stiffness of the implicit parts. */
  K: SparseMatrix;
  /** Where dampers turn, r depends on the velocity too. */
  velocity: StepVelocity;
  /** r stands for its mean over the step, between `beginMean` and `endMean`. K is then half the stiffness. */
  isMean?: boolean;
}

export interface ImplicitSolver {
  /** Sets the base, which is zero otherwise. A direct solver moves its force over to the right-hand side. */
  startFrom: (base: Float64Array, rhs: Float64Array) => void;
  /** Overwrites the right-hand side with x. */
  solve: (rhs: Float64Array) => void;
}

export interface Restoring {
  /** y += scale · r(u), with what turning dampers add to C v. The materials keep no trace of it. */
  add(y: Float64Array, scale: number, u: Float64Array, v: Float64Array): void;
  /** Puts any supports that move where they are at the time t, for the forces that follow. */
  moveSupports(t: number): void;
  /** Makes u the committed state of the materials. */
  commit(u: Float64Array, v: Float64Array): void;
  /** The force at that state. */
  readonly committed: Float64Array;
  /** Starts a mean force from that state, with the supports where they now are. */
  beginMean(): void;
  /** After the solve, books the step's work and sets a from equilibrium at the time t. `viscousWork` is that of C v̄. */
  endMean(system: System, state: State, t: number, viscousWork: number): void;
  /** `linear` gives the solver of the equation with the initial stiffness, and factorises when first called. */
  solverFor(equation: ImplicitEquation, linear: () => LinearSolver): ImplicitSolver;
}

/** y += scale · K u, or r(u) in its place. */
export function addRestoring(
  y: Float64Array,
  scale: number,
  { K, restoring }: System,
  { u, v }: State,
): void {
  if (restoring) restoring.add(y, scale, u, v);
  else addProduct(y, scale, K, u);
}

export interface State {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly a: Float64Array;
}

export function restState(size: number): State {
  return { u: new Float64Array(size), v: new Float64Array(size), a: new Float64Array(size) };
}

export function copyState({ u, v, a }: State): State {
  return { u: u.slice(), v: v.slice(), a: a.slice() };
}

/** y += scale · f(t), or a time derivative of f. */
export function addForce(
  y: Float64Array,
  scale: number,
  system: System,
  t: number,
  derivative: 0 | 1 | 2 = 0,
) {
  if (scale === 0) return;
  for (let i = 0; i < system.loads.length; i++) {
    const { pattern, history } = system.loads[i];
    const value = valueAt(history, t, derivative);
    if (value !== 0) addScaled(y, scale * value, pattern);
  }
}

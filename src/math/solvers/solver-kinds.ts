/** The equation solvers by name, their limits, and how each refuses a matrix. */
import { InputError } from '../errors';

export const SOLVER_NAMES = {
  dense: 'Dense Cholesky',
  profile: 'Profile LDLᵀ',
  multifrontal: 'Multifrontal',
  jacobi: 'CG with Jacobi',
  amg: 'CG with AMG',
};

export type SolverKind = keyof typeof SOLVER_NAMES;

export const SOLVER_KINDS = Object.keys(SOLVER_NAMES) as SolverKind[];

export const SOLVER_LIMITS = {
  denseRows: 2500,
  /** Numbers in the factors of a direct solver. */
  entries: 1e8,
  /** Of conjugate gradients, in one solve. */
  iterations: 20_000,
  /** The multiply–adds of conjugate gradients in one run: a minute or two. */
  iterativeWork: 5e10,
};

/** A stiffness below this share of the diagonal's is round-off: the matrix is singular. */
export const LEAST_PIVOT = 1e-13;

/** The fault is in the choice of the solver, and another one may take the matrix. */
export class SolverRefusal extends InputError {
  /** The message without its advice. */
  readonly obstacle: string;

  constructor(obstacle: string) {
    super(`${obstacle} Choose another solver, or the automatic one.`, 'solver');
    this.obstacle = obstacle;
  }
}

export const notDefinite = () =>
  new SolverRefusal('This solver needs a positive definite matrix, and this one is singular or indefinite.');

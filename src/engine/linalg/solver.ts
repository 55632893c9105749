import { factoriseProfile } from './profile';
import { combine, diagonalOf, fromDiagonal, isDiagonal, type SparseMatrix } from './sparse';
import { maxAbs } from './vector';

export interface LinearSolver {
  /** Overwrites the right-hand side with the solution, and allocates nothing. */
  solve: (x: Float64Array) => void;
  /** The multiply–adds of one solve. */
  readonly cost: number;
}

/** Factorises once. A diagonal matrix needs no factors: its solve is a division. */
export function createSolver(A: SparseMatrix): LinearSolver {
  if (!isDiagonal(A)) return factoriseProfile(A);
  const diagonal = diagonalOf(A);
  return {
    cost: A.size,
    solve(x) {
      for (let i = 0; i < x.length; i++) x[i] /= diagonal[i];
    },
  };
}

/** Whether no eigenvalue is negative by more than round-off. */
export function isPositiveSemiDefinite(A: SparseMatrix): boolean {
  const largest = maxAbs(A.values);
  const shift = fromDiagonal(diagonalOf(A).map((entry) => Math.abs(entry) || largest));
  return factoriseProfile(combine([1, A], [1e-10, shift])).negativePivots === 0;
}

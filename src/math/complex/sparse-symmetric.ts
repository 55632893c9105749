import { InputError } from '../errors';
import { forEachInRow, fromRows, type SparseMatrix } from '../linalg/sparse';
import { invert, narrowOrdering, skyline } from '../solvers/ordering';
import { SOLVER_LIMITS } from '../solvers/solver-kinds';
import { complexVector, type ComplexVector } from './complex';
import { bandIndex, factoriseBand, solveBand, symmetricBand } from './symmetric';

/** Factorises A + iB in a narrow band, once. Both are symmetric, and one of them must be positive definite. */
export function complexSymmetricSolver(A: SparseMatrix, B: SparseMatrix) {
  const n = A.size;
  const pattern = fromRows(n, (i, add) => [A, B].forEach((part) => forEachInRow(part, i, (j) => add(j, 1))));
  const order = narrowOrdering(pattern);
  const position = invert(order);
  const half = skyline(pattern, order).reduce((widest, first, i) => Math.max(widest, i - first), 0);
  if (2 * n * half > SOLVER_LIMITS.entries)
    throw new InputError(
      'The model is too widely connected to factorise a complex matrix in memory.',
      'model',
    );

  const band = symmetricBand(n, half);
  for (let i = 0; i < n; i++) {
    forEachInRow(A, order[i], (j, value) => (band.re[bandIndex(half, i, position[j])] = value));
    forEachInRow(B, order[i], (j, value) => (band.im[bandIndex(half, i, position[j])] = value));
  }
  factoriseBand(band);

  const ordered = complexVector(n);
  return {
    /** The real multiply–adds of one solve. */
    cost: 4 * n * (2 * half + 1),
    /** Overwrites the right-hand side with the solution, and allocates nothing. */
    solve({ re, im }: ComplexVector): void {
      for (let i = 0; i < n; i++) {
        ordered.re[i] = re[order[i]];
        ordered.im[i] = im[order[i]];
      }
      solveBand(band, ordered);
      for (let i = 0; i < n; i++) {
        re[order[i]] = ordered.re[i];
        im[order[i]] = ordered.im[i];
      }
    },
  };
}

/**
 * A = L D U without pivoting, for tangents that share one symmetric pattern but are not symmetric in their values.
 *
 * The rows are ordered by nested dissection, because a mesh that is graded towards a slip has a wide profile. Row i
 * of L D and column i of D U each come from a sparse triangular solve with the factors of the rows before it.
 */
import { nestedDissection } from './dissection';
import type { LinearSolver } from './linear-solver';
import { invert } from './ordering';
import type { SparseMatrix } from '../linalg/sparse';
import { columnCounts, eliminationTree, forEachInFactor } from './symbolic';

/** For each entry of the pattern, the place of its transpose. The columns of each row must ascend. */
function transposedPlaces({ size, rowStart, columns }: SparseMatrix): Int32Array {
  const next = rowStart.slice(0, size);
  return columns.map((column) => next[column]++);
}

/** Returns the function that factorises the pattern's `values`. Each call replaces the factors of the one before. */
export function planLdu(pattern: SparseMatrix): (values: Float64Array) => LinearSolver['solve'] {
  const { size, rowStart, columns } = pattern;
  const { order } = nestedDissection(pattern);
  const position = invert(order);
  const transposed = transposedPlaces(pattern);
  const parent = eliminationTree(pattern, order);

  // Column j of L and row j of U hold the places from start[j] up to start[j + 1], for the rows `below`.
  const start = new Int32Array(size + 1);
  columnCounts(pattern, order, parent).forEach((count, j) => (start[j + 1] = start[j] + count - 1));
  const below = new Int32Array(start[size]);
  const free = start.slice(1);
  const reached = Array.from(order, (): number[] => []);
  forEachInFactor(pattern, order, parent, (i, j) => {
    below[--free[j]] = i;
    reached[i].push(j);
  });
  const leftOf = reached.map((row) => Int32Array.from(row).sort());

  const [L, U] = [new Float64Array(below.length), new Float64Array(below.length)];
  const [inversePivot, y] = [new Float64Array(size), new Float64Array(size)];

  function solve(x: Float64Array): void {
    for (let i = 0; i < size; i++) y[i] = x[order[i]];
    for (let j = 0; j < size; j++) {
      const value = y[j];
      for (let p = start[j], end = start[j + 1]; p < end; p++) y[below[p]] -= L[p] * value;
    }
    for (let j = size - 1; j >= 0; j--) {
      let sum = y[j] * inversePivot[j];
      for (let p = start[j], end = start[j + 1]; p < end; p++) sum -= U[p] * y[below[p]];
      x[order[j]] = y[j] = sum;
    }
  }

  return (values) => {
    const [row, column] = [new Float64Array(size), new Float64Array(size)];
    const filled = start.slice();
    for (let i = 0; i < size; i++) {
      let pivot = 0;
      for (let p = rowStart[order[i]]; p < rowStart[order[i] + 1]; p++) {
        const j = position[columns[p]];
        if (j === i) pivot = values[p];
        if (j >= i) continue;
        row[j] = values[p];
        column[j] = values[transposed[p]];
      }
      for (const j of leftOf[i]) {
        const inRow = row[j];
        const inColumn = column[j];
        const end = filled[j]++;
        row[j] = column[j] = 0;
        for (let p = start[j]; p < end; p++) {
          const k = below[p];
          row[k] -= inRow * U[p];
          column[k] -= inColumn * L[p];
        }
        L[end] = inRow * inversePivot[j];
        U[end] = inColumn * inversePivot[j];
        pivot -= inRow * U[end];
      }
      inversePivot[i] = 1 / pivot;
    }
    return solve;
  };
}

/**
 * A = L D Lᵀ in profile (skyline) storage, without pivoting.
 *
 * Row i of L is kept from its first non-zero column up to the diagonal; no fill falls outside that.
 * A zero pivot does not stop the factorisation: its unknown is held at zero and reported. For a positive
 * semi-definite matrix that solves every consistent system, and gives the null space. A matrix that is
 * symmetric in its pattern alone becomes L D U, with U stored as the mirror of L.
 */
import { InputError } from '../errors';
import type { LinearSolver } from './linear-solver';
import { invert, narrowOrdering, skyline, type Ordering } from './ordering';
import { SOLVER_LIMITS } from './solver-kinds';
import { forEachInRow, type SparseMatrix } from '../linalg/sparse';
import { substitution } from './substitution';

export interface ProfileFactors extends LinearSolver {
  /** By Sylvester's law of inertia, the number of negative eigenvalues. */
  readonly negativePivots: number;
  /** The rows that depend on those eliminated before them. */
  readonly dependentRows: readonly number[];
}

/** A pivot counts as zero when it is at most `tolerance` times its row's diagonal entry. */
export function factoriseProfile(
  A: SparseMatrix,
  {
    tolerance = 0,
    order = narrowOrdering(A),
    isSymmetric = true,
  }: { tolerance?: number; order?: Ordering; isSymmetric?: boolean } = {},
): ProfileFactors {
  const n = A.size;
  const position = invert(order);
  const first = skyline(A, order);
  // L[i][j] is stored at offset[i] + j.
  const offset = new Int32Array(n);
  let entries = 0;
  for (let i = 0; i < n; i++) {
    offset[i] = entries - first[i];
    entries += i - first[i];
  }
  if (entries > SOLVER_LIMITS.entries) {
    throw new InputError('The model is too widely connected to factorise in memory.', 'model');
  }

  const L = new Float64Array(entries);
  const U = isSymmetric ? L : new Float64Array(entries);
  const inversePivot = new Float64Array(n);
  const dependentRows: number[] = [];
  let negativePivots = 0;

  function eliminate(i: number, factor: Float64Array, mirror: Float64Array): void {
    const row = offset[i];
    for (let j = first[i] + 1; j < i; j++) {
      const other = offset[j];
      let sum = 0;
      for (let k = Math.max(first[i], first[j]); k < j; k++) sum += factor[row + k] * mirror[other + k];
      factor[row + j] -= sum;
    }
  }

  for (let i = 0; i < n; i++) {
    const row = offset[i];
    let diagonal = 0;
    forEachInRow(A, order[i], (column, value) => {
      const j = position[column];
      if (j < i) L[row + j] = value;
      else if (j === i) diagonal = value;
      else if (!isSymmetric) U[offset[j] + i] = value;
    });
    eliminate(i, L, U);
    if (!isSymmetric) eliminate(i, U, L);
    let pivot = diagonal;
    for (let j = first[i]; j < i; j++) {
      const unscaled = U[row + j];
      L[row + j] *= inversePivot[j];
      if (!isSymmetric) U[row + j] *= inversePivot[j];
      pivot -= unscaled * L[row + j];
    }
    if (Math.abs(pivot) <= tolerance * Math.abs(diagonal)) {
      dependentRows.push(order[i]);
    } else {
      inversePivot[i] = 1 / pivot;
      if (pivot < 0) negativePivots++;
    }
  }

  const solve = substitution({ order, first, offset, L, U, inversePivot });
  const held = [L, inversePivot, order, first, offset, ...(isSymmetric ? [] : [U])];
  const bytes = held.reduce((sum, { byteLength }) => sum + byteLength, 0);
  return { solve, cost: 2 * entries + n, bytes, negativePivots, dependentRows };
}

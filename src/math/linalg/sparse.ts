import { dot } from './vector';
import { sumOf } from '../lists';

/** A symmetric matrix in compressed rows. Both triangles are stored, and no zeros. */
export interface SparseMatrix {
  readonly size: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Builds a matrix row by row: `fillRow` adds entries in any order, and repeated ones add up. */
export function fromRows(
  size: number,
  fillRow: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  const rowStart = new Int32Array(size + 1);
  const columns: number[] = [];
  const values: number[] = [];
  const sums = new Float64Array(size);
  const lastRow = new Int32Array(size).fill(-1);
  let touched: number[] = [];
  let row = 0;
  const add = (column: number, value: number) => {
    if (lastRow[column] !== row) {
      lastRow[column] = row;
      sums[column] = 0;
      touched.push(column);
    }
    sums[column] += value;
  };
  for (; row < size; row++) {
    touched = [];
    fillRow(row, add);
    for (const column of touched.sort((a, b) => a - b)) {
      if (sums[column] === 0) continue;
      columns.push(column);
      values.push(sums[column]);
    }
    rowStart[row + 1] = columns.length;
  }
  return { size, rowStart, columns: new Int32Array(columns), values: new Float64Array(values) };
}

export function forEachInRow(A: SparseMatrix, row: number, visit: (column: number, value: number) => void) {
  for (let p = A.rowStart[row]; p < A.rowStart[row + 1]; p++) visit(A.columns[p], A.values[p]);
}

export function fromDense(rows: readonly ArrayLike<number>[]): SparseMatrix {
  return fromRows(rows.length, (i, add) => {
    for (let j = 0; j < rows.length; j++) add(j, rows[i][j]);
  });
}

export function fromDiagonal(entries: ArrayLike<number>): SparseMatrix {
  return fromRows(entries.length, (i, add) => add(i, entries[i]));
}

export function toDense(A: SparseMatrix): number[][] {
  return Array.from({ length: A.size }, (_, i) => {
    const row = new Array<number>(A.size).fill(0);
    forEachInRow(A, i, (j, value) => (row[j] = value));
    return row;
  });
}

export function diagonalOf(A: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(A.size);
  for (let i = 0; i < A.size; i++) forEachInRow(A, i, (j, value) => j === i && (diagonal[i] = value));
  return diagonal;
}

export function isDiagonal({ size, rowStart, columns }: SparseMatrix): boolean {
  for (let i = 0; i < size; i++) {
    for (let p = rowStart[i]; p < rowStart[i + 1]; p++) if (columns[p] !== i) return false;
  }
  return true;
}

/** The number of stored entries, which is the cost of a product with each of these matrices. */
export function entriesOf(...matrices: SparseMatrix[]): number {
  return sumOf(matrices, ({ values }) => values.length);
}

export function bytesOf(...matrices: SparseMatrix[]): number {
  return sumOf(matrices, (A) => A.rowStart.byteLength + A.columns.byteLength + A.values.byteLength);
}

/** Σ scale · matrix */
export function combine(...terms: [scale: number, matrix: SparseMatrix][]): SparseMatrix {
  return fromRows(terms[0][1].size, (i, add) => {
    for (const [scale, A] of terms) if (scale !== 0) forEachInRow(A, i, (j, value) => add(j, scale * value));
  });
}

/** y += scale · A x */
export function addProduct(y: Float64Array, scale: number, A: SparseMatrix, x: Float64Array): void {
  const { size, rowStart, columns, values } = A;
  if (values.length === 0) return;
  for (let i = 0, p = 0; i < size; i++) {
    let sum = 0;
    for (const end = rowStart[i + 1]; p < end; p++) sum += values[p] * x[columns[p]];
    y[i] += scale * sum;
  }
}

/** A x, as a new vector. */
export function product(A: SparseMatrix, x: Float64Array): Float64Array {
  const y = new Float64Array(A.size);
  addProduct(y, 1, A, x);
  return y;
}

/** xᵀ A y */
export function bilinear(x: Float64Array, A: SparseMatrix, y: Float64Array): number {
  const { size, rowStart, columns, values } = A;
  let total = 0;
  for (let i = 0, p = 0; i < size; i++) {
    let sum = 0;
    for (const end = rowStart[i + 1]; p < end; p++) sum += values[p] * y[columns[p]];
    total += x[i] * sum;
  }
  return total;
}

/** Xᵀ A X, for the dense columns of X. */
export function congruence(A: SparseMatrix, X: readonly Float64Array[]): number[][] {
  const result = X.map(() => new Array<number>(X.length).fill(0));
  X.forEach((x, i) => {
    const Ax = product(A, x);
    for (let j = 0; j <= i; j++) result[i][j] = result[j][i] = dot(X[j], Ax);
  });
  return result;
}

/** The groups of indices that the matrix couples, each ascending. */
export function coupledGroups(A: SparseMatrix): number[][] {
  const seen = new Uint8Array(A.size);
  const groups: number[][] = [];
  for (let start = 0; start < A.size; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const group = [start];
    for (const i of group) {
      forEachInRow(A, i, (j) => {
        if (!seen[j]) group.push(j);
        seen[j] = 1;
      });
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

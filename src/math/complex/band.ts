/**
 * Solves (A + iB) x = b in band storage, by Gaussian elimination with row exchanges. A dynamic stiffness is
 * indefinite, and without the exchanges it would fail wherever a part of the structure resonates on its own.
 */
import { InputError } from '../errors';
import { invert, skyline, type Ordering } from '../solvers/ordering';
import { forEachInRow, type SparseMatrix } from '../linalg/sparse';
import type { ComplexVector } from './complex';

const MAX_ENTRIES = 5e7;

/** `pattern` has an entry wherever a matrix will. The solver returns nothing if its matrix is singular. */
export function complexBandSolver(pattern: SparseMatrix, order: Ordering) {
  const n = pattern.size;
  const position = invert(order);
  const half = skyline(pattern, order).reduce((widest, first, i) => Math.max(widest, i - first), 0);
  // Exchanges can double the upper band. Entry (i, j) is stored at i · stride + j + half.
  const stride = 3 * half;
  if (n * stride > MAX_ENTRIES)
    throw new InputError(
      'The model is too widely connected for a direct frequency response. Use modes.',
      'model',
    );
  const [re, im] = [new Float64Array(n * (stride + 1)), new Float64Array(n * (stride + 1))];
  const at = (i: number, j: number) => i * stride + j + half;
  const size = (p: number) => Math.abs(re[p]) + Math.abs(im[p]);

  /** Each term is scale · matrix. */
  return (
    real: [number, SparseMatrix][],
    imaginary: [number, SparseMatrix][],
    load: Float64Array,
  ): ComplexVector | undefined => {
    const noise = new Float64Array(n);
    for (const [part, terms] of [
      [re, real],
      [im, imaginary],
    ] as const) {
      part.fill(0);
      for (const [scale, A] of terms) {
        for (let i = 0; i < n; i++) {
          forEachInRow(A, order[i], (column, value) => {
            part[at(i, position[column])] += scale * value;
            noise[i] = Math.max(noise[i], 1e-14 * Math.abs(scale * value));
          });
        }
      }
    }
    const [x, y] = [Float64Array.from(order, (row) => load[row]), new Float64Array(n)];

    for (let k = 0; k < n; k++) {
      const [lastRow, lastColumn] = [Math.min(n - 1, k + half), Math.min(n - 1, k + 2 * half)];
      let best = k;
      for (let i = k + 1; i <= lastRow; i++) if (size(at(i, k)) > size(at(best, k))) best = i;
      if (size(at(best, k)) <= noise[k]) return undefined;
      for (let j = k; j <= lastColumn && best !== k; j++)
        for (const part of [re, im]) swap(part, at(k, j), at(best, j));
      for (const part of [x, y]) swap(part, k, best);

      const pivot = at(k, k);
      const square = re[pivot] ** 2 + im[pivot] ** 2;
      for (let i = k + 1; i <= lastRow; i++) {
        const lead = at(i, k);
        const p = (re[lead] * re[pivot] + im[lead] * im[pivot]) / square;
        const q = (im[lead] * re[pivot] - re[lead] * im[pivot]) / square;
        if (p === 0 && q === 0) continue;
        for (let j = 1; j <= lastColumn - k; j++) {
          re[lead + j] -= p * re[pivot + j] - q * im[pivot + j];
          im[lead + j] -= p * im[pivot + j] + q * re[pivot + j];
        }
        x[i] -= p * x[k] - q * y[k];
        y[i] -= p * y[k] + q * x[k];
      }
    }

    for (let k = n - 1; k >= 0; k--) {
      const pivot = at(k, k);
      let [p, q] = [x[k], y[k]];
      for (let j = 1; j <= 2 * half && k + j < n; j++) {
        p -= re[pivot + j] * x[k + j] - im[pivot + j] * y[k + j];
        q -= re[pivot + j] * y[k + j] + im[pivot + j] * x[k + j];
      }
      const square = re[pivot] ** 2 + im[pivot] ** 2;
      x[k] = (p * re[pivot] + q * im[pivot]) / square;
      y[k] = (q * re[pivot] - p * im[pivot]) / square;
    }
    return { re: Float64Array.from(position, (k) => x[k]), im: Float64Array.from(position, (k) => y[k]) };
  };
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

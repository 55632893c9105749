/**
 * LDLᵀ of a complex symmetric band matrix. It exchanges no rows, which is safe where the imaginary part is
 * positive definite, as in a solid that is damped throughout.
 */
import { complexVector, type ComplexVector } from './complex';

/** The lower band. Entry (i, j), for i − half ≤ j ≤ i, is at (i + 1) · half + j. */
export interface SymmetricBand extends ComplexVector {
  size: number;
  half: number;
}

export function symmetricBand(size: number, half: number): SymmetricBand {
  return { size, half, ...complexVector(size * (half + 1)) };
}

export const bandIndex = (half: number, i: number, j: number) => (Math.max(i, j) + 1) * half + Math.min(i, j);

/** A x, at a cost in proportion to the entries of x that are not zero. */
export function bandProduct({ size, half, re, im }: SymmetricBand, x: ComplexVector): ComplexVector {
  const y = complexVector(size);
  for (let j = 0; j < size; j++) {
    if (x.re[j] === 0 && x.im[j] === 0) continue;
    for (let i = Math.max(0, j - half); i <= Math.min(size - 1, j + half); i++) {
      const at = bandIndex(half, i, j);
      y.re[i] += re[at] * x.re[j] - im[at] * x.im[j];
      y.im[i] += re[at] * x.im[j] + im[at] * x.re[j];
    }
  }
  return y;
}

/** Leaves only a 1 on the diagonal in row and column j. */
export function isolate({ size, half, re, im }: SymmetricBand, j: number): void {
  for (let i = Math.max(0, j - half); i <= Math.min(size - 1, j + half); i++) {
    re[bandIndex(half, i, j)] = i === j ? 1 : 0;
    im[bandIndex(half, i, j)] = 0;
  }
}

/** Overwrites A with L, and its diagonal with D⁻¹. */
export function factoriseBand({ size, half, re, im }: SymmetricBand): void {
  for (let i = 0; i < size; i++) {
    const row = (i + 1) * half;
    const first = Math.max(0, i - half);
    // Row i first becomes that of LD.
    for (let j = first + 1; j < i; j++) {
      const other = (j + 1) * half;
      let p = re[row + j];
      let q = im[row + j];
      for (let k = first; k < j; k++) {
        const a = re[row + k];
        const b = im[row + k];
        const c = re[other + k];
        const d = im[other + k];
        p -= a * c - b * d;
        q -= a * d + b * c;
      }
      re[row + j] = p;
      im[row + j] = q;
    }
    let p = re[row + i];
    let q = im[row + i];
    for (let j = first; j < i; j++) {
      const pivot = (j + 1) * half + j;
      const a = re[row + j];
      const b = im[row + j];
      const c = (re[row + j] = a * re[pivot] - b * im[pivot]);
      const d = (im[row + j] = a * im[pivot] + b * re[pivot]);
      p -= a * c - b * d;
      q -= a * d + b * c;
    }
    re[row + i] = p / (p * p + q * q);
    im[row + i] = -q / (p * p + q * q);
  }
}

/** Overwrites b with A⁻¹b, given the factors. */
export function solveBand({ size, half, re, im }: SymmetricBand, { re: x, im: y }: ComplexVector): void {
  for (let i = 0; i < size; i++) {
    const row = (i + 1) * half;
    let p = x[i];
    let q = y[i];
    for (let j = Math.max(0, i - half); j < i; j++) {
      p -= re[row + j] * x[j] - im[row + j] * y[j];
      q -= re[row + j] * y[j] + im[row + j] * x[j];
    }
    x[i] = p;
    y[i] = q;
  }
  for (let i = 0; i < size; i++) {
    const pivot = (i + 1) * half + i;
    const p = x[i];
    x[i] = p * re[pivot] - y[i] * im[pivot];
    y[i] = p * im[pivot] + y[i] * re[pivot];
  }
  for (let i = size - 1; i > 0; i--) {
    const row = (i + 1) * half;
    const p = x[i];
    const q = y[i];
    for (let j = Math.max(0, i - half); j < i; j++) {
      x[j] -= re[row + j] * p - im[row + j] * q;
      y[j] -= re[row + j] * q + im[row + j] * p;
    }
  }
}

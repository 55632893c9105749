/** Small complex matrices, stored row by row. */
import { complexVector, type ComplexVector } from './complex';
import { copyOf } from './vectors';

/** Row `to` −= (p + iq) · row `from`, from the column `first` on. */
function subtractRow(
  { re, im }: ComplexVector,
  width: number,
  to: number,
  from: number,
  p: number,
  q: number,
  first = 0,
): void {
  for (let j = first; j < width; j++) {
    const x = re[from * width + j];
    const y = im[from * width + j];
    re[to * width + j] -= p * x - q * y;
    im[to * width + j] -= p * y + q * x;
  }
}

function swapRows({ re, im }: ComplexVector, width: number, i: number, k: number): void {
  for (const part of [re, im]) {
    const kept = part.slice(i * width, (i + 1) * width);
    part.copyWithin(i * width, k * width, (k + 1) * width);
    part.set(kept, k * width);
  }
}

/** A⁻¹B for an n × n matrix A, by Gauss–Jordan elimination with row exchanges. */
export function solveDense(n: number, matrix: ComplexVector, right: ComplexVector): ComplexVector {
  const [A, B] = [matrix, right].map(copyOf);
  const width = B.re.length / n;
  const square = (i: number, j: number) => A.re[i * n + j] ** 2 + A.im[i * n + j] ** 2;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (square(i, k) > square(best, k)) best = i;
    if (best !== k) {
      swapRows(A, n, best, k);
      swapRows(B, width, best, k);
    }
    const c = A.re[k * n + k] / square(k, k);
    const d = -A.im[k * n + k] / square(k, k);
    scaleRow(A, n, k, c, d);
    scaleRow(B, width, k, c, d);
    for (let i = 0; i < n; i++) {
      const p = A.re[i * n + k];
      const q = A.im[i * n + k];
      if (i === k || (p === 0 && q === 0)) continue;
      subtractRow(A, n, i, k, p, q, k);
      subtractRow(B, width, i, k, p, q);
    }
  }
  return B;
}

/** Row i is multiplied by p + iq. */
export function scaleRow({ re, im }: ComplexVector, width: number, i: number, p: number, q: number): void {
  for (let at = i * width; at < (i + 1) * width; at++) {
    const x = re[at];
    re[at] = p * x - q * im[at];
    im[at] = p * im[at] + q * x;
  }
}

/** AB, where B has n rows. */
export function multiplyDense(n: number, A: ComplexVector, B: ComplexVector): ComplexVector {
  const [height, width] = [A.re.length / n, B.re.length / n];
  const { re, im } = complexVector(height * width);
  for (let i = 0; i < height; i++) {
    for (let k = 0; k < n; k++) {
      const p = A.re[i * n + k];
      const q = A.im[i * n + k];
      if (p === 0 && q === 0) continue;
      for (let j = 0; j < width; j++) {
        re[i * width + j] += p * B.re[k * width + j] - q * B.im[k * width + j];
        im[i * width + j] += p * B.im[k * width + j] + q * B.re[k * width + j];
      }
    }
  }
  return { re, im };
}

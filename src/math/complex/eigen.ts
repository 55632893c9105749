/** The eigenproblem of a general complex matrix: Hessenberg form, shifted QR to A = Q T Qᴴ, and back substitution. */
import { maxAbs } from '../linalg/vector';
import { multiplyDense } from './dense';
import { copyOf } from './vectors';
import {
  complex,
  complexVector,
  entryOf,
  magnitude,
  minus,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  type Complex,
  type ComplexVector,
} from './complex';

/** For one eigenvalue. It usually takes two or three. */
const MAX_SWEEPS = 100;

/** (x, y) ← (c x + s y, c y − s̄ x), for `count` pairs `stride` apart. */
function turn(
  { re, im }: ComplexVector,
  x: number,
  y: number,
  stride: number,
  count: number,
  c: number,
  sRe: number,
  sIm: number,
): void {
  for (let k = 0; k < count; k++, x += stride, y += stride) {
    const xRe = re[x];
    const xIm = im[x];
    const yRe = re[y];
    const yIm = im[y];
    re[x] = c * xRe + sRe * yRe - sIm * yIm;
    im[x] = c * xIm + sRe * yIm + sIm * yRe;
    re[y] = c * yRe - sRe * xRe - sIm * xIm;
    im[y] = c * yIm - sRe * xIm + sIm * xRe;
  }
}

/** Makes T triangular, and returns Qᵀ. */
export function schur(n: number, T: ComplexVector): ComplexVector {
  const Qt = complexVector(n * n);
  for (let i = 0; i < n; i++) Qt.re[i * n + i] = 1;
  const at = (i: number, j: number) => entryOf(T, i * n + j);
  const size = (i: number, j: number) => Math.abs(T.re[i * n + j]) + Math.abs(T.im[i * n + j]);

  /** The similarity in the plane (i, i + 1) that turns (a, b) into (r, 0). T is zero left of `first` and below `last`. */
  function rotate(i: number, a: Complex, b: Complex, first: number, last: number): void {
    const [aSquare, bSquare] = [a.re ** 2 + a.im ** 2, b.re ** 2 + b.im ** 2];
    if (bSquare === 0) return;
    const r = Math.sqrt(aSquare + bSquare);
    const c = Math.sqrt(aSquare) / r;
    const s = times(c === 0 ? complex(1) : scaled(a, 1 / (c * r)), complex(b.re / r, -b.im / r));
    turn(T, i * n + first, (i + 1) * n + first, 1, n - first, c, s.re, s.im);
    turn(T, i, i + 1, n, last + 1, c, s.re, -s.im);
    turn(Qt, i * n, (i + 1) * n, 1, n, c, s.re, -s.im);
  }

  /** Wilkinson's: the eigenvalue of the last 2 × 2 block that is nearer to its corner. */
  function shiftAt(k: number): Complex {
    const half = scaled(minus(at(k - 1, k - 1), at(k, k)), 1 / 2);
    const root = squareRoot(plus(times(half, half), times(at(k - 1, k), at(k, k - 1))));
    return plus(at(k, k), half.re * root.re + half.im * root.im > 0 ? minus(half, root) : plus(half, root));
  }

  for (let j = 0; j < n - 2; j++) for (let i = n - 2; i > j; i--) rotate(i, at(i, j), at(i + 1, j), j, n - 1);

  for (let high = n - 1, sweeps = 0; high > 0;) {
    let low = high;
    // Beside a multiple root at zero, the diagonal shrinks as fast as what lies under it.
    const floor = sweeps > MAX_SWEEPS / 2 ? maxAbs(T.re) : 0;
    while (low > 0 && size(low, low - 1) > Number.EPSILON * (size(low, low) + size(low - 1, low - 1) + floor))
      low--;
    if (low > 0) T.re[low * n + low - 1] = T.im[low * n + low - 1] = 0;
    if (low === high) {
      [high, sweeps] = [high - 1, 0];
      continue;
    }
    if (++sweeps > MAX_SWEEPS) throw new Error('The QR iteration did not converge.');
    // An odd shift now and then breaks a cycle.
    const shift = sweeps % 10 === 0 ? plus(at(high, high), complex(size(high, high - 1))) : shiftAt(high);
    rotate(low, minus(at(low, low), shift), at(low + 1, low), low, Math.min(low + 2, high));
    for (let i = low + 1; i < high; i++)
      rotate(i, at(i, i - 1), at(i + 1, i - 1), i - 1, Math.min(i + 2, high));
  }
  return Qt;
}

/** Row j of `vectors` belongs to value j. */
export function complexEigen(n: number, A: ComplexVector): { values: Complex[]; vectors: ComplexVector } {
  const T = copyOf(A);
  const Qt = schur(n, T);
  const values = Array.from({ length: n }, (_, i) => entryOf(T, i * n + i));
  const Y = complexVector(n * n);
  values.forEach((value, j) => {
    const leastGap = Number.EPSILON * (magnitude(value) || 1);
    Y.re[j * n + j] = 1;
    for (let i = j - 1; i >= 0; i--) {
      const sum = complex(0);
      for (let k = i + 1; k <= j; k++) {
        sum.re += T.re[i * n + k] * Y.re[j * n + k] - T.im[i * n + k] * Y.im[j * n + k];
        sum.im += T.re[i * n + k] * Y.im[j * n + k] + T.im[i * n + k] * Y.re[j * n + k];
      }
      const gap = minus(value, values[i]);
      const { re, im } = over(sum, Math.abs(gap.re) + Math.abs(gap.im) < leastGap ? complex(leastGap) : gap);
      Y.re[j * n + i] = re;
      Y.im[j * n + i] = im;
    }
  });
  return { values, vectors: multiplyDense(n, Y, Qt) };
}

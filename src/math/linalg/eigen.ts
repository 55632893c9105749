import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { entryOf, scaled, type Complex } from '../complex/complex';
import { schur } from '../complex/eigen';
import { maxBy } from '../lists';
import { InputError } from '../errors';
import { maxAbs } from './vector';

/** The QL iteration squares the entries. */
const LARGEST_ENTRY = 1e150;

/** A similar matrix whose rows and columns are alike in size, so that small eigenvalues keep their digits. */
export function balance(source: number[][]): number[][] {
  const A = source.map((row) => row.slice());
  for (let sweep = 0, isBalanced = false; sweep < 6 && !isBalanced; sweep++) {
    isBalanced = true;
    for (let i = 0; i < A.length; i++) {
      let row = 0;
      let column = 0;
      for (let j = 0; j < A.length; j++) {
        if (j === i) continue;
        row += Math.abs(A[i][j]);
        column += Math.abs(A[j][i]);
      }
      const factor = 2 ** Math.round(Math.log2(row / column) / 2);
      if (!(factor > 0 && factor < Infinity) || factor === 1) continue;
      isBalanced = false;
      for (let j = 0; j < A.length; j++) {
        A[j][i] *= factor;
        A[i][j] /= factor;
      }
    }
  }
  return A;
}

/**
 * The eigenvalues of a small real matrix, each real or with its exact conjugate. The routine of ml-matrix will not do:
 * it never ends on some singular matrices.
 */
export function eigenvalues(A: number[][]): Complex[] {
  const n = A.length;
  const entries = Float64Array.from(A.flat());
  const scale = 2 ** Math.floor(Math.log2(maxAbs(entries) || 1));
  const T = { re: entries.map((entry) => entry / scale), im: new Float64Array(n * n) };
  schur(n, T);
  const left = A.map((_, i) => scaled(entryOf(T, i * n + i), scale)).sort(
    (a, b) => Math.abs(a.im) - Math.abs(b.im),
  );
  const values: Complex[] = [];
  for (let root; (root = left.pop());) {
    const { re, im } = root;
    const gap = (other: Complex) => Math.hypot(other.re - re, other.im + im);
    const partner = maxBy([root, ...left], (other) => -gap(other));
    if (partner === root) {
      values.push({ re, im: 0 });
    } else {
      left.splice(left.indexOf(partner), 1);
      const [middle, spread] = [(re + partner.re) / 2, Math.abs(im - partner.im) / 2];
      values.push({ re: middle, im: spread }, { re: middle, im: -spread });
    }
  }
  return values;
}

/** All solutions of A x = λ B x for symmetric A and positive definite B, by default I: ascending, with xᵀ B x = 1. */
export function symmetricEigen(
  A: number[][],
  B = Matrix.eye(A.length).to2DArray(),
): { values: number[]; vectors: number[][] } {
  const n = A.length;
  if (n === 0) return { values: [], vectors: [] };
  // The library wants symmetry to the last bit, which a sum in another order does not have.
  const mirrored = B.map((row, i) => row.map((entry, j) => (j > i ? B[j][i] : entry)));
  const L = new CholeskyDecomposition(mirrored).lowerTriangularMatrix.to2DArray();
  const first = L.map((row) => row.findIndex((entry) => entry !== 0));

  function forward(b: number[]): number[] {
    const x = b.slice();
    for (let i = 0; i < n; i++) {
      for (let j = first[i]; j < i; j++) x[i] -= L[i][j] * x[j];
      x[i] /= L[i][i];
    }
    return x;
  }

  function backward(x: number[]): number[] {
    for (let i = n - 1; i >= 0; i--) {
      x[i] /= L[i][i];
      for (let j = first[i]; j < i; j++) x[j] -= L[i][j] * x[i];
    }
    return x;
  }

  // With B = L Lᵀ and y = Lᵀ x, the problem is the standard one L⁻¹ A L⁻ᵀ y = λ y.
  const reduced = new Matrix(A.map(forward)).transpose().to2DArray().map(forward);
  if (!reduced.every((row) => maxAbs(row) < LARGEST_ENTRY)) {
    throw new InputError(
      'A mass is so small beside a stiffness that the frequencies overflow. Make it larger, or exactly 0.',
      'model',
    );
  }
  const solution = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });
  return {
    values: solution.realEigenvalues,
    vectors: solution.eigenvectorMatrix.transpose().to2DArray().map(backward),
  };
}

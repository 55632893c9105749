/**
 * What the layers beyond the right edge do to the mesh. Their displacements are linear through each row, as in
 * the elements, and exact in x. With U and V the nodal values, the forces on a vertical cut are
 *
 *   f = A ∂/∂x (U, V) + D (U, V),   A = diag(Au, Av),   D = [0 P; Q 0]
 *
 * and a Rayleigh wave (U, V) e^{iωt − sx}, of wavenumber k = −is, obeys
 *
 *   s² Au U − s B V − Cu U = 0,   s² Av V + s Bᵀ U − Cv V = 0,   B = P − Qᵀ.
 *
 * In U and sV this is linear in s². The matrices interleave u and v, as the mesh does.
 */
import { multiplyDense, scaleRow, solveDense } from '../../../math/complex/dense';
import { complexModulus } from '../column';
import {
  complex,
  complexVector,
  entryOf,
  over,
  scaled,
  squareRoot,
  times,
  type Complex,
  type ComplexVector,
} from '../../../math/complex/complex';
import { lame } from '../elasticity';
import { complexEigen } from '../../../math/complex/eigen';
import { OWN_MASS, SHARED_MASS, type Row } from './free-field';
import { addAt, addMultiple, copyOf } from '../../../math/complex/vectors';

/** Calls `add` for each pair of nodes in each row. `at` is the entry that couples their u DOFs. */
function assemble(rows: Row[], add: (matrix: ComplexVector, at: number, pair: Pair) => void): ComplexVector {
  const n = 2 * rows.length;
  const matrix = complexVector(n * n);
  rows.forEach((row, r) => {
    const G = complexModulus(row.modulus, row.dampingRatio);
    const nodes = r + 1 < rows.length ? [r, r + 1] : [r];
    for (const a of nodes) {
      for (const b of nodes) {
        const [slopeA, slopeB] = [a === r ? 1 : -1, b === r ? 1 : -1];
        add(matrix, 2 * a * n + 2 * b, { row, G, lambda: lame(1, row.poisson), slopeA, slopeB });
      }
    }
  });
  return matrix;
}

/** Two nodes of a row, with the slopes h ∂N/∂y of their shape functions. */
interface Pair {
  row: Row;
  G: Complex;
  /** λ / G */
  lambda: number;
  slopeA: number;
  slopeB: number;
}

/** D, which gives the forces of a motion that does not vary with x, such as the free field. */
export function cutStiffness(rows: Row[]): ComplexVector {
  const n = 2 * rows.length;
  return assemble(rows, (D, at, { G, lambda, slopeB }) => {
    addAt(D, at + 1, G, (lambda * slopeB) / 2);
    addAt(D, at + n, G, slopeB / 2);
  });
}

/** A. As in the elements, λ is integrated at the middle only. */
function lateralStiffness(rows: Row[]): ComplexVector {
  const n = 2 * rows.length;
  return assemble(rows, (A, at, { row: { thickness }, G, lambda, slopeA, slopeB }) => {
    const overlap = slopeA === slopeB ? 1 / 3 : 1 / 6;
    addAt(A, at, G, thickness * (2 * overlap + lambda / 4));
    addAt(A, at + n + 1, G, thickness * overlap);
  });
}

/** The waves that leave or die away to the right: Re s > 0. Row j of `shapes` belongs to rate j. */
export function rayleighWaves(rows: Row[], omega: number): { rates: Complex[]; shapes: ComplexVector } {
  const n = 2 * rows.length;
  // The unknown is ℓsV with a length ℓ, so that the matrix is balanced in any units.
  const length = rows.reduce((sum, { thickness }) => sum + thickness, 0) / rows.length;
  const left = assemble(rows, (L, at, { G, lambda, slopeA, slopeB }) => {
    addAt(L, at + n, G, (length * (lambda * slopeA - slopeB)) / 2);
  });
  addMultiple(left, complex(1), lateralStiffness(rows));
  const right = assemble(rows, (C, at, { row: { thickness, density }, G, lambda, slopeA, slopeB }) => {
    const inertia = complex(density * thickness * omega ** 2 * (slopeA === slopeB ? OWN_MASS : SHARED_MASS));
    addAt(C, at, G, (slopeA * slopeB) / thickness);
    addAt(C, at + n + 1, G, ((lambda + 2) * slopeA * slopeB) / thickness);
    for (const diagonal of [at, at + n + 1]) addAt(C, diagonal, inertia, -1);
    addAt(C, at + 1, G, (lambda * slopeB - slopeA) / (2 * length));
  });
  const { values, vectors: shapes } = complexEigen(n, solveDense(n, left, right));
  const rates = values.map(squareRoot);
  rates.forEach((s, j) => {
    const factor = over(complex(1 / length), s);
    for (let at = j * n + 1; at < (j + 1) * n; at += 2)
      ({ re: shapes.re[at], im: shapes.im[at] } = times(entryOf(shapes, at), factor));
  });
  return { rates, shapes };
}

/**
 * Lysmer and Waas's R = A X S X⁻¹ − D, where the columns of X are the waves and S holds their rates. R is
 * symmetric, and is formed as its transpose.
 */
export function transmittingStiffness(rows: Row[], omega: number): ComplexVector {
  const n = 2 * rows.length;
  const { rates, shapes } = rayleighWaves(rows, omega);
  const slopes = copyOf(shapes);
  rates.forEach(({ re, im }, j) => scaleRow(slopes, n, j, re, im));
  const R = multiplyDense(n, solveDense(n, shapes, slopes), lateralStiffness(rows));
  const D = cutStiffness(rows);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) addAt(R, i * n + j, entryOf(D, j * n + i), -1);
  return R;
}

/** iω times the dashpots ρVp and ρVs, which absorb only body waves that meet the edge squarely. */
export function viscousStiffness(rows: Row[], omega: number): ComplexVector {
  const n = 2 * rows.length;
  return assemble(rows, (R, at, { row: { thickness, density, modulus }, lambda, slopeA, slopeB }) => {
    if (slopeA !== slopeB) return;
    const shear = complex(0, (omega * Math.sqrt(density * modulus) * thickness) / 2);
    addAt(R, at, scaled(shear, Math.sqrt(lambda + 2)));
    addAt(R, at + n + 1, shear);
  });
}

/** The matrix of a correction, gathered again and again from the elements' responses into one pattern. */
import { narrowOrdering } from '../../math/solvers/ordering';
import { factoriseProfile, type ProfileFactors } from '../../math/solvers/profile';
import { forEachInRow, fromRows, type SparseMatrix } from '../../math/linalg/sparse';

/** One of an element's coordinates, `own`, has this weight on the DOF `index`. */
export interface Term {
  own: number;
  index: number;
  weight: number;
}

/** An element's matrix, by rows of `size` entries, which changes in place. */
export interface Contribution {
  terms: readonly Term[];
  size: number;
  matrix: Float64Array;
  scale: number;
}

/** `assemble` gives `constant` plus the contributions as they now stand, in a matrix that is reused. */
export function createTangent(constant: SparseMatrix, parts: readonly Contribution[], isSymmetric: boolean) {
  const n = constant.size;
  const neighbours = Array.from({ length: n }, (_, i) => new Set([i]));
  for (const { terms } of parts)
    for (const row of terms) for (const { index } of terms) neighbours[row.index].add(index);
  const sum = fromRows(n, (i, add) => {
    for (const j of neighbours[i]) add(j, 1);
    forEachInRow(constant, i, (j) => add(j, 1));
  });
  const { rowStart, columns, values } = sum;
  const placeOf = (i: number, j: number) => columns.indexOf(j, rowStart[i]);
  const base = new Float64Array(values.length);
  for (let i = 0; i < n; i++) forEachInRow(constant, i, (j, value) => (base[placeOf(i, j)] = value));
  const places = parts.map(({ terms }) =>
    Int32Array.from(terms.flatMap((row) => terms.map((column) => placeOf(row.index, column.index)))),
  );
  const order = narrowOrdering(sum);

  function assemble(): SparseMatrix {
    values.set(base);
    for (let e = 0; e < parts.length; e++) {
      const { terms, size, matrix, scale } = parts[e];
      let p = 0;
      for (const row of terms) {
        for (const { own, weight } of terms)
          values[places[e][p++]] += scale * row.weight * weight * matrix[row.own * size + own];
      }
    }
    return sum;
  }
  return {
    assemble,
    factorise: (tolerance = 0): ProfileFactors =>
      factoriseProfile(assemble(), { order, isSymmetric, tolerance }),
  };
}

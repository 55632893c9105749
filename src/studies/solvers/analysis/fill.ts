/** What an ordering makes of a matrix's factor: the counts, and a picture. */
import { invert, profileSize, type Ordering } from '../../../math/solvers/ordering';
import { forEachInRow, type SparseMatrix } from '../../../math/linalg/sparse';
import { columnCounts, eliminationTree, forEachInFactor } from '../../../math/solvers/symbolic';
import { sumOf } from '../../../math/lists';

/** A square picture, row by row. A pixel stands for a block of the matrix, if that has more rows. */
export interface Pattern {
  side: number;
  /** 2 for entries of A, 1 for fill, and otherwise 0. */
  pixels: Uint8Array;
  /** When each row of A is eliminated. */
  position: Int32Array;
}

const MOST_PIXELS = 320;

/** A block counts as fill once L has this many times the entries that A has there. */
const MOSTLY_FILL = 6;

/** Of a larger factor, the picture samples the rows. */
const MOST_VISITS = 2e7;

/** On and below the diagonal. */
export const lowerEntries = ({ size, values }: SparseMatrix) => (values.length + size) / 2;

export function fillOf(A: SparseMatrix, order: Ordering) {
  const counts = columnCounts(A, order);
  const entries = sumOf(counts);
  return {
    /** The entries of L, with its diagonal. */
    entries,
    /** Those of them that are zero in A. */
    fill: entries - lowerEntries(A),
    /** What profile storage would hold. */
    profile: profileSize(A, order) + A.size,
    /** The multiply–adds of a factorisation that touches no zero. */
    operations: sumOf(counts, (count) => (count * (count - 1)) / 2),
  };
}

export type Fill = ReturnType<typeof fillOf>;

export function patternOf(A: SparseMatrix, order: Ordering, { entries }: Fill): Pattern {
  const side = Math.min(A.size, MOST_PIXELS);
  const lineOf = order.map((_, place) => (place * side) / A.size);
  const pixelOf = (i: number, j: number) => lineOf[i] * side + lineOf[j];
  const position = invert(order);
  const [inA, inL] = [new Int32Array(side * side), new Int32Array(side * side)];
  order.forEach((row, i) => forEachInRow(A, row, (column) => inA[pixelOf(i, position[column])]++));
  const stride = Math.ceil(entries / MOST_VISITS);
  forEachInFactor(A, order, eliminationTree(A, order), (i, j) => (inL[pixelOf(i, j)] += stride), stride);
  const pixels = Uint8Array.from(inA, (own, at) => (inL[at] > MOSTLY_FILL * own ? 1 : own > 0 ? 2 : 0));
  return { side, pixels, position };
}

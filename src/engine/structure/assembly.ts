import { fromRows, type SparseMatrix } from '../linalg/sparse';
import type { SparseVector } from '../linalg/vector';

/**
 * An element has its matrices in its own coordinates. Each of those is a combination of the structure's
 * DOFs, which takes care of supports (an empty combination), rotated axes and constraints alike.
 */
export interface Element {
  readonly coordinates: readonly SparseVector[];
  readonly M?: number[][];
  readonly C?: number[][];
  readonly K?: number[][];
  /** The index of the link or member to which it belongs. */
  readonly part?: number;
}

export type Direction = 'x' | 'y';

export interface Structure {
  readonly dofs: readonly string[];
  readonly elements: readonly Element[];
  readonly M: SparseMatrix;
  /** The dashpots alone. */
  readonly C: SparseMatrix;
  readonly K: SparseMatrix;
  /** How the DOFs move when the ground moves rigidly by one unit. */
  readonly influence: Record<Direction, Float64Array>;
}

export function assembleMatrix(size: number, elements: readonly Element[], name: 'M' | 'C' | 'K') {
  const rows = Array.from({ length: size }, (): number[] => []);
  for (const { coordinates, [name]: matrix } of elements) {
    matrix?.forEach((entries, i) =>
      entries.forEach((entry, j) => {
        if (entry === 0) return;
        for (const [row, left] of coordinates[i]) {
          for (const [column, right] of coordinates[j]) rows[row].push(column, left * right * entry);
        }
      }),
    );
  }
  return fromRows(size, (row, add) => {
    for (let p = 0; p < rows[row].length; p += 2) add(rows[row][p], rows[row][p + 1]);
  });
}

export function assemble(dofs: string[], elements: Element[], influence: Structure['influence']): Structure {
  const [M, C, K] = (['M', 'C', 'K'] as const).map((name) => assembleMatrix(dofs.length, elements, name));
  return { dofs, elements, M, C, K, influence };
}

/** The influence vectors of a structure whose DOFs all lie along x. */
export function alongX(size: number): Structure['influence'] {
  return { x: new Float64Array(size).fill(1), y: new Float64Array(size) };
}

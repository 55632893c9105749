import { fromRows, type SparseMatrix } from '../linalg/sparse';
import { mix, type SparseVector } from '../linalg/vector';
import type { Behaviour } from './behaviour';

/**
 * An element has its matrices in its own coordinates. Each of those is a combination of the structure's
 * DOFs, which takes care of supports, rotated axes and constraints alike.
 */
export interface Element {
  readonly coordinates: readonly SparseVector[];
  readonly M?: number[][];
  readonly C?: number[][];
  readonly K?: number[][];
  /** If it is nonlinear. K is then its stiffness at rest. */
  readonly behaviour?: Behaviour;
  /** The index of the member, link or contact to which it belongs. */
  readonly part?: number;
}

export type Direction = 'x' | 'y';

/** Until assembly, a coordinate may name support s by the index −1 − s. */
export const supportIndex = (support: number) => -1 - support;

const freePart = (vector: SparseVector): SparseVector => vector.filter(([index]) => index >= 0);

export interface Support {
  readonly name: string;
  /** The node that it holds. */
  readonly owner: string;
  readonly direction: Direction | 'rz';
}

/** A support's rows of the matrices: its force on the structure is M·a + C·v + K·u, if no support moves. */
export interface Reaction extends Support, Record<'M' | 'C' | 'K', SparseVector> {
  /** The rows' entries for the supports, by their index. */
  readonly among: Record<'M' | 'K', SparseVector>;
}

export interface Structure {
  readonly dofs: readonly string[];
  readonly elements: readonly Element[];
  /** The elements that resist displacement, with the supports still in their coordinates. */
  readonly springs: readonly Element[];
  readonly M: SparseMatrix;
  /** The dashpots and the elements' own damping. */
  readonly C: SparseMatrix;
  readonly K: SparseMatrix;
  /** How the DOFs move when the ground moves rigidly by one unit, or turns about the origin. */
  readonly influence: Record<Direction | 'rz', Float64Array>;
  readonly reactions: readonly Reaction[];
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

/** The supports' own rows of the matrices. */
function assembleReactions(elements: readonly Element[], supports: readonly Support[]): Reaction[] {
  const rows = supports.map(() => ({
    M: [] as SparseVector[],
    C: [] as SparseVector[],
    K: [] as SparseVector[],
  }));
  for (const element of elements) {
    element.coordinates.forEach((coordinate, i) => {
      for (const [index, weight] of coordinate.filter(([index]) => index < 0)) {
        for (const name of ['M', 'C', 'K'] as const) {
          element[name]?.[i].forEach((entry, j) =>
            rows[supportIndex(index)][name].push(mix([weight * entry, element.coordinates[j]])),
          );
        }
      }
    });
  }
  return supports.map((support, s) => {
    const [M, C, K] = [rows[s].M.flat(), rows[s].C.flat(), rows[s].K.flat()];
    const held = (row: SparseVector) =>
      row.flatMap(([index, value]) => (index < 0 ? [[supportIndex(index), value] as const] : []));
    return { ...support, M: freePart(M), C: freePart(C), K: freePart(K), among: { M: held(M), K: held(K) } };
  });
}

export function assemble(
  dofs: string[],
  supports: Support[],
  given: Element[],
  influence: Structure['influence'],
): Structure {
  const elements = given.map((element) => ({ ...element, coordinates: element.coordinates.map(freePart) }));
  const [M, C, K] = (['M', 'C', 'K'] as const).map((name) => assembleMatrix(dofs.length, elements, name));
  const springs = given.filter(({ K, behaviour }) => behaviour ?? K?.[0][0]);
  return { dofs, elements, springs, M, C, K, influence, reactions: assembleReactions(given, supports) };
}

/** The influence vectors of a structure whose DOFs all lie along x. */
export function alongX(size: number): Structure['influence'] {
  return { x: new Float64Array(size).fill(1), y: new Float64Array(size), rz: new Float64Array(size) };
}

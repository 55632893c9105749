import { fromRows, product, type SparseMatrix } from '../../math/linalg/sparse';
import { addSparse, mix, type SparseVector } from '../../math/linalg/vector';
import { recordOf, sumOf } from '../../math/lists';
import type { Behaviour } from '../elements/behaviour';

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
  /** If K and C are those of a displaced state: how far it has turned there, and its K as drawn, turned with it. */
  readonly displaced?: { cos: number; sin: number; materialK: number[][] };
  /** Of a rigid one: the combinations of its coordinates that must be 0, and the stiffness that those replace. */
  readonly rigid?: { constraints: number[][]; K: number[][] };
  /** The index of the member, link or contact to which it belongs. */
  readonly part?: number;
}

export type Direction = 'x' | 'y';

export const FREEDOMS = ['x', 'y', 'rz'] as const;

export type Freedom = (typeof FREEDOMS)[number];

export const byFreedom = <T>(value: (freedom: Freedom) => T) => recordOf(FREEDOMS, value);

const MATRICES = ['M', 'C', 'K'] as const;

/** Until assembly, a coordinate may name support s by the index −1 − s. */
export const supportIndex = (support: number) => -1 - support;

export const freePart = (vector: SparseVector): SparseVector => vector.filter(([index]) => index >= 0);

/** A combination of DOFs and supports, in a vector that runs over the DOFs and then the supports. */
export const sumOverAll = ({ dofs }: Layout, of: SparseVector, values: Float64Array) =>
  sumOf(of, ([index, weight]) => weight * values[index < 0 ? dofs.length + supportIndex(index) : index]);

export interface Support {
  readonly name: string;
  /** The node that it holds. */
  readonly owner: string;
  readonly direction: Freedom;
  /** How it moves in each of the ground's rigid motions. */
  readonly influence: Record<Freedom, number>;
}

/** A support's rows of the matrices: its force on the structure is M·a + C·v + K·u, if no support moves. */
export interface Reaction extends Support, Record<'M' | 'C' | 'K', SparseVector> {
  /** The rows' entries for the supports, by their index. */
  readonly among: Record<'M' | 'K', SparseVector>;
}

/** What a structure has before its elements. */
export interface Layout {
  readonly dofs: readonly string[];
  readonly supports: readonly Support[];
  /** How the DOFs move when the ground moves rigidly by one unit, or turns about the origin. */
  readonly influence: Record<Freedom, Float64Array>;
  /**
   * A length for each rotation, and 1 for the other DOFs. With it a rotation is compared with displacements, and a
   * moment with forces, in the same way in any units.
   */
  readonly arms: Float64Array;
}

export interface Structure extends Layout {
  /** With the supports still in their coordinates. */
  readonly given: readonly Element[];
  /** The same on the DOFs alone. */
  readonly elements: readonly Element[];
  /** Those of the given elements that resist displacement. */
  readonly springs: readonly Element[];
  readonly M: SparseMatrix;
  /** The dashpots and the elements' own damping. */
  readonly C: SparseMatrix;
  readonly K: SparseMatrix;
  /**
   * The force that gives the DOFs a unit acceleration with the ground: M ι + M_fs ι_s. The second term is the
   * consistent mass that couples them to the supports.
   */
  readonly inertia: Record<Freedom, Float64Array>;
  /** Follows `supports`. */
  readonly reactions: readonly Reaction[];
}

export function hasEntries(matrix?: number[][]): matrix is number[][] {
  return !!matrix?.some((row) => row.some((entry) => entry !== 0));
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
  const rows = supports.map(() => recordOf(MATRICES, (): SparseVector[] => []));
  for (const element of elements) {
    element.coordinates.forEach((coordinate, i) => {
      for (const [index, weight] of coordinate.filter(([index]) => index < 0)) {
        for (const name of MATRICES) {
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

/** A structure may serve as the layout, to be assembled again from other elements. */
export function assemble<L extends Layout>(layout: L, given: readonly Element[]): L & Structure {
  const { dofs, supports, influence } = layout;
  const elements = given.map((element) => ({ ...element, coordinates: element.coordinates.map(freePart) }));
  const [M, C, K] = MATRICES.map((name) => assembleMatrix(dofs.length, elements, name));
  const springs = given.filter(({ K, behaviour }) => behaviour ?? hasEntries(K));
  const reactions = assembleReactions(given, supports);
  const inertia = byFreedom((freedom) => {
    const force = product(M, influence[freedom]);
    for (const support of reactions) addSparse(force, support.influence[freedom], support.M);
    return force;
  });
  return { ...layout, given, elements, springs, M, C, K, inertia, reactions };
}

/** The layout of DOFs and supports that all lie along x. */
export function alongX(dofs: readonly string[], supports: readonly string[] = []): Layout {
  const influence = byFreedom((freedom) => +(freedom === 'x'));
  return {
    dofs,
    supports: supports.map((name) => ({ name, owner: name, direction: 'x', influence })),
    influence: byFreedom((freedom) => new Float64Array(dofs.length).fill(influence[freedom])),
    arms: new Float64Array(dofs.length).fill(1),
  };
}

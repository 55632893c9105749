/** One element's matrix: in its own axes, in the global axes, and as it adds to the structure's. */
import { tidied } from '../../../engine/modal/condensation';
import { FREEDOMS } from '../../../engine/structure/assembly';
import { axesOf } from '../../../engine/structure/frame';
import type { SparseVector } from '../../../math/linalg/vector';
import type { ModelStructure } from '../../../model/structure';
import type { Model } from '../../../scenario/schema/model-schema';
import { LOCAL_AXES, unconstrained, type Line, type ListedElement } from './elements';

export interface NamedMatrix {
  dofs: string[];
  rows: number[][];
}

/** Tᵀ A T on these columns of T, whose rows are the coordinates. */
function transformed(A: number[][], coordinates: readonly SparseVector[], columns: number[]): number[][] {
  const rows = columns.map(() => columns.map(() => 0));
  const terms = coordinates.flatMap((vector, i) =>
    vector.map(([index, weight]) => ({ i, at: columns.indexOf(index), weight })).filter(({ at }) => at >= 0),
  );
  for (const p of terms) for (const q of terms) rows[p.at][q.at] += p.weight * A[p.i][q.i] * q.weight;
  return tidied(rows);
}

const ascending = (indices: number[]) => [...new Set(indices)].sort((a, b) => a - b);

const indicesIn = (coordinates: readonly SparseVector[]) =>
  ascending(coordinates.flat().map(([index]) => index));

function alongLine(A: number[][], { ends, motions, axes }: Line, { dofs }: ModelStructure) {
  const { length, cos, sin } = axesOf(...ends);
  const turned = axes.map((axis): SparseVector => {
    const x = axis - (axis % 3);
    // prettier-ignore
    return axis % 3 === 2 ? [[axis, 1]] : axis % 3 === 0 ? [[x, cos], [x + 1, sin]] : [[x, -sin], [x + 1, cos]];
  });
  const [own, columns] = [ascending(axes), indicesIn(turned)];
  const isHeld = (column: number) =>
    ends[Math.floor(column / 3)].motion[FREEDOMS[column % 3]].every(([index]) => index >= dofs.length);
  const picked = axes.map((axis): SparseVector => [[axis, 1]]);
  return {
    length,
    degrees: (180 / Math.PI) * Math.atan2(sin, cos),
    local: { dofs: own.map((axis) => LOCAL_AXES[axis]), rows: transformed(A, picked, own) },
    global: { dofs: columns.map((column) => motions[column]), rows: transformed(A, turned, columns) },
    held: columns.filter(isHeld).map((column) => motions[column]),
  };
}

/** A mass, or a link along x, along y or in rotation, has no axes of its own. */
function withoutLine(A: number[][], listed: ListedElement, model: Model, structure: ModelStructure) {
  const { coordinates, nameOf } = unconstrained(model, structure, listed.index);
  const columns = [...new Set(coordinates.flat().map(([index]) => index))];
  return {
    global: { dofs: columns.map(nameOf), rows: transformed(A, coordinates, columns) },
    held: columns.filter((index) => index < 0).map(nameOf),
  };
}

export interface ElementMatrices {
  length?: number;
  /** From the x axis to its own, anticlockwise. */
  degrees?: number;
  local?: NamedMatrix;
  global: NamedMatrix;
  /** The rows of `global` that a support holds, and that are not assembled. */
  held: string[];
  /** Whether constraints replace some of its stiffness. */
  isRigid: boolean;
  /** What it adds to the structure's matrix. */
  assembled: NamedMatrix;
}

export function elementMatrices(
  listed: ListedElement,
  matrix: 'M' | 'C' | 'K',
  model: Model,
  structure: ModelStructure,
): ElementMatrices {
  const { coordinates, [matrix]: A = coordinates.map(() => coordinates.map(() => 0)) } = listed.element;
  const free = indicesIn(coordinates).filter((index) => index >= 0);
  return {
    ...(listed.line ? alongLine(A, listed.line, structure) : withoutLine(A, listed, model, structure)),
    isRigid: !!listed.element.rigid,
    assembled: { dofs: free.map((index) => structure.dofs[index]), rows: transformed(A, coordinates, free) },
  };
}

/** Numbers a frame's DOFs and supports as they are met. */
import type { Point } from '../../math/polygon';
import type { SparseVector } from '../../math/linalg/vector';
import { byFreedom, supportIndex, type Freedom, type Layout, type Support } from './assembly';

const ORIGIN = { x: 0, y: 0 };

export const REACTION_NAMES = { x: 'Rx', y: 'Ry', rz: 'Mz' };

/** How far a place moves in the direction (cos, sin), or if both are zero turns, in each rigid motion. */
function influenceAt(place: Point, cos: number, sin: number): Record<Freedom, number> {
  return { x: cos, y: sin, rz: cos === 0 && sin === 0 ? 1 : place.x * sin - place.y * cos };
}

export type Numbering = ReturnType<typeof createNumbering>;

export function createNumbering() {
  const dofs: string[] = [];
  const supports: Support[] = [];
  const influences: Record<Freedom, number>[] = [];

  /** A DOF that moves a place in the direction (cos, sin), or if both are zero turns it. */
  function addDof(name: string, place = ORIGIN, cos = 0, sin = 0): SparseVector {
    influences.push(influenceAt(place, cos, sin));
    return [[dofs.push(name) - 1, 1]];
  }

  function addSupport(owner: string, direction: Freedom, place = ORIGIN): SparseVector {
    const name = `${owner}.${REACTION_NAMES[direction]}`;
    const influence = influenceAt(place, +(direction === 'x'), +(direction === 'y'));
    return [[supportIndex(supports.push({ name, owner, direction, influence }) - 1), 1]];
  }

  function addMotion(
    owner: string,
    place: Point,
    held: readonly Freedom[] = [],
    turns = true,
  ): Record<Freedom, SparseVector> {
    const add = (freedom: Freedom) =>
      held.includes(freedom)
        ? addSupport(owner, freedom, place)
        : addDof(`${owner}.${freedom}`, place, +(freedom === 'x'), +(freedom === 'y'));
    return { x: add('x'), y: add('y'), rz: turns ? add('rz') : [] };
  }

  /** `arm` is the length that goes with the rotations. */
  function layout(arm: number): Layout {
    return {
      dofs,
      supports,
      influence: byFreedom((freedom) => Float64Array.from(influences, (influence) => influence[freedom])),
      arms: Float64Array.from(influences, ({ x, y }) => (x === 0 && y === 0 ? arm : 1)),
    };
  }
  return { addDof, addSupport, addMotion, layout };
}

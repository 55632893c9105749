/** What reaches the supports: a reaction, the base shear, the overturning moment and the transmitted force. */
import { onDofs } from '../../engine/loads/member-loads';
import type { ElementTerm } from '../../engine/members/member-type';
import { supportIndex, type Element, type Support } from '../../engine/structure/assembly';
import type { SparseVector } from '../../math/linalg/vector';
import { sumOf } from '../../math/lists';
import { GROUND } from '../../scenario/model';
import { withGround } from './forces';
import type { ElementForces, Source } from './source';

const nonZero = (terms: ElementTerm[]) => terms.filter(([, weights]) => weights.some(Boolean));

/** The work of the elements' end forces in a motion of the supports alone. */
function atSupports(
  { structure }: Source,
  motionOf: (support: Support, element: Element) => number,
): ElementForces {
  const { supports, constraints, given } = structure;
  const moved = (coordinate: SparseVector, element: Element) =>
    sumOf(coordinate, ([index, weight]) =>
      index < 0 ? weight * motionOf(supports[supportIndex(index)], element) : 0,
    );
  const elements = constraints?.elements ?? given;
  return {
    ends: nonZero(elements.map((element, e) => [e, element.coordinates.map((each) => moved(each, element))])),
  };
}

export const reaction = (source: Source, owner: string, direction: string) =>
  atSupports(source, (support) => +(support.owner === owner && support.direction === direction));

/** It has the sign of the sway that causes it. A mass that sits on a support is no part of it. */
export const baseShear = (source: Source) =>
  atSupports(source, ({ influence }, { part }) => (part === undefined ? 0 : -influence.x));

/** Positive under forces along x. A frame's base is at its lowest support, half way between its outermost ones. */
export function overturningMoment(source: Source): ElementForces {
  const { model, structure } = source;
  if (model.kind !== 'frame') {
    const heights = model.kind === 'springs' ? model.masses.map(({ height = 0 }) => height) : [];
    const lever = ([[index]]: SparseVector) => (index < 0 ? 0 : heights[index]);
    return {
      ends: structure.given.flatMap(({ part, coordinates }, e): ElementTerm[] =>
        part === undefined ? [] : [[e, coordinates.map(lever)]],
      ),
    };
  }
  const grounded = new Set(
    model.links?.flatMap(({ from, to }) => (from === GROUND ? to : to === GROUND ? from : [])),
  );
  const held = model.nodes.filter(({ id, fix }) => fix?.length || grounded.has(id));
  const [xs, ys] = [held.map(({ x }) => x), held.map(({ y }) => y)];
  const [x, y] = held.length > 0 ? [(Math.min(...xs) + Math.max(...xs)) / 2, Math.min(...ys)] : [0, 0];
  const turned = (motion: Support['influence']) => motion.rz + y * motion.x - x * motion.y;
  return atSupports(source, ({ owner, influence }, { part }) => {
    if (part === undefined) return 0;
    if (owner !== GROUND) return turned(influence);
    // A link meets the ground at its other end's place.
    const { from, to } = model.links?.[part - model.members.length] ?? {};
    const node = model.nodes.find(({ id }) => id === from || id === to) ?? { x, y };
    const isTurning = influence.x === 0 && influence.y === 0;
    return isTurning ? 1 : turned({ ...influence, rz: node.x * influence.y - node.y * influence.x });
  });
}

/** Along x, the loads less mass times total acceleration. */
export function transmittedForce({ model, structure }: Source): ElementForces {
  const { given, members = [] } = structure;
  const inertia = given.flatMap(({ M, coordinates }, e): ElementTerm[] => {
    const rigid = coordinates.map((motion) => withGround(structure, motion, 'x'));
    return M ? [[e, M.map((row) => -sumOf(row, (entry, i) => entry * rigid[i]))]] : [];
  });
  return {
    ends: [],
    inertia: onDofs(given, inertia),
    ofNodal: (dof) => +(model.kind !== 'frame' || dof.endsWith('.x')),
    ofLoad: (member, { forcesOn }) =>
      sumOf(
        forcesOn(0, 1),
        ({ along, across }) => along * members[member].cos - across * members[member].sin,
      ),
  };
}

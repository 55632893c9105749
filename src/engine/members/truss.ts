/** A pin-ended bar. It stays straight, so its inner points move freely only along it. */
import { mix } from '../../math/linalg/vector';
import { lawBehaviour } from '../elements/behaviour';
import { corotationalBar } from '../elements/corotational';
import { bar, joined, madeRigid } from '../elements/matrices';
import { createLaw, initialStiffness } from '../materials/registry';
import { axesOf, placesAlong } from '../structure/frame';
import type { MemberType, PointShape } from './member-type';

export const truss: MemberType = {
  bends: false,
  innerFreedoms: ['s'],
  isWholeWhenLarge: true,
  tool: {
    name: 'Bar',
    key: 't',
    icon: 'M22 2 2 22',
    hint: 'Drag a truss bar, or click from point to point. An end on the ground line is pinned.',
  },

  fault({ plasticHinges, divisions }, isLarge) {
    if (plasticHinges)
      return {
        reason: 'is a truss bar, which carries no moment. Give it a law instead.',
        field: 'plasticHinges',
      };
    const reason = 'is a truss bar, which under large displacements is one element. Set its divisions to 1.';
    return isLarge && divisions > 1 ? { reason, field: 'divisions' } : undefined;
  },

  mesh(
    { section, divisions, law, rigid, massPerLength = 0, strain = 'engineering' },
    { name, start, end, numbering, massMatrix, isLarge },
  ) {
    const { E, A, density } = section;
    const { length, cos, sin, along, across } = axesOf(start, end);
    const L = length / divisions;
    const mass = (density * A + massPerLength) * L;

    const points = placesAlong(start, end, divisions).map((place, i) => {
      const node = i === 0 ? start : end;
      if (i % divisions === 0) return { place, s: along(node), ...node.motion };
      const s = numbering.addDof(`${name}:${i}.s`, place, cos, sin);
      const w = mix([1 - i / divisions, across(start)], [i / divisions, across(end)]);
      return { place, s, x: mix([cos, s], [-sin, w]), y: mix([sin, s], [cos, w]) };
    });
    const stations = points.map(({ place, x, y }) => ({ ...place, motion: { x, y, rz: [] } }));

    const barLaw = createLaw((E * A) / length, law);
    const pieces = points.slice(1).map(({ s }, i) => ({
      ...bar([points[i].s, s], initialStiffness((E * A) / L, law), mass, massMatrix),
      behaviour: law && lawBehaviour(barLaw, divisions),
    }));
    const swing = bar([across(start), across(end)], 0, mass * divisions, massMatrix);
    const elements = isLarge
      ? [{ ...joined(pieces[0], swing), behaviour: corotationalBar(L, barLaw, strain) }]
      : [...pieces.map((piece) => (rigid ? madeRigid(piece, [[-1, 1]]) : piece)), swing];
    function shapeAt(division: number, s: number): PointShape {
      const [whole, before] = [(division + s) / divisions, isLarge ? [0, 0] : []];
      const swinging = elements.length - 1;
      return {
        along: [division, [1 - s, s, ...before]],
        across: [swinging, [...before, 1 - whole, whole]],
        turn: [swinging, [...before, -1 / length, 1 / length]],
      };
    }
    return { stations, elements, shapeAt, inertia: [mass / L, 0] };
  },
};

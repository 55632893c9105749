/** An Euler–Bernoulli beam, or with a shear area Timoshenko's. Its elements have the coordinates (s₁, s₂, w₁, θ₁, w₂, θ₂). */
import { corotationalBeam } from '../elements/corotational';
import { bar, bending, bendingShapes, joined, link, madeRigid, shearFlexible } from '../elements/matrices';
import type { Element } from '../structure/assembly';
import { axesOf, placesAlong, type End, type Section } from '../structure/frame';
import type { MemberType, PointShape } from './member-type';

/** Of a plastic hinge before it yields: far above the beam's own, yet soft enough for Newton's method. */
export const hingeStiffness = ({ E, I }: Section, length: number) => (100 * E * I) / length;

const bentShare = ({ E, I, G, shearArea }: Section, L: number) =>
  G && shearArea ? 1 / (1 + (12 * E * I) / (G * shearArea * L ** 2)) : 1;

/** No stretch, and then no turning of either end against the chord. */
const constraintsOf = (L: number) => [
  [-1, 1, 0, 0, 0, 0],
  [0, 0, 1, L, -1, 0],
  [0, 0, 1, 0, -1, L],
];

export const beam: MemberType = {
  bends: true,
  innerFreedoms: ['x', 'y', 'rz'],
  isWholeWhenLarge: false,
  tool: {
    name: 'Beam',
    key: 'b',
    icon: 'M5 12h14',
    hint: 'Drag a beam, or click from point to point. An end on the ground line is clamped.',
    // Enough for its first mode or two.
    start: { divisions: 4 },
  },

  fault({ section, law }) {
    if (section.I === 0)
      return { reason: 'is a beam, but its section has I = 0. Give it an I or make it a truss bar.' };
    const reason =
      'is a beam, and only a truss bar or a link follows a law. For a plastic hinge, use plasticHinges.';
    return law && { reason, field: 'law' };
  },

  mesh(member, { name, start, end, numbering, massMatrix, isLarge }) {
    const { section, divisions, hinges, plasticHinges, rigid, massPerLength = 0 } = member;
    const { E, A, I, density } = section;
    const { length, along, across } = axesOf(start, end);
    const L = length / divisions;
    const mass = (density * A + massPerLength) * L;
    const bent = bentShare(section, L);
    const rotary = bent < 1 && massMatrix === 'consistent' ? density * I : 0;

    const springs: Element[] = [];
    function endMotion(side: End, i: number) {
      const { motion } = side === 'from' ? start : end;
      const plastic = plasticHinges?.at.includes(side) ? plasticHinges : undefined;
      if (!plastic && !hinges.includes(side)) return motion;
      const rz = numbering.addDof(`${name}:${i}.rz`);
      const stiffness = plastic?.stiffness ?? hingeStiffness(section, length);
      if (plastic) springs.push(link(motion.rz, rz, { stiffness, damping: 0, law: plastic.law }));
      return { ...motion, rz };
    }
    const stations = placesAlong(start, end, divisions).map((place, i) => ({
      ...place,
      motion:
        i % divisions > 0
          ? numbering.addMotion(`${name}:${i}`, place)
          : endMotion(i === 0 ? 'from' : 'to', i),
    }));

    const elements = stations.slice(1).map((second, i): Element => {
      const ends = [stations[i], second];
      const coordinates = ends.flatMap((station) => [across(station), station.motion.rz]);
      const stretch = bar(ends.map(along), (E * A) / L, mass, massMatrix);
      const plain = bending(coordinates, E * I, L, mass, massMatrix);
      const spread = massMatrix === 'consistent' ? [mass, rotary * L] : [0, 0];
      const element = joined(stretch, bent < 1 ? shearFlexible(plain, E * I, L, bent, spread) : plain);
      if (rigid) return madeRigid(element, constraintsOf(L).slice(0, rigid === 'full' ? 3 : 1));
      return isLarge ? { ...element, behaviour: corotationalBeam(L, E * A, E * I, bent) } : element;
    });
    function shapeAt(division: number, s: number): PointShape {
      const { across, turn } = bendingShapes(s, L, bent);
      return {
        along: [division, [1 - s, s, 0, 0, 0, 0]],
        across: [division, [0, 0, ...across]],
        turn: [division, [0, 0, ...turn]],
      };
    }
    return { stations, elements, springs, shapeAt, inertia: [mass / L, rotary] };
  },
};

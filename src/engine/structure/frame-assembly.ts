import { corotationalBar } from '../elements/corotational';
import {
  joined,
  link,
  pointMass,
  withRayleigh,
  type MassMatrix,
  type Rayleigh,
  type Spring,
} from '../elements/matrices';
import type { SparseVector } from '../../math/linalg/vector';
import { sumOf } from '../../math/lists';
import { createLaw } from '../materials/registry';
import type { MemberProperties, MemberType } from '../members/member-type';
import { assemble, FREEDOMS, supportIndex, type Element, type Freedom, type Structure } from './assembly';
import { axesOf, type FrameMesh, type Station } from './frame';
import { contactElement, type FrameContact } from './frame-contact';
import { createNumbering } from './numbering';
import { constrain, type Constraints } from './constraints';
import { placeMember, type PlacedMember } from '../members/placed-member';

/** Ends are indices of nodes. */
interface Member extends MemberProperties {
  name: string;
  from: number;
  to: number;
  type: MemberType;
  rayleigh?: Rayleigh;
}

/** An end that is null is the ground. An axial link acts along the line between its nodes. */
interface Link extends Spring {
  from: number | null;
  to: number | null;
  direction: Freedom | 'axial';
}

export interface Frame {
  /** A node that no beam or rotational spring holds on to has no rotation to speak of, and does not turn. */
  nodes: {
    id: string;
    x: number;
    y: number;
    fix: readonly Freedom[];
    mass: Record<Freedom, number>;
    turns: boolean;
  }[];
  members: Member[];
  links: Link[];
  contacts: FrameContact[];
  massMatrix: MassMatrix;
  /** Whether equilibrium holds in the displaced shape. */
  isLarge: boolean;
}

/** The mean length of the elements, or 1 without members. */
function meanLength({ members }: FrameMesh): number {
  const length = sumOf(members, (stations) => axesOf(stations[0], stations[stations.length - 1]).length);
  return length / sumOf(members, (stations) => stations.length - 1) || 1;
}

export interface FrameStructure extends Structure {
  mesh: FrameMesh;
  members: PlacedMember[];
  constraints?: Constraints;
}

export function assembleFrame(frame: Frame): FrameStructure {
  const { nodes, members, links, contacts, massMatrix, isLarge } = frame;
  const numbering = createNumbering();
  const joints = nodes.map(({ id, x, y, fix, turns }): Station => ({
    x,
    y,
    motion: numbering.addMotion(id, { x, y }, fix, turns),
  }));
  const nodeDofs = numbering.layout(1).dofs.length;
  const meshed = members.map(({ name, from, to, type, rayleigh, ...member }) => {
    const meshing = { name, start: joints[from], end: joints[to], numbering, massMatrix, isLarge };
    const { stations, elements, springs = [], ...rest } = type.mesh(member, meshing);
    // A hinge's spring is no material: damping in proportion to its stiffness would hold the hinge after it yields.
    return {
      ...rest,
      stations,
      elements: [...elements.map((element) => withRayleigh(element, rayleigh)), ...springs],
    };
  });

  const grounds: Partial<Station['motion']> = {};
  function linkElement({ from, to, direction, ...spring }: Link): Element {
    if (direction !== 'axial') {
      const motionOf = (end: number | null) =>
        end === null
          ? (grounds[direction] ??= numbering.addSupport('ground', direction))
          : joints[end].motion[direction];
      return link(motionOf(from), motionOf(to), spring);
    }
    const [start, end] = [joints[from ?? 0], joints[to ?? 0]];
    const { length, along, across } = axesOf(start, end);
    const element = link(along(start), along(end), spring);
    if (!isLarge) return element;
    return {
      ...joined(element, { coordinates: [across(start), across(end)] }),
      behaviour: corotationalBar(length, createLaw(spring.stiffness, spring.law), 'engineering'),
    };
  }

  // Members come first among the parts, then links, then contacts.
  const parts = [
    ...meshed.map(({ elements }) => elements),
    ...links.map((each) => [withRayleigh(linkElement(each), each.rayleigh)]),
  ];
  const elements = [
    ...nodes.flatMap(({ mass }, i) =>
      FREEDOMS.flatMap((freedom) =>
        mass[freedom] > 0 ? pointMass(joints[i].motion[freedom], mass[freedom]) : [],
      ),
    ),
    ...parts.flatMap((own, part) => own.map((element) => ({ ...element, part }))),
  ];

  const mesh = { nodes: joints, members: meshed.map(({ stations }) => stations) };
  const touches = contacts.map((contact, i) => ({
    ...contactElement(contact, mesh, elements),
    part: parts.length + i,
  }));

  const all = [...elements, ...touches];
  const { layout, reduce } = constrain(numbering.layout(meanLength(mesh)), all, nodeDofs);
  const shown = (motion: SparseVector) =>
    reduce(motion).map(
      ([index, weight]) => [index < 0 ? layout.dofs.length + supportIndex(index) : index, weight] as const,
    );
  const free = ({ x, y, motion }: Station): Station => ({
    x,
    y,
    motion: { x: shown(motion.x), y: shown(motion.y), rz: shown(motion.rz) },
  });
  const firstElements = new Map(all.map(({ part }, e) => [part, e] as const).reverse());
  return {
    ...assemble(
      layout,
      all.map((element) => ({ ...element, coordinates: element.coordinates.map(reduce) })),
    ),
    members: meshed.map((member, i) =>
      placeMember(member, members[i].section, massMatrix, firstElements.get(i) ?? 0),
    ),
    mesh: { nodes: joints.map(free), members: mesh.members.map((stations) => stations.map(free)) },
  };
}

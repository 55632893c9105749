import { mix, type SparseVector } from '../linalg/vector';
import { assemble, type Element, type Structure } from './assembly';
import { bar, bending, joined, pointMass, type MassMatrix } from './elements';

export type Freedom = 'x' | 'y' | 'rz';

export interface Section {
  E: number;
  A: number;
  I: number;
  density: number;
}

interface Member {
  /** Indices of nodes. */
  from: number;
  to: number;
  section: Section;
  divisions: number;
  type: 'beam' | 'truss';
}

export interface Frame {
  nodes: { id: string; x: number; y: number; fix: readonly Freedom[]; mass: number }[];
  members: Member[];
  massMatrix: MassMatrix;
}

/** A point of the frame, with its motion in terms of the DOFs. */
export interface Station {
  x: number;
  y: number;
  motion: Record<Freedom, SparseVector>;
}

export interface FrameMesh {
  nodes: Station[];
  /** The ends of each member's elements, from its first node to its second. */
  members: Station[][];
}

export function assembleFrame({ nodes, members, massMatrix }: Frame): Structure & { mesh: FrameMesh } {
  const dofs: string[] = [];
  const influence = { x: [] as number[], y: [] as number[] };
  const elements: Element[] = [];

  function addDof(name: string, alongX: number, alongY: number): SparseVector {
    influence.x.push(alongX);
    influence.y.push(alongY);
    return [[dofs.push(name) - 1, 1]];
  }

  function addMotion(name: string, held: readonly Freedom[]): Station['motion'] {
    const add = (freedom: Freedom) =>
      held.includes(freedom) ? [] : addDof(`${name}.${freedom}`, +(freedom === 'x'), +(freedom === 'y'));
    return { x: add('x'), y: add('y'), rz: add('rz') };
  }

  // A node that no beam reaches has no rotation to speak of.
  const turning = new Set(members.flatMap(({ type, from, to }) => (type === 'beam' ? [from, to] : [])));
  const joints = nodes.map(({ id, x, y, fix, mass }, i): Station => {
    const motion = addMotion(id, turning.has(i) ? fix : [...fix, 'rz']);
    if (mass > 0) elements.push(pointMass(motion.x, mass), pointMass(motion.y, mass));
    return { x, y, motion };
  });

  function addMember(
    { from, to, section: { E, A, I, density }, divisions, type }: Member,
    part: number,
  ): Station[] {
    const [start, end] = [joints[from], joints[to]];
    const length = Math.hypot(end.x - start.x, end.y - start.y);
    const [cos, sin] = [(end.x - start.x) / length, (end.y - start.y) / length];
    const along = ({ motion }: Station) => mix([cos, motion.x], [sin, motion.y]);
    const across = ({ motion }: Station) => mix([-sin, motion.x], [cos, motion.y]);

    // A truss bar stays straight, so its inner points move freely only along it.
    function addSlidingMotion(name: string, fraction: number): Station['motion'] {
      const s = addDof(`${name}.s`, cos, sin);
      const w = mix([1 - fraction, across(start)], [fraction, across(end)]);
      return { x: mix([cos, s], [-sin, w]), y: mix([sin, s], [cos, w]), rz: [] };
    }

    const stations = [start];
    const axial = [along(start)];
    for (let i = 1; i < divisions; i++) {
      const fraction = i / divisions;
      const name = `${nodes[from].id}-${nodes[to].id}:${i}`;
      const station = {
        x: start.x + fraction * (end.x - start.x),
        y: start.y + fraction * (end.y - start.y),
        motion: type === 'beam' ? addMotion(name, []) : addSlidingMotion(name, fraction),
      };
      stations.push(station);
      axial.push(type === 'beam' ? along(station) : [[dofs.length - 1, 1]]);
    }
    stations.push(end);
    axial.push(along(end));

    const L = length / divisions;
    const mass = density * A * L;
    for (let i = 0; i < divisions; i++) {
      const stretch = bar([axial[i], axial[i + 1]], (E * A) / L, mass, massMatrix);
      const coordinates = [stations[i], stations[i + 1]].flatMap((at) => [across(at), at.motion.rz]);
      const element =
        type === 'truss' ? stretch : joined(stretch, bending(coordinates, E * I, L, mass, massMatrix));
      elements.push({ ...element, part });
    }
    if (type === 'truss') elements.push(bar([across(start), across(end)], 0, mass * divisions, massMatrix));
    return stations;
  }

  const mesh = { nodes: joints, members: members.map(addMember) };
  const vectors = { x: Float64Array.from(influence.x), y: Float64Array.from(influence.y) };
  return { ...assemble(dofs, elements, vectors), mesh };
}

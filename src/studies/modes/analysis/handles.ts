/** The few DOFs by which a hand calculation would describe a shape. */
import { memberTypeOf } from '../../../engine/members/registry';
import { axesOf, type Station } from '../../../engine/structure/frame';
import { diagonalOf } from '../../../math/linalg/sparse';
import type { SparseVector } from '../../../math/linalg/vector';
import type { Subject } from './subject';

/** The points inside members count up to the first of these, and all points up to the second. */
const [WITH_INNER_POINTS, MOST_HANDLES] = [12, 30];

const HELD = -1;

/** The DOF that a motion of the mesh is, if it is one DOF. */
export function soleDof(motion: SparseVector, size: number) {
  const free = motion.filter(([index]) => index < size);
  return free.length === 1 ? free[0] : undefined;
}

export interface Handle {
  dof: number;
  /** For a translation of a frame: the point that it moves, and the direction. */
  place?: { station: Station; along: 'x' | 'y' };
}

/** Returns the function that names the group of a DOF. The points of a beam move along it as one, or not at all. */
function axialGroups({ model, structure: { mesh, dofs } }: Subject): (dof: number) => number {
  const parents = new Map<number, number>();
  function groupOf(dof: number): number {
    let root = dof;
    for (let next = parents.get(root); next !== undefined; next = parents.get(root)) root = next;
    if (root !== dof) parents.set(dof, root);
    return root;
  }
  mesh?.members.forEach((stations, i) => {
    if (model.kind !== 'frame' || model.members[i].rigid || !memberTypeOf(model.members[i]).bends) return;
    const { cos, sin } = axesOf(stations[0], stations[1]);
    const along = Math.abs(cos) > Math.abs(sin) ? 'x' : 'y';
    const groups = stations.map(({ motion }) => groupOf(soleDof(motion[along], dofs.length)?.[0] ?? HELD));
    const root = groups.reduce((least, group) => Math.min(least, group));
    for (const group of groups) if (group !== root) parents.set(group, root);
  });
  return groupOf;
}

/** The stations inside a member that are nearest to its quarter points. More would crowd the drawing. */
function quarterPoints(stations: Station[]): Station[] {
  const last = stations.length - 1;
  const nearest = new Set([1, 2, 3].map((quarter) => Math.round((quarter * last) / 4)));
  return stations.filter((_, i) => i > 0 && i < last && nearest.has(i));
}

function thinned<T>(items: T[]): T[] {
  const stride = Math.ceil(items.length / MOST_HANDLES);
  return items.filter((_, i) => (items.length - 1 - i) % stride === 0);
}

/** The translations with mass, but for those that would stretch a beam if they were moved alone. */
export function handlesOf(subject: Subject): Handle[] {
  const { mesh, dofs, M } = subject.structure;
  const masses = diagonalOf(M);
  const hasMass = ({ dof }: Handle) => masses[dof] > 0;
  const unplaced = () => thinned(dofs.map((_, dof) => ({ dof })).filter(hasMass));
  if (!mesh) return unplaced();

  const at = (stations: Station[]) =>
    stations.flatMap((station) =>
      (['x', 'y'] as const).flatMap((along) => {
        const term = soleDof(station.motion[along], dofs.length);
        return term?.[1] === 1 ? [{ dof: term[0], place: { station, along } }].filter(hasMass) : [];
      }),
    );
  function oneOfEach(handles: Handle[], groupOf: (dof: number) => number): Handle[] {
    const seen = new Set([HELD]);
    return handles.filter(({ dof }) => !seen.has(groupOf(dof)) && seen.add(groupOf(dof)));
  }
  const groupOf = axialGroups(subject);
  const [nodes, inner] = [at(mesh.nodes), at(mesh.members.flatMap(quarterPoints))];
  const [ofNodes, all] = [oneOfEach(nodes, groupOf), oneOfEach([...nodes, ...inner], groupOf)];
  const chosen = all.length > WITH_INNER_POINTS && ofNodes.length > 1 ? ofNodes : all;
  const handles = chosen.length > 0 ? chosen : oneOfEach([...nodes, ...inner], (dof) => dof);
  if (handles.length === 0) return unplaced();
  const order = ({ place }: Handle) => place?.station ?? { x: 0, y: 0 };
  return thinned(handles.sort((a, b) => order(a).y - order(b).y || order(a).x - order(b).x));
}

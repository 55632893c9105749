/** The quantities that a spectrum analysis reports, each a linear function of the displacements. */
import { product } from '../engine/linalg/sparse';
import { dot } from '../engine/linalg/vector';
import type { Direction } from '../engine/structure/assembly';
import { readMotion } from '../engine/structure/frame';
import { memberForces } from '../engine/structure/member-forces';
import { GROUND } from '../scenario/model';
import type { FrameModel, SpringsModel } from '../scenario/model-schema';
import type { PreparedModel } from './prepared-model';
import type { Watch } from './sampling';

export interface Quantities<T> {
  dofs: Record<string, T>;
  drifts: Record<string, T>;
  memberForces: Record<string, T>;
  baseShear: T;
}

type Named = [name: string, value: number][];

/** A second part between the same ends is told from the first by its number. */
export function partNames(parts: readonly { from: string; to: string }[]): string[] {
  const seen = new Set<string>();
  return parts.map(({ from, to }, i) => {
    const name = seen.has(`${from}-${to}`) ? `${from}-${to} (${i + 1})` : `${from}-${to}`;
    seen.add(name);
    return name;
  });
}

function ofNetwork({ masses, links }: SpringsModel, u: Float64Array): { drifts: Named; forces: Named } {
  const displacements = new Map([[GROUND, 0], ...masses.map(({ id }, i) => [id, u[i]] as const)]);
  const drifts = partNames(links).map((name, i): Named[number] => [
    name,
    (displacements.get(links[i].to) ?? 0) - (displacements.get(links[i].from) ?? 0),
  ]);
  return {
    drifts,
    forces: drifts.flatMap(([name, stretch], i): Named =>
      links[i].stiffness ? [[name, links[i].stiffness * stretch]] : [],
    ),
  };
}

/** A drift is the sway of a member's top against its foot. Forces are those at its two ends. */
function ofFrame(
  { members, sections }: FrameModel,
  { structure: { mesh } }: PreparedModel,
  u: Float64Array,
): { drifts: Named; forces: Named } {
  const [drifts, forces]: Named[] = [[], []];
  partNames(members).forEach((name, i) => {
    const { from, to, type, section } = members[i];
    const stations = mesh?.members[i] ?? [];
    const [start, end] = [stations[0], stations[stations.length - 1]];
    if (end.y !== start.y)
      drifts.push([
        name,
        Math.sign(end.y - start.y) * (readMotion(end.motion.x, u) - readMotion(start.motion.x, u)),
      ]);
    const elements = memberForces(
      stations,
      sections.find(({ id }) => id === section) ?? sections[0],
      type !== 'truss',
      u,
    );
    for (const [node, element, side] of [
      [from, elements[0], 0],
      [to, elements[elements.length - 1], 1],
    ] as const) {
      forces.push([`${name}: N at ${node}`, element.axial[side]]);
      if (type !== 'truss')
        forces.push(
          [`${name}: V at ${node}`, element.shear[side]],
          [`${name}: M at ${node}`, element.moment[side]],
        );
    }
  });
  return { drifts, forces };
}

/** The base shear is the sum of the elastic forces K u in the direction of shaking. */
export function quantitiesOf(
  prepared: PreparedModel,
  watch: Watch,
  direction: Direction,
  u: Float64Array,
): Quantities<number> {
  const { model, structure } = prepared;
  const { drifts, forces } =
    model.kind === 'springs'
      ? ofNetwork(model, u)
      : model.kind === 'frame'
        ? ofFrame(model, prepared, u)
        : { drifts: [], forces: [] };
  return {
    dofs: Object.fromEntries(watch.map(([name, index]) => [name, u[index]])),
    drifts: Object.fromEntries(drifts),
    memberForces: Object.fromEntries(forces),
    baseShear: dot(structure.influence[direction], product(structure.K, u)),
  };
}

/** One value for each quantity, from the list of its values in the given sets. */
export function across<A, B>(sets: readonly Quantities<A>[], reduce: (values: A[]) => B): Quantities<B> {
  const group = (key: 'dofs' | 'drifts' | 'memberForces') =>
    Object.fromEntries(
      Object.keys(sets[0][key]).map((name) => [name, reduce(sets.map((set) => set[key][name]))]),
    );
  return {
    dofs: group('dofs'),
    drifts: group('drifts'),
    memberForces: group('memberForces'),
    baseShear: reduce(sets.map(({ baseShear }) => baseShear)),
  };
}

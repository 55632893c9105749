/** The quantities that a spectrum analysis reports, each for a unit amplitude of a mode. */
import { dot, sparseDot } from '../../../math/linalg/vector';
import { mapValues, recordOf, sumOf } from '../../../math/lists';
import type { Direction, Element } from '../../../engine/structure/assembly';
import { initialStiffness } from '../../../engine/materials/registry';
import { memberTypeOf } from '../../../engine/members/registry';
import { ENDS, readMotion } from '../../../engine/structure/frame';
import { GROUND, partNames } from '../../../scenario/model';
import type { FrameModel, Model, SpringsModel } from '../../../scenario/schema/model-schema';
import type { PreparedModel } from '../../../model/prepared-model';
import type { Watch } from '../../../model/sampling';

export interface Quantities<T> {
  dofs: Record<string, T>;
  drifts: Record<string, T>;
  memberForces: Record<string, T>;
  baseShear: T;
}

type Named = [name: string, value: number][];

const momentName = (member: string, node: string) => `${member}: M at ${node}`;

/** The names under which `memberForces` holds moments. All the others are forces. */
export function momentNames(model: Model): string[] {
  const members = model.kind === 'frame' ? model.members : [];
  return partNames(members).flatMap((name, i) => ENDS.map((end) => momentName(name, members[i][end])));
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
      links[i].stiffness ? [[name, initialStiffness(links[i].stiffness, links[i].law) * stretch]] : [],
    ),
  };
}

/** The forces on an element's ends, which hold its own inertia too: (K − ω² M) φ. */
function endForces({ coordinates, K, M }: Element, omega: number, shape: Float64Array): number[] {
  const q = coordinates.map((motion) => sparseDot(motion, shape));
  return q.map((_, i) => sumOf(q, (x, j) => ((K?.[i][j] ?? 0) - omega ** 2 * (M?.[i][j] ?? 0)) * x));
}

/** A drift is the sway of a member's top against its foot. Forces are those at its two ends. */
function ofFrame(
  { members }: FrameModel,
  { structure: { mesh, elements } }: PreparedModel,
  omega: number,
  shape: Float64Array,
): { drifts: Named; forces: Named } {
  const [drifts, forces]: Named[] = [[], []];
  // A member's elements come in order from its first node, and its hinges after them.
  const firstElements = new Map(elements.map(({ part }, e) => [part, e] as const).reverse());
  partNames(members).forEach((name, i) => {
    const { from, to, divisions = 1 } = members[i];
    const stations = mesh?.members[i] ?? [];
    const [start, end] = [stations[0], stations[stations.length - 1]];
    if (end.y !== start.y)
      drifts.push([
        name,
        Math.sign(end.y - start.y) * (readMotion(end.motion.x, shape) - readMotion(start.motion.x, shape)),
      ]);
    const first = firstElements.get(i) ?? 0;
    const [near, far] = [first, first + divisions - 1].map((e) => endForces(elements[e], omega, shape));
    for (const [node, axial, shear, moment] of [
      [from, -near[0], near[2], -near[3]],
      [to, far[1], -far[4], far[5]],
    ] as const) {
      forces.push([`${name}: N at ${node}`, axial]);
      if (memberTypeOf(members[i]).bends)
        forces.push([`${name}: V at ${node}`, shear], [momentName(name, node), moment]);
    }
  });
  return { drifts, forces };
}

/** The base shear is the sum of the mode's inertia forces in the direction of shaking. */
export function quantitiesOf(
  prepared: PreparedModel,
  watch: Watch,
  direction: Direction,
  omega: number,
  shape: Float64Array,
): Quantities<number> {
  const { model, structure } = prepared;
  const { drifts, forces } =
    model.kind === 'springs'
      ? ofNetwork(model, shape)
      : model.kind === 'frame'
        ? ofFrame(model, prepared, omega, shape)
        : { drifts: [], forces: [] };
  return {
    dofs: Object.fromEntries(watch.map(([name, index]) => [name, shape[index]])),
    drifts: Object.fromEntries(drifts),
    memberForces: Object.fromEntries(forces),
    baseShear: omega ** 2 * dot(structure.inertia[direction], shape),
  };
}

/** Every value, in a fixed order. */
export function valuesOf<T>({ dofs, drifts, memberForces, baseShear }: Quantities<T>): T[] {
  return [...[dofs, drifts, memberForces].flatMap((group) => Object.values(group)), baseShear];
}

/** One value for each quantity, from the list of its values in the given sets. */
export function across<A, B>(sets: readonly Quantities<A>[], reduce: (values: A[]) => B): Quantities<B> {
  const group = (key: 'dofs' | 'drifts' | 'memberForces') =>
    mapValues(sets[0][key], (_, name) => reduce(sets.map((set) => set[key][name])));
  return {
    ...recordOf(['dofs', 'drifts', 'memberForces'], group),
    baseShear: reduce(sets.map(({ baseShear }) => baseShear)),
  };
}

/** The quantities that a spectrum analysis reports, each for a unit amplitude of a mode. */
import { dot, sparseDot } from '../../../math/linalg/vector';
import { mapValues, recordOf } from '../../../math/lists';
import { freePart, type Direction } from '../../../engine/structure/assembly';
import { memberTypeOf } from '../../../engine/members/registry';
import { ENDS } from '../../../engine/structure/frame';
import { linksOf, partNames } from '../../../scenario/model';
import type { FrameModel, Link, Member, Model } from '../../../scenario/schema/model-schema';
import type { PreparedModel } from '../../../model/prepared-model';
import type { Watch } from '../../../model/sampling';
import { riseOf } from '../../../scenario/quantities';
import { quantityReaders } from '../../../model/quantities/readers';
import { forceReader } from '../../../model/quantities/forces';
import { scaledTerm } from '../../../engine/members/placed-member';
import type { ElementTerm } from '../../../engine/members/member-type';
import { ZERO, type Reading, type Source } from '../../../model/quantities/source';

export interface Quantities<T> {
  dofs: Record<string, T>;
  drifts: Record<string, T>;
  memberForces: Record<string, T>;
  /** The scenario's own. */
  quantities: Record<string, T>;
  baseShear: T;
}

type Named = [name: string, reading: Reading][];

const GROUPS = ['dofs', 'drifts', 'memberForces', 'quantities'] as const;

const momentName = (member: string, node: string) => `${member}: M at ${node}`;

/** The names under which `memberForces` holds moments. All the others are forces. */
export function momentNames(model: Model): string[] {
  const members = model.kind === 'frame' ? model.members : [];
  return partNames(members).flatMap((name, i) => ENDS.map((end) => momentName(name, members[i][end])));
}

/** The quantities of these names, under others. */
function renamed(source: Source, names: [shown: string, name: string][]): Named {
  const readers = quantityReaders(
    names.map(([, name]) => name),
    source,
  );
  return names.map(([shown], i) => [shown, readers[i].signed]);
}

/** The forces at each member's two ends, in its axes as drawn. They hold its own inertia too. */
function endForces(source: Source, { members }: FrameModel): Named {
  const readForces = forceReader(source);
  return partNames(members).flatMap((name, i) =>
    ENDS.flatMap((end, at): Named => {
      const { divisions, shapeAt } = (source.structure.members ?? [])[i];
      const shape = shapeAt(at * (divisions - 1), at);
      const read = (sign: number, term: ElementTerm) =>
        readForces({ ends: [scaledTerm(sign * (2 * at - 1), term)] });
      const node = members[i][end];
      const axial: Named = [[`${name}: N at ${node}`, read(1, shape.along)]];
      if (!memberTypeOf(members[i]).bends) return axial;
      return [
        ...axial,
        [`${name}: V at ${node}`, read(-1, shape.across)],
        [momentName(name, node), read(1, shape.turn)],
      ];
    }),
  );
}

function driftsAndForces(source: Source): { drifts: Named; memberForces: Named } {
  const { model } = source;
  const parts = model.kind === 'frame' ? model.members : linksOf(model);
  const listed = (measure: string, isListed: (part: Member | Link) => unknown) =>
    renamed(
      source,
      partNames(parts).flatMap((name, i) => (isListed(parts[i]) ? [[name, `${name}.${measure}`]] : [])),
    );
  return model.kind === 'frame'
    ? { drifts: listed('drift', (part) => riseOf(model, part)), memberForces: endForces(source, model) }
    : {
        drifts: listed('stretch', () => true),
        memberForces: listed('force', (part) => 'stiffness' in part && part.stiffness),
      };
}

/**
 * Returns the function that gives them for a mode. Its acceleration is the total one, −ω² φ, and its velocity the
 * pseudo-velocity. The base shear is the sum of its inertia forces in the direction of shaking.
 */
export function modalQuantities(
  { model, structure }: PreparedModel,
  watch: Watch,
  names: string[],
  direction: Direction,
) {
  const now = { omega: 0, shape: structure.arms };
  const source: Source = {
    model,
    structure,
    read(motion, of) {
      const free = freePart(of);
      const factor = () => (motion === 'a' ? -(now.omega ** 2) : motion === 'v' ? now.omega : 1);
      return motion === 'damped' ? ZERO : () => factor() * sparseDot(free, now.shape);
    },
  };
  const readers = {
    dofs: watch.map(([name, index]): Named[number] => [name, () => now.shape[index]]),
    ...driftsAndForces(source),
    quantities: renamed(
      source,
      names.map((name) => [name, name]),
    ),
  };
  return (omega: number, shape: Float64Array): Quantities<number> => {
    Object.assign(now, { omega, shape });
    return {
      ...recordOf(GROUPS, (group) =>
        Object.fromEntries(readers[group].map(([name, read]) => [name, read()])),
      ),
      baseShear: omega ** 2 * dot(structure.inertia[direction], shape),
    };
  };
}

/** Every value, in a fixed order. */
export function valuesOf<T>(set: Quantities<T>): T[] {
  return [...GROUPS.flatMap((group) => Object.values(set[group])), set.baseShear];
}

/** One value for each quantity, from the list of its values in the given sets. */
export function across<A, B>(sets: readonly Quantities<A>[], reduce: (values: A[]) => B): Quantities<B> {
  const group = (key: (typeof GROUPS)[number]) =>
    mapValues(sets[0][key], (_, name) => reduce(sets.map((set) => set[key][name])));
  return {
    ...recordOf(GROUPS, group),
    baseShear: reduce(sets.map(({ baseShear }) => baseShear)),
  };
}

/** What acts on a structure, as every drawing shows it. Sizes run from −1 to 1. The scenario need not be sound. */
import { valueAt } from '../../../engine/loads/history';
import type { LoadDirection } from '../../../engine/loads/member-loads';
import { arrivalsOf, placeAt } from '../../../engine/loads/moving';
import { peakOfHistory } from '../../../engine/spectra/response-spectrum';
import { maxAbs } from '../../../math/linalg/vector';
import { getOrCompute } from '../../../math/lists';
import { isRotation } from '../../../scenario/dofs';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { historyOrNothing } from '../../../scenario/history';
import { isNodal, partNames } from '../../../scenario/model';
import { legsOf } from '../../../scenario/routes';
import type { LoadSpec, NodalLoad } from '../../../scenario/schema/load-schema';
import type { Model } from '../../../scenario/schema/model-schema';
import type { HistorySpec } from '../../../scenario/schema/schema';

/** On the member of an index. A moving force travels towards its second node if `heading` is 1. */
export type DrawnLoad = { member: number; size: number } & (
  | { kind: 'distributed'; direction: LoadDirection; end: number }
  | { kind: 'point'; direction: LoadDirection; at: number }
  | { kind: 'moving'; direction: LoadDirection; at: number; heading: number }
  | { kind: 'strain' }
);

export interface DrawnMotion {
  size: number;
  isDisplacement: boolean;
}

export interface Excitation {
  /** On each DOF that has one. */
  loads: Map<string, number>;
  memberLoads?: DrawnLoad[];
  supportMotions?: (DrawnMotion & { at: string })[];
  /** `travel` is the displacement at a size of 1, if the drawing is to move with the ground. */
  ground?: DrawnMotion & { direction: 'x' | 'y'; travel: number };
}

export type Excited = Pick<Runnable, 'model' | 'loads' | 'ground' | 'supportMotions'>;

/** A history as a drawing follows it. */
interface Course {
  peak: number;
  at: (t: number) => number;
}

interface Manner {
  courseOf: (history: HistorySpec) => Course;
  /** Whether t is the time. Otherwise a moving force stands on its first member, and the ground stays in place. */
  isTimed?: boolean;
  /** Whether each load but a distributed one is drawn at full size, and not against the largest of its kind. */
  isSchematic?: boolean;
}

const STANDING_PLACE = 0.3;

/** Loads are compared only with others of the same unit. */
function unitOf(model: Model, load: LoadSpec): string {
  if (isNodal(load)) return isRotation(model, load.at) ? 'couple' : 'force';
  if (load.kind === 'distributed' || load.kind === 'strain') return load.kind;
  return load.direction === 'rz' ? 'couple' : 'force';
}

const endOf = (load: LoadSpec) => ('end' in load ? load.end : undefined) ?? load.scale;

/** Returns the function that places a load on its member, given what a unit of its scale is drawn as. */
function memberPlacer(model: Model, load: Exclude<LoadSpec, NodalLoad>, isTimed: boolean) {
  const { nodes = [], members = [] } = model.kind === 'frame' ? model : {};
  const names = partNames(members);
  const crossed = (load.kind === 'moving' ? load.along : [load.on]).map((name) => names.indexOf(name));
  const known = crossed.includes(-1) ? [] : crossed;
  const legs = legsOf(known.map((i) => members[i])).map((isReversed, leg) => {
    const { from, to } = members[known[leg]];
    const [a, b] = [from, to].map((end) => nodes.find(({ id }) => id === end));
    return { isReversed, member: { length: a && b ? Math.hypot(b.x - a.x, b.y - a.y) : 0 } };
  });
  return (factor: number, t: number): DrawnLoad[] => {
    if (legs.length === 0) return [];
    const common = { member: known[0], size: factor * load.scale };
    if (load.kind === 'strain') return [{ ...common, kind: load.kind }];
    const { kind, direction } = load;
    if (kind === 'distributed') return [{ ...common, kind, direction, end: factor * endOf(load) }];
    if (kind === 'point') return [{ ...common, kind, direction, at: load.position }];
    const way = { legs, speed: load.speed };
    const place = isTimed ? placeAt(way, arrivalsOf(way), t) : { leg: 0, at: STANDING_PLACE };
    if (!place) return [];
    const heading = legs[place.leg].isReversed ? -1 : 1;
    return [{ ...common, kind, direction, member: known[place.leg], at: place.at, heading }];
  };
}

function excitationOf(
  { model, loads = [], ground, supportMotions = [] }: Excited,
  { courseOf, isTimed = false, isSchematic }: Manner,
): (t: number) => Excitation {
  /** Gives each its factor at t: what a unit of its scale is drawn as. */
  function compared<T extends { history: HistorySpec }>(
    items: T[],
    sizeOf: (item: T) => number,
    groupOf: (item: T) => string,
  ) {
    const courses = items.map(({ history }) => courseOf(history));
    const peaks = items.map((item, i) => Math.abs(sizeOf(item) * courses[i].peak));
    const groups = items.map(groupOf);
    return items.map((item, i) => {
      const isAlone = isSchematic && groups[i] !== 'distributed';
      const largest = isAlone ? peaks[i] : maxAbs(peaks.filter((_, j) => groups[j] === groups[i]));
      return { item, factorAt: (t: number) => courses[i].at(t) / (largest || 1) };
    });
  }
  const forces = compared(
    loads,
    (load) => maxAbs([load.scale, endOf(load)]),
    (load) => unitOf(model, load),
  );
  const onMembers = forces.flatMap(({ item, factorAt }) =>
    isNodal(item) ? [] : { factorAt, place: memberPlacer(model, item, isTimed) },
  );
  const supports = compared(
    supportMotions,
    ({ scale = 1 }) => scale,
    ({ at, quantity }) => `${quantity === 'displacement'} ${isRotation(model, at)}`,
  );
  const shaking = ground && { ...ground, course: courseOf(ground.history) };

  function groundAt(t: number): Excitation['ground'] {
    if (!shaking) return undefined;
    const { quantity, direction = 'x', scale = 1, course } = shaking;
    const isDisplacement = quantity === 'displacement';
    const travel = isDisplacement && isTimed ? Math.abs(scale) * course.peak : 0;
    return {
      isDisplacement,
      direction,
      travel,
      size: (Math.sign(scale) * course.at(t)) / (course.peak || 1),
    };
  }

  return (t) => {
    const nodal = new Map<string, number>();
    for (const { item, factorAt } of forces)
      if (isNodal(item))
        nodal.set(item.at, (isSchematic ? 0 : (nodal.get(item.at) ?? 0)) + item.scale * factorAt(t));
    return {
      loads: nodal,
      memberLoads: onMembers.flatMap(({ place, factorAt }) => place(factorAt(t), t)),
      supportMotions: supports.map(({ item: { at, quantity, scale = 1, delay = 0 }, factorAt }) => ({
        at,
        isDisplacement: quantity === 'displacement',
        size: scale * factorAt(isTimed ? t - delay : t),
      })),
      ground: groundAt(t),
    };
  };
}

/** Returns the excitation at a time of the run. */
export function excitationInTime(scenario: Excited, duration: number) {
  const courses = new Map<string, Course>();
  const courseOf = (spec: HistorySpec) =>
    getOrCompute(courses, JSON.stringify(spec), (): Course => {
      const history = historyOrNothing(spec, duration);
      return { peak: peakOfHistory(history, duration), at: (t) => valueAt(history, t) };
    });
  return excitationOf(scenario, { courseOf, isTimed: true });
}

const inProportion = (): Course => ({ peak: 1, at: (factor) => factor });

/** Returns the excitation at a factor from −1 to 1, whatever its histories. */
export const steadyExcitation = (scenario: Excited) => excitationOf(scenario, { courseOf: inProportion });

/** For a picture at rest, which leaves out the usual acceleration of the ground. */
export function sketchedExcitation(scenario: Excited): Excitation {
  const ground = scenario.ground?.quantity === 'displacement' ? scenario.ground : undefined;
  return excitationOf({ ...scenario, ground }, { courseOf: inProportion, isSchematic: true })(1);
}

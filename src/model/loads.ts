/** A scenario's loads, placed on its structure, and as forces on the DOFs. */
import { inField, InputError } from '../math/errors';
import { addSparse, mix, type SparseVector } from '../math/linalg/vector';
import { getOrCompute } from '../math/lists';
import type { History } from '../engine/loads/history';
import {
  distributedLoad,
  elementLoads,
  onDofs,
  pointLoad,
  strainLoad,
  type MemberLoad,
} from '../engine/loads/member-loads';
import { movingLoads, type Route } from '../engine/loads/moving';
import { freePart } from '../engine/structure/assembly';
import type { Load } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import { isLarge, isNodal, partNames, structureIn } from '../scenario/model';
import { legsOf } from '../scenario/routes';
import type { LoadSpec, NodalLoad } from '../scenario/schema/load-schema';
import type { Scenario } from '../scenario/schema/schema';
import { quote } from '../scenario/schema/validation';
import { motionFinder, type ModelStructure } from './structure';

type Loaded = Pick<Scenario, 'model' | 'loads' | 'time'>;

/** At a DOF, on the member of an index, or moving over several. `force` is on the DOFs and supports. */
type Placing =
  | { nodal: NodalLoad; force: SparseVector }
  | { member: number; load: MemberLoad; force: SparseVector }
  | { members: number[]; route: Route };

/** Loads with the same history share one. */
export type PlacedLoad = Placing & { history: History; field: string };

function placeOnMembers(
  spec: Exclude<LoadSpec, NodalLoad>,
  field: string,
  scenario: Loaded,
  structure: ModelStructure,
): Placing {
  const model = structureIn(scenario);
  const { members: placed = [], given } = structure;
  if (model?.kind !== 'frame') throw new InputError('Only a frame has members to load.', `${field}.kind`);
  const names = partNames(model.members);
  function find(name: string, key: string): number {
    if (names.includes(name)) return names.indexOf(name);
    const known = names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
    throw new InputError(
      `There is no member ${quote(name)}. The model has ${known || 'none'}.`,
      `${field}.${key}`,
    );
  }

  if (spec.kind === 'moving') {
    const members = spec.along.map((name, i) => find(name, `along[${i}]`));
    const reversals = legsOf(members.map((i) => model.members[i]));
    const gap = reversals.length;
    if (gap < members.length)
      throw new InputError(
        `${quote(spec.along[gap])} does not go on from the end of ${quote(spec.along[gap - 1])}.`,
        `${field}.along[${gap}]`,
      );
    const legs = members.map((i, leg) => ({ member: placed[i], isReversed: reversals[leg] }));
    return { members, route: { legs, speed: spec.speed, direction: spec.direction, size: spec.scale } };
  }
  const member = find(spec.on, 'on');
  const { rigid, law } = model.members[member];
  if (spec.kind === 'strain' && (rigid || law || isLarge(model))) {
    const cause = rigid
      ? 'is rigid, so it cannot strain'
      : 'is nonlinear, and a free strain needs a linear member';
    throw new InputError(`The member ${quote(spec.on)} ${cause}.`, `${field}.on`);
  }
  const load =
    spec.kind === 'strain'
      ? strainLoad(spec.scale)
      : spec.kind === 'point'
        ? pointLoad(placed[member], spec.direction, spec.scale, spec.position)
        : distributedLoad(placed[member], spec.direction, spec.scale, spec.end ?? spec.scale);
  return { member, load, force: onDofs(given, elementLoads(placed[member], load)) };
}

/** `list` is the field that holds the loads. */
export function placeLoads(scenario: Loaded, structure: ModelStructure, list = 'loads'): PlacedLoad[] {
  const { loads = [], time } = scenario;
  const findMotion = motionFinder(structure);
  const histories = new Map<string, History>();
  return loads.map((spec, i) => {
    const field = `${list}[${i}]`;
    const placing = isNodal(spec)
      ? { nodal: spec, force: mix([spec.scale, findMotion(spec.at, `${field}.at`)]) }
      : placeOnMembers(spec, field, scenario, structure);
    const create = () => toHistory(spec.history, time?.duration, `${field}.history`);
    return { ...placing, field, history: getOrCompute(histories, JSON.stringify(spec.history), create) };
  });
}

/** Loads with the same history share one pattern. */
export function systemLoads(placed: readonly PlacedLoad[], structure: ModelStructure): Load[] {
  const patterns = new Map<History, Float64Array>();
  const moving = placed.flatMap((load) => {
    if ('route' in load) return inField(load.field, () => movingLoads(load.route, load.history, structure));
    const pattern = getOrCompute(patterns, load.history, () => new Float64Array(structure.M.size));
    addSparse(pattern, 1, freePart(load.force));
    return [];
  });
  return [...Array.from(patterns, ([history, pattern]) => ({ pattern, history })), ...moving];
}

/** All the loads at once, whatever their histories. */
export function placeStaticLoads(
  { model, loads = [] }: Loaded,
  structure: ModelStructure,
  list = 'loads',
): PlacedLoad[] {
  const moving = loads.findIndex(({ kind }) => kind === 'moving');
  if (moving >= 0)
    throw new InputError(
      'A moving load has no one place, so only a run in time can take it. Use a point load instead.',
      `${list}[${moving}]`,
    );
  const held = loads.map((load) => ({ ...load, history: { kind: 'constant' as const } }));
  return placeLoads({ model, loads: held }, structure, list);
}

export function staticLoad(scenario: Loaded, structure: ModelStructure, list?: string): Float64Array {
  const [load] = systemLoads(placeStaticLoads(scenario, structure, list), structure);
  return load?.pattern ?? new Float64Array(structure.M.size);
}

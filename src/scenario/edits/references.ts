/** Keeps all that names a DOF, a member or a link in step with the model. Each function changes a draft in place. */
import { unlessFaulty } from '../../math/errors';
import { analysesIn } from '../definition';
import { splitDof, usualDof } from '../dofs';
import { isNodal, partNames, partsOf } from '../model';
import { quantityParser } from '../quantities';
import { legsOf } from '../routes';
import type { LoadSpec } from '../schema/load-schema';
import type { Link, Member, Model } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';
import { isRecord } from '../schema/validation';
import { copyNumber } from './carried-expressions';

export type WithModel = Scenario & { model: Model };

/** Gives the new name, or undefined for what is gone. */
type Rename = (name: string) => string | undefined;

const isSameList = <T>(a: readonly T[], b: readonly T[]) =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** The same list if nothing changes, so that an edit touches no more than it must. */
function mapped<T>(list: T[], replace: (item: T) => T[]): T[] {
  const next = list.flatMap(replace);
  return isSameList(next, list) ? list : next;
}

function mappedNames(names: string[], rename: Rename): string[] {
  const next = [...new Set(names.flatMap((name) => rename(name) ?? []))];
  return isSameList(next, names) ? names : next;
}

/** Over the loads of the run, and those that hold the structure at its start. */
export function mapLoads(scenario: Scenario, replace: (load: LoadSpec) => LoadSpec[]): void {
  for (const holder of [scenario, scenario.initial?.static])
    if (holder?.loads) holder.loads = mapped(holder.loads, replace);
}

/** An analysis needs its quantity, so it falls back on the usual DOF. */
export function mapQuantities(scenario: WithModel, rename: Rename): void {
  scenario.quantities &&= mappedNames(scenario.quantities, rename);
  for (const analysis of analysesIn(scenario))
    if (typeof analysis.quantity === 'string')
      analysis.quantity = rename(analysis.quantity) ?? usualDof(scenario.model) ?? analysis.quantity;
}

const quantitiesIn = (scenario: Scenario) => [
  ...(scenario.quantities ?? []),
  ...analysesIn(scenario).flatMap(({ quantity }) => (typeof quantity === 'string' ? quantity : [])),
];

function renamedValues(values: Record<string, number>, rename: Rename): Record<string, number> {
  if (Object.keys(values).every((dof) => rename(dof) === dof)) return values;
  const next = {};
  for (const dof of Object.keys(values)) {
    const name = rename(dof);
    if (name !== undefined) copyNumber(next, name, values, dof);
  }
  return next;
}

/** In the loads, the initial conditions, the settings of analyses and the watch list. */
export function mapDofs(scenario: Scenario, rename: Rename): void {
  function renamed<T extends { at: string }>(item: T): T[] {
    const at = rename(item.at);
    return at === undefined ? [] : [Object.assign(item, { at })];
  }
  mapLoads(scenario, (load) => (isNodal(load) ? renamed(load) : [load]));
  scenario.supportMotions &&= mapped(scenario.supportMotions, renamed);
  scenario.watch &&= mappedNames(scenario.watch, rename);
  for (const analysis of analysesIn(scenario)) {
    for (const key of ['until', 'normalise']) {
      const target = analysis[key];
      if (isRecord(target) && renamed(target as { at: string }).length === 0) delete analysis[key];
    }
    const { keep, shape } = analysis;
    const kept = Array.isArray(keep) && mappedNames(keep as string[], rename);
    if (kept) analysis.keep = kept.length > 0 ? kept : undefined;
    if (isRecord(shape) && isRecord(shape.values))
      shape.values = renamedValues(shape.values as Record<string, number>, rename);
  }
  const { initial } = scenario;
  if (!initial) return;
  initial.displacement &&= renamedValues(initial.displacement, rename);
  initial.velocity &&= renamedValues(initial.velocity, rename);
  initial.mode &&= renamed(initial.mode).at(0);
  if (initial.static) initial.static.displacement &&= renamedValues(initial.static.displacement, rename);
}

/** What the DOFs inside a member are named after. */
export const stemOf = ({ id, from, to }: Member | Link) => id ?? `${from}-${to}`;

/** Reads the name of a DOF inside a member, such as `A-B:2.y`. */
export function innerDof(dof: string) {
  const match = /^(.*):(\d+)\.(\w+)$/s.exec(dof);
  return match ? { stem: match[1], station: Number(match[2]), freedom: match[3] } : undefined;
}

/**
 * Makes a change of the model that may rename or remove members and links, which must be changed in place.
 * `renamePoint` says what it does to the masses or nodes. Calls must not be nested.
 */
export function keepingReferences(
  scenario: WithModel,
  change: () => void,
  renamePoint: Rename = (id) => id,
): void {
  const { model } = scenario;
  const parts = partsOf(model);
  const [names, stems] = [partNames(parts), parts.map(stemOf)];
  const asked = quantitiesIn(scenario);
  const parse = asked.length > 0 ? quantityParser(model) : undefined;
  const quantities = new Map(asked.map((name) => [name, unlessFaulty(() => parse?.(name))]));

  change();

  const remaining = partsOf(model);
  const newNames = new Map(partNames(remaining).map((name, i) => [remaining[i], name]));
  const renamePart: Rename = (name) =>
    names.includes(name) ? newNames.get(parts[names.indexOf(name)]) : name;
  const withOwner = (name: string, owner: string, next?: string) => next && next + name.slice(owner.length);
  const renameDof: Rename = (dof) => {
    const stem = model.kind === 'frame' ? innerDof(dof)?.stem : undefined;
    const part = parts.find((_, i) => stems[i] === stem);
    if (part && stem) return withOwner(dof, stem, newNames.has(part) ? stemOf(part) : undefined);
    const { owner } = splitDof(model, dof);
    return withOwner(dof, owner, renamePoint(owner));
  };

  mapDofs(scenario, renameDof);
  mapLoads(scenario, (load) => {
    if (isNodal(load)) return [load];
    if (load.kind === 'moving') {
      load.along = mapped(load.along, (name) => [renamePart(name) ?? []].flat());
      return load.along.length > 0 ? [load] : [];
    }
    const on = renamePart(load.on);
    return on === undefined ? [] : [Object.assign(load, { on })];
  });
  mapQuantities(scenario, (name) => {
    const quantity = quantities.get(name);
    if (quantity?.kind === 'motion') return withOwner(name, quantity.dof, renameDof(quantity.dof));
    if (quantity?.kind === 'reaction') return withOwner(name, quantity.owner, renamePoint(quantity.owner));
    if (!quantity || !('part' in quantity)) return name;
    return withOwner(name, names[quantity.part], newNames.get(parts[quantity.part]));
  });
}

/** Ends each route at its first gap, and drops the quantities that the model no longer has. */
export function mendReferences(scenario: WithModel): void {
  const { model } = scenario;
  for (const load of scenario.loads ?? []) {
    if (load.kind !== 'moving' || model.kind !== 'frame') continue;
    const names = partNames(model.members);
    if (!load.along.every((name) => names.includes(name))) continue;
    const { length } = legsOf(load.along.map((name) => model.members[names.indexOf(name)]));
    if (length < load.along.length) load.along.splice(length);
  }
  if (quantitiesIn(scenario).length === 0) return;
  const parse = quantityParser(model);
  mapQuantities(scenario, (name) => unlessFaulty(() => parse(name)) && name);
}

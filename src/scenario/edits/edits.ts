/** Edits that touch several parts of a scenario at once. Each changes a draft in place. */
import { mendContacts } from './contact-edits';
import { dofTest, splitDof, usualDof } from '../dofs';
import { startingHistory } from '../history';
import { contactsOf, isNodal, partsOf, pointsOf } from '../model';
import type { MatricesModel, Model } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';
import { analysesIn } from '../definition';
import { isRecord } from '../schema/validation';
import type { LoadSpec } from '../schema/load-schema';

type WithModel = Scenario & { model: Model };

/** Masses or nodes by name, and members and links by index. */
export interface Selection {
  points: string[];
  members: number[];
  links: number[];
}

/** The first of prefix1, prefix2, … that is free. */
export function freshId(prefix: string, items: readonly { id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id));
  for (let i = 1; ; i++) if (!taken.has(prefix + i)) return prefix + i;
}

/** A, B, … Z, and then N1, N2, … */
export function freshNodeId(nodes: readonly { id: string }[]): string {
  return (
    [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find((letter) => nodes.every(({ id }) => id !== letter)) ??
    freshId('N', nodes)
  );
}

/** Renames the DOFs in the loads, initial conditions, targets and watch list, and drops those mapped to undefined. */
function mapDofs(scenario: Scenario, rename: (dof: string) => string | undefined): void {
  const { loads, supportMotions, watch, initial } = scenario;
  const renamed = <T extends { at: string }>(items: T[]) =>
    items.flatMap((item) => {
      const at = rename(item.at);
      return at === undefined ? [] : at === item.at ? item : { ...item, at };
    });
  const renamedLoads = (list: LoadSpec[]) =>
    list.flatMap((load): LoadSpec[] => (isNodal(load) ? renamed([load]) : [load]));
  if (loads) scenario.loads = renamedLoads(loads);
  if (supportMotions) scenario.supportMotions = renamed(supportMotions);
  for (const { until } of analysesIn(scenario))
    if (isRecord(until)) until.at = rename(String(until.at)) ?? until.at;
  if (watch) scenario.watch = watch.flatMap((dof) => rename(dof) ?? []);
  if (!initial) return;
  function renamedValues(values: Record<string, number>) {
    const entries = renamed(Object.entries(values).map(([at, value]) => ({ at, value })));
    return Object.fromEntries(entries.map(({ at, value }) => [at, value]));
  }
  initial.displacement &&= renamedValues(initial.displacement);
  initial.velocity &&= renamedValues(initial.velocity);
  initial.mode &&= renamed([initial.mode]).at(0);
  if (initial.static?.displacement) initial.static.displacement = renamedValues(initial.static.displacement);
  if (initial.static?.loads) initial.static.loads = renamedLoads(initial.static.loads);
}

/** Renames a mass or a node, everywhere. */
export function renamePoint(scenario: WithModel, from: string, to: string): void {
  const { model } = scenario;
  if (model.kind === 'matrices') return;
  const swap = (id: string) => (id === from ? to : id);
  for (const point of pointsOf(model)) point.id = swap(point.id);
  const contacts = contactsOf(model);
  for (const contact of contacts) contact.node = swap(contact.node);
  const touched = contacts.flatMap(({ with: target }) => (target.kind === 'member' ? target : []));
  for (const part of [...partsOf(model), ...touched]) {
    part.from = swap(part.from);
    part.to = swap(part.to);
  }
  mapDofs(scenario, (dof) => (splitDof(model, dof).owner === from ? to + dof.slice(from.length) : dof));
}

/** Removes a mass or a node, with all that is attached to it. */
export function removePoint(scenario: WithModel, id: string): void {
  const { model } = scenario;
  const isClear = ({ from, to }: { from: string; to: string }) => from !== id && to !== id;
  if (model.kind === 'springs') {
    model.masses = model.masses.filter((mass) => mass.id !== id);
    model.links = model.links.filter(isClear);
  } else if (model.kind === 'frame') {
    model.nodes = model.nodes.filter((node) => node.id !== id);
    model.members = model.members.filter(isClear);
    model.links &&= model.links.filter(isClear);
    mendContacts(model);
  }
  mapDofs(scenario, (dof) => (splitDof(model, dof).owner === id ? undefined : dof));
}

export function removeSelection(scenario: WithModel, { points, members, links }: Selection): void {
  const { model } = scenario;
  if (model.kind === 'matrices') return;
  if (model.kind === 'frame') {
    model.members = model.members.filter((_, i) => !members.includes(i));
    mendContacts(model);
  }
  model.links &&= model.links.filter((_, i) => !links.includes(i));
  for (const id of points) removePoint(scenario, id);
}

/** Stops watching the DOFs that an edit has removed, and keeps at least one. */
export function mendWatch(scenario: WithModel): void {
  const kept = scenario.watch?.filter(dofTest(scenario.model)) ?? [];
  if (kept.length === 0) scenario.watch = [usualDof(scenario.model) ?? []].flat();
  else if (kept.length !== scenario.watch?.length) scenario.watch = kept;
}

/** The label of the ground motion that a new model starts with. It gives way to the first load of the user's own. */
export const STARTER_PULSE = 'Starter pulse';

export function dropStarterPulse(scenario: Scenario): void {
  if (scenario.ground?.label === STARTER_PULSE) scenario.ground = undefined;
}

/** Sets the size of the first load on a DOF. A size of zero removes it, and a new one is a short pulse. */
export function setLoad(scenario: Scenario, at: string, scale: number): void {
  dropStarterPulse(scenario);
  const loads = (scenario.loads ??= []);
  const index = loads.findIndex((load) => isNodal(load) && load.at === at);
  const history = startingHistory('half-sine', scenario.time?.duration ?? 1);
  if (index < 0 && scale !== 0) loads.push({ at, scale, history });
  else if (index >= 0 && scale === 0) loads.splice(index, 1);
  else if (index >= 0) loads[index].scale = scale;
}

export function setInitial(
  scenario: Scenario,
  kind: 'displacement' | 'velocity',
  dof: string,
  value: number,
): void {
  dropStarterPulse(scenario);
  const values = ((scenario.initial ??= {})[kind] ??= {});
  if (value === 0) delete values[dof];
  else values[dof] = value;
}

/** Cuts the matrices, or extends them by unit oscillators. */
export function resizeMatrices(scenario: Scenario, model: MatricesModel, size: number): void {
  const resize = (rows: number[][], diagonal: number) =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) => rows[i]?.[j] ?? (i === j ? diagonal : 0)),
    );
  model.M = resize(model.M, 1);
  model.K = resize(model.K, 1);
  if (model.C) model.C = resize(model.C, 0);
  mapDofs(scenario, (dof) => (Number(dof) > size ? undefined : dof));
}

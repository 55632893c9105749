/** Edits that touch several parts of a scenario at once. Each changes a draft in place. */
import { mendContacts } from './contact-edits';
import { contactsOf, linksOf, partsOf, pointsOf } from '../model';
import type { Link, MatricesModel } from '../schema/model-schema';
import { keepingReferences, type WithModel } from './references';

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

/** Renames a mass or a node, everywhere. If another has the new name already, the two become that one. */
export function renamePoint(scenario: WithModel, from: string, to: string): void {
  const { model } = scenario;
  if (model.kind === 'matrices' || from === to) return;
  const swap = (id: string) => (id === from ? to : id);
  function rename(): void {
    if (model.kind === 'frame' && model.nodes.some(({ id }) => id === to))
      model.nodes = model.nodes.filter(({ id }) => id !== from);
    for (const point of pointsOf(model)) point.id = swap(point.id);
    const contacts = contactsOf(model);
    for (const contact of contacts) contact.node = swap(contact.node);
    const touched = contacts.flatMap(({ with: target }) => (target.kind === 'member' ? target : []));
    for (const part of [...partsOf(model), ...touched]) {
      part.from = swap(part.from);
      part.to = swap(part.to);
    }
  }
  keepingReferences(scenario, rename, swap);
}

/** With a mass or a node goes all that is attached to it. */
export function removeSelection(scenario: WithModel, { points, members, links }: Selection): void {
  const { model } = scenario;
  const gone = new Set(points);
  const stays = ({ id }: { id: string }) => !gone.has(id);
  const clearOf =
    (indices: number[]) =>
    ({ from, to }: { from: string; to: string }, i: number) =>
      !indices.includes(i) && !gone.has(from) && !gone.has(to);
  function remove(): void {
    if (model.kind === 'matrices') return;
    model.links &&= model.links.filter(clearOf(links));
    if (model.kind === 'springs') {
      model.masses = model.masses.filter(stays);
    } else {
      model.nodes = model.nodes.filter(stays);
      model.members = model.members.filter(clearOf(members));
      mendContacts(model);
    }
  }
  keepingReferences(scenario, remove, (id) => (gone.has(id) ? undefined : id));
}

export function removePoint(scenario: WithModel, id: string): void {
  removeSelection(scenario, { points: [id], members: [], links: [] });
}

export function updateLink(scenario: WithModel, index: number, change: Partial<Link>): void {
  keepingReferences(scenario, () => Object.assign(linksOf(scenario.model)[index], change));
}

/** Cuts the matrices, or extends them by unit oscillators. */
export function resizeMatrices(scenario: WithModel, model: MatricesModel, size: number): void {
  const resize = (rows: number[][], diagonal: number) =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) => rows[i]?.[j] ?? (i === j ? diagonal : 0)),
    );
  function change(): void {
    model.M = resize(model.M, 1);
    model.K = resize(model.K, 1);
    if (model.C) model.C = resize(model.C, 0);
  }
  keepingReferences(scenario, change, (dof) => (Number(dof) > size ? undefined : dof));
}

/** What drawing does to a frame. Each function changes a draft in place. */
import { joins, mendContacts } from './contact-edits';
import { freshNodeId, removeSelection, renamePoint, type Selection } from './edits';
import type { FrameScenario } from './member-edits';
import { partNames, partsOf } from '../model';
import type { FrameModel, FrameNode, Member } from '../schema/model-schema';
import { addNodeMass } from './node-mass';
import { keepingReferences } from './references';
import { loadOnPiece, splitMember } from './split-member';
import { roundCoordinate } from '../numbers';

export interface Place {
  x: number;
  y: number;
}

const isSamePlace = (a: Place, b: Place) => Math.hypot(a.x - b.x, a.y - b.y) < 1e-8;

/** How far along the line from a to b a place lies, if it is on it and between them. */
function fractionAlong(a: Place, b: Place, place: Place): number | undefined {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const fraction = ((place.x - a.x) * dx + (place.y - a.y) * dy) / (dx * dx + dy * dy);
  const isOn = isSamePlace(place, { x: a.x + fraction * dx, y: a.y + fraction * dy });
  return isOn && !isSamePlace(place, a) && !isSamePlace(place, b) && fraction > 0 && fraction < 1
    ? fraction
    : undefined;
}

/** The node at a place. A new one takes the given properties, and cuts any member that it lies on. */
export function nodeAt(
  scenario: FrameScenario,
  place: Place,
  properties: Partial<FrameNode> = {},
): FrameNode {
  const { model } = scenario;
  const existing = model.nodes.find((node) => isSamePlace(node, place));
  if (existing) return existing;
  const byId = new Map(model.nodes.map((node) => [node.id, node]));
  const node = {
    ...properties,
    id: freshNodeId(model.nodes),
    x: roundCoordinate(place.x),
    y: roundCoordinate(place.y),
  };
  model.nodes.push(node);
  for (const [index, member] of [...model.members].entries()) {
    const [from, to] = [byId.get(member.from), byId.get(member.to)];
    const fraction = from && to && fractionAlong(from, to, place);
    if (fraction) splitMember(scenario, index, node.id, fraction);
  }
  return node;
}

/** Joins two nodes, by way of every node between them. What is joined already is left. Returns what is new. */
export function joinNodes(
  scenario: FrameScenario,
  from: FrameNode,
  to: FrameNode,
  like: Omit<Member, 'from' | 'to'>,
): number[] {
  const { model } = scenario;
  const between = model.nodes
    .flatMap((node) =>
      [fractionAlong(from, to, node) ?? []].flat().map((fraction) => ({ id: node.id, fraction })),
    )
    .sort((a, b) => a.fraction - b.fraction);
  const ids = [from, ...between, to].map(({ id }) => id);
  const added = ids.slice(1).flatMap((id, i) => {
    const isJoined = model.members.some((member) => joins(member, ids[i], id));
    return isJoined || id === ids[i] ? [] : { ...like, from: ids[i], to: id };
  });
  // A link between the same ends gives up its name to the member.
  keepingReferences(scenario, () => model.members.push(...added));
  return added.map((_, i) => model.members.length - added.length + i);
}

/** The selected nodes, and those of the selected members and links. */
export function nodesOf(model: FrameModel, { points, members, links }: Selection): FrameNode[] {
  const parts = [...members.map((i) => model.members[i]), ...links.flatMap((i) => model.links?.[i] ?? [])];
  const ids = new Set([...points, ...parts.flatMap(({ from, to }) => [from, to])]);
  return model.nodes.filter(({ id }) => ids.has(id));
}

/** A node that has been moved onto another becomes one with it, unless something runs between the two. */
export function mergeMoved(scenario: FrameScenario, moved: readonly string[]): void {
  const { model } = scenario;
  for (const id of moved) {
    const node = model.nodes.find((other) => other.id === id);
    const target = node && model.nodes.find((other) => !moved.includes(other.id) && isSamePlace(other, node));
    if (!target || partsOf(model).some((part) => joins(part, id, target.id))) continue;
    addNodeMass(target, node);
    renamePoint(scenario, id, target.id);
    mendContacts(model);
  }
}

/**
 * Stacks a copy on top of the selection, as a storey; a level one goes beside it. The members take their loads
 * along. Returns the copy.
 */
export function duplicateInFrame(scenario: FrameScenario, selection: Selection, gridStep: number): Selection {
  const { model } = scenario;
  const nodes = nodesOf(model, selection).map((node) => ({ ...node }));
  const extent = (key: 'x' | 'y') =>
    Math.max(...nodes.map((node) => node[key])) - Math.min(...nodes.map((node) => node[key]));
  const [dx, dy] = extent('y') > 0 ? [0, extent('y')] : [extent('x') || gridStep, 0];
  const names = partNames(model.members);
  const lists = [scenario, scenario.initial?.static].flatMap((holder) => (holder?.loads ? holder : []));
  const members = selection.members.map((i) => ({
    ...model.members[i],
    loads: lists.map(({ loads = [] }) =>
      loads.flatMap((load) => ('on' in load && load.on === names[i] ? { ...load } : [])),
    ),
  }));
  const copies = new Map(
    nodes.map((node) => [
      node.id,
      nodeAt(scenario, { x: node.x + dx, y: node.y + dy }, { ...node, fix: dy > 0 ? undefined : node.fix }),
    ]),
  );

  function copyMember({ from, to, loads, ...like }: (typeof members)[number]): number[] {
    const [start, end] = [copies.get(from), copies.get(to)];
    if (!start || !end) return [];
    const placeOf = (id: string) => {
      const node = model.nodes.find((other) => other.id === id) ?? start;
      return fractionAlong(start, end, node) ?? Number(id === end.id);
    };
    const pieces = joinNodes(scenario, start, end, { ...like, id: undefined });
    for (const i of pieces) {
      const piece = model.members[i];
      const [name, first, last] = [partNames(model.members)[i], placeOf(piece.from), placeOf(piece.to)];
      lists.forEach((list, k) =>
        list.loads?.push(...loads[k].flatMap((load) => loadOnPiece(load, name, first, last))),
      );
    }
    return pieces;
  }

  const copyId = (id: string) => copies.get(id)?.id ?? id;
  const copyLink = (i: number, links = model.links ?? []) =>
    links.push({ ...links[i], id: undefined, from: copyId(links[i].from), to: copyId(links[i].to) }) - 1;
  return {
    points: [...copies.values()].map(({ id }) => id),
    members: members.flatMap(copyMember),
    links: selection.links.map((i) => copyLink(i)),
  };
}

/** Removes those of the nodes to which nothing is attached any longer. */
export function dropStranded(scenario: FrameScenario, ids: readonly string[]): void {
  const { members, links = [], contacts = [] } = scenario.model;
  const attached = new Set([...members, ...links].flatMap(({ from, to }) => [from, to]));
  for (const { node } of contacts) attached.add(node);
  removeSelection(scenario, { points: ids.filter((id) => !attached.has(id)), members: [], links: [] });
}

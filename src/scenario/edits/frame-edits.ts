/** What drawing does to a frame. Each function changes a draft in place. */
import { joins, mendContacts, moveContacts } from './contact-edits';
import { freshNodeId, removePoint, renamePoint, type Selection } from './edits';
import { lawOfPiece } from './laws';
import { plasticHingesAt } from './member-edits';
import { massOf, partsOf } from '../model';
import type { FrameModel, FrameNode, Member } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';
import { byFreedom } from '../../engine/structure/assembly';

export type FrameScenario = Scenario & { model: FrameModel };

export interface Place {
  x: number;
  y: number;
}

/** Sums of grid steps carry round-off, which would keep nodes from meeting. */
export const roundCoordinate = (value: number) => Number(value.toFixed(9));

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
export function nodeAt(model: FrameModel, place: Place, properties: Partial<FrameNode> = {}): FrameNode {
  const existing = model.nodes.find((node) => isSamePlace(node, place));
  if (existing) return existing;
  const byId = new Map(model.nodes.map((node) => [node.id, node]));
  const node = {
    ...properties,
    id: freshNodeId(model.nodes),
    x: roundCoordinate(place.x),
    y: roundCoordinate(place.y),
  };
  for (const member of [...model.members]) {
    const [from, to] = [byId.get(member.from), byId.get(member.to)];
    const fraction = from && to && fractionAlong(from, to, place);
    if (!fraction) continue;
    const pieceAt = (end: 'from' | 'to', share: number) => ({
      ...member,
      [end === 'from' ? 'to' : 'from']: node.id,
      hinges: member.hinges?.includes(end) ? [end] : undefined,
      plasticHinges: plasticHingesAt(member, [end]),
      law: lawOfPiece(member.law, share),
    });
    const pieces = [pieceAt('from', fraction), pieceAt('to', 1 - fraction)];
    moveContacts(model, member, pieces);
    Object.assign(member, pieces[0]);
    model.members.push(pieces[1]);
  }
  model.nodes.push(node);
  return node;
}

/** Joins two nodes, by way of every node between them. What is joined already is left. Returns what is new. */
export function joinNodes(
  model: FrameModel,
  from: FrameNode,
  to: FrameNode,
  like: Omit<Member, 'from' | 'to'>,
): number[] {
  const between = model.nodes
    .flatMap((node) =>
      [fractionAlong(from, to, node) ?? []].flat().map((fraction) => ({ id: node.id, fraction })),
    )
    .sort((a, b) => a.fraction - b.fraction);
  const ids = [from, ...between, to].map(({ id }) => id);
  return ids.slice(1).flatMap((id, i) => {
    const isJoined = model.members.some((member) => joins(member, ids[i], id));
    return isJoined || id === ids[i] ? [] : model.members.push({ ...like, from: ids[i], to: id }) - 1;
  });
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
    const mass = byFreedom((freedom) => massOf(target)[freedom] + massOf(node)[freedom]);
    if (node.mass) target.mass = mass.x === mass.y && mass.rz === 0 ? mass.x : mass;
    model.nodes = model.nodes.filter((other) => other.id !== id);
    renamePoint(scenario, id, target.id);
    mendContacts(model);
  }
}

/** Stacks a copy on top of the selection, as a storey; a level one goes beside it. Returns the copy. */
export function duplicateInFrame(model: FrameModel, selection: Selection, gridStep: number): Selection {
  const nodes = nodesOf(model, selection).map((node) => ({ ...node }));
  const extent = (key: 'x' | 'y') =>
    Math.max(...nodes.map((node) => node[key])) - Math.min(...nodes.map((node) => node[key]));
  const [dx, dy] = extent('y') > 0 ? [0, extent('y')] : [extent('x') || gridStep, 0];
  const members = selection.members.map((i) => ({ ...model.members[i] }));
  const copies = new Map(
    nodes.map(({ id, x, y, mass, fix }) => [
      id,
      nodeAt(model, { x: x + dx, y: y + dy }, { mass, fix: dy > 0 ? undefined : fix }),
    ]),
  );
  const copyId = (id: string) => copies.get(id)?.id ?? id;
  return {
    points: [...copies.values()].map(({ id }) => id),
    members: members.flatMap(({ from, to, ...like }) => {
      const [start, end] = [copies.get(from), copies.get(to)];
      return start && end ? joinNodes(model, start, end, like) : [];
    }),
    links: selection.links.flatMap((i) =>
      model.links
        ? model.links.push({
            ...model.links[i],
            from: copyId(model.links[i].from),
            to: copyId(model.links[i].to),
          }) - 1
        : [],
    ),
  };
}

/** Removes those of the nodes to which nothing is attached any longer. */
export function dropStranded(scenario: FrameScenario, ids: readonly string[]): void {
  const { members, links = [], contacts = [] } = scenario.model;
  const attached = new Set([...members, ...links].flatMap(({ from, to }) => [from, to]));
  for (const { node } of contacts) attached.add(node);
  for (const id of ids) if (!attached.has(id)) removePoint(scenario, id);
}

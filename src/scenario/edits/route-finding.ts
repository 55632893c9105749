/** Routes for a moving load, as the indices of members. A route enters its first member at `from`. */
import { partNames } from '../model';
import { legsOf } from '../routes';
import type { FrameModel, Member } from '../schema/model-schema';

/** From a member's first node to its second. */
export function spanOf({ nodes }: FrameModel, member: Member): [dx: number, dy: number] {
  const [from, to] = [member.from, member.to].map((end) => nodes.find(({ id }) => id === end));
  return from && to ? [to.x - from.x, to.y - from.y] : [0, 0];
}

const otherEnd = ({ from, to }: Member, node: string) => (node === from ? to : from);

/** The route over the fewest members to each node that can be reached from `start`. */
export function routesFrom({ members }: FrameModel, start: string): Map<string, number[]> {
  const meeting = new Map<string, number[]>();
  for (const [i, { from, to }] of members.entries())
    for (const node of [from, to]) meeting.set(node, [...(meeting.get(node) ?? []), i]);
  const routes = new Map([[start, [] as number[]]]);
  for (const [node, route] of routes)
    for (const i of meeting.get(node) ?? []) {
      const next = otherEnd(members[i], node);
      if (!routes.has(next) && (node !== start || members[i].from === start)) routes.set(next, [...route, i]);
    }
  routes.delete(start);
  return routes;
}

/** A member, with all those that continue it in a straight line. */
export function straightRoute(model: FrameModel, index: number): number[] {
  const { members } = model;
  const [dx, dy] = spanOf(model, members[index]);
  function beyond(node: string, sense: number): number[] {
    const next = members.findIndex((member) => {
      if (member.from !== node && member.to !== node) return false;
      const [x, y] = spanOf(model, member);
      const along = (member.from === node ? sense : -sense) * (x * dx + y * dy);
      return Math.abs(x * dy - y * dx) < 1e-6 * along;
    });
    return next < 0 ? [] : [next, ...beyond(otherEnd(members[next], node), sense)];
  }
  const line = [...beyond(members[index].from, -1).reverse(), index, ...beyond(members[index].to, 1)];
  const isForward = (i: number) => {
    const [x, y] = spanOf(model, members[i]);
    return i === index || x * dx + y * dy > 0;
  };
  return line.slice(line.findIndex(isForward));
}

/** The nodes that a route passes, as far as it holds together. */
export function nodesAlong({ members }: FrameModel, along: readonly string[]): string[] {
  const names = partNames(members);
  const route = along.flatMap((name) => members[names.indexOf(name)] ?? []);
  const ends = legsOf(route).map((isReversed, leg) => route[leg][isReversed ? 'from' : 'to']);
  return [...route.slice(0, 1).map(({ from }) => from), ...ends];
}

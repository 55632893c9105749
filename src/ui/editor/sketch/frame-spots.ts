import { distance, distanceTo, shareAlong } from '../../../math/polygon';
import type { Selection } from '../../../scenario/edits/edits';
import { roundCoordinate } from '../../../scenario/numbers';
import { linksOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { fromScreen, toScreen, type Camera } from '../../drawing/frame/frame-geometry';
import { linkEnds } from '../../drawing/frame/FrameFigure';
import type { Point } from '../../drawing/glyphs';
import type { Size } from '../../use-size';
import type { Spot } from './frame-tools';
import { nearest } from './pointer';
import { gridStep, isWithin, snapStep } from './use-camera';

/** A frame as it lies on the screen, and what is where. `chosen` is the user's own step to snap to. */
export function frameOnScreen(model: FrameModel, camera: Camera, size: Size, chosen?: number) {
  const [snap, keyStep] = [chosen ?? snapStep(camera), chosen ?? gridStep(camera)];
  /** To the grid, or in line with a node if that is nearer. */
  function snapped(value: number, axis: 'x' | 'y'): number {
    const onGrid = roundCoordinate(Math.round(value / snap) * snap) + 0;
    return model.nodes.reduce(
      (best, node) => (Math.abs(node[axis] - value) < Math.abs(best - value) ? node[axis] : best),
      onGrid,
    );
  }
  const pixelOf = ({ x, y }: { x: number; y: number }) => toScreen(camera, size, [x, y]);
  const nodes = model.nodes.map(pixelOf);
  const byId = new Map(model.nodes.map(({ id }, i) => [id, nodes[i]]));
  const members = model.members.map(({ from, to }) => [byId.get(from), byId.get(to)].filter((end) => !!end));
  const links = linksOf(model)
    .map((link) => linkEnds(link, (id) => byId.get(id)))
    .map((ends) => (ends ? [ends.start, ends.end] : []));

  function spotAt(pixel: Point, tolerance: number): Spot {
    const toLine = ([a, b]: Point[]) => (b ? distanceTo([a, b], pixel) : Infinity);
    const nearerEnd = ([a, b]: Point[]): 'from' | 'to' => (shareAlong([a, b], pixel) < 0.5 ? 'from' : 'to');
    const index = nearest(members, toLine, tolerance);
    const member = index === undefined ? undefined : { index, end: nearerEnd(members[index]) };
    const link = nearest(links, toLine, tolerance);
    const node = nearest(nodes, (at) => distance(at, pixel), tolerance);
    if (node !== undefined)
      return { x: model.nodes[node].x, y: model.nodes[node].y, node: model.nodes[node].id, member };
    const [x, y] = fromScreen(camera, size, pixel).map((value, i) => snapped(value, i === 0 ? 'x' : 'y'));
    return {
      x,
      y,
      member,
      link,
      node: model.nodes.find((other) => other.x === x && other.y === y && !member && link === undefined)?.id,
    };
  }

  /** All that lies wholly within the box between two corners. */
  function within(a: Point, b: Point): Selection {
    const holds = (point: Point) => point.every((value, axis) => (value - a[axis]) * (value - b[axis]) <= 0);
    const inside = (lines: Point[][]) => [...lines.keys()].filter((i) => lines[i].every(holds));
    return {
      points: model.nodes.filter((_, i) => holds(nodes[i])).map(({ id }) => id),
      members: inside(members),
      links: inside(links),
    };
  }
  const shows = (pixel: Point) => isWithin(size, pixel);
  return { shows, snap, keyStep, pixelOf, nodes, members, spotAt, within };
}

export type FrameOnScreen = ReturnType<typeof frameOnScreen>;

export function selectionAt({ node, member, link }: Spot): Partial<Selection> | undefined {
  if (node !== undefined) return { points: [node] };
  return link !== undefined ? { links: [link] } : member && { members: [member.index] };
}

import { displaced, readMotion, type Station } from '../../../engine/structure/frame';
import { nearestTurn } from '../../../engine/structure/member-forces';
import { partsOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { Size } from '../../use-size';
import { support, type Point } from '../glyphs';

/** From the model's coordinates to pixels, with y up. */
export interface Camera {
  x: number;
  y: number;
  pixelsPerUnit: number;
}

export function toScreen({ x, y, pixelsPerUnit }: Camera, { width, height }: Size, point: Point): Point {
  return [width / 2 + (point[0] - x) * pixelsPerUnit, height / 2 - (point[1] - y) * pixelsPerUnit];
}

export function fromScreen({ x, y, pixelsPerUnit }: Camera, { width, height }: Size, pixel: Point): Point {
  return [x + (pixel[0] - width / 2) / pixelsPerUnit, y - (pixel[1] - height / 2) / pixelsPerUnit];
}

export function fitCamera(nodes: readonly { x: number; y: number }[], { width, height }: Size): Camera {
  const bounds = (key: 'x' | 'y') =>
    nodes.reduce(
      ([low, high], node) => [Math.min(low, node[key]), Math.max(high, node[key])],
      [Infinity, -Infinity],
    );
  const [[left, right], [bottom, top]] = [bounds('x'), bounds('y')];
  const fit = Math.min((0.85 * width - 90) / (right - left), (0.92 * height - 64) / (top - bottom));
  return {
    x: (left + right) / 2,
    y: (bottom + top) / 2,
    pixelsPerUnit: fit > 0 && fit < Infinity ? fit : 50,
  };
}

/**
 * Points along a member. Between its stations a beam follows the elements' own cubic shape, measured from chords
 * that turn by small angles, or if `isLarge` by any.
 */
export function memberShape(
  stations: Station[],
  isBeam: boolean,
  u: Float64Array,
  magnification: number,
  isLarge: boolean,
): Point[] {
  const ends = stations.map((station) => displaced(station, u, magnification));
  if (!isBeam) return ends;
  const pieces = Math.ceil(14 / (stations.length - 1));
  const [dx, dy] = [stations[1].x - stations[0].x, stations[1].y - stations[0].y];
  const inner = stations.slice(1).flatMap((end, i) => {
    const [chordX, chordY] = [ends[i + 1][0] - ends[i][0], ends[i + 1][1] - ends[i][1]];
    const [cross, dot] = [dx * chordY - dy * chordX, dx * chordX + dy * chordY];
    const turns = [stations[i], end].map(({ motion }) => magnification * readMotion(motion.rz, u));
    const chordTurn = isLarge
      ? nearestTurn(Math.atan2(cross, dot), (turns[0] + turns[1]) / 2)
      : cross / (dx * dx + dy * dy);
    const [first, second] = turns.map((turn) => turn - chordTurn);
    const [axisX, axisY] = isLarge ? [chordX, chordY] : [dx, dy];
    return Array.from({ length: pieces }, (_, piece): Point => {
      const s = (piece + 1) / pieces;
      const bow = s * (1 - s) * ((1 - s) * first - s * second);
      return [ends[i][0] + s * chordX - bow * axisY, ends[i][1] + s * chordY + bow * axisX];
    });
  });
  return [ends[0], ...inner];
}

/** How a node's support is drawn. `outward` points to its ground, on the side away from the members. */
export function supportOf(model: FrameModel, index: number) {
  const { nodes } = model;
  const { id, x, y, fix = [] } = nodes[index];
  const neighbourIds = partsOf(model).flatMap(({ from, to }) => (from === id ? to : to === id ? from : []));
  const neighbours = nodes.filter((node) => neighbourIds.includes(node.id));
  const pullX = neighbours.reduce((sum, node) => sum + node.x - x, 0);
  const pullY = neighbours.reduce((sum, node) => sum + node.y - y, 0);
  const [holdsX, holdsY, turns] = [fix.includes('x'), fix.includes('y'), !fix.includes('rz')];
  const isWall = holdsX && (!holdsY || (!turns && Math.abs(pullX) > 2 * Math.abs(pullY)));
  const isPendulum = turns && !!model.selfWeight && nodes.filter((node) => node.fix?.length).length === 1;
  const hangs =
    neighbours.length > 0 && neighbours.every((node) => node.y < y || (isPendulum && node.y === y));
  const outward: Point = isWall ? [pullX < 0 ? 1 : -1, 0] : [0, hangs ? -1 : 1];
  return { outward, slides: !(holdsX && holdsY), turns };
}

export function supportPath(model: FrameModel, index: number, point: Point): string {
  if (!model.nodes[index].fix?.length) return '';
  const { outward, ...kind } = supportOf(model, index);
  return support(point, outward, kind);
}

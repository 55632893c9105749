/** The symbols of a frame's loads, as SVG path data in pixels. */
import type { LoadDirection } from '../../../engine/loads/member-loads';
import { distance } from '../../../math/polygon';
import { clamp } from '../../../math/scalars';
import {
  arrow,
  circle,
  directionOf,
  moved,
  pointAlong,
  polyline,
  shiftArrow,
  turningArrow,
  type Point,
} from '../glyphs';
import type { DrawnLoad, DrawnMotion } from './excitation';

/** The lengths of the largest force and line load, the spacing of a row of arrows, and their distance from a member's axis. */
const [FORCE, LINE_LOAD, SPACING, CLEAR] = [36, 20, 17, 4];

type Of<Kind> = Extract<DrawnLoad, { kind: Kind }>;

function axesOf(points: Point[]) {
  const [start, end] = [points[0], points[points.length - 1]];
  const axial = directionOf(start, end);
  const normal: Point = [axial[1], -axial[0]];
  // Above the member, or on the left of an upright one.
  const side = moved([0, 0], normal, normal[1] < 0 || (normal[1] === 0 && normal[0] < 0) ? 1 : -1);
  function unitOf(direction: LoadDirection) {
    const unit: Point =
      direction === 'x' ? [1, 0] : direction === 'y' ? [0, -1] : direction === 'axial' ? axial : normal;
    return { unit, isAlong: Math.abs(unit[0] * axial[0] + unit[1] * axial[1]) > 0.97 };
  }
  return { length: distance(start, end), axial, side, unitOf };
}

const centredArrow = (middle: Point, unit: Point, length: number) =>
  arrow(moved(middle, unit, -length / 2), moved(middle, unit, length / 2));

/** The tail and the head of an arrow that pushes on a point. */
function pushOn(point: Point, unit: Point, length: number, clear = CLEAR): [Point, Point] {
  const head = moved(point, unit, -clear * Math.sign(length));
  return [moved(head, unit, -length), head];
}

/** A force pulls on its node, or pushes on it where a member would hide the arrow. `ways` are the directions of the node's members. */
export function nodalPath(node: Point, [alongX, alongY, turning]: number[], ways: Point[]): string {
  const size = Math.hypot(alongX, alongY);
  const unit = directionOf([0, 0], [alongX, -alongY]);
  const isTaken = (sign: number) => ways.some(([x, y]) => sign * (x * unit[0] + y * unit[1]) > 0.97);
  const force =
    isTaken(1) && !isTaken(-1)
      ? arrow(...pushOn(node, unit, 0.8 * FORCE * size, 8))
      : arrow(moved(node, unit, 6), moved(node, unit, 6 + FORCE * size));
  return force + turningArrow(node, 16, 4 * turning);
}

/** A row of arrows with their tails joined. Those of a load along the member follow one another beside it. */
export function linePath(points: Point[], { direction, size, end }: Of<'distributed'>): string {
  const { length, side, unitOf } = axesOf(points);
  const { unit, isAlong } = unitOf(direction);
  const count = clamp(Math.round(length / SPACING), 2, 80);
  const sizeAt = (at: number) => size + at * (end - size);
  if (isAlong) {
    const places = Array.from({ length: count }, (_, i) => (i + 0.5) / count);
    const longest = (0.75 * length) / count;
    return places
      .map((at) => centredArrow(moved(pointAlong(points, at), side, 9), unit, longest * sizeAt(at)))
      .join('');
  }
  const height = Math.min(LINE_LOAD, 0.35 * length);
  if (height * Math.max(Math.abs(size), Math.abs(end)) < 1.5) return '';
  const arrows = Array.from({ length: count + 1 }, (_, i) =>
    pushOn(pointAlong(points, i / count), unit, height * (sizeAt(i / count) || 1e-9 * (size + end))),
  );
  return polyline(arrows.map(([tail]) => tail)) + arrows.map(([tail, head]) => arrow(tail, head, 5)).join('');
}

/** A moving force rides on a wheel, and a small arrow says where it is going. */
export function pointPath(points: Point[], load: Of<'point' | 'moving'>): string {
  const { direction, size, at } = load;
  const point = pointAlong(points, at);
  if (direction === 'rz') return turningArrow(point, 14, 4 * size);
  const { axial, side, unitOf } = axesOf(points);
  const { unit, isAlong } = unitOf(direction);
  if (load.kind === 'point')
    return arrow(...pushOn(isAlong ? moved(point, side, 9) : point, unit, FORCE * size, isAlong ? 0 : CLEAR));
  const hub = isAlong ? moved(point, side, 7) : moved(point, unit, size > 0 ? -7 : 7);
  const ahead = moved(hub, axial, 18 * load.heading);
  return (
    circle(hub, 4) +
    arrow(...pushOn(hub, unit, 0.8 * FORCE * size, 6)) +
    (isAlong ? '' : arrow(moved(hub, axial, 9 * load.heading), ahead, 3))
  );
}

/** Two arrows that part where the member would lengthen and meet where it would shorten, with room for a symbol between them. */
export function strainFigure(points: Point[], { size }: Of<'strain'>) {
  const { length, axial, side } = axesOf(points);
  const at = moved(pointAlong(points, 0.5), side, -12);
  const longest = Math.min(22, length / 4);
  const arrows = [-1, 1].map((way) =>
    centredArrow(moved(at, axial, way * (10 + longest / 2)), axial, way * longest * size),
  );
  return { at, path: arrows.join('') };
}

/** Beside a support. That of a displacement starts at a tick. */
export function supportMotionPath(
  [x, y]: Point,
  freedom: string,
  { size, isDisplacement }: DrawnMotion,
): string {
  if (freedom === 'rz') return turningArrow([x, y], 23, 2.4 * size);
  const symbol = isDisplacement ? shiftArrow : arrow;
  return freedom === 'x'
    ? symbol([x, y + 28], [x + 24 * size, y + 28])
    : symbol([x + 24, y + 6], [x + 24, y + 6 - 22 * size]);
}

/** Textbook symbols as SVG path data, in pixels. */
import { between, distance, type Vertex } from '../../math/polygon';
import { clamp } from '../../math/scalars';

export type Point = Vertex;

const at = ([x, y]: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const polyline = (points: readonly Point[]) => `M${points.map(at).join('L')}`;

/** A point, so many steps further. */
export const moved = ([x, y]: Point, [dx, dy]: Point, steps: number): Point => [
  x + steps * dx,
  y + steps * dy,
];

/** The unit vector from p to q, or along x if they are one point. */
export function directionOf(p: Point, q: Point): Point {
  const length = distance(p, q);
  return length > 0 ? [(q[0] - p[0]) / length, (q[1] - p[1]) / length] : [1, 0];
}

/** At a fraction of a line through evenly spaced points. */
export function pointAlong(points: readonly Point[], fraction: number): Point {
  const place = fraction * (points.length - 1);
  const i = clamp(Math.floor(place), 0, points.length - 2);
  return between(points[i], points[i + 1], place - i);
}

export const circle = ([x, y]: Point, r: number) =>
  `M${at([x - r, y])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Draws in coordinates that run along the line from p to q, and across it. */
function along(p: Point, q: Point) {
  const length = distance(p, q);
  const [cos, sin] = directionOf(p, q);
  const place = ([s, w]: Point): Point => [p[0] + s * cos - w * sin, p[1] + s * sin + w * cos];
  return { length, place, path: (...points: Point[]) => polyline(points.map(place)) };
}

/** A symbol from p to q, which are `rest` apart when it is unstretched. */
export type Glyph = (p: Point, q: Point, rest: number, radius: number) => string;

/** The point at a distance from the middle of a line, above it or else on its left. */
export function beside(p: Point, q: Point, offset: number): Point {
  const { length, place } = along(p, q);
  return place([length / 2, q[0] > p[0] || (q[0] === p[0] && q[1] < p[1]) ? -offset : offset]);
}

/** A helix seen at a slant, between two straight leads. `rest` is its unstretched length. */
export function coil(p: Point, q: Point, rest: number, radius: number): string {
  const { length, path } = along(p, q);
  const lead = clamp(0.14 * rest, (rest - 12 * radius) / 2, 0.45 * length);
  const turns = 5.5;
  const slant = Math.max(0.4 * radius, 0.055 * (length - 2 * lead));
  const wire = Array.from({ length: 89 }, (_, i): Point => {
    const angle = (2 * Math.PI * turns * i) / 88;
    return [
      lead + slant * (1 - Math.cos(angle)) + ((length - 2 * lead - 2 * slant) * i) / 88,
      -radius * Math.sin(angle),
    ];
  });
  return path([0, 0], ...wire, [length, 0]);
}

/** The cylinder is fixed to p and the piston to q. */
export function dashpot(p: Point, q: Point, rest: number, radius: number): string {
  const { length, path } = along(p, q);
  const depth = Math.min(0.45 * rest, 5 * radius);
  const base = Math.min((rest - depth) / 2, 0.4 * length);
  const mouth = Math.min(base + depth, 0.92 * length);
  const piston = base + (mouth - base) * clamp(0.5 + (0.6 * (length - rest)) / depth, 0.12, 0.92);
  return (
    path([0, 0], [base, 0]) +
    path([mouth, -radius], [base, -radius], [base, radius], [mouth, radius]) +
    path([piston, -0.65 * radius], [piston, 0.65 * radius]) +
    path([piston, 0], [length, 0])
  );
}

/** A fixed surface, hatched on the right of the way from p to q as seen on screen. */
export function hatch(p: Point, q: Point): string {
  const { length, path } = along(p, q);
  const count = Math.max(1, Math.round(length / 6));
  const strokes = Array.from({ length: count }, (_, i) =>
    path([((i + 1) * length) / count, 0], [(i * length) / count, 6]),
  );
  return path([0, 0], [length, 0]) + strokes.join('');
}

/** A wall about a point, hatched on its left if `half` its height is positive. */
export const wall = ([x, y]: Point, half: number) => hatch([x, y - half], [x, y + half]);

export function arrow(tail: Point, head: Point, barb = 7): string {
  const { length, path } = along(tail, head);
  if (length < 1.5) return '';
  const size = Math.min(barb, length);
  return (
    path([0, 0], [length, 0]) + path([length - size, -0.55 * size], [length, 0], [length - size, 0.55 * size])
  );
}

/** An arrow from a tick, as a displacement is marked. */
export function shiftArrow(tail: Point, head: Point): string {
  const shaft = arrow(tail, head);
  return shaft && along(tail, head).path([0, -5], [0, 5]) + shaft;
}

/** An arrow that turns about a point, counter-clockwise on screen for a positive sweep in radians. */
export function turningArrow([x, y]: Point, radius: number, sweep: number): string {
  const on = (angle: number): Point => [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
  if (Math.abs(sweep) < 0.4) return '';
  const end = Math.PI / 2 + sweep / 2;
  const arc = Array.from({ length: 17 }, (_, i) => on(end - (sweep * i) / 16));
  return polyline(arc) + arrow(on(end - 0.4 * Math.sign(sweep)), on(end));
}

/** A support at a point. `outward` is the unit vector from the point to the ground. */
export function support(
  point: Point,
  outward: Point,
  { slides, turns }: { slides: boolean; turns: boolean },
): string {
  const { path } = along(point, [point[0] + outward[0], point[1] + outward[1]]);
  const depth = turns ? 13 : 0;
  const body = turns ? path([0, 0], [depth, -8], [depth, 8], [0, 0]) : path([0, -10], [0, 10]);
  const wheel = (w: number) =>
    path(
      ...Array.from({ length: 11 }, (_, i): Point => [
        depth + 2.6 * (1 + Math.cos(0.2 * Math.PI * i)),
        w + 2.6 * Math.sin(0.2 * Math.PI * i),
      ]),
    );
  const floor = depth + (slides ? 5.2 : 0);
  const edge = (w: number): Point => [
    point[0] + floor * outward[0] - w * outward[1],
    point[1] + floor * outward[1] + w * outward[0],
  ];
  return body + (slides ? wheel(-4.5) + wheel(4.5) : '') + hatch(edge(14), edge(-14));
}

/** A spring that ends in a plate, and faces another across an opening. */
export function bumper(opening: number): Glyph {
  return (p, q, _, radius) => {
    const { length, path } = along(p, q);
    const shown = opening > 0 ? clamp(opening, 3, 0.6 * length) : 0;
    const [near, far] = [0.75 * (length - shown), 0.75 * length + 0.25 * shown];
    const lead = Math.max(0.15 * near, (near - 6 * radius) / 2);
    const zigzag = [0, -1, 1, -1, 1, -1, 1, 0].map((side, i): Point => [
      lead + ((near - 2 * lead) * clamp(i - 0.5, 0, 6)) / 6,
      0.8 * side * radius,
    ]);
    const plate = (s: number) => path([s, -1.3 * radius], [s, 1.3 * radius]);
    return path([0, 0], ...zigzag, [near, 0]) + plate(near) + plate(far) + path([far, 0], [length, 0]);
  };
}

/** A block on a rough plate. The plate is fixed to p and the block to q. */
export function frictionSlider(p: Point, q: Point, rest: number, radius: number): string {
  if (q[0] < p[0]) return frictionSlider(q, p, rest, radius);
  const { length, place, path } = along(p, q);
  const span = Math.min(0.6 * rest, 7 * radius, 0.8 * length);
  const start = Math.min((rest - span) / 2, (length - span) * 0.9);
  const [half, floor] = [Math.min(radius, span / 4), 0.7 * radius];
  const block = start + span / 2 + clamp((length - rest) / 2, half - span / 2, span / 2 - half);
  return (
    path([0, 0], [start, 0], [start, floor]) +
    hatch(place([start, floor]), place([start + span, floor])) +
    path([block - half, floor], [block - half, -floor], [block + half, -floor], [block + half, floor]) +
    path([block + half, 0], [length, 0])
  );
}

/** Two symbols between two yokes. */
export function sideBySide(first: Glyph, second: Glyph): Glyph {
  return (p, q, rest, radius) => {
    const { length, place } = along(p, q);
    const lead = clamp(0.06 * rest, (rest - 13 * radius) / 2, 0.45 * length);
    const [a, b, c, d] = [-1.4, 1.4].flatMap((side) =>
      [lead, length - lead].map((s) => place([s, side * radius])),
    );
    const yokes = [
      [p, place([lead, 0])],
      [a, c],
      [b, d],
      [place([length - lead, 0]), q],
    ];
    return (
      yokes.map(polyline).join('') +
      first(a, b, rest - 2 * lead, radius) +
      second(c, d, rest - 2 * lead, radius)
    );
  };
}

/** A rotational spring that winds out from a point, and then runs to another. */
export function spiral([x, y]: Point, end: Point): string {
  const turns = Array.from({ length: 49 }, (_, i): Point => [
    x + (i / 4) * Math.cos((i * Math.PI) / 12),
    y + (i / 4) * Math.sin((i * Math.PI) / 12),
  ]);
  return polyline([...turns, end]);
}

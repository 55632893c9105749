/** Plane geometry of outlines. */
import { clamp } from './scalars';

export type Point = Record<'x' | 'y', number>;
export type Vertex = [x: number, y: number];
export type Outline = Vertex[];
export type Segment = [from: Vertex, to: Vertex];

export const distance = (a: Vertex, b: Vertex) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const between = (a: Vertex, b: Vertex, share: number): Vertex => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** Twice the area of the triangle: positive if c is to the left of a → b. */
export const turn = (a: Vertex, b: Vertex, c: Vertex) =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const edgesOf = (outline: Outline) =>
  outline.map((from, i): Segment => [from, outline[(i + 1) % outline.length]]);

/** Positive if the outline runs counter-clockwise. */
export const areaOf = (outline: Outline) =>
  edgesOf(outline).reduce((sum, [from, to]) => sum + turn(outline[0], from, to), 0) / 2;

export const centroidOf = ([a, b, c]: Vertex[]): Vertex => [
  (a[0] + b[0] + c[0]) / 3,
  (a[1] + b[1] + c[1]) / 3,
];

/** Of the equilateral triangle with this area. */
export const sideOfTriangle = (area: number) => Math.sqrt((4 * area) / Math.sqrt(3));

export const lengthOf = (segments: Segment[]) => segments.reduce((sum, edge) => sum + distance(...edge), 0);

export function boundsOf(points: Vertex[]) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** The longer side of the box round the points. */
export function extentOf(points: Vertex[]): number {
  const { left, right, bottom, top } = boundsOf(points);
  return Math.max(right - left, top - bottom);
}

/** How far along the segment, from 0 to 1, its nearest point lies. */
export function shareAlong([a, b]: Segment, point: Vertex): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return clamp(share || 0, 0, 1);
}

export const distanceTo = (segment: Segment, point: Vertex) =>
  distance(between(segment[0], segment[1], shareAlong(segment, point)), point);

/** Whether each has its ends strictly on the two sides of the other. */
export const cross = ([a, b]: Segment, [c, d]: Segment) =>
  Math.sign(turn(a, b, c)) * Math.sign(turn(a, b, d)) < 0 &&
  Math.sign(turn(c, d, a)) * Math.sign(turn(c, d, b)) < 0;

export function contains(outline: Outline, [x, y]: Vertex): boolean {
  let isInside = false;
  for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
    const a = outline[i];
    const b = outline[j];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
      isInside = !isInside;
  }
  return isInside;
}

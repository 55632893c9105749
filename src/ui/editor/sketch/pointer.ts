import { clamp } from '../../../math/scalars';
import type { Point } from '../../drawing/glyphs';

export function pointIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const box = element.getBoundingClientRect();
  return [clientX - box.left, clientY - box.top];
}

export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** How near counts as on it, in pixels. */
export const toleranceOf = (pointerType: string) => (pointerType === 'touch' ? 18 : 10);

/** How far a point is from a segment, and how far along the segment its nearest point lies. */
export function toSegment(point: Point, a: Point, b: Point): { distance: number; fraction: number } {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const fraction = clamp(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return { distance: distance(point, [a[0] + fraction * dx, a[1] + fraction * dy]), fraction };
}

/** The index of the least distance within the tolerance. */
export function nearest(distances: readonly number[], tolerance: number): number | undefined {
  const index = distances.reduce((best, value, i) => (value < distances[best] ? i : best), 0);
  return distances[index] <= tolerance ? index : undefined;
}

export const ARROW_KEYS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

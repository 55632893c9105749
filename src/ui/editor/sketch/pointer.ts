import type { Point } from '../../drawing/glyphs';

export function pointIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const box = element.getBoundingClientRect();
  return [clientX - box.left, clientY - box.top];
}

/** How near counts as on it, in pixels. */
export const toleranceOf = (pointerType: string) => (pointerType === 'touch' ? 18 : 10);

/** The index of the item at the least distance, if that is within the tolerance. */
export function nearest<T>(
  items: readonly T[],
  distanceOf: (item: T, index: number) => number,
  tolerance: number,
): number | undefined {
  const distances = items.map(distanceOf);
  const index = distances.reduce((best, value, i) => (value < distances[best] ? i : best), 0);
  return distances[index] <= tolerance ? index : undefined;
}

export const ARROW_KEYS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Places numbers in a drawing so that none covers another. */
import { distance, between, shareAlong, type Segment } from '../../../math/polygon';
import type { Size } from '../../use-size';
import type { Point } from '../glyphs';

export interface Label {
  text: string;
  /** Of its middle. */
  at: Point;
  /** Whether it reads from bottom to top. */
  isUpright?: boolean;
}

/** A text with the places where it may go, the best first. */
export interface Wanted {
  text: string;
  isUpright?: boolean;
  places: Point[];
  /** The largest are placed first. */
  weight: number;
}

/** In pixels. */
const [CHARACTER, HEIGHT] = [6.8, 13];

/** More than this would hide the drawing. */
const MOST_LABELS = 60;

/** The same number this near, in pixels, says nothing new: two members at a joint have one moment. */
const REPEAT = 34;

const halfWidthOf = (text: string) => (CHARACTER * text.length) / 2 + 1;

const halfSizeOf = ({ text, isUpright }: Omit<Label, 'at'>): Point =>
  isUpright ? [HEIGHT / 2, halfWidthOf(text)] : [halfWidthOf(text), HEIGHT / 2];

/** Where a text is just clear of a point, in a direction. */
export function clearOf([x, y]: Point, [cos, sin]: Point, text: string, isUpright?: boolean): Point {
  const [across, up] = halfSizeOf({ text, isUpright });
  return [x + cos * (across + 3), y + sin * (up + 3)];
}

const overlap = (a: Label, b: Label) =>
  [0, 1].every((axis) => Math.abs(a.at[axis] - b.at[axis]) < halfSizeOf(a)[axis] + halfSizeOf(b)[axis]);

function covers(label: Label, line: Segment): boolean {
  const nearest = between(...line, shareAlong(line, label.at));
  return [0, 1].every((axis) => Math.abs(nearest[axis] - label.at[axis]) < halfSizeOf(label)[axis] + 1);
}

/** One that finds no room is left out. `fixed` are the texts that the drawing has already. It covers `lines` only if it must. */
export function placeLabels(
  wanted: Wanted[],
  fixed: Label[],
  lines: Segment[],
  { width, height }: Size,
): Label[] {
  const placed: Label[] = [];
  const within = (value: number, half: number, extent: number) =>
    Math.max(half, Math.min(value, extent - half));
  for (const { text, isUpright, places } of wanted
    .toSorted((a, b) => b.weight - a.weight)
    .slice(0, 4 * MOST_LABELS)) {
    if (placed.length === MOST_LABELS) break;
    if (placed.some((other) => other.text === text && distance(other.at, places[0]) < REPEAT)) continue;
    const [across, up] = halfSizeOf({ text, isUpright });
    const free = places
      .map(([x, y]): Label => ({
        text,
        isUpright,
        at: [within(x, across, width), within(y, up, height)],
      }))
      .filter((label) => [fixed, placed].every((others) => !others.some((other) => overlap(label, other))));
    const best = free.find((label) => !lines.some((line) => covers(label, line))) ?? free.at(0);
    if (best) placed.push(best);
  }
  return placed;
}

/** A text that starts at the top left corner of a drawing. */
export const captionOf = (text: string): Label => ({ text, at: [10 + halfWidthOf(text), 10] });

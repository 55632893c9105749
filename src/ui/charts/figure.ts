/** What a chart shows, as data. A colour is the name of a design token. */
import type { Reading } from '../layout/readings-on-page';

export type Range = readonly [number, number];

export interface Axis {
  title: string;
  /** In place of an empty title, where the chart below shows it. */
  sharedTitle?: string;
  range: Range;
  log?: boolean;
  /** Names in place of numbers. */
  ticks?: readonly (readonly [value: number, text: string])[];
}

export interface Stroke {
  color: string;
  dash?: readonly number[];
  width?: number;
}

export interface Curve extends Stroke {
  name: string;
  x: ArrayLike<number>;
  /** A null is a gap. */
  y: ArrayLike<number | null>;
  /** Marks each point, as long as they are far enough apart to be told from the line. */
  dots?: boolean;
  /** x does not ascend, as in a phase plane. */
  loops?: boolean;
}

/** A point, or without `y` a vertical line. */
export interface Mark {
  x: number;
  y?: number;
  color: string;
  /** A line that runs across, at the height `y`. */
  across?: boolean;
  /** A short text inside the point. */
  label?: string;
  /** Of a point without a label, in pixels. */
  radius?: number;
  isHollow?: boolean;
  /** A text beside the point or line. */
  caption?: string;
  /** In its place on a crowded chart: texts, of which the first that finds room is shown. Earlier marks go first. */
  captions?: readonly string[];
  side?: 'left' | 'right' | 'above' | 'below';
  /** The readings with which the mark, or only its caption, is left out. */
  reading?: Reading;
  captionReading?: Reading;
}

/** A polygon, tinted, behind the curves. */
export interface Area {
  x: readonly number[];
  y: readonly number[];
  color: string;
  opacity?: number;
}

export interface Figure {
  x: Axis;
  y: Axis;
  curves: readonly Curve[];
  marks?: readonly Mark[];
  areas?: readonly Area[];
  /** One range grows until a unit is as long on both axes. */
  isSquare?: boolean;
}

/** A line that runs across at the height `y`. */
export const level = (y: number, caption?: string): Mark => ({
  x: 0,
  y,
  across: true,
  color: 'ink-soft',
  caption,
});

export function bar(x: number, height: number, color: string): Area {
  return { color, opacity: 0.5, x: [x - 0.3, x - 0.3, x + 0.3, x + 0.3], y: [0, height, height, 0] };
}

/** A tick at each whole number up to `most`, for an axis too short for Plotly to keep to those. */
export const wholeTicks = (most: number): Axis['ticks'] =>
  Array.from({ length: most + 1 }, (_, i) => [i, String(i)]);

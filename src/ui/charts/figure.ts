/** What a chart shows, as data. A colour is the name of a design token. */

export type Range = readonly [number, number];

export interface Axis {
  title: string;
  range: Range;
  log?: boolean;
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

/** A point with a short label inside it, or without `y`, a vertical line with the label beside it. */
export interface Mark {
  x: number;
  y?: number;
  color: string;
  label?: string;
  /** Of a point without a label, in pixels. */
  radius?: number;
  /** The line runs across, at the height `y`. */
  across?: boolean;
}

export interface Figure {
  x: Axis;
  y: Axis;
  curves: readonly Curve[];
  marks?: readonly Mark[];
}

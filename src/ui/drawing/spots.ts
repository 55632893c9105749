/** Where a drawing has put the parts of a model, in pixels, so that a pointer can find them. */
import type { Point } from './glyphs';

/** A mass or a node. */
export interface PointSpot {
  at: Point;
  /** Where it is drawn without any displacement. */
  home: Point;
  /** Half the width and the height of a block. A node has none. */
  half: Point;
}

/** All within `radius` of these lines. */
export interface LineSpot {
  lines: Point[][];
  radius: number;
}

export interface Spots {
  /** These follow the masses or nodes, and the members and then the links. */
  points: PointSpot[];
  parts: LineSpot[];
  supports: (LineSpot & { owner: string })[];
}

/** How a drawing shows displacements. */
export interface Scale {
  /** The displacement that it has made room for. */
  reach: number;
  pixelsPerUnit: number;
  /** How far a point can go before the picture breaks up, in pixels. */
  range: number;
}

/** `spots` are found only on demand. They leave out `shift`, by which the ground has moved the whole drawing. */
export interface Layout extends Scale {
  spots: () => Spots;
  shift: Point;
}

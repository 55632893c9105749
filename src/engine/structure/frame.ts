/** The geometry of a meshed frame. */
import { mix, type SparseVector } from '../../math/linalg/vector';
import type { Freedom } from './assembly';

export const ENDS = ['from', 'to'] as const;

export type End = (typeof ENDS)[number];

export interface Section {
  E: number;
  A: number;
  I: number;
  density: number;
  /** Together they make a beam deform in shear. */
  G?: number;
  shearArea?: number;
}

/** A point of the frame, with its motion in terms of the DOFs. */
export interface Station {
  x: number;
  y: number;
  motion: Record<Freedom, SparseVector>;
}

/** In a mesh the supports are numbered after the DOFs. Displacements that leave them out hold them still. */
export function readMotion(motion: SparseVector, u: ArrayLike<number>): number {
  return motion.reduce((sum, [index, weight]) => (index < u.length ? sum + weight * u[index] : sum), 0);
}

/** Where a station is, with the displacements magnified. */
export function displaced(
  { x, y, motion }: Station,
  u: Float64Array,
  magnification: number,
): [x: number, y: number] {
  return [x + magnification * readMotion(motion.x, u), y + magnification * readMotion(motion.y, u)];
}

export interface FrameMesh {
  nodes: Station[];
  /** The ends of each member's elements, from its first node to its second. */
  members: Station[][];
}

/** The line from one station to another, and the motion of any station along and across it. */
export function axesOf(start: Station, end: Station) {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const [cos, sin] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const along = ({ motion }: Station) => mix([cos, motion.x], [sin, motion.y]);
  const across = ({ motion }: Station) => mix([-sin, motion.x], [cos, motion.y]);
  return { length, cos, sin, along, across };
}

/** The points that divide a line into equal parts, with its ends. */
export const placesAlong = (start: Station, end: Station, divisions: number) =>
  Array.from({ length: divisions + 1 }, (_, i) => ({
    x: start.x + (i / divisions) * (end.x - start.x),
    y: start.y + (i / divisions) * (end.y - start.y),
  }));

/** A graded, constrained Delaunay triangulation: circumcentres are added to large triangles, then smoothed. */
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Layout } from './layout';
import type { SizeField } from './mesh-size';
import {
  between,
  boundsOf,
  centroidOf,
  contains,
  distance,
  distanceTo,
  extentOf,
  turn,
  type Segment,
  type Vertex,
} from '../../../../math/polygon';

export interface Triangle {
  /** Counter-clockwise. */
  corners: number[];
  region: number;
}

/** In local sizes: the circumradius that is too large, and how near a new point may come to an edge. */
const [WIDEST, CLEARANCE] = [0.72, 0.4];
const SMOOTHINGS = 3;

/** The points inside a segment that divide ∫ ds / size equally. */
function divide([from, to]: Segment, size: SizeField): Vertex[] {
  const length = distance(from, to);
  const shares = [0];
  for (let share = 0; share < 1; shares.push(share)) share += size(between(from, to, share)) / (8 * length);
  const last = shares.length - 1;
  const ticks = last - (shares[last] - 1) / (shares[last] - shares[last - 1]);
  const count = Math.max(1, Math.round(ticks / 8));
  return Array.from({ length: count - 1 }, (_, i) => {
    const tick = ((i + 1) * ticks) / count;
    const whole = Math.floor(tick);
    return between(from, to, shares[whole] + (tick - whole) * (shares[whole + 1] - shares[whole]));
  });
}

function circumcentre([a, b, c]: Vertex[]): Vertex {
  const [toB, toC, scale] = [distance(a, b) ** 2, distance(a, c) ** 2, 2 * turn(a, b, c)];
  return [
    a[0] + ((c[1] - a[1]) * toB - (b[1] - a[1]) * toC) / scale,
    a[1] + ((b[0] - a[0]) * toC - (c[0] - a[0]) * toB) / scale,
  ];
}

export function triangulate({ outlines, segments }: Layout, size: SizeField) {
  const points = [...new Set(outlines.flat())];
  /** The points along each segment of the layout, with its ends. */
  const chains = segments.map((segment) => [
    points.indexOf(segment[0]),
    ...divide(segment, size).map((point) => points.push(point) - 1),
    points.indexOf(segment[1]),
  ]);
  const edges = chains.flatMap((chain) => chain.slice(1).map((to, i): [number, number] => [chain[i], to]));
  const onEdges = points.length;

  // A frame keeps the boundary off the convex hull, where points nearly in line would make slivers.
  const { left, right, bottom, top } = boundsOf(outlines.flat());
  const margin = extentOf(outlines.flat());
  const frame = [left - margin, right + margin].flatMap((x): Vertex[] => [
    [x, bottom - margin],
    [x, top + margin],
  ]);

  const regionAt = (point: Vertex) => outlines.findIndex((outline) => contains(outline, point));
  const isClear = (point: Vertex, gap: number) =>
    regionAt(point) >= 0 && segments.every((segment) => distanceTo(segment, point) > gap);
  const shapeOf = ({ corners }: Triangle) => corners.map((corner) => points[corner]);

  function connect(): Triangle[] {
    const delaunay = Delaunator.from([...points, ...frame]);
    new Constrainautor(delaunay, edges);
    const triangles: Triangle[] = [];
    for (let i = 0; i < delaunay.triangles.length; i += 3) {
      const corners = [delaunay.triangles[i], delaunay.triangles[i + 2], delaunay.triangles[i + 1]];
      if (Math.max(...corners) >= points.length) continue;
      const region = regionAt(centroidOf(corners.map((corner) => points[corner])));
      if (region >= 0) triangles.push({ corners, region });
    }
    return triangles;
  }

  function refine(triangles: Triangle[]): boolean {
    const added: Vertex[] = [];
    for (const shape of triangles.map(shapeOf)) {
      const centre = circumcentre(shape);
      const [radius, wanted] = [distance(centre, shape[0]), size(centre)];
      if (radius < WIDEST * wanted || !isClear(centre, CLEARANCE * wanted)) continue;
      if (regionAt(centre) !== regionAt(centroidOf(shape))) continue;
      if (added.every((other) => distance(other, centre) > radius)) added.push(centre);
    }
    const fresh = added.filter((centre) =>
      points.every((other) => distance(other, centre) > CLEARANCE * size(centre)),
    );
    points.push(...fresh);
    return fresh.length > 0;
  }

  /** Moves each inner point to the mean of its neighbours. */
  function smooth(triangles: Triangle[]): void {
    const rings = points.map((): Triangle[] => []);
    for (const triangle of triangles) for (const corner of triangle.corners) rings[corner].push(triangle);
    for (let i = onEdges; i < points.length; i++) {
      const [old, centres] = [points[i], rings[i].map(shapeOf).map(centroidOf)];
      const mean = centres.reduce((sum, centre, count) => between(sum, centre, 1 / (count + 1)));
      points[i] = between(old, mean, 1.5);
      if (!rings[i].map(shapeOf).every(([a, b, c]) => turn(a, b, c) > 0)) points[i] = old;
    }
  }

  let triangles = connect();
  while (refine(triangles)) triangles = connect();
  for (let pass = 0; pass < SMOOTHINGS; pass++) {
    smooth(triangles);
    triangles = connect();
  }
  return { points, triangles, chains };
}

/** How the regions of a slope fit together, and where it is held. */
import { InputError } from '../../../../math/errors';
import {
  areaOf,
  between,
  boundsOf,
  contains,
  cross,
  distance,
  distanceTo,
  edgesOf,
  extentOf,
  shareAlong,
  type Outline,
  type Segment,
  type Vertex,
} from '../../../../math/polygon';

/** Points closer than this share of the model's size are one point. */
const TOLERANCE = 2e-4;

export interface Layout {
  /** Counter-clockwise. Outlines that touch hold the very same vertices. */
  outlines: Outline[];
  /** Every edge, once. */
  segments: Segment[];
  /** The boundary, with the soil on its left: fixed, rolling and free. */
  base: Segment[];
  sides: Segment[];
  /** In order along the ground, without the walls of cavities. */
  surface: Segment[];
}

/** Makes coincident points one object, and adds each point to the edges on which it lies. */
export function weld(outlines: Outline[]): Outline[] {
  const tolerance = TOLERANCE * extentOf(outlines.flat());
  const vertices: Vertex[] = [];
  function shared(point: Vertex): Vertex {
    const known = vertices.find((vertex) => distance(vertex, point) <= tolerance);
    return known ?? vertices[vertices.push([...point]) - 1];
  }
  return outlines
    .map((outline) => edgesOf(outline.map(shared)).filter(([from, to]) => from !== to))
    .map((edges) =>
      edges.flatMap((edge) => [
        edge[0],
        ...vertices
          .filter((vertex) => !edge.includes(vertex) && distanceTo(edge, vertex) <= tolerance)
          .sort((a, b) => shareAlong(edge, a) - shareAlong(edge, b)),
      ]),
    );
}

const runs = (edges: Segment[], from: Vertex, to: Vertex) => edges.some(([a, b]) => a === from && b === to);

function overlap(first: Outline, second: Outline): boolean {
  const others = edgesOf(second);
  return edgesOf(first).some(
    ([from, to]) =>
      !runs(others, to, from) &&
      (runs(others, from, to) ||
        contains(second, between(from, to, 0.5)) ||
        others.some((other) => cross(other, [from, to]))),
  );
}

/** All that can be reached from `start`, by steps between neighbours. */
function spread<T>(start: T[], all: T[], areNeighbours: (a: T, b: T) => boolean): T[] {
  const reached = new Set(start);
  for (const item of reached) for (const other of all) if (areNeighbours(item, other)) reached.add(other);
  return [...reached];
}

/**
 * The base is the underside, as far from its lowest point as it is no steeper than 45°. The sides are the
 * vertical edges at the far left and right.
 */
function boundaryOf(edges: Segment[]): Pick<Layout, 'base' | 'sides' | 'surface'> {
  const points = edges.map(([from]) => from);
  const { left, right, bottom } = boundsOf(points);
  const tolerance = TOLERANCE * extentOf(points);
  const boundary = edges.filter(([from, to]) => !runs(edges, to, from));
  const underside = boundary.filter(
    ([from, to]) => to[0] - from[0] >= (1 - TOLERANCE) * Math.abs(to[1] - from[1]),
  );
  const base = spread(
    underside.filter((edge) => edge.some(([, y]) => y - bottom <= tolerance)),
    underside,
    (a, b) => a.some((end) => b.includes(end)),
  );
  const sides = boundary.filter((edge) =>
    [left, right].some((side) => edge.every(([x]) => Math.abs(x - side) <= tolerance)),
  );
  const held = [...base, ...sides];
  const free = boundary.filter((edge) => !held.includes(edge));
  const surface = free
    .filter(([from]) => held.some(([, to]) => to === from))
    .flatMap((first) => spread([first], free, (a, b) => a[1] === b[0]));
  return { base, sides, surface };
}

/** Throws an InputError, naming a region under `field`, unless the outlines make a body that is held. */
export function layOut(drawn: Outline[], field = 'regions'): Layout {
  function refuse(region: number, complaint: string): never {
    throw new InputError(`Region ${region + 1} ${complaint}`, `${field}[${region}].outline`);
  }
  const outlines = weld(drawn).map((outline) => (areaOf(outline) < 0 ? outline.toReversed() : outline));
  outlines.forEach((outline, i) => {
    const edges = edgesOf(outline);
    if (new Set(outline).size < 3) refuse(i, 'needs at least three distinct points.');
    if (new Set(outline).size < outline.length || edges.some((a) => edges.some((b) => cross(a, b))))
      refuse(i, 'crosses or touches itself. Its points must go once round it, in order.');
    const other = outlines.slice(0, i).findIndex((them) => overlap(outline, them) || overlap(them, outline));
    if (other >= 0) refuse(i, `overlaps region ${other + 1}. Regions may share edges, but no area.`);
  });

  const regions = outlines.map(edgesOf);
  const edges = regions.flat();
  const boundary = boundaryOf(edges);
  if (boundary.base.length === 0) {
    throw new InputError(
      'The slope has no base: an edge at its lowest point must be flatter than 45°.',
      field,
    );
  }
  const held = spread(
    regions.filter((region) => region.some((edge) => boundary.base.includes(edge))),
    regions,
    (a, b) => a.some(([from, to]) => runs(b, to, from)),
  );
  const floating = regions.findIndex((region) => !held.includes(region));
  if (floating >= 0)
    refuse(floating, 'floats: it must share an edge with the base, or with a region that rests on it.');

  const segments = edges.filter(([from, to], i) => !runs(edges.slice(0, i), to, from));
  return { outlines, segments, ...boundary };
}

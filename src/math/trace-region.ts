/**
 * The outlines of the part of the unit square in which a costly test holds. Marching squares finds them on a coarse
 * grid, and the rest of the tests are spent along them. A part that touches no point of the grid is missed.
 */
import { getOrCompute } from './lists';
import { between, distance, type Outline, type Vertex } from './polygon';
import { clamp } from './scalars';

type Test = (point: Vertex) => boolean;

/** Corners are followed by halving a side of an outline at most this often. */
const DEEPEST = 8;

/** Whether the line between two points of the square runs along its edge. */
export const isOnFrame = (a: Vertex, b: Vertex) => a.some((x, i) => x === b[i] && (x === 0 || x === 1));

function crossing(inside: Vertex, outside: Vertex, holds: Test, tolerance: number): Vertex {
  while (distance(inside, outside) > tolerance) {
    const middle = between(inside, outside, 1 / 2);
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return between(inside, outside, 1 / 2);
}

/** The points that the boundary needs between two of its points. The region lies to the left of a → b. */
function pointsBetween(a: Vertex, b: Vertex, holds: Test, tolerance: number, depth = 0): Vertex[] {
  const length = distance(a, b);
  if (depth === DEEPEST || length < 3 * tolerance || isOnFrame(a, b)) return [];
  const [x, y] = between(a, b, 1 / 2);
  const leftBy = (offset: number): Vertex => [
    clamp(x - (offset * (b[1] - a[1])) / length, 0, 1),
    clamp(y + (offset * (b[0] - a[0])) / length, 0, 1),
  ];
  const isTooFarOut = !holds(leftBy(tolerance));
  if (!isTooFarOut && !holds(leftBy(-tolerance))) return [];

  for (let near = isTooFarOut ? tolerance : -tolerance; Math.abs(near) < length; near *= 2) {
    const [before, after] = [leftBy(near), leftBy(2 * near)];
    if (holds(after) !== isTooFarOut) continue;
    const [inside, outside] = isTooFarOut ? [after, before] : [before, after];
    const found = crossing(inside, outside, holds, tolerance);
    const refine = (from: Vertex, to: Vertex) => pointsBetween(from, to, holds, tolerance, depth + 1);
    return [...refine(a, found), found, ...refine(found, b)];
  }
  return [];
}

/** The region lies to the left of each outline, so a hole runs clockwise. */
export function traceRegion(holds: Test, cells: number, tolerance: number): Outline[] {
  // A ring of nodes around the square counts as outside, which closes the outlines along its edge.
  const width = cells + 3;
  const indicesOf = (node: number) => [(node % width) - 1, Math.floor(node / width) - 1];
  const isInSquare = (node: number) => indicesOf(node).every((index) => index >= 0 && index <= cells);
  const placeOf = (node: number) => indicesOf(node).map((index) => index / cells) as Vertex;
  const isInside = Array.from({ length: width ** 2 }, (_, node) => isInSquare(node) && holds(placeOf(node)));

  // An outline crosses each side of a cell that has one end inside. In a cell it runs from such a side to the next.
  const crossings = new Map<string, Vertex>();
  function sideOf(inner: number, outer: number): string {
    const side = `${inner} ${outer}`;
    getOrCompute(crossings, side, () =>
      isInSquare(outer) ? crossing(placeOf(inner), placeOf(outer), holds, tolerance) : placeOf(inner),
    );
    return side;
  }
  const next = new Map<string, string>();
  for (let node = 0; node < width * (width - 1); node++) {
    if (node % width === width - 1) continue;
    const corners = [node, node + 1, node + 1 + width, node + width];
    const corner = (i: number) => corners[i % 4];
    for (let leaving = 0; leaving < 4; leaving++) {
      if (!isInside[corner(leaving)] || isInside[corner(leaving + 1)]) continue;
      let entering = leaving + 1;
      while (!isInside[corner(entering + 1)]) entering++;
      next.set(sideOf(corner(leaving), corner(leaving + 1)), sideOf(corner(entering + 1), corner(entering)));
    }
  }

  const outlines: Outline[] = [];
  for (const first of next.keys()) {
    const points: Vertex[] = [];
    for (let side = first, following; (following = next.get(side)); side = following) {
      next.delete(side);
      const [from, to] = [crossings.get(side), crossings.get(following)];
      if (from && to && distance(from, to) > 0)
        points.push(from, ...pointsBetween(from, to, holds, tolerance));
    }
    if (points.length > 2) outlines.push(points);
  }
  return outlines;
}

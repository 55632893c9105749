/** Six-node triangles with straight sides. */
import type { Layout } from './layout';
import { evenSize, grading, type SizeField } from './mesh-size';
import { between, type Segment } from '../../../../math/polygon';
import { triangulate } from './triangulate';
import { getOrCompute } from '../../../../math/lists';

export interface Mesh {
  /** x and y of each node. */
  points: Float64Array;
  /** Of each element: its corners counter-clockwise, then the middles of the sides 0–1, 1–2 and 2–0. */
  elements: Int32Array;
  regions: Int32Array;
  /** 1 for each x and y that is held. */
  isHeld: Uint8Array;
}

/** The mesh is made again, at a corrected size, until its count is within this ratio of the wanted one. */
const [NEAR_ENOUGH, ATTEMPTS] = [1.08, 4];

function triangulateTo(layout: Layout, wanted: number, relative: SizeField) {
  let size = evenSize(layout, wanted);
  for (let attempt = 1; ; attempt++) {
    const made = triangulate(layout, (point) => size * relative(point));
    const ratio = made.triangles.length / wanted;
    if (attempt === ATTEMPTS || Math.max(ratio, 1 / ratio) < NEAR_ENOUGH) return made;
    size *= Math.sqrt(ratio);
  }
}

/** About `wanted` elements, whose sizes are in proportion to `relative`. */
export function meshLayout(layout: Layout, wanted: number, relative = grading(layout)): Mesh {
  const { points, triangles, chains } = triangulateTo(layout, wanted, relative);
  const cornerCount = points.length;
  const middles = new Map<number, number>();
  function middle(a: number, b: number): number {
    const key = Math.min(a, b) * cornerCount + Math.max(a, b);
    return getOrCompute(middles, key, () => points.push(between(points[a], points[b], 0.5)) - 1);
  }
  const elements = triangles.flatMap(({ corners: [a, b, c] }) => [
    a,
    b,
    c,
    middle(a, b),
    middle(b, c),
    middle(c, a),
  ]);

  function nodesOn(segment: Segment): number[] {
    const chain = chains[layout.segments.indexOf(segment)];
    return [...chain, ...chain.slice(1).map((node, i) => middle(chain[i], node))];
  }
  const isHeld = new Uint8Array(2 * points.length);
  for (const node of layout.sides.flatMap(nodesOn)) isHeld[2 * node] = 1;
  for (const node of layout.base.flatMap(nodesOn)) isHeld.fill(1, 2 * node, 2 * node + 2);
  return {
    points: Float64Array.from(points.flat()),
    elements: Int32Array.from(elements),
    regions: Int32Array.from(triangles, ({ region }) => region),
    isHeld,
  };
}

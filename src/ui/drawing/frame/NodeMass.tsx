import { massOf } from '../../../scenario/model';
import type { FrameNode } from '../../../scenario/schema/model-schema';
import { arrow, moved, type Point } from '../glyphs';

/** A disc. It holds a double arrow if the mass acts one way only, and has a ring for a rotary inertia. */
export function NodeMass({ node, at, radius }: { node: FrameNode; at: Point; radius: number }) {
  const { x, y, rz } = massOf(node);
  const [cx, cy] = at;
  const way: Point | undefined = x > 0 === y > 0 || radius < 6 ? undefined : x > 0 ? [1, 0] : [0, 1];
  const r = x + y === 0 ? 3.5 : way ? radius + 2 : radius;
  return (
    <>
      <circle className={x + y > 0 ? 'mass heavy' : 'mass'} {...{ cx, cy, r }} />
      {way && (
        <path
          className="mass-way"
          d={[-1, 1].map((side) => arrow(at, moved(at, way, side * (r - 2)), 3.5)).join('')}
        />
      )}
      {rz > 0 && <circle className="mass-ring" {...{ cx, cy }} r={Math.max(r, radius) + 3.5} />}
    </>
  );
}

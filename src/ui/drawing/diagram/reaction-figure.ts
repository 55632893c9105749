/** A frame's reactions as arrows and numbers, in pixels. */
import { maxAbs } from '../../../math/linalg/vector';
import type { Segment } from '../../../math/polygon';
import { formatNumber } from '../../../scenario/numbers';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { Units } from '../../../scenario/units';
import { supportOf } from '../frame/frame-geometry';
import { arrow, moved, turningArrow, type Point } from '../glyphs';
import type { Reaction } from '../scene';
import { clearOf, type Wanted } from './labels';

/** The length of an arrow, and how far it keeps from its node. */
const [LENGTH, CLEAR] = [22, 22];

/** Below this share of the largest of its kind, a reaction is zero. */
const NEGLIGIBLE = 1e-7;

/** Each arrow points the way that the support acts, so its number has no sign. */
export function reactionFigure(
  model: FrameModel,
  nodes: Point[],
  reactions: Reaction[],
  { force, length }: Units,
) {
  const middle = nodes.reduce((sum, [x]) => sum + x, 0) / nodes.length;
  const [moments, forces] = [true, false].map((turns) =>
    maxAbs(reactions.map(({ direction, value }) => ((direction === 'rz') === turns ? value : 0))),
  );
  const figures = reactions.flatMap(({ owner, direction, value }) => {
    const index = model.nodes.findIndex(({ id }) => id === owner);
    const turns = direction === 'rz';
    if (index < 0 || !(Math.abs(value) > NEGLIGIBLE * (turns ? moments : forces))) return [];
    const point = nodes[index];
    const text = `${formatNumber(Math.abs(value))} ${turns ? `${force}·${length}` : force}`;
    const { outward } = supportOf(model, index);
    const [outside, below] = [outward[0] || (point[0] > middle + 1 ? 1 : -1), outward[1] || 1];
    const beside = (at: Point, way: number) => clearOf(at, [way, 0], text);
    const figure = (path: string, places: Point[], shaft: Segment[] = []) => ({
      shaft,
      path,
      label: { text, places, weight: Math.abs(value) } satisfies Wanted,
    });
    if (turns) {
      const corners = [-below, below].flatMap((y) =>
        [outside, -outside].map((x) => beside(moved(point, [x * 0.75, y], 26), x)),
      );
      return figure(turningArrow(point, 18, 3.4 * Math.sign(value)), corners);
    }
    const away: Point = direction === 'x' ? [outside, 0] : [0, below];
    const [near, far] = [CLEAR, CLEAR + LENGTH].map((step) => moved(point, away, step));
    const isAway = (direction === 'x' ? away[0] : -away[1]) * value > 0;
    const half = moved(point, away, CLEAR + 0.6 * LENGTH);
    const places: Point[] =
      direction === 'x'
        ? [below, -below].map((y) => beside(moved(near, [-outside / 4, y], 13), outside))
        : [-outside, outside].map((x) => beside(moved(half, [x, 0], 4), x));
    return figure(isAway ? arrow(near, far) : arrow(far, near), places, [[near, far]]);
  });
  return {
    path: figures.map(({ path }) => path).join(''),
    shafts: figures.flatMap(({ shaft }) => shaft),
    labels: figures.map(({ label }) => label),
  };
}

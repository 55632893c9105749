import type { Tensor } from '../../../../engine/statics/continuum';
import { arrow, polyline, type Point } from '../../../../ui/drawing/glyphs';
import { Stage } from '../../../../ui/drawing/Stage';
import type { Size } from '../../../../ui/use-size';

const OUTLINE: Point[] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
  [1, 1],
];
const FIBRES = [-0.5, 0, 0.5].flatMap((at): Point[][] => [
  [
    [at, -1],
    [at, 1],
  ],
  [
    [-1, at],
    [1, at],
  ],
]);
const CIRCLE = Array.from({ length: 65 }, (_, i): Point => [
  Math.cos((i * Math.PI) / 32),
  Math.sin((i * Math.PI) / 32),
]);

/** The view is never smaller than this, in half sides, so that it holds still for moderate deformations. */
const LEAST_EXTENT = 1.75;
const MARGIN = 14;

const deform = (F: Tensor, [X, Y]: Point): Point => [F[0] * X + F[1] * Y, F[2] * X + F[3] * Y];

function Shapes({ F, size: { width, height } }: { F: Tensor; size: Size }) {
  const extent = (axis: number) =>
    Math.max(LEAST_EXTENT, ...OUTLINE.map((corner) => deform(F, corner)[axis]));
  const scale = Math.min((width / 2 - MARGIN) / extent(0), (height / 2 - MARGIN) / extent(1));
  const place = ([x, y]: Point): Point => [width / 2 + scale * x, height / 2 - scale * y];
  const moved = (points: Point[]) => points.map((point) => place(deform(F, point)));
  const [home, corner] = [place(OUTLINE[0]), moved(OUTLINE)[0]];
  const [x, y] = [MARGIN, height - MARGIN];
  return (
    <>
      <path className="mass" d={polyline(moved(OUTLINE))} />
      <path className="fibre" d={FIBRES.map(moved).map(polyline).join('')} />
      <path className="member thin" d={polyline(moved(CIRCLE))} />
      <path className="ghost" d={[OUTLINE, CIRCLE].map((shape) => polyline(shape.map(place))).join('')} />
      <circle className="hinge" cx={home[0]} cy={home[1]} r="4" />
      <circle className="mass heavy" cx={corner[0]} cy={corner[1]} r="4" />
      <path className="ground" d={arrow([x, y], [x + 30, y]) + arrow([x, y], [x, y - 30])} />
      <text x={x + 39} y={y}>
        1
      </text>
      <text x={x} y={y - 40}>
        2
      </text>
    </>
  );
}

/** The element over the square that it was. A dot marks the same corner of both. */
export function ElementDrawing({ F }: { F: Tensor }) {
  return (
    <Stage label="The deformed element over the original square" tint="accent">
      {(size) => <Shapes F={F} size={size} />}
    </Stage>
  );
}

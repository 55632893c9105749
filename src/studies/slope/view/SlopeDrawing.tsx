import { useCallback, useMemo, useState, type ReactNode } from 'react';
import {
  between,
  boundsOf,
  contains,
  distance,
  extentOf,
  type Segment,
  type Vertex,
} from '../../../math/polygon';
import { formatNumber } from '../../../scenario/numbers';
import { Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { hatch, polyline } from '../../../ui/drawing/glyphs';
import { MeshStage, type Paint } from '../../../ui/drawing/mesh/MeshStage';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { useHeld } from '../../../ui/use-held';
import { setViewPart } from '../../../state/store';
import { isSame, layoutOf, pointsOf, removePoint, type Regions } from './outline-edits';
import { OutlineHandles } from './OutlineHandles';
import { paintSlope, type Pose } from './paint-slope';
import { setRegions, useChosenRegion, useEditableSlope, useSlopeUnits } from './slope-state';

const MARGINS = { left: 24, right: 24, top: 30, bottom: 18 };
/** In pixels. */
const [ROLLER_SPACING, SCALE_BAR_INSET, LABEL_ROOM] = [16, 44, 14];
const UNIT_SQUARE: Vertex[] = [
  [0, 0],
  [1, 1],
];

/** The largest of 1, 2 and 5 times a power of ten that does not exceed a length. */
function roundLength(length: number): number {
  const decade = 10 ** Math.floor(Math.log10(length));
  return decade * ([5, 2].find((multiple) => multiple * decade <= length) ?? 1);
}

function Supports({
  base,
  sides,
  viewport: { toPixel, scale },
}: {
  base: Segment[];
  sides: Segment[];
  viewport: Viewport;
}) {
  const rollers = sides.flatMap(([from, to]) => {
    const count = Math.ceil((scale * distance(from, to)) / ROLLER_SPACING);
    const outward = to[1] > from[1] ? 4 : -4;
    return Array.from({ length: count }, (_, i) => {
      const [x, y] = toPixel(...between(from, to, (i + 0.5) / count));
      return [x + outward, y];
    });
  });
  return (
    <g className="ground">
      <path d={base.map(([from, to]) => hatch(toPixel(...from), toPixel(...to))).join('')} />
      {rollers.map(([x, y], i) => (
        <circle key={i} cx={x} cy={y} r={3} />
      ))}
    </g>
  );
}

function ScaleBar({ length, viewport: { scale, width } }: { length: number; viewport: Viewport }) {
  const to = width - SCALE_BAR_INSET;
  const from = to - scale * length;
  return (
    <g>
      <path className="ground" d={`M${from} 10v4H${to}v-4`} />
      <text className="before" x={from - 6} y={12}>
        {formatNumber(length)} {useSlopeUnits().length}
      </text>
    </g>
  );
}

/** Just inside the region's left or right end, if there is room. */
function SoilName({ outline, soil, viewport: { scale, toPixel } }: Regions[number] & { viewport: Viewport }) {
  const { left, right, top, bottom } = boundsOf(outline);
  const middle = (top + bottom) / 2;
  const ends = { aside: left + LABEL_ROOM / scale, before: right - LABEL_ROOM / scale };
  const place = Object.entries(ends).find(([, x]) => contains(outline, [x, middle]));
  if (!place || scale * (top - bottom) < LABEL_ROOM) return null;
  const [x, y] = toPixel(place[1], middle);
  return (
    <text className={`${place[0]} slope-label`} x={x} y={y}>
      {soil}
    </text>
  );
}

interface Props {
  /** Missing while the outlines are ahead of their result. */
  pose?: Pose;
  tools?: ReactNode;
  footer?: ReactNode;
  /** Drawn over the soil, and under the handles. */
  overlay?: (viewport: Viewport) => ReactNode;
}

/** The slope, with the handles that reshape it. */
export function SlopeDrawing({ pose, tools, footer, overlay }: Props) {
  const slope = useEditableSlope();
  const { regions } = slope;
  const region = useChosenRegion();
  const [chosen, setChosen] = useState<Vertex>();
  const layout = useMemo(() => layoutOf(regions), [regions]);
  const points = useMemo(() => pointsOf(regions), [regions]);
  const framed = useHeld(extentOf(points) > 0 ? points : UNIT_SQUARE);
  const extent = extentOf(framed);
  const without = chosen && points.some((point) => isSame(point, chosen)) && removePoint(regions, chosen);
  const paint = useCallback<Paint>(
    (canvas, viewport, palette) => paintSlope(canvas, viewport, palette, slope, pose),
    [slope, pose],
  );

  function choose(index: number): void {
    setChosen(undefined);
    setViewPart('slope', { region: index });
  }

  const removal = without ? (
    <Button onClick={() => setRegions(without)}>Remove point</Button>
  ) : (
    <span className="soft">Drag a point, or a + to add one.</span>
  );
  return (
    <Panel
      className="slope-drawing"
      id="slope"
      title="Slope"
      tools={
        <>
          <span className="row grow slope-hint">{removal}</span>
          {tools}
        </>
      }
    >
      <MeshStage label="The slope" bounds={boundsOf(framed)} margins={MARGINS} paint={paint} isInteractive>
        {(viewport) => (
          <>
            {layout && <Supports base={layout.base} sides={layout.sides} viewport={viewport} />}
            <ScaleBar length={roundLength(extent / 4)} viewport={viewport} />
            {regions.map(
              ({ outline }, i) =>
                outline.length > 0 && (
                  <path
                    key={i}
                    className={`slope-region ${i === region && regions.length > 1 ? 'chosen' : ''}`}
                    d={`${polyline(outline.map((point) => viewport.toPixel(...point)))}Z`}
                    onClick={() => choose(i)}
                  />
                ),
            )}
            {overlay?.(viewport)}
            {regions.map((each, i) => (
              <SoilName key={i} {...each} viewport={viewport} />
            ))}
            <OutlineHandles
              {...{ regions, viewport, chosen }}
              grid={roundLength(extent / 60)}
              onChoose={setChosen}
            />
          </>
        )}
      </MeshStage>
      {footer}
    </Panel>
  );
}

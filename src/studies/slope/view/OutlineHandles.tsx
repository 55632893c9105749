import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import { between, distance, edgesOf, type Segment, type Vertex } from '../../../math/polygon';
import { formatNumber } from '../../../scenario/numbers';
import { beginDrag } from '../../../ui/controls/sliders/drag';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { ARROW_KEYS } from '../../../ui/editor/sketch/pointer';
import {
  addPoint,
  dragPoint,
  isSame,
  layoutOf,
  pointsOf,
  removePoint,
  welded,
  type Regions,
} from './outline-edits';
import { setRegions } from './slope-state';

interface Props {
  regions: Regions;
  viewport: Viewport;
  /** The spacing to which a moved point is rounded. */
  grid: number;
  chosen?: Vertex;
  onChoose: (point?: Vertex) => void;
}

/** In pixels: an edge shorter than this has no room for a handle, and a press that moves less is a click. */
const [SHORTEST_EDGE, LEAST_DRAG] = [56, 4];

const spell = (point: Vertex) => point.map((value) => formatNumber(value, 4)).join(', ');

/** A handle on each point, and one that adds a point in the middle of each edge. */
export function OutlineHandles({ regions, viewport, grid, chosen, onChoose }: Props) {
  const [drag, setDrag] = useState<{ start: Regions; from: Vertex }>();
  const { toPixel, fromPixel, width, height, scale } = viewport;
  const snap = (value: number) => toDigits(Math.round(value / grid) * grid, 12);

  /** A sound slope stays sound: the point waits where it last fitted. */
  function move(start: Regions, from: Vertex, to: Vertex): void {
    const moved = dragPoint(start, from, to);
    if (!layoutOf(moved) && layoutOf(start)) return;
    if (JSON.stringify(moved) !== JSON.stringify(regions)) setRegions(moved);
    onChoose(to);
  }

  function press(event: PointerEvent<SVGGElement>, from: Vertex, start = regions): void {
    if (event.button !== 0) return;
    // The group outlives its handles, which come and go as points are added or merge.
    (event.currentTarget.parentNode as SVGGElement).setPointerCapture(event.pointerId);
    beginDrag();
    setDrag({ start, from });
    onChoose(from);
    if (start !== regions) setRegions(start);
  }

  function follow({ currentTarget, clientX, clientY }: PointerEvent<SVGGElement>): void {
    if (!drag) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const [toX, toY] = fromPixel([clamp(x, 0, width), clamp(y, 0, height)]);
    const isNear = (to: number, axis: number) => scale * Math.abs(to - drag.from[axis]) < LEAST_DRAG;
    const to: Vertex = [isNear(toX, 0) ? drag.from[0] : snap(toX), isNear(toY, 1) ? drag.from[1] : snap(toY)];
    if (!chosen || !isSame(to, chosen)) move(drag.start, drag.from, to);
  }

  function onPointKey(event: KeyboardEvent, point: Vertex): void {
    const arrow = ARROW_KEYS[event.key];
    if (arrow) {
      event.preventDefault();
      if (!event.repeat) beginDrag();
      const along = (axis: number) =>
        arrow[axis] ? snap(point[axis] + arrow[axis] * grid * (event.shiftKey ? 5 : 1)) : point[axis];
      move(regions, point, [along(0), along(1)]);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      const without = removePoint(regions, point);
      if (without) setRegions(without);
    }
  }

  const edges = welded(regions).flatMap(({ outline }) => edgesOf(outline));
  const isFirst = ([a, b]: Segment, i: number) =>
    !edges.slice(0, i).some((edge) => edge.includes(a) && edge.includes(b));
  const place = (point: Vertex) => `translate(${toPixel(...point).join(' ')})`;
  const points = pointsOf(regions);
  const labelled = chosen && points.some((point) => isSame(point, chosen)) && toPixel(...chosen);
  return (
    <g
      className="slope-handles"
      onPointerMove={follow}
      onLostPointerCapture={({ target, currentTarget }) => target === currentTarget && setDrag(undefined)}
    >
      {edges.map(
        (edge, i) =>
          isFirst(edge, i) &&
          scale * distance(...edge) > SHORTEST_EDGE && (
            <g
              key={i}
              className="adds"
              transform={place(between(...edge, 0.5))}
              onPointerDown={(event) => press(event, between(...edge, 0.5), addPoint(regions, edge))}
            >
              <title>Add a point</title>
              <circle className="hit-area" r={13} />
              <circle r={5.5} />
              <path d="M-3 0H3M0 -3V3" />
            </g>
          ),
      )}
      {points.map((point, i) => (
        <g
          key={i}
          className={chosen && isSame(point, chosen) ? 'chosen' : undefined}
          transform={place(point)}
          role="button"
          tabIndex={0}
          aria-label={`Point at ${spell(point)}`}
          aria-description="The arrow keys move it, and Delete removes it."
          onFocus={() => onChoose(point)}
          onPointerDown={(event) => press(event, point)}
          onKeyDown={(event) => onPointKey(event, point)}
        >
          <circle className="hit-area" r={14} />
          <circle r={5} />
        </g>
      ))}
      {labelled && (
        <text x={clamp(labelled[0], 44, width - 44)} y={Math.max(labelled[1] - 17, 8)}>
          {spell(chosen)}
        </text>
      )}
    </g>
  );
}

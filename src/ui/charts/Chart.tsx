import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState, type PointerEvent } from 'react';
import { clamp } from '../../math/scalars';
import { useScale } from '../../state/display';
import { beginDrag } from '../controls/sliders/drag';
import { repaint } from '../repaint';
import { useHeld } from '../use-held';
import { useSize } from '../use-size';
import { useReading } from '../layout/readings';
import { useMembership } from '../roster';
import { useCaptions } from './Captions';
import './chart.css';
import { Cursor, type CursorMark } from './Cursor';
import type { Figure } from './figure';
import { paintFigure } from './paint';
import { usePalette } from './palette';
import { plotArea, squared } from './plot-area';
import { useFrozenCurves } from './use-frozen';
import { usePlotly, type Zoom } from './use-plotly';
import { useShownMarks } from './use-shown-marks';

interface Props {
  label: string;
  /** Must keep its identity while it is unchanged. */
  figure: Figure;
  /** What follows the playback's time. */
  cursor?: (time: number) => CursorMark[];
  /** A click, as opposed to a drag, which zooms. */
  onPick?: (x: number, y: number) => void;
  /** The point under a mouse, and nothing once it has left. */
  onHover?: (at?: [x: number, y: number]) => void;
  /** Takes the place of zooming and hovering. */
  onDrag?: (x: number, y: number) => void;
  minimumLeft?: number;
}

/** Plotly owns the axes, hover and zoom. The curves are painted on a canvas over it. */
export function Chart({ label, figure: live, cursor, onPick, onHover, onDrag, minimumLeft }: Props) {
  const scale = useScale();
  const [sizeRef, size] = useSize(scale);
  const given = useFrozenCurves(useShownMarks(live));
  const showsValues = useReading('chart-values');
  const palette = usePalette();
  const axes = useHeld({ x: given.x, y: given.y, minimumLeft });
  // A zoom belongs to the quantities on the axes, and lapses when those change.
  const subject = JSON.stringify([axes.x, axes.y.title, axes.y.log]);
  const [zooms, setZooms] = useState<Record<string, Zoom>>({});
  const zoom = zooms[subject] as Zoom | undefined;

  const figure = useMemo(() => {
    const [x, y] = [
      { ...axes.x, range: zoom?.x ?? axes.x.range },
      { ...axes.y, range: zoom?.y ?? axes.y.range },
    ];
    return { ...given, ...(given.isSquare ? squared(size, x, y) : { x, y }) };
  }, [given, axes, zoom, size]);
  const area = useMemo(() => plotArea(size, figure.x, figure.y, axes.minimumLeft), [size, figure, axes]);
  const [plotRef, lacksAxes] = usePlotly(figure, area, palette, showsValues, (next) =>
    setZooms({ [subject]: { ...zoom, ...next } }),
  );

  const curvesRef = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    repaint(curvesRef.current, area, scale, (canvas) => paintFigure(canvas, figure, area, palette));
  }, [figure, area, palette, scale]);

  const captions = useCaptions();
  const shownRef = useRef({ label, figure, size, palette });
  useEffect(() => void (shownRef.current = { label, figure, size, palette }));
  const member = useMemo(() => ({ label, shown: shownRef }), [label]);
  useMembership(captions?.charts, member);
  const resetZoom = useCallback(() => setZooms({}), []);
  useMembership(captions?.zoomResets, (zoom?.x ?? zoom?.y) && resetZoom);

  /** In the chart's own pixels. */
  function placeOf({ clientX, clientY }: PointerEvent): [number, number] {
    const { left = 0, top = 0 } = curvesRef.current?.getBoundingClientRect() ?? {};
    return [(clientX - left) / scale, (clientY - top) / scale];
  }

  function onPointerDown(down: PointerEvent): void {
    const [x, y] = placeOf(down);
    if (!onPick || x < area.left || x > area.right || y > area.bottom) return;
    // While the button is down Plotly covers the page, so the release does not come to this element.
    const onRelease = (up: MouseEvent) =>
      Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) < 4 &&
      onPick(area.fromX(x), area.fromY(y));
    addEventListener('pointerup', onRelease, { once: true });
  }

  function onPointerMove(event: PointerEvent): void {
    const [x, y] = placeOf(event);
    if (event.pointerType === 'mouse') onHover?.([area.fromX(x), area.fromY(y)]);
  }

  function follow(event: PointerEvent): void {
    const { currentTarget, pointerId } = event;
    if (!onDrag) return;
    if (event.type === 'pointerdown') {
      currentTarget.setPointerCapture(pointerId);
      beginDrag();
    }
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const [x, y] = placeOf(event);
    onDrag(area.fromX(clamp(x, area.left, area.right)), area.fromY(clamp(y, area.top, area.bottom)));
  }

  return (
    <div className="chart" ref={sizeRef}>
      <div
        role="img"
        aria-label={label}
        style={scale === 1 ? undefined : { ...size, transform: `scale(${scale})` }}
        onPointerDownCapture={onPointerDown}
        onPointerMove={onHover && onPointerMove}
        onPointerLeave={() => onHover?.()}
        onDoubleClick={resetZoom}
      >
        <div className="chart-axes" ref={plotRef} />
        <canvas className="chart-curves" ref={curvesRef} />
        {cursor && <Cursor marksAt={cursor} area={area} />}
        {onDrag && <div className="chart-drag" onPointerDown={follow} onPointerMove={follow} />}
      </div>
      {lacksAxes && <p className="chart-note problem">The axes could not be loaded.</p>}
    </div>
  );
}

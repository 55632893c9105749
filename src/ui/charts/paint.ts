/** The parts of a chart that move. A canvas paints them in a fraction of the time that Plotly takes. */
import { between } from '../../math/polygon';
import { clamp } from '../../math/scalars';
import type { Curve, Figure, Mark } from './figure';
import type { Palette } from './palette';
import { captionPlace, placeCaptions, POINT_RADIUS } from './place-captions';
import type { PlotArea } from './plot-area';
import { corners, thin, type Pixel } from './series';

type Canvas = CanvasRenderingContext2D;

export const LINE_WIDTH = 2;
const BADGE_RADIUS = 8;
const AREA_OPACITY = 0.11;

/** The least distance between the dots of a curve, in pixels. */
const DOT_SPACING = 7;

/** Points further outside than this are drawn as leaving the frame; a canvas cannot dash a line of 10³⁰ pixels. */
const FAR = 3000;

function showsDots(curve: Curve, visibleCount: number, { left, right }: PlotArea): boolean {
  return !!curve.dots && visibleCount * DOT_SPACING < right - left;
}

export function disc(canvas: CanvasPath, x: number, y: number, radius: number): void {
  canvas.moveTo(x + radius, y);
  canvas.arc(x, y, radius, 0, 2 * Math.PI);
}

const isNear = ([x, y]: Pixel) => Math.abs(x) < FAR && Math.abs(y) < FAR;

/** The point at which the line from a near point towards a far one is well outside the frame. */
const towards = (near: Pixel, far: Pixel) =>
  between(near, far, Math.min(1, FAR / Math.hypot(far[0] - near[0], far[1] - near[1])));

function paintCurve(canvas: Canvas, curve: Curve, figure: Figure, area: PlotArea, palette: Palette): void {
  const indices = thin(curve, figure.x.range, area.right - area.left);
  const points = indices.map((i): Pixel => [area.toX(curve.x[i]), area.toY(curve.y[i] ?? NaN)]);

  canvas.beginPath();
  corners(points).forEach((point, i, kept) => {
    const previous = kept[i - 1];
    const joined = previous && Number.isFinite(previous[1] + point[1]);
    if (!isNear(point)) return joined && isNear(previous) && canvas.lineTo(...towards(previous, point));
    if (!joined) canvas.moveTo(point[0], point[1]);
    else if (!isNear(previous)) canvas.moveTo(...towards(point, previous));
    canvas.lineTo(point[0], point[1]);
  });
  canvas.strokeStyle = canvas.fillStyle = palette(curve.color);
  canvas.lineWidth = curve.width ?? LINE_WIDTH;
  // At this width a bevel looks the same as a round join, and costs a fraction of it.
  canvas.lineJoin = 'bevel';
  canvas.setLineDash([...(curve.dash ?? [])]);
  canvas.stroke();

  if (!showsDots(curve, indices.length, area)) return;
  canvas.beginPath();
  for (const [x, y] of points.filter(isNear)) disc(canvas, x, y, 2.4);
  canvas.fill();
}

/** With a rim of the background, so that it can be read over curves. */
function write(canvas: Canvas, text: string, x: number, y: number, palette: Palette): void {
  canvas.save();
  canvas.setLineDash([]);
  Object.assign(canvas, {
    strokeStyle: palette('surface'),
    lineWidth: 3,
    lineJoin: 'round',
    globalAlpha: 0.8,
  }).strokeText(text, x, y);
  canvas.restore();
  canvas.fillText(text, x, y);
}

function paintRule(
  canvas: Canvas,
  { x, y = 0, caption, across, side }: Mark,
  area: PlotArea,
  palette: Palette,
): void {
  const [px, py] = [area.toX(x), area.toY(y)];
  if (across ? !(py >= area.top && py <= area.bottom) : !(px >= area.left && px <= area.right)) return;
  canvas.lineWidth = 1;
  canvas.setLineDash([3, 3]);
  canvas.beginPath();
  canvas.moveTo(across ? area.left : px, across ? py : area.top);
  canvas.lineTo(across ? area.right : px, across ? py : area.bottom);
  canvas.stroke();
  if (!caption) return;
  const fitsRight = across ? side === 'left' : px + canvas.measureText(caption).width + 8 < area.right;
  canvas.textAlign = fitsRight ? 'left' : 'right';
  const isAtTop = py - area.top < 16;
  if (across && side === 'left') write(canvas, caption, area.left + 6, py + 10, palette);
  else if (across) write(canvas, caption, area.right - 4, py + (isAtTop ? 9 : -8), palette);
  else write(canvas, caption, px + (fitsRight ? 4 : -4), area.bottom - 9, palette);
}

/** A labelled point above or below the frame is shown at its edge, hollow, so that it is not lost. */
function paintPoint(canvas: Canvas, mark: Mark, area: PlotArea, palette: Palette): void {
  const { x, y = 0, label, radius = POINT_RADIUS, caption } = mark;
  const px = area.toX(x);
  const py = clamp(area.toY(y), area.top, area.bottom);
  const isOutside = py !== area.toY(y);
  if (!(px >= area.left && px <= area.right) || (isOutside && !label)) return;
  const place = captionPlace(mark, px, py);
  canvas.textAlign = place.textAlign;
  if (caption) write(canvas, caption, place.x, place.y, palette);

  const [color, surface] = [canvas.fillStyle, palette('surface')];
  const [body, rim] = isOutside || mark.isHollow ? [surface, color] : [color, surface];
  canvas.setLineDash([]);
  canvas.beginPath();
  disc(canvas, px, py, label ? BADGE_RADIUS + label.length - 1 - +isOutside : radius);
  Object.assign(canvas, { fillStyle: body, strokeStyle: rim, lineWidth: 1.5, textAlign: 'center' });
  if (!mark.isHollow) canvas.fill();
  if (radius > 3) canvas.stroke();
  canvas.fillStyle = rim;
  if (label) canvas.fillText(label, px, py + 0.5, 2 * BADGE_RADIUS);
}

function paintMarks(canvas: Canvas, marks: readonly Mark[], area: PlotArea, palette: Palette): void {
  // Setting a font makes the browser bring the styles of the page up to date.
  if (marks.length === 0) return;
  canvas.font = `600 11px ${palette('font')}`;
  canvas.textBaseline = 'middle';
  for (const mark of placeCaptions(marks, area, (text) => canvas.measureText(text).width)) {
    canvas.strokeStyle = canvas.fillStyle = palette(mark.color);
    if (mark.y === undefined || mark.across) paintRule(canvas, mark, area, palette);
    else paintPoint(canvas, mark, area, palette);
  }
}

export function paintFigure(canvas: Canvas, figure: Figure, area: PlotArea, palette: Palette): void {
  if (area.right <= area.left) return;
  canvas.save();
  canvas.beginPath();
  canvas.rect(area.left, area.top, area.right - area.left, area.bottom - area.top);
  canvas.clip();
  for (const { x, y, color, opacity = AREA_OPACITY } of figure.areas ?? []) {
    canvas.beginPath();
    x.forEach((_, i) => canvas.lineTo(area.toX(x[i]), area.toY(y[i])));
    Object.assign(canvas, { fillStyle: palette(color), globalAlpha: opacity }).fill();
  }
  canvas.globalAlpha = 1;
  for (const curve of figure.curves) paintCurve(canvas, curve, figure, area, palette);
  canvas.restore();
  paintMarks(canvas, figure.marks ?? [], area, palette);
}

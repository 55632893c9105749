import { useCallback, useMemo } from 'react';
import { clamp } from '../../../math/scalars';
import type { Sketch } from '../analysis/sketch';
import { disc } from '../../../ui/charts/paint';
import type { Palette } from '../../../ui/charts/palette';
import { hatch, type Point } from '../../../ui/drawing/glyphs';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { MeshStage, type Paint } from '../../../ui/drawing/mesh/MeshStage';

/** How a node is painted. */
export interface Ink {
  color: string;
  opacity?: number;
  isDotted?: boolean;
}

interface Props {
  label: string;
  sketch: Sketch;
  /** Gives the ink of each node. It must keep its identity while it is unchanged. */
  inks: (palette: Palette) => (node: number) => Ink | undefined;
  onPick?: (node: number) => void;
}

/** Closer than this, in pixels, the lines of a grid would hide its colours. */
const LEAST_SPACING = 6;

function boundsOf({ kind, points, lines }: Sketch) {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const list of [points, lines]) {
    for (let i = 0; i < list.length; i += 2) {
      [bounds.left, bounds.right] = [Math.min(bounds.left, list[i]), Math.max(bounds.right, list[i])];
      [bounds.bottom, bounds.top] = [Math.min(bounds.bottom, list[i + 1]), Math.max(bounds.top, list[i + 1])];
    }
  }
  const { left, right, bottom, top } = bounds;
  const room = kind === 'frame' ? 0.01 * (right - left + top - bottom) || 1 : 0.5;
  return { left: left - room, right: right + room, bottom: bottom - room, top: top + room };
}

/** Of the dots of a frame or a graph, in pixels: they leave a little of the line between them. */
function dotRadius({ kind, points, lines }: Sketch, scale: number): number {
  let length = 0;
  for (let i = 0; i < lines.length; i += 4)
    length += Math.hypot(lines[i + 2] - lines[i], lines[i + 3] - lines[i + 1]);
  const spacing = kind === 'graph' ? 0.6 : length / Math.max(points.length / 2, lines.length / 4) || Infinity;
  return clamp(0.32 * spacing * scale, 1.5, 9);
}

function paintLines(
  canvas: CanvasRenderingContext2D,
  { toPixel }: Viewport,
  { lines }: Sketch,
  color: string,
) {
  const path = new Path2D();
  for (let i = 0; i < lines.length; i += 4) {
    path.moveTo(...toPixel(lines[i], lines[i + 1]));
    path.lineTo(...toPixel(lines[i + 2], lines[i + 3]));
  }
  Object.assign(canvas, { strokeStyle: color, globalAlpha: 1 }).stroke(path);
}

function paintSketch(
  canvas: CanvasRenderingContext2D,
  viewport: Viewport,
  palette: Palette,
  sketch: Sketch,
  inkOf: ReturnType<Props['inks']>,
) {
  const { kind, points } = sketch;
  const { scale, toPixel } = viewport;
  const radius = kind === 'grid' ? scale / 2 : dotRadius(sketch, scale);
  // One path for each ink leaves no seams between the tiles of a grid.
  const layers = new Map<string, Ink & { path: Path2D }>();
  const dots = new Path2D();
  for (let node = 0; node < points.length / 2; node++) {
    const ink = inkOf(node);
    if (!ink) continue;
    const key = `${ink.color} ${ink.opacity}`;
    const layer = layers.get(key) ?? { ...ink, path: new Path2D() };
    layers.set(key, layer);
    const at = toPixel(points[2 * node], points[2 * node + 1]);
    if (kind === 'grid') layer.path.rect(at[0] - radius, at[1] - radius, scale, scale);
    else disc(layer.path, ...at, radius);
    if (ink.isDotted) disc(dots, ...at, Math.max(0.5 * radius, 1.2));
  }
  if (kind !== 'grid') paintLines(canvas, viewport, sketch, palette('line-strong'));
  for (const { color, opacity = 1, path } of layers.values())
    Object.assign(canvas, { fillStyle: color, globalAlpha: opacity }).fill(path);
  canvas.lineWidth = 0.5;
  if (kind === 'grid' && scale >= LEAST_SPACING) paintLines(canvas, viewport, sketch, palette('mesh-line'));
  Object.assign(canvas, { fillStyle: palette('ink'), globalAlpha: 1 }).fill(dots);
}

function nearestNode({ points }: Sketch, [x, y]: Point): number {
  const distance = (node: number) => Math.hypot(points[2 * node] - x, points[2 * node + 1] - y);
  let nearest = 0;
  for (let node = 1; node < points.length / 2; node++) if (distance(node) < distance(nearest)) nearest = node;
  return nearest;
}

/** The mesh or the model, with a colour for each node. */
export function SketchStage({ label, sketch, inks, onPick }: Props) {
  const bounds = useMemo(() => boundsOf(sketch), [sketch]);
  const paint = useCallback<Paint>(
    (canvas, viewport, palette) => paintSketch(canvas, viewport, palette, sketch, inks(palette)),
    [sketch, inks],
  );
  return (
    <MeshStage {...{ label, bounds, paint }} margins={{ top: 10, bottom: 12 }}>
      {({ toPixel, fromPixel, width, height }) => (
        <>
          {sketch.kind === 'grid' && (
            <path className="ground" d={hatch(toPixel(bounds.left, 0), toPixel(bounds.right, 0))} />
          )}
          {onPick && (
            <rect
              className="pick-area"
              {...{ width, height }}
              onClick={({ clientX, clientY, currentTarget }) => {
                const box = currentTarget.getBoundingClientRect();
                const zoom = box.width / width;
                onPick(
                  nearestNode(sketch, fromPixel([(clientX - box.left) / zoom, (clientY - box.top) / zoom])),
                );
              }}
            />
          )}
        </>
      )}
    </MeshStage>
  );
}

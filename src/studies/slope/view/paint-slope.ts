/** The soils, the mesh and the contours of plastic strain, on a canvas. */
import type { Mesh } from '../../../engine/soil/slope/mesh/mesh';
import { between } from '../../../math/polygon';
import type { Slope } from '../../../scenario/schema/slope-schema';
import type { Palette } from '../../../ui/charts/palette';
import { polyline, type Point } from '../../../ui/drawing/glyphs';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { paintCells } from '../../../ui/drawing/mesh/paint-cells';
import { BANDS, rampOf } from '../../../ui/drawing/mesh/ramp';
import { colorOf } from './slope-state';

/** A mesh as it is shown. */
export interface Pose {
  mesh: Mesh;
  points: Float64Array;
  /** From 0 to 1, at the corners of each element. */
  shares?: Float64Array;
}

/** An element's nodes in order round it, and the four triangles that they make. */
const RING = [0, 3, 1, 4, 2, 5];
const QUARTERS = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
  [3, 4, 5],
];

/** The part of a triangle where a linear field is at least `level`. */
function partAbove(level: number, corners: Point[], values: number[]): Point[] {
  return corners.flatMap((corner, i): Point[] => {
    const next = (i + 1) % 3;
    const share = (level - values[i]) / (values[next] - values[i]);
    const crossing =
      values[i] < level === values[next] < level ? [] : [between(corner, corners[next], share)];
    return values[i] < level ? crossing : [corner, ...crossing];
  });
}

/** Each band is painted over those below it. The lowest is left out, so the soils show where nothing yields. */
function paintContours(
  canvas: CanvasRenderingContext2D,
  { toPixel }: Viewport,
  palette: Palette,
  { mesh, points }: Pose,
  shares: Float64Array,
) {
  const bands = Array.from({ length: BANDS }, () => new Path2D());
  mesh.regions.forEach((_, element) => {
    const [a, b, c] = shares.subarray(3 * element, 3 * element + 3);
    const atNodes = [a, b, c, (a + b) / 2, (b + c) / 2, (c + a) / 2];
    for (const quarter of QUARTERS) {
      const values = quarter.map((i) => atNodes[i]);
      const corners = quarter
        .map((i) => mesh.elements[6 * element + i])
        .map((node) => toPixel(points[2 * node], points[2 * node + 1]));
      for (let band = 1; band < Math.min(BANDS, BANDS * Math.max(...values)); band++) {
        partAbove(band / BANDS, corners, values).forEach((point, i) =>
          i ? bands[band].lineTo(...point) : bands[band].moveTo(...point),
        );
      }
    }
  });
  const ramp = rampOf(palette);
  bands.forEach((path, band) => Object.assign(canvas, { fillStyle: ramp((band + 0.5) / BANDS) }).fill(path));
}

/** Without a pose, the regions as they are drawn. */
export function paintSlope(
  canvas: CanvasRenderingContext2D,
  viewport: Viewport,
  palette: Palette,
  slope: Slope,
  pose?: Pose,
): void {
  const colors = slope.regions.map(({ soil }) => palette(colorOf(slope, soil)));
  if (!pose) {
    slope.regions.forEach(({ outline }, i) => {
      canvas.fillStyle = colors[i];
      canvas.fill(new Path2D(polyline(outline.map((point) => viewport.toPixel(...point)))));
    });
    return;
  }
  const { mesh, points, shares } = pose;
  const cells = {
    points,
    corners: 6,
    cells: mesh.elements.map((_, i) => mesh.elements[i - (i % 6) + RING[i % 6]]),
  };
  paintCells(canvas, viewport, cells, (element) => colors[mesh.regions[element]]);
  if (shares) paintContours(canvas, viewport, palette, pose, shares);
  paintCells(canvas, viewport, cells, () => undefined, palette('mesh-line'));
}

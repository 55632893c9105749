/** The whole section, mirrored from the half that is solved, with its sides, its rock and its structure. */
import { useCallback, useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import type { Boundary } from '../../../scenario/schema/section-limits';
import { arrow, dashpot, polyline, wall, type Point } from '../../../ui/drawing/glyphs';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { MeshStage, type Paint } from '../../../ui/drawing/mesh/MeshStage';
import { paintCells } from '../../../ui/drawing/mesh/paint-cells';
import { rampOf } from '../../../ui/drawing/mesh/ramp';
import { soilColor } from '../../../ui/drawing/mesh/soil-token';
import type { Pose } from './poses';
import { SIDES, type Solved } from './solved';

/** In pixels. */
const MARGINS = { left: 40, right: 40, top: 20, bottom: 24 };
const [ROCK, RAFT, MASS_RADIUS, SIDE] = [20, 5, 12, 28];

/** Node (c, r) is the r-th of the vertical line c, which runs from −columns to columns. */
function mirrored({ mesh: { x, depths }, elements }: Solved) {
  const nodeAt = (c: number, r: number) => (c + x.length - 1) * depths.length + r;
  const cells = elements.flatMap(({ column: c, row: r }) =>
    [1, -1].flatMap((side) => [
      nodeAt(side * c, r),
      nodeAt(side * c, r + 1),
      nodeAt(side * (c + 1), r + 1),
      nodeAt(side * (c + 1), r),
    ]),
  );
  return { nodeAt, cells };
}

function placeNodes({ mesh: { x, depths } }: Solved, { u }: Pose): Float64Array {
  const rows = depths.length - 1;
  const points = new Float64Array(2 * (2 * x.length - 1) * depths.length);
  for (let c = 1 - x.length, at = 0; c < x.length; c++) {
    for (let r = 0; r <= rows; r++) {
      const dof = 2 * (Math.abs(c) * rows + r);
      const moves = u && r < rows;
      points[at++] = Math.sign(c) * x[Math.abs(c)] + (moves ? u[dof] : 0);
      points[at++] = -depths[r] + (moves ? Math.sign(c) * u[dof + 1] : 0);
    }
  }
  return points;
}

/** The symbols along one side, whose nodes run from the surface to the rock. */
function sidePath(boundary: Boundary, nodes: Point[], outward: number): string {
  const [top, bottom] = [nodes[0][1], nodes[nodes.length - 1][1]];
  const count = Math.max(2, Math.round((bottom - top) / (boundary === 'fixed' ? 7 : 34)));
  const symbols = Array.from({ length: count }, (_, i) => {
    const y = top + ((i + 0.5) * (bottom - top)) / count;
    const [x] = nodes.reduce((best, node) => (Math.abs(node[1] - y) < Math.abs(best[1] - y) ? node : best));
    const edge = nodes[nodes.length - 1][0] + outward * SIDE;
    if (boundary === 'fixed')
      return polyline([
        [x, y],
        [x + 8 * outward, y + 7],
      ]);
    if (boundary === 'transmitting') return arrow([edge - outward * (SIDE - 9), y], [edge + 4 * outward, y]);
    return dashpot([edge, y], [x, y], SIDE, 5) + wall([edge, y], -8 * outward);
  });
  return (boundary === 'fixed' ? polyline(nodes) : '') + symbols.join('');
}

/** A column on the footing, bent by the stretch of the oscillator's spring. */
function Structure({
  solved: { structure, mesh },
  pose: { u, drift = 0 },
  viewport: { toPixel, scale },
}: {
  solved: Solved;
  pose: Pose;
  viewport: Viewport;
}) {
  if (!structure) return null;
  const { width, height, embedment = 0 } = structure;
  const [sway, lean] = u ? [u[0], -u[2 * mesh.layerOfRow.length + 1] / mesh.x[1]] : [0, 0];
  const place = (x: number, y: number) => toPixel(x + sway + lean * y, y - lean * x);
  const top = RAFT / scale;
  const footing = [
    place(-width / 2, top),
    place(width / 2, top),
    place(width / 2, -embedment),
    place(-width / 2, -embedment),
  ];
  const column = Array.from({ length: 13 }, (_, i) =>
    place((drift * (i / 12) ** 2 * (3 - i / 12)) / 2, top + (i / 12) * Math.max(0, height - top)),
  );
  const [cx, cy] = column[12];
  return (
    <>
      <path className="member" d={polyline(column)} />
      <path className="section-footing" d={`${polyline(footing)}Z`} />
      <g className="watched">
        <circle className="mass" {...{ cx, cy }} r={MASS_RADIUS} />
        <text x={cx} y={cy}>
          m
        </text>
      </g>
    </>
  );
}

export function SectionDrawing({
  solved,
  boundary,
  pose,
}: {
  solved: Solved;
  boundary: Boundary;
  pose: Pose;
}) {
  const { mesh, site, structure, elements, length } = solved;
  const [edge, rows] = [mesh.x.length - 1, mesh.layerOfRow.length];
  const [half, depth] = [mesh.x[edge], mesh.depths[rows]];
  const { nodeAt, cells } = useMemo(() => mirrored(solved), [solved]);
  const points = useMemo(() => placeNodes(solved, pose), [solved, pose]);

  const paint = useCallback<Paint>(
    (canvas, viewport, palette) => {
      const [left, base] = viewport.toPixel(-half, -depth);
      canvas.fillStyle = palette('rock');
      canvas.fillRect(left - SIDE - 6, base, 2 * (half * viewport.scale + SIDE + 6), ROCK);
      const ramp = rampOf(palette);
      const soils = site.layers.map(({ curve }) => palette(soilColor(site, curve)));
      const colorOf = (e: number) =>
        pose.shares ? ramp(pose.shares[e]) : soils[mesh.layerOfRow[elements[e].row]];
      paintCells(
        canvas,
        viewport,
        { points, cells, corners: 4 },
        (cell) => colorOf(cell >> 1),
        palette('mesh-line'),
      );
    },
    [points, cells, pose, site, mesh, elements, half, depth],
  );

  const bounds = {
    left: -half,
    right: half,
    bottom: -depth,
    top: Math.max(structure?.height ?? 0, 0.08 * depth),
  };
  return (
    <MeshStage label={`The section, with ${boundary} sides`} bounds={bounds} margins={MARGINS} paint={paint}>
      {(viewport) => {
        const sideAt = (side: number) =>
          mesh.depths
            .map((_, r) => nodeAt(side * edge, r))
            .map((node) => viewport.toPixel(points[2 * node], points[2 * node + 1]));
        const [x, y] = viewport.toPixel(0, -depth);
        return (
          <g className="section-figure">
            {[-1, 1].map((side) => (
              <path
                key={side}
                className="section-side"
                stroke={`var(--${SIDES[boundary].color})`}
                d={sidePath(boundary, sideAt(side), side)}
              />
            ))}
            <text x={x} y={y + ROCK / 2}>
              Rock, under {formatNumber(2 * half)} × {formatNumber(depth)} {length} of soil
            </text>
            <Structure {...{ solved, pose, viewport }} />
          </g>
        );
      }}
    </MeshStage>
  );
}

/**
 * A mesh of rectangles over the right half of a soil domain. Horizontal shaking of a centred structure is
 * antisymmetric, so the left half follows: u(−x) = u(x) and v(−x) = −v(x).
 *
 * Nodes are numbered down each vertical line, from the centre outwards, and so are the elements. The nodes
 * on the rock have no number.
 */
import { clamp } from '../../../math/scalars';
import { firstAbove } from '../../../math/linalg/vector';
import { interfaceDepths, shearVelocityOf, type Layer } from '../column';

export interface Footing {
  width: number;
  embedment: number;
}

export interface DomainMesh {
  /** Of the vertical lines, from 0 to the boundary. */
  x: number[];
  /** Of the horizontal lines, from 0 to the rock. */
  depths: number[];
  /** The layer that each row lies in. */
  layerOfRow: number[];
  /** How many columns and rows of elements the footing spans. */
  footing?: { columns: number; rows: number };
}

/** Elements in the shortest shear wave. */
const [ROWS_PER_WAVE, COLUMNS_PER_WAVE] = [6, 4];

/** Stresses peak at the footing's edge. There an element has this share of its width, and grows with distance. */
const [EDGE_SHARE, GROWTH] = [1 / 16, 0.5];

const SAMPLES = 200;

/** The lines after `from` up to `to`, spaced by at most `sizeAt`. At most `most` + 1 are made. */
function divide(from: number, to: number, sizeAt: (at: number) => number, most: number): number[] {
  const step = (to - from) / SAMPLES;
  const counts = [0];
  for (let i = 0; i < SAMPLES; i++) counts.push(counts[i] + step / sizeAt(from + (i + 0.5) * step));
  const count = clamp(Math.ceil(counts[SAMPLES] - 1e-9), 1, most + 1);
  const inner = Array.from({ length: count - 1 }, (_, k) => {
    const wanted = ((k + 1) * counts[SAMPLES]) / count;
    const i = firstAbove(counts, wanted) - 1;
    return from + step * (i + (wanted - counts[i]) / (counts[i + 1] - counts[i]));
  });
  return [...inner, to];
}

export interface MeshSettings {
  width: number;
  /** In Hz. */
  maxFrequency: number;
  footing?: Footing;
  /** Divides every element's size. */
  refinement?: number;
}

/** Returns nothing if the mesh would need more than `most` rows or columns. */
export function meshDomain(
  layers: Layer[],
  { width, maxFrequency, footing, refinement = 1 }: MeshSettings,
  most: { rows: number; columns: number },
): DomainMesh | undefined {
  const waves = layers.map((layer) => shearVelocityOf(layer) / maxFrequency);
  const sizeNear = (edge: number, largest: number) => (at: number) =>
    Math.min(largest, footing ? EDGE_SHARE * footing.width + GROWTH * Math.abs(at - edge) : Infinity) /
    refinement;

  const tops = interfaceDepths(layers);
  const base = footing?.embedment ?? 0;
  const slack = 1e-6 * tops[layers.length];
  const [depths, layerOfRow]: number[][] = [[0], []];
  layers.forEach((_, m) => {
    const isCut = base > tops[m] + slack && base < tops[m + 1] - slack;
    for (const end of isCut ? [base, tops[m + 1]] : [tops[m + 1]]) {
      const lines = divide(
        depths[depths.length - 1],
        end,
        sizeNear(base, waves[m] / ROWS_PER_WAVE),
        most.rows,
      );
      depths.push(...lines);
      layerOfRow.push(...lines.map(() => m));
    }
  });

  const edge = (footing?.width ?? 0) / 2;
  const sizeAt = sizeNear(edge, Math.min(Math.min(...waves) / COLUMNS_PER_WAVE, width / 8));
  const under = footing ? divide(0, edge, sizeAt, most.columns) : [];
  const x = [0, ...under, ...divide(edge, width / 2, sizeAt, most.columns)];
  if (layerOfRow.length > most.rows || x.length - 1 > most.columns) return undefined;
  const rows = firstAbove(depths, base + slack) - 1;
  return { x, depths, layerOfRow, footing: footing && { columns: under.length, rows } };
}

export const dofCount = ({ x, layerOfRow }: DomainMesh) => 2 * x.length * layerOfRow.length;

export interface Element {
  row: number;
  column: number;
  /** As a quadrilateral takes them, with y up. */
  corners: number[];
  /** −1 on the rock. */
  dofs: number[];
}

/** All that hold soil, which those inside an embedded footing do not. */
export function elementsOf({ x, depths, layerOfRow, footing }: DomainMesh): Element[] {
  const rows = layerOfRow.length;
  return x.slice(1).flatMap((_, column) =>
    layerOfRow.flatMap((_, row) => {
      if (footing && column < footing.columns && row < footing.rows) return [];
      const nodes = [0, 1, 1, 0].map((right, a) => [column + right, a < 2 ? row + 1 : row]);
      return {
        row,
        column,
        corners: nodes.flatMap(([c, r]) => [x[c], -depths[r]]),
        dofs: nodes.flatMap(([c, r]) => [0, 1].map((axis) => (r < rows ? 2 * (c * rows + r) + axis : -1))),
      };
    }),
  );
}

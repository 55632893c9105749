/** From a drag of a mass or a node to the displacements that hold it there. */
import type { Direction } from '../../../../engine/structure/assembly';
import { readMotion } from '../../../../engine/structure/frame';
import { collected, type SparseVector } from '../../../../math/linalg/vector';
import { sumOf } from '../../../../math/lists';
import { extentOf } from '../../../../math/polygon';
import { clamp, toDigits } from '../../../../math/scalars';
import type { ResponseDetail } from '../../../../model/runs/response-detail';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { isNonlinear } from '../../../../scenario/model';
import { scaleOf } from '../../../../scenario/units';
import type { Point } from '../../../../ui/drawing/glyphs';
import type { Scale } from '../../../../ui/drawing/spots';

type Solved = Pick<ResponseDetail, 'dofs' | 'mesh' | 'start'> & { scenario: Runnable };

export interface Pull {
  /** The index of the mass or node. */
  point: number;
  direction: Direction;
  distance: number;
  /** By DOF. */
  displacement: Record<string, number>;
}

/** In terms of the DOFs. It is empty where a support or rigid members hold the point. */
function motionOf({ dofs, mesh }: Solved, point: number, direction: Direction): SparseVector {
  if (!mesh) return direction === 'x' ? [[point, 1]] : [];
  return collected(mesh.nodes[point].motion[direction]).filter(
    ([dof, weight]) => dof < dofs.length && Math.abs(weight) > 1e-9,
  );
}

export const freeDirections = (solved: Solved, point: number) =>
  (['x', 'y'] as const).filter((direction) => motionOf(solved, point, direction).length > 0);

/** For a structure that does not move yet: a hundredth of a frame, or else 0.1 m. */
export function usualReach({ scenario, mesh }: Solved): number {
  const extent = mesh ? extentOf(mesh.nodes.map(({ x, y }) => [x, y])) : 0;
  return extent / 100 || 0.1 / scaleOf(scenario).metres;
}

/**
 * `drag` is how far the pointer has gone, and `offset` how far from its place at rest it asks the point to be, in
 * pixels. A point that follows from several DOFs, as Σ wᵢ uᵢ, is held by the least uᵢ that take it there.
 */
export function pullOf(
  solved: Solved,
  point: number,
  drag: Point,
  offset: Point,
  { pixelsPerUnit, range }: Scale,
): Pull {
  const free = freeDirections(solved, point);
  const mostly = Math.abs(drag[0]) >= Math.abs(drag[1]) ? 'x' : 'y';
  const direction = free.includes(mostly) ? mostly : free[0];
  const motion = motionOf(solved, point, direction);
  const settled = readMotion(motion, solved.start.settled ?? []);
  const exact = clamp(direction === 'x' ? offset[0] : -offset[1], -range, range) / pixelsPerUnit - settled;
  // The roundest number that stays within a few pixels of the pointer.
  const decade = 10 ** Math.floor(Math.log10(4 / pixelsPerUnit));
  const unit = decade * ([5, 2].find((step) => step * decade * pixelsPerUnit <= 4) ?? 1);
  const distance = toDigits(Math.round(exact / unit) * unit, 6);
  const share = distance / sumOf(motion, ([, weight]) => weight ** 2);
  const entries = motion.map(([dof, weight]) => [solved.dofs[dof], toDigits(share * weight, 6)] as const);
  return { point, direction, distance, displacement: Object.fromEntries(entries) };
}

/** The static shape of the last result, if that is of this pull. One that is proportional to the pull is scaled, so it need not wait for the next. */
export function heldPose(
  { scenario, start: { held, settled } }: Solved,
  { displacement }: Pull,
): Float64Array | undefined {
  const solved = scenario.initial?.static?.displacement ?? {};
  const [[dof, asked]] = Object.entries(displacement);
  if (!(dof in solved)) return undefined;
  const isProportional = !isNonlinear(scenario.model) && !scenario.initial?.static?.loads?.length;
  const ratio = isProportional && solved[dof] !== 0 ? asked / solved[dof] : 1;
  return held.map((value, i) => (settled?.[i] ?? 0) + ratio * value);
}

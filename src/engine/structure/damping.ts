import { combine, fromRows, product, type SparseMatrix } from '../linalg/sparse';
import { addScaled } from '../linalg/vector';
import type { Structure } from './assembly';

/** Damping that leaves the modes uncoupled: mass · M + stiffness · K, plus a ratio in each mode. */
export interface ClassicalDamping {
  mass: number;
  stiffness: number;
  /** Of the first modes, and of all the others. */
  ratios?: readonly number[];
  ratio: number;
}

/** Modes are counted from 0. */
export const modalRatio = ({ ratios, ratio }: ClassicalDamping, mode: number) => ratios?.[mode] ?? ratio;

export const hasModalDamping = ({ ratios = [], ratio }: ClassicalDamping) =>
  ratio > 0 || ratios.some(Boolean);

export const UNDAMPED: ClassicalDamping = { mass: 0, stiffness: 0, ratio: 0 };

/** The Rayleigh damping whose ratio, ζ(ω) = mass/(2ω) + stiffness·ω/2, is `ratio` at both frequencies. */
export function rayleighThrough(ratio: number, omegaI: number, omegaJ: number): ClassicalDamping {
  const stiffness = (2 * ratio) / (omegaI + omegaJ);
  return { mass: stiffness * omegaI * omegaJ, stiffness, ratio: 0 };
}

/** The dashpots and the Rayleigh part, which are sparse. */
export function sparseDamping({ M, C, K }: Structure, { mass, stiffness }: ClassicalDamping): SparseMatrix {
  return combine([1, C], [mass, M], [stiffness, K]);
}

/** Σ 2ζω (Mφ)(Mφ)ᵀ over mass-normalised modes. It is a full matrix. */
export function modalDamping(
  M: SparseMatrix,
  damping: ClassicalDamping,
  omega: Float64Array,
  shapes: Float64Array[],
) {
  const inertia = shapes.map((shape) => product(M, shape));
  const row = new Float64Array(M.size);
  return fromRows(M.size, (i, add) => {
    row.fill(0);
    inertia.forEach((force, mode) =>
      addScaled(row, 2 * modalRatio(damping, mode) * omega[mode] * force[i], force),
    );
    row.forEach((value, j) => add(j, value));
  });
}

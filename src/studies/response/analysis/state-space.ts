import { inverse, Matrix } from 'ml-matrix';
import type { System } from '../../../engine/structure/system';
import { toDense } from '../../../math/linalg/sparse';

/**
 * The first-order form ẋ = A x + B f, y = C x + D f, with the state x = (u, v). The output y is u, or a. M must be
 * invertible.
 */
export function stateSpaceOf(system: System) {
  const [M, C, K] = [system.M, system.C, system.K].map((matrix) => new Matrix(toDense(matrix)));
  const mobility = inverse(M);
  const [zero, unit] = [Matrix.zeros(M.rows, M.rows), Matrix.eye(M.rows)].map((matrix) => matrix.to2DArray());
  const [springs, dashpots] = [K, C].map((matrix) => mobility.mmul(matrix).neg().to2DArray());
  const beside = (left: number[][], right: number[][]) => left.map((row, i) => [...row, ...right[i]]);
  return {
    A: [...beside(zero, unit), ...beside(springs, dashpots)],
    B: [...zero, ...mobility.to2DArray()],
    displacement: { C: beside(unit, zero), D: zero },
    acceleration: { C: beside(springs, dashpots), D: mobility.to2DArray() },
  };
}

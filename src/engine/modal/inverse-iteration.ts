/**
 * Inverse iteration, also known as matrix iteration or Stodola's method: the next shape is the static deflection
 * under the inertia forces of the last,
 *
 *   K x̄ = M x
 *
 * Each step shrinks the share of mode j against that of mode 1 by (ω₁/ω_j)².
 */
import { bilinear, product, type SparseMatrix } from '../../math/linalg/sparse';
import { dot } from '../../math/linalg/vector';

export interface Iterate {
  shape: Float64Array;
  /** xᵀ K x and xᵀ M x, whose ratio is Rayleigh's quotient. */
  stiffness: number;
  mass: number;
  /** x / x̄ at the DOF that is scaled to 1. It tends to ω², but is no bound. The start has none. */
  ratio?: number;
}

/** The start and `steps` iterates, each scaled to 1 at the DOF that `leading` picks. `solve` is that of K. */
export function inverseIteration(
  { M, K }: Record<'M' | 'K', SparseMatrix>,
  solve: (x: Float64Array) => void,
  start: Float64Array,
  steps: number,
  leading: (shape: Float64Array) => number,
): Iterate[] {
  const iterates: Iterate[] = [
    { shape: start, stiffness: bilinear(start, K, start), mass: bilinear(start, M, start) },
  ];
  for (let step = 0; step < steps; step++) {
    const last = iterates[step].shape;
    const force = product(M, last);
    const deflection = force.slice();
    solve(deflection);
    const at = leading(deflection);
    const shape = deflection.map((value) => value / deflection[at]);
    iterates.push({
      shape,
      // The work of the forces keeps the digits that the terms of xᵀ K x lose by cancelling.
      stiffness: dot(shape, force) / deflection[at],
      mass: bilinear(shape, M, shape),
      ratio: last[at] / deflection[at],
    });
  }
  return iterates;
}

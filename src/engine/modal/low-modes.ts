/**
 * A dense eigensolver errs by round-off of the largest eigenvalue, which drowns the low modes of a model with a
 * very stiff or very light part. Their span is still right. So it is cleared of what is left of the high modes,
 * and solved again on its own, where the largest eigenvalue is far smaller.
 */
import { symmetricEigen } from '../../math/linalg/eigen';
import { congruence, product, type SparseMatrix } from '../../math/linalg/sparse';
import { dot, superpose } from '../../math/linalg/vector';

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

/** An eigenvalue of this share of the largest has ten digits. */
const RESOLVED = 1e-6;

/** Jacobi's rotation of two modes, which removes the stiffness that couples them. */
function uncouple(low: Eigenpair, high: Eigenpair, coupling: number): void {
  const angle = Math.atan2(2 * coupling, high.value - low.value) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = [low.vector, high.vector];
  for (let i = 0; i < x.length; i++) {
    const before = x[i];
    x[i] = cos * before - sin * y[i];
    y[i] = sin * before + cos * y[i];
  }
}

/** The pairs are ascending, and their vectors orthonormal in the mass. `strains` tells a mode from round-off. */
export function resolveLowModes(
  K: SparseMatrix,
  pairs: Eigenpair[],
  strains: (vector: Float64Array) => boolean,
): Eigenpair[] {
  const highest = pairs.at(-1);
  if (!highest || !(highest.value > 0) || !strains(highest.vector)) return pairs;
  const count = pairs.findIndex(({ value }) => value >= RESOLVED * highest.value);
  const [low, high] = [pairs.slice(0, count), pairs.slice(count)];
  for (const mode of low) {
    const force = product(K, mode.vector);
    for (const other of high) uncouple(mode, other, dot(other.vector, force));
  }
  const span = low.map(({ vector }) => vector);
  const { values, vectors } = symmetricEigen(congruence(K, span));
  const solved = values.map((value, i) => ({ value, vector: superpose(K.size, vectors[i], span) }));
  return [...resolveLowModes(K, solved, strains), ...high];
}

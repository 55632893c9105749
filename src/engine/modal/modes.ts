import { symmetricEigen } from '../linalg/eigen';
import { narrowOrdering } from '../linalg/ordering';
import { factoriseProfile } from '../linalg/profile';
import { bilinear, combine, congruence, product, toDense, type SparseMatrix } from '../linalg/sparse';
import { corrector, project, splitByRank, unitBasis, type Basis } from '../linalg/subspace';
import { addSparse, dot, maxAbs } from '../linalg/vector';

/** Ascending, with mass-normalised shapes. A rigid-body mode has ω = 0 exactly. */
export interface Modes {
  readonly omega: Float64Array;
  readonly shapes: Float64Array[];
}

/**
 * Solves K x = λ W x on the span of `kept`, while the `condensed` motions, on which W is zero, follow
 * statically. The vectors have xᵀ W x = 1.
 */
export function condensedEigen(K: SparseMatrix, W: SparseMatrix, kept: Basis, condensed: Basis) {
  const relax = corrector(K, condensed);
  function expand(weights: ArrayLike<number>): Float64Array {
    const x = new Float64Array(K.size);
    kept.forEach((vector, i) => addSparse(x, weights[i], vector));
    const restoring = product(K, x).map((force) => -force);
    relax(x, restoring);
    return x;
  }

  const units = () => kept.map((_, i) => expand(kept.map((_, j) => +(i === j))));
  const reducedK = condensed.length === 0 ? toDense(project(K, kept)) : congruence(K, units());
  const { values, vectors } = symmetricEigen(reducedK, toDense(project(W, kept)));

  // The Rayleigh quotient restores the digits that a low mode loses beside a very high one. Where it is
  // no larger than the round-off of its own terms, the motion strains nothing.
  const magnitudes = { ...K, values: K.values.map(Math.abs) };
  const floor = 1e-26 * maxAbs(values);
  return vectors
    .map(expand)
    .map((vector) => {
      const size = vector.map(Math.abs);
      const value = bilinear(vector, K, vector);
      const noise = floor + 4 * Number.EPSILON * bilinear(size, magnitudes, size);
      return { value: value > noise ? value : 0, vector };
    })
    .sort((a, b) => a.value - b.value);
}

/** Every mode of finite frequency, by the dense solver. Each shape's largest entry is positive. */
export function naturalModes(M: SparseMatrix, K: SparseMatrix): Modes {
  const { definite, nullSpace } = splitByRank(M, unitBasis(M.size));
  const pairs = condensedEigen(K, M, definite, nullSpace);
  return {
    omega: Float64Array.from(pairs, ({ value }) => Math.sqrt(value)),
    shapes: pairs.map(({ vector }) => (vector.includes(maxAbs(vector)) ? vector : vector.map((x) => -x))),
  };
}

/** (φᵀ M ι)², for a mass-normalised shape φ and the influence vector ι. */
export function effectiveMass(M: SparseMatrix, shape: Float64Array, influence: Float64Array): number {
  return dot(shape, product(M, influence)) ** 2;
}

/**
 * The frequency of one mode, counted from 1, for a model of any size. It bisects on the Sturm count:
 * K − ω² M has as many negative pivots as there are modes below ω.
 */
export function frequencyOfMode(M: SparseMatrix, K: SparseMatrix, mode: number): number {
  const order = narrowOrdering(combine([1, K], [1, M]));
  const isAbove = (omega: number) =>
    factoriseProfile(combine([1, K], [-(omega ** 2), M]), { order }).negativePivots >= mode;
  const typical = Math.sqrt(maxAbs(K.values) / maxAbs(M.values));
  let [low, high] = [1e-8 * typical, 1e12 * typical];
  if (typical === 0 || isAbove(low)) return 0;
  while (high > low * (1 + 1e-11)) {
    const middle = Math.sqrt(low * high);
    if (isAbove(middle)) high = middle;
    else low = middle;
  }
  return high;
}

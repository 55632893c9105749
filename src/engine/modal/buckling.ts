/**
 * The lowest positive λ of (K + λ K_G) x = 0, for a positive definite K and an indefinite K_G.
 *
 * For a shift σ below λ₁, K + σ K_G is definite too, and the problem is one of vibration with K as the mass:
 *
 *   (K + σ K_G) x = (1 − σ/λ) K x
 *
 * Its eigenvalues below 1 are those of the positive λ, in the same order. So Lanczos and its Sturm check serve as they are.
 */
import { bilinear, combine, product, type SparseMatrix } from '../../math/linalg/sparse';
import { maxAbs } from '../../math/linalg/vector';
import { randomNumbers } from '../../math/random';
import { narrowOrdering } from '../../math/solvers/ordering';
import { factoriseProfile } from '../../math/solvers/profile';
import { lanczosModes } from './lanczos';

/** A λ this many times the shift cannot be told from those of the motions on which K_G is zero. */
const WIDEST_SPREAD = 1e5;

/** How far tension may raise λ₁ above that of the compression alone, before it counts as preventing buckling. */
const LARGEST_STIFFENING = 1e6;

const ESTIMATING_PASSES = 4;

export interface BucklingProblem {
  K: SparseMatrix;
  solve: (x: Float64Array) => void;
  geometric: SparseMatrix;
  /** The part of K_G that comes from the elements in compression. */
  softening: SparseMatrix;
}

/** The size of λ₁ under the compression alone, by inverse iteration. */
function estimate({ K, solve, softening }: BucklingProblem): number {
  const random = randomNumbers(1744);
  let x: Float64Array = Float64Array.from({ length: K.size }, () => random() - 0.5);
  for (let pass = 0; pass < ESTIMATING_PASSES; pass++) {
    const next = product(softening, x);
    solve(next);
    const size = maxAbs(next);
    x = next.map((value) => value / size);
  }
  return Math.abs(bilinear(x, K, x) / bilinear(x, softening, x));
}

/** Up to `count` modes, ascending. There are fewer if the model has no more. */
export function bucklingModes(problem: BucklingProblem, count: number) {
  const { K, geometric } = problem;
  const guess = estimate(problem);
  if (!(guess > 0 && guess < Infinity)) return [];
  const order = narrowOrdering(combine([1, K], [guess, geometric]));
  const loaded = (factor: number) => combine([1, K], [factor, geometric]);
  const countBelow = (factor: number) => factoriseProfile(loaded(factor), { order }).negativePivots;

  let above = 1.1 * guess;
  while (countBelow(above) === 0) {
    above *= 2;
    if (above > LARGEST_STIFFENING * guess) return [];
  }
  while (above > guess / LARGEST_STIFFENING && countBelow(above / 2) > 0) above /= 2;
  const shift = 0.45 * above;

  const wanted = Math.min(count, countBelow(WIDEST_SPREAD * shift));
  const { shapes } = lanczosModes({ M: K, K: loaded(shift), shift: 0 }, K.size, wanted);
  return shapes
    .map((shape) => ({ shape, loadFactor: -bilinear(shape, K, shape) / bilinear(shape, geometric, shape) }))
    .sort((a, b) => a.loadFactor - b.loadFactor);
}

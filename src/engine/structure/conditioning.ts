/**
 * What K holds, and how many digits survive in it. With D the diagonal of K, the softest motion has the least
 * μ = xᵀ K x / xᵀ D x. The entries of K carry a relative round-off ε, so its stiffness is uncertain by about ε/μ.
 * That does not depend on the units or on the masses.
 */
import { factoriseProfile } from '../../math/solvers/profile';
import { randomNumbers } from '../../math/random';
import { createSolver } from '../../math/solvers/solver';
import {
  bilinear,
  combine,
  coupledGroups,
  diagonalOf,
  fromDense,
  fromDiagonal,
  type SparseMatrix,
} from '../../math/linalg/sparse';
import { maxAbs, peakIndex } from '../../math/linalg/vector';
import { assembleMatrix, type Element, type Structure } from './assembly';

/** The share of D that makes a singular K regular. */
const SHIFT = 1e-14;

/** Of inverse iteration. It takes more to tell apart the motions whose μ is near the shift. */
const [PASSES, PASSES_NEAR_SHIFT] = [3, 12];

/** Above the first μ there is no mechanism. Below the second, with all elements equally stiff, there is one. */
const [PLAINLY_HELD, LOOSE] = [1e-11, 2e-15];

/** A pivot of this share of its diagonal entry is round-off. */
const NO_STIFFNESS = 1e-13;

/** By inverse iteration, with a spring on each of the `held` DOFs. */
function softestMotion(given: SparseMatrix, held: readonly number[] = []) {
  const D = diagonalOf(given).map((entry) => Math.abs(entry) || 1);
  const springs = new Float64Array(D.length);
  for (const dof of held) springs[dof] = D[dof];
  const K = combine([1, given], [1, fromDiagonal(springs)]);
  const solver = createSolver(combine([1, K], [SHIFT, fromDiagonal(D)]));
  const random = randomNumbers(1963);
  const shape = D.map((entry) => (random() - 0.5) / Math.sqrt(entry));
  let [softness, weights] = [Infinity, D];
  for (let pass = 0; pass < (softness > PLAINLY_HELD ? PASSES : PASSES_NEAR_SHIFT); pass++) {
    for (let i = 0; i < D.length; i++) shape[i] *= D[i];
    solver.solve(shape);
    const size = maxAbs(shape);
    for (let i = 0; i < D.length; i++) shape[i] /= size;
    weights = shape.map((value, i) => D[i] * value ** 2);
    softness = Math.abs(bilinear(shape, K, shape)) / weights.reduce((sum, weight) => sum + weight);
  }
  return { shape, softness, solver, peak: peakIndex(weights) };
}

/** The element with each uncoupled part of its K, such as a beam's bending, scaled to a stiffness of 1. */
function evenlyStiff(element: Element, arms: Float64Array): Element {
  const { coordinates, K } = element;
  if (!K) return element;
  const stiffness = (i: number) =>
    coordinates[i].reduce((sum, [dof, weight]) => sum + K[i][i] * (weight / arms[dof]) ** 2, 0);
  const scaled = K.slice();
  for (const group of coupledGroups(fromDense(K))) {
    const size = maxAbs(group.map(stiffness)) || 1;
    for (const i of group) scaled[i] = K[i].map((entry) => entry / size);
  }
  return { coordinates, K: scaled };
}

/**
 * One DOF for each motion that strains nothing. Those motions do not depend on how stiff the elements are, so all
 * are made alike, and a very stiff one cannot pass for a mechanism.
 */
function looseDofs({ dofs, elements, arms }: Structure): number[] {
  const alike = elements.map((element) => evenlyStiff(element, arms));
  const K = assembleMatrix(dofs.length, alike, 'K');
  const loose = [...factoriseProfile(K, { tolerance: NO_STIFFNESS }).dependentRows];
  for (;;) {
    const { softness, peak } = softestMotion(K, loose);
    if (!(softness < LOOSE) || loose.includes(peak)) return loose;
    loose.push(peak);
  }
}

export interface Conditioning {
  /** With these DOFs held, the structure would be no mechanism. */
  loose: number[];
  /** K is that of a mechanism, or round-off has made it so. */
  isSingular: boolean;
  /** The softest motion that strains it, and its μ. */
  shape: Float64Array;
  softness: number;
  /** Solves K x = f with the loose DOFs on springs, well enough to measure an error by. */
  solve: (x: Float64Array) => void;
}

export function conditioningOf(structure: Structure): Conditioning {
  const free = softestMotion(structure.K);
  const loose = free.softness > PLAINLY_HELD ? [] : looseDofs(structure);
  const { shape, softness, solver } = loose.length > 0 ? softestMotion(structure.K, loose) : free;
  const isSingular = loose.length > 0 || softness < LOOSE;
  return { loose, isSingular, shape, softness, solve: solver.solve };
}

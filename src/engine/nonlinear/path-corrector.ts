/** Newton's method for   r(u) = dead + λ · load   and one constraint. */
import { diagonalOf, fromDiagonal, type SparseMatrix } from '../linalg/sparse';
import { dot, maxAbs } from '../linalg/vector';
import type { Constraint } from './path-constraints';
import type { Resistance } from './resistance';

export interface StaticProblem {
  /** Has accepted the state `start`, in which it carries the dead load. */
  resistance: Resistance;
  start: Float64Array;
  dead: Float64Array;
  load: Float64Array;
  /** The initial stiffness. */
  K: SparseMatrix;
}

/** An equilibrium, and the way in which the path goes on from it. */
export interface PathState {
  u: Float64Array;
  loadFactor: number;
  /** du/ds and dλ/ds, where s is the length of the path in u. */
  direction: Float64Array;
  slope: number;
  /** How many eigenvalues of the tangent are negative. With none, the equilibrium is stable. */
  unstableModes: number;
  iterations: number;
}

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 20;

/** A singular tangent, as on a plastic plateau, is propped by springs of this share of the stiffest DOF. */
const PROP = 1e-10;

export const lengthOf = (x: Float64Array) => Math.sqrt(dot(x, x));

export const between = (from: { u: Float64Array }, to: { u: Float64Array }) =>
  to.u.map((value, i) => value - from.u[i]);

export function createCorrector({ resistance, start, dead, load, K }: StaticProblem) {
  const stiffest = maxAbs(diagonalOf(K)) || 1;
  const tangent = resistance.tangentWith();
  const propped = resistance.tangentWith(fromDiagonal(load.map(() => PROP * stiffest)));

  function linearise() {
    const plain = tangent.factorise();
    const factors = plain.dependentRows.length > 0 ? propped.factorise() : plain;
    const loading = load.slice();
    factors.solve(loading);
    return { factors, loading };
  }

  /** The last trial, heading on the way it came, or else towards more load. */
  function stateAt(u: Float64Array, loadFactor: number, iterations: number, came?: Float64Array): PathState {
    const { factors, loading } = linearise();
    const slope = (came && dot(came, loading) < 0 ? -1 : 1) / lengthOf(loading);
    const direction = loading.map((value) => slope * value);
    return { u, loadFactor, direction, slope, unstableModes: factors.negativePivots, iterations };
  }

  /** Iterates from a guess at the step that leaves the accepted state `from`. Nothing is accepted. */
  function correct(
    from: PathState,
    guess: Float64Array,
    guessedFactor: number,
    constraint: Constraint,
  ): PathState | undefined {
    const increment = guess.slice();
    let loadFactor = guessedFactor;
    for (let iterations = 0; iterations <= MOST_ITERATIONS; iterations++) {
      const u = from.u.map((value, i) => value + increment[i]);
      const largestForce = resistance.attempt(u);
      const balancing = load.map((value, i) => dead[i] + loadFactor * value - resistance.force[i]);
      const residual = maxAbs(balancing);
      if (!Number.isFinite(residual)) return undefined;
      if (residual <= TOLERANCE * largestForce + 16 * Number.EPSILON * stiffest * maxAbs(u))
        return stateAt(u, loadFactor, iterations, increment);
      const { factors, loading } = linearise();
      factors.solve(balancing);
      const change = constraint(increment, balancing, loading);
      for (let i = 0; i < u.length; i++) increment[i] += balancing[i] + change * loading[i];
      loadFactor += change;
    }
    return undefined;
  }

  function accept({ u }: PathState): void {
    resistance.attempt(u);
    resistance.accept();
  }

  resistance.attempt(start);
  return { first: stateAt(start, 0, 0), correct, accept };
}

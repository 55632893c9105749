/** Newton's method for   r(u) = dead + λ · load   and one constraint. Every DOF is a length: see `inLengths`. */
import { bilinear, diagonalOf, fromDiagonal, type SparseMatrix } from '../../math/linalg/sparse';
import { difference, dot, maxAbs, norm } from '../../math/linalg/vector';
import type { Constraint } from './path-constraints';
import type { InternalForce } from '../nonlinear/internal-force';

export interface StaticProblem {
  /** Has committed the state `start`, in which it carries the dead load. */
  internal: InternalForce;
  start: Float64Array;
  dead: Float64Array;
  load: Float64Array;
  /** At λ = 1, over the DOFs and then the supports. */
  settlement?: Float64Array;
  /** Is shown each committed state, while that is the last trial. */
  observe?: (state: Pick<PathState, 'u' | 'loadFactor'>) => void;
  /** The initial stiffness. */
  K: SparseMatrix;
  /** The stiffness of its softest motion, as a share of its diagonal. */
  softness: number;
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
  /** The tangent has no stiffness against the load, so the slope is only that of the props. */
  isSingular: boolean;
  iterations: number;
  /** The largest force that is left out of balance. */
  imbalance: number;
}

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 20;

/**
 * A singular tangent, as on a plastic plateau, has pivots that are round-off, of either sign. Where one is below the
 * first share of its diagonal entry, each DOF is propped by a spring of the second share of its own stiffness.
 */
const [SMALL_PIVOT, PROP] = [1e-8, 1e-10];

/** The props stay far below the structure's softest motion. A DOF without stiffness takes that of the others. */
function propsOf({ K, softness }: StaticProblem): Float64Array {
  const diagonal = diagonalOf(K);
  const stiffest = maxAbs(diagonal) || 1;
  const share = Math.min(PROP, 1e-3 * softness || PROP);
  return diagonal.map((own) => share * (own > 1e-20 * stiffest ? own : stiffest));
}

export const between = (from: { u: Float64Array }, to: { u: Float64Array }) => difference(to.u, from.u);

/**
 * Whether the load rises or falls along the path. Where that is smooth it keeps its direction. A kink, as at a
 * contact, may turn it by any angle, and there the load turns back if the tangent's determinant changes sign.
 */
function senseAfter(from: PathState, loading: Float64Array, unstableModes: number): number {
  const cosine = dot(from.direction, loading) / norm(loading);
  if (Math.abs(cosine) > 0.9) return Math.sign(cosine);
  return Math.sign(from.slope) * (-1) ** (unstableModes - from.unstableModes);
}

export function createCorrector(problem: StaticProblem) {
  const { internal, start, dead, load, settlement, observe } = problem;
  const props = fromDiagonal(propsOf(problem));
  const [tangent, propped] = [internal.tangentWith(), internal.tangentWith(props)];

  function trial(u: Float64Array, loadFactor: number): number {
    if (settlement) internal.impose(settlement.map((motion) => loadFactor * motion));
    return internal.trial(u);
  }

  function linearise() {
    const plain = tangent.factorise(SMALL_PIVOT);
    const isPropped = plain.dependentRows.length > 0;
    const factors = isPropped ? propped.factorise() : plain;
    const push = settlement ? difference(load, internal.forceRate(settlement)) : load;
    const loading = push.slice();
    factors.solve(loading);
    const isSingular = isPropped && bilinear(loading, props, loading) > Math.abs(dot(push, loading)) / 2;
    return { factors, loading, isSingular };
  }

  /** The last trial, heading on from the state before, or else towards more load. */
  function stateAt(
    found: Pick<PathState, 'u' | 'loadFactor' | 'iterations' | 'imbalance'>,
    from?: PathState,
  ): PathState {
    const { factors, loading, isSingular } = linearise();
    const unstableModes = factors.negativePivots;
    const slope = (from ? senseAfter(from, loading, unstableModes) : 1) / norm(loading);
    const direction = loading.map((value) => slope * value);
    return { ...found, direction, slope, unstableModes, isSingular };
  }

  /** Iterates from a guess at the step that leaves the committed state `from`. Nothing is committed. */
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
      const largestForce = trial(u, loadFactor);
      const balancing = load.map((value, i) => dead[i] + loadFactor * value - internal.force[i]);
      const residual = maxAbs(balancing);
      if (!(residual < 1e100)) return undefined;
      const magnitudes = from.u.map((value, i) => Math.abs(value) + Math.abs(increment[i]));
      if (internal.isWithin(balancing, TOLERANCE * largestForce, magnitudes))
        return stateAt({ u, loadFactor, iterations, imbalance: residual }, from);
      const { factors, loading } = linearise();
      factors.solve(balancing);
      const change = constraint(increment, balancing, loading);
      for (let i = 0; i < u.length; i++) increment[i] += balancing[i] + change * loading[i];
      loadFactor += change;
    }
    return undefined;
  }

  function commit(state: PathState): void {
    trial(state.u, state.loadFactor);
    internal.commit();
    observe?.(state);
  }

  trial(start, 0);
  observe?.({ u: start, loadFactor: 0 });
  return { first: stateAt({ u: start, loadFactor: 0, iterations: 0, imbalance: 0 }), correct, commit };
}

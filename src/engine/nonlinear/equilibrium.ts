/**
 * Iterates for the x at which   inertia · x + weight · r(base + dudx · x) = load.
 *
 * Every implicit method's step has this form, and without inertia so has a static load step.
 */
import { addProduct, combine, fromRows, type SparseMatrix } from '../../math/linalg/sparse';
import { factoriseProfile } from '../../math/solvers/profile';
import type { LinearSolver } from '../../math/solvers/linear-solver';
import { difference, dot, vectors } from '../../math/linalg/vector';
import type { StepVelocity } from '../structure/system';
import { solveUpdated, type SecantPair } from './bfgs';
import type { Iteration, Outcome } from './iteration';
import { searchLine } from './line-search';
import type { InternalForce } from './internal-force';

export interface Equation {
  inertia?: SparseMatrix;
  weight?: number;
  dudx?: number;
  /** The initial stiffness. */
  K: SparseMatrix;
  velocity?: StepVelocity;
  /** Gives the solver of inertia + weight · dudx · K, if that is not to be the profile one. */
  linear?: () => LinearSolver;
}

/** Sees the displacement and the out-of-balance force at the start and after each iteration. */
export type Tracer = (u: Float64Array, residual: Float64Array) => void;

/** The residual has diverged once it has grown in this many iterations in a row. */
const GROWING_ITERATIONS = 4;

/** What an iteration needs of a force. */
export type IteratedForce = Pick<
  InternalForce,
  'trial' | 'addDrag' | 'hasDrag' | 'force' | 'tangentWith' | 'sizes' | 'isWithin'
>;

export type Equilibrium = ReturnType<typeof createEquilibrium>;

export function createEquilibrium(internal: IteratedForce, equation: Equation) {
  const { K, weight = 1, dudx = 1, inertia = fromRows(K.size, () => {}) } = equation;
  const velocity = internal.hasDrag ? equation.velocity : undefined;
  const tangent = internal.tangentWith(inertia, weight * dudx, weight * (velocity?.rate ?? 0));
  const [load, base, u, v, residual, previous, direction, origin, start, magnitudes] = vectors(10, K.size);
  const { ofMotion, ofForce, ofMatrix } = internal.sizes;
  const heaviest = ofMatrix(inertia);
  let initial: LinearSolver | undefined;
  let largestForce = 0;

  /** The out-of-balance force, in the units of r. The array is reused. */
  function residualAt(x: Float64Array): Float64Array {
    for (let i = 0; i < u.length; i++) u[i] = base[i] + dudx * x[i];
    largestForce = internal.trial(u, base);
    if (velocity) {
      for (let i = 0; i < v.length; i++) v[i] = velocity.known[i] + velocity.rate * x[i];
      internal.addDrag(v, velocity.known);
    }
    for (let i = 0; i < u.length; i++) residual[i] = load[i] / weight - internal.force[i];
    addProduct(residual, -1 / weight, inertia, x);
    return residual;
  }

  /** Whether the residual is within a force, or else is round-off. With `rows`, only those count. */
  function isWithin(allowed: number, x: Float64Array, rows?: readonly number[]): boolean {
    for (let i = 0; i < x.length; i++) magnitudes[i] = Math.abs(base[i]) + Math.abs(dudx * x[i]);
    const floor = largestForce + (heaviest * ofMotion(x) + ofForce(load)) / weight;
    const counted = rows ? residual.map((value, i) => (rows.includes(i) ? value : 0)) : residual;
    return internal.isWithin(counted, allowed, magnitudes, floor);
  }

  /** Starts from x and leaves the last iterate there. The internal force has tried it, but not committed it. */
  function solve(x: Float64Array, options: Iteration, trace?: Tracer): Outcome {
    const { kind, tolerance, maxIterations } = options;
    const outcome: Outcome = { iterations: 0, factorisations: 0, residual: ofForce(residualAt(x)) };
    trace?.(u, residual);
    if (outcome.residual === 0) return outcome;
    start.set(x);
    let solver: LinearSolver | undefined;
    let pairs: SecantPair[] = [];
    let [firstWork, growing] = [0, 0];
    if (kind === 'initial-stiffness') {
      if (!initial) outcome.factorisations++;
      solver = initial ??= equation.linear?.() ?? factoriseProfile(combine([1, inertia], [weight * dudx, K]));
    }

    function move(length: number): number {
      for (let i = 0; i < x.length; i++) x[i] = origin[i] + length * direction[i];
      return dot(direction, residualAt(x));
    }

    while (outcome.iterations++ < maxIterations) {
      if (!solver) {
        const factors = tangent.factorise();
        outcome.factorisations++;
        if (factors.dependentRows.length > 0 && !isWithin(0, x, factors.dependentRows))
          return { ...outcome, failure: 'singular' };
        solver = factors;
        pairs = [];
      }
      for (let i = 0; i < x.length; i++) direction[i] = weight * residual[i];
      solveUpdated(solver, pairs, direction);
      origin.set(x);
      previous.set(residual);
      const work = dot(direction, residual);
      firstWork ||= Math.abs(work);
      let length = outcome.iterations > 1 ? options.relaxation : 1;
      if (options.lineSearch) length = searchLine(move, work, length);
      else move(length);
      trace?.(u, residual);

      const before = outcome.residual;
      outcome.residual = ofForce(residual);
      const rate = outcome.residual / before;
      if (!Number.isFinite(outcome.residual)) return { ...outcome, failure: 'diverged' };
      let error = 0;
      for (const norm of options.norms) {
        if (norm === 'force') error = Math.max(error, outcome.residual / largestForce);
        else if (norm === 'energy') error = Math.max(error, Math.abs(dot(direction, residual)) / firstWork);
        else error = Math.max(error, (length * ofMotion(direction)) / ofMotion(difference(x, start)));
      }
      const allowed = options.norms.every((norm) => norm === 'force') ? tolerance * largestForce : 0;
      if (error <= tolerance || isWithin(allowed, x)) return outcome;

      growing = rate > 1 ? growing + 1 : 0;
      if (growing === GROWING_ITERATIONS) return { ...outcome, failure: 'diverged' };
      const isTooSlow = error * rate ** (maxIterations - outcome.iterations) > tolerance;
      if (kind === 'newton' || (options.autoUpdate && isTooSlow)) {
        solver = undefined;
      } else if (kind === 'bfgs') {
        const step = direction.map((value) => length * value);
        const change = previous.map((value, i) => weight * (value - residual[i]));
        if (dot(step, change) > 0) pairs.push({ step, change });
      }
    }
    return { ...outcome, iterations: maxIterations, failure: 'exhausted' };
  }

  /** Fill `load` and `base` before each solve. */
  return { load, base, dudx, residualAt, solve };
}

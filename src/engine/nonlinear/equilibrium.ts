/**
 * Iterates for the x at which   inertia · x + weight · r(base + reach · x) = load.
 *
 * Every implicit method's step has this form, and without inertia so has a static load step.
 */
import type { LinearSolver } from '../linalg/solver';
import { addProduct, combine, diagonalOf, fromRows, type SparseMatrix } from '../linalg/sparse';
import { factoriseProfile } from '../linalg/profile';
import { dot, maxAbs, vectors } from '../linalg/vector';
import { solveUpdated, type SecantPair } from './bfgs';
import type { Iteration, Outcome } from './iteration';
import { searchLine } from './line-search';
import type { Resistance } from './resistance';

export interface Equation {
  inertia?: SparseMatrix;
  weight?: number;
  reach?: number;
  /** The initial stiffness. */
  K: SparseMatrix;
  /** Gives the solver of inertia + weight · reach · K, if that is not to be the profile one. */
  linear?: () => LinearSolver;
}

/** Sees the displacement and the out-of-balance force at the start and after each iteration. */
export type Tracer = (u: Float64Array, residual: Float64Array) => void;

/** The residual has diverged once it has grown in this many iterations in a row. */
const GROWING_ITERATIONS = 4;

export type Equilibrium = ReturnType<typeof createEquilibrium>;

export function createEquilibrium(resistance: Resistance, equation: Equation) {
  const { K, weight = 1, reach = 1, inertia = fromRows(K.size, () => {}) } = equation;
  const tangent = resistance.tangentWith(inertia, weight * reach);
  const [load, base, u, residual, previous, direction, origin, start] = vectors(8, K.size);
  const [stiffest, heaviest] = [K, inertia].map((matrix) => maxAbs(diagonalOf(matrix)));
  let initial: LinearSolver | undefined;
  let largestForce = 0;

  /** The out-of-balance force, in the units of r. The array is reused. */
  function residualAt(x: Float64Array): Float64Array {
    for (let i = 0; i < u.length; i++) u[i] = base[i] + reach * x[i];
    largestForce = resistance.attempt(u, base);
    for (let i = 0; i < u.length; i++) residual[i] = load[i] / weight - resistance.force[i];
    addProduct(residual, -1 / weight, inertia, x);
    return residual;
  }

  /** No iteration can get the residual below this. */
  function roundOff(x: Float64Array): number {
    const terms =
      Math.max(stiffest * maxAbs(u), resistance.termSize()) +
      largestForce +
      (heaviest * maxAbs(x) + maxAbs(load)) / weight;
    return 16 * Number.EPSILON * terms;
  }

  /** Starts from x and leaves the last iterate there. The resistance has tried it, but not accepted it. */
  function solve(x: Float64Array, options: Iteration, trace?: Tracer): Outcome {
    const { kind, tolerance, maxIterations } = options;
    const outcome: Outcome = { iterations: 0, factorisations: 0, residual: maxAbs(residualAt(x)) };
    trace?.(u, residual);
    if (outcome.residual === 0) return outcome;
    start.set(x);
    let solver: LinearSolver | undefined;
    let pairs: SecantPair[] = [];
    let [firstWork, growing] = [0, 0];
    if (kind === 'initial-stiffness') {
      if (!initial) outcome.factorisations++;
      solver = initial ??=
        equation.linear?.() ?? factoriseProfile(combine([1, inertia], [weight * reach, K]));
    }

    function move(length: number): number {
      for (let i = 0; i < x.length; i++) x[i] = origin[i] + length * direction[i];
      return dot(direction, residualAt(x));
    }

    while (outcome.iterations++ < maxIterations) {
      if (!solver) {
        const factors = tangent.factorise();
        outcome.factorisations++;
        if (factors.dependentRows.some((row) => Math.abs(residual[row]) > roundOff(x)))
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

      const rate = maxAbs(residual) / outcome.residual;
      outcome.residual = maxAbs(residual);
      if (!Number.isFinite(outcome.residual)) return { ...outcome, failure: 'diverged' };
      let error = 0;
      for (const norm of options.norms) {
        if (norm === 'force') error = Math.max(error, outcome.residual / largestForce);
        else if (norm === 'energy') error = Math.max(error, Math.abs(dot(direction, residual)) / firstWork);
        else error = Math.max(error, (length * maxAbs(direction)) / maxAbs(x.map((x, i) => x - start[i])));
      }
      if (error <= tolerance || outcome.residual <= roundOff(x)) return outcome;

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
  return { load, base, reach, residualAt, solve };
}

/** A nonlinear structure as the steppers see it: its force, and the solver of an implicit step. */
import type { LinearSolver } from '../../math/solvers/linear-solver';
import { addProduct, bilinear, type SparseMatrix } from '../../math/linalg/sparse';
import { addScaled, dot, vectors } from '../../math/linalg/vector';
import type { ImplicitEquation, ImplicitSolver, Restoring, State } from '../structure/system';
import { createEquilibrium, type Equilibrium } from './equilibrium';
import type { Iteration, Outcome } from './iteration';
import type { InternalForce } from './internal-force';
import { createMeanEnding } from './mean-ending';
import { createMeanForce } from './mean-force';

/** Is shown an equation before it is solved, with the x of the last state and the x that the iteration starts from. */
export type Observer = (equilibrium: Equilibrium, last: Float64Array, guess: Float64Array) => void;

/** The internal force must have committed `start`. Each solve adds its work to `report`. */
export function createRestoring(
  internal: InternalForce,
  K: SparseMatrix,
  start: State,
  options: Iteration,
  report: Outcome,
  moveSupports: Restoring['moveSupports'],
) {
  const n = start.u.length;
  // All that one committed state hands to the next, in one array so that a step can be undone.
  const history = new Float64Array(3 * n + 2);
  const [committed, lastU, increment] = [0, 1, 2].map((i) => history.subarray(i * n, (i + 1) * n));
  // What the supports and the dampers have done so far, in a run that steps with mean forces.
  const meanWork = history.subarray(3 * n);
  let reportedWork = 0;
  let mean: ReturnType<typeof createMeanForce> | undefined;
  let ending: ReturnType<typeof createMeanEnding> | undefined;
  // Under operator splitting the materials stay at the predictor, and K covers the rest of the way.
  const [predictor, rest, x] = vectors(3, n);
  let isSplit = false;
  const hooks: { observer?: Observer } = {};

  function add(y: Float64Array, scale: number, u: Float64Array, v: Float64Array): void {
    internal.trial(u);
    internal.addDrag(v);
    addScaled(y, scale, internal.force);
  }

  function commit(u: Float64Array, v: Float64Array): void {
    for (let i = 0; i < n; i++) {
      increment[i] = u[i] - lastU[i];
      rest[i] = isSplit ? u[i] - predictor[i] : 0;
    }
    lastU.set(u);
    add(committed.fill(0), 1, u, v);
    if (isSplit) {
      x.set(committed);
      add(committed.fill(0), 1, predictor, v);
      addProduct(committed, 1, K, rest);
      addScaled(x, -1, committed);
      report.residual = internal.sizes.ofForce(x);
    }
    internal.commit();
  }

  /** One solve with the initial stiffness, from the force at the predictor. An explicit step needs no more. */
  function splitting(
    { inertia, weight, dudx, velocity }: ImplicitEquation,
    direct: LinearSolver,
  ): ImplicitSolver {
    let isNew = dudx !== 0;
    // An explicit step still solves for its damping, whose matrix changes as the dampers turn.
    const turning =
      dudx === 0 && internal.hasDrag ? internal.tangentWith(inertia, 0, weight * velocity.rate) : undefined;
    return {
      startFrom(base, rhs) {
        isSplit = dudx !== 0;
        predictor.set(base);
        add(rhs, -weight, base, velocity.known);
      },
      solve(rhs) {
        report.factorisations += +(isNew || !!turning);
        isNew = false;
        (turning?.factorise() ?? direct).solve(rhs);
      },
    };
  }

  function iterating(equation: ImplicitEquation, linear: () => LinearSolver): ImplicitSolver {
    const force = equation.isMean ? (mean ??= createMeanForce(internal)).iterated : internal;
    const equilibrium = createEquilibrium(force, { ...equation, linear });
    const { load, base } = equilibrium;
    return {
      startFrom: (given) => base.set(given),
      solve(rhs) {
        if (report.failure) return;
        load.set(rhs);
        for (let i = 0; i < n; i++) {
          x[i] = (lastU[i] - base[i]) / equation.dudx;
          rhs[i] = options.predictor ? x[i] + increment[i] / equation.dudx : x[i];
        }
        hooks.observer?.(equilibrium, x, rhs);
        const { iterations, factorisations, residual, failure } = equilibrium.solve(rhs, options);
        report.iterations += iterations;
        report.factorisations += factorisations;
        report.residual = residual;
        report.failure = failure;
      },
    };
  }

  lastU.set(start.u);
  commit(start.u, start.v);
  const restoring: Restoring = {
    add,
    moveSupports,
    commit,
    committed,
    beginMean: () => mean?.begin(lastU),
    endMean(system, state, t, viscousWork) {
      if (!mean || report.failure) return;
      const { supportWork, dragWork, hasYielded } = mean.end(lastU, state.u);
      meanWork[0] += supportWork;
      meanWork[1] += viscousWork + dragWork;
      (ending ??= createMeanEnding(internal, system))(state, t, hasYielded);
    },
    solverFor: (equation, linear) =>
      equation.dudx === 0 || options.kind === 'operator-splitting'
        ? splitting(equation, linear())
        : iterating(equation, linear),
  };
  return {
    restoring,
    hooks,
    history,
    /** Tells the predictor that the next step is so many times as long as the last. */
    scaleStep: (factor: number) => {
      for (let i = 0; i < n; i++) increment[i] *= factor;
    },
    /** How far the committed displacement lies past the one that the materials were taken to. */
    rest,
    /** Nothing, unless the method steps with mean forces, whose work the trapezoidal rule would miss. */
    meanWork: {
      /** Since t = 0. */
      ofDamping: () => mean && meanWork[1],
      /** Since this was last asked. */
      ofSupports(): number | undefined {
        const work = meanWork[0] - reportedWork;
        reportedWork = meanWork[0];
        return mean && work;
      },
    },
    stored: () => internal.stored() + (isSplit ? dot(committed, rest) - bilinear(rest, K, rest) / 2 : 0),
  };
}

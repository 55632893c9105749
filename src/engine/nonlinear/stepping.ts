/** Runs any direct method on a nonlinear structure, and halves the steps that do not converge. */
import type { Problem } from '../integrators/march';
import type { Integrator, Scheme } from '../integrators/scheme';
import type { Note } from '../integrators/working';
import { addSparse } from '../../math/linalg/vector';
import type { Iteration, Outcome } from './iteration';
import type { InternalForce } from './internal-force';
import { createRestoring } from './restoring';

/** A halved step that takes no more than this share of the allowed iterations may be doubled again. */
const EASY = 1 / 4;

interface Report extends Outcome {
  substeps: number;
  /** The time from which the run has fallen back on a line search. */
  fallbackTime?: number;
}

export type NonlinearStepping = ReturnType<typeof createNonlinearStepping>;

/**
 * The internal force must have committed the problem's initial displacement. Returns a problem and an integrator for
 * one march, and what each step leaves to report.
 */
export function createNonlinearStepping(
  linearised: Problem,
  internal: InternalForce,
  { scheme, values }: Integrator,
  asked: Iteration,
  moveSupports: (t: number) => void = () => {},
) {
  // The line search may be switched on during the run.
  const options = { ...asked };
  const { system, partition, initial } = linearised;
  const report: Report = {
    iterations: 0,
    factorisations: 0,
    residual: 0,
    substeps: 0,
  };
  const { restoring, history, scaleStep, ...probes } = createRestoring(
    internal,
    system.K,
    initial,
    options,
    report,
    moveSupports,
  );
  /** The length of the last step, for which the predictor's increment holds. */
  const lastLength = new Float64Array(1);
  const memory = [internal.materialState, history, lastLength];
  let [hasBegun, factorisations] = [false, 0];
  const deepest = scheme.isMultistep ? 0 : options.bisections;

  function fallBack(time: number): boolean {
    if (!options.fallback || options.lineSearch) return false;
    report.fallbackTime = time;
    return (options.lineSearch = true);
  }

  const createStepper: Scheme['createStepper'] = (given, dt, state) => {
    const stepperAt = (level: number) =>
      scheme.createStepper({ ...given, restoring }, dt / 2 ** level, state, values);
    const steppers = [stepperAt(0)];
    if (!hasBegun) {
      // An explicit stepper looks ahead when it is made, and the last trial must be the state again.
      moveSupports(0);
      restoring.commit(state.u, state.v);
    }
    const undoable = [state.u, state.v, state.a, ...memory, ...Object.values(steppers[0].stateVectors)];
    const saved = undoable.map((array) => array.slice());
    const [lastU] = saved;
    let level = 0;

    /** No equation holds the rates of a DOF without mass or damping, and a method would let them ring or grow. */
    function calmElasticDofs(h: number): void {
      for (const motion of partition.elastic) {
        const [[dof, weight]] = motion;
        addSparse(state.v, ((state.u[dof] - lastU[dof]) / h - state.v[dof]) / weight, motion);
        addSparse(state.a, -state.a[dof] / weight, motion);
      }
    }

    /** `note` is shown every part of a step that is halved, and the tries that fail. */
    function step(k: number, note?: Note): void {
      report.iterations = report.factorisations = report.substeps = 0;
      hasBegun = true;
      for (let done = 0; done < 1;) {
        for (let i = 0; i < saved.length; i++) saved[i].set(undoable[i]);
        const [iterated, factorised] = [report.iterations, report.factorisations];
        const h = dt / 2 ** level;
        if (lastLength[0] > 0 && lastLength[0] !== h) scaleStep(h / lastLength[0]);
        lastLength[0] = h;
        report.failure = undefined;
        (steppers[level] ??= stepperAt(level)).step((k + done) * 2 ** level, note);
        factorisations += report.factorisations - factorised;
        if (report.failure) {
          for (let i = 0; i < saved.length; i++) undoable[i].set(saved[i]);
          if (level < deepest) level++;
          else if (!fallBack(k * dt)) return;
          continue;
        }
        moveSupports((k + done + 2 ** -level) * dt);
        restoring.commit(state.u, state.v);
        calmElasticDofs(h);
        report.substeps++;
        done += 2 ** -level;
        const isEasy = report.iterations - iterated <= Math.max(2, EASY * options.maxIterations);
        if (options.growth && isEasy && level > 0 && Number.isInteger(done * 2 ** (level - 1))) level--;
      }
    }
    return { ...steppers[0], step, hasFailed: () => !!report.failure };
  };

  return {
    problem: { ...linearised, partition: { ...partition, elastic: [] } } satisfies Problem,
    integrator: { scheme: { ...scheme, createStepper }, values } satisfies Integrator,
    internal,
    committedForce: restoring.committed,
    /** Of the latest step. */
    report,
    /** All but u, v and a that one step hands to the next. */
    memory,
    /** In all steps so far. */
    factorisations: () => factorisations,
    ...probes,
  };
}

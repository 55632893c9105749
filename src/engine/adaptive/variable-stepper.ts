/** Steps of any length on one state. Each length has its own stepper, which is kept with its factors. */
import type { SparseMatrix } from '../../math/linalg/sparse';
import type { LinearSolver } from '../../math/solvers/linear-solver';
import { sumOf } from '../../math/lists';
import { hasOverflowed, march, type Problem, type Working } from '../integrators/march';
import type { Integrator, Stepper } from '../integrators/scheme';
import type { TimeGrid } from '../integrators/time-grid';
import type { Note } from '../integrators/working';
import { elasticFollower } from '../structure/equilibrium';
import { copyState, solverOf, type State } from '../structure/system';

/** Beyond so many steppers, or bytes in their factors, the one that has waited longest is dropped. */
const [KEPT_STEPPERS, KEPT_BYTES] = [64, 3e8];

/** Remembers what some arrays hold, so that it can be put back. */
export function createCheckpoint(arrays: readonly Float64Array[]) {
  const copies = arrays.map((array) => array.slice());
  return {
    save: () => {
      for (let i = 0; i < arrays.length; i++) copies[i].set(arrays[i]);
    },
    restore: () => {
      for (let i = 0; i < arrays.length; i++) arrays[i].set(copies[i]);
    },
  };
}

export type VariableStepper = ReturnType<typeof createVariableStepper>;

/** The scheme must hand nothing but u, v and a from one step to the next. */
export function createVariableStepper(
  { system, partition, initial }: Problem,
  { scheme, values }: Integrator,
) {
  const state = copyState(initial);
  const beforeCreation = createCheckpoint([state.u, state.v, state.a]);
  const follow = elasticFollower(system, partition);
  const kept = new Map<number, { stepper: Stepper; solvers: LinearSolver[]; lastUse: number }>();
  // A matrix that does not depend on the step, such as M, is factorised once for all lengths.
  const known = new WeakMap<SparseMatrix, LinearSolver>();
  let [factorisations, taken] = [0, 0];

  function makeRoom(): void {
    const bytes = () =>
      sumOf(
        [...kept.values()].flatMap(({ solvers }) => solvers),
        (solver) => solver.bytes,
      );
    const oldestFirst = [...kept].sort(([, a], [, b]) => a.lastUse - b.lastUse);
    for (const [length] of oldestFirst)
      if (kept.size >= KEPT_STEPPERS || bytes() > KEPT_BYTES) kept.delete(length);
  }

  function create(length: number) {
    makeRoom();
    const solvers: LinearSolver[] = [];
    function createSolver(A: SparseMatrix): LinearSolver {
      factorisations += +!known.has(A);
      const solver = known.get(A) ?? solverOf(system, A);
      known.set(A, solver);
      solvers.push(solver);
      return solver;
    }
    // A new stepper takes the time to be 0, and may set the state from that.
    beforeCreation.save();
    const stepper = scheme.createStepper({ ...system, createSolver }, length, state, values);
    beforeCreation.restore();
    const entry = { stepper, solvers, lastUse: taken };
    kept.set(length, entry);
    return entry;
  }

  /** Returns whether the step found its equilibrium. */
  function step(start: number, length: number, note?: Note): boolean {
    const entry = kept.get(length) ?? create(length);
    entry.lastUse = ++taken;
    for (const solver of entry.solvers) solver.checkSteps?.(taken);
    entry.stepper.step(start / length, note);
    follow(state, start + length);
    return !entry.stepper.hasFailed?.();
  }
  return { state, step, factorisations: () => factorisations };
}

/** As `march`, through the steps of any grid. */
export function marchThrough(
  problem: Problem,
  integrator: Integrator,
  { dt, steps, uneven }: TimeGrid,
  observe: (k: number, state: State) => void,
  working?: Working,
): number {
  if (!uneven) return march(problem, integrator, dt, steps, observe, working);
  const { state, step } = createVariableStepper(problem, integrator);
  observe(0, state);
  for (let k = 1; k <= steps; k++) {
    const note = working && k >= working.from ? working.note : undefined;
    if (!step(uneven.time[k - 1], uneven.lengths[k], note) || hasOverflowed(state)) return k - 1;
    observe(k, state);
  }
  return steps;
}

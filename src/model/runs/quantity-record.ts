/** The histories of named quantities. */
import { dofReader, type Problem } from '../../engine/integrators/march';
import { valueAt } from '../../engine/loads/history';
import type { NonlinearStepping } from '../../engine/nonlinear/stepping';
import { freePart, sumOverAll } from '../../engine/structure/assembly';
import type { State } from '../../engine/structure/system';
import { vectors, type SparseVector } from '../../math/linalg/vector';
import { recordOf } from '../../math/lists';
import type { PosedProblem } from '../problem';
import { quantityReaders } from '../quantities/readers';
import { sumOfReadings, ZERO, type Motion, type Reading, type Source } from '../quantities/source';
import { timeOf, type TimeGrid } from '../../engine/integrators/time-grid';

const DERIVATIVES = { u: 0, v: 1, a: 2 } as const;

/** It reads whatever `now` holds. */
function sourceOf(
  posed: PosedProblem,
  problem: Problem,
  now: { state: State; t: number },
  stepping?: NonlinearStepping,
): Source {
  const { dynamics, ground, placed } = posed;
  const carried = posed.carriedIn(problem);
  const { model, structure, damping, gravity } = dynamics;

  function read(motion: Motion, of: SparseVector): Reading {
    if (of.length === 0) return ZERO;
    const own = dofReader(problem, freePart(of));
    if (motion === 'elastic' && stepping) return () => own(stepping.rest);
    const key = motion === 'elastic' ? 'u' : motion === 'damped' ? 'v' : motion;
    const known = carried.map(({ shape, quasiStatic, at }) => {
      const weight =
        sumOverAll(structure, of, shape) - (motion === 'damped' ? sumOverAll(structure, of, quasiStatic) : 0);
      return [weight, () => at(now.t, DERIVATIVES[key])] as const;
    });
    return sumOfReadings([[1, () => own(now.state[key])], ...known]);
  }

  const shaking = (direction: string) =>
    ground?.direction === direction ? () => ground.size * valueAt(ground.history, now.t) : ZERO;
  return {
    model,
    structure,
    stiffnessDamping: damping.stiffness,
    read,
    ground: { x: shaking('x'), y: shaking('y') },
    gravity,
    loads: placed.map((load) => ({ ...load, factor: () => valueAt(load.history, now.t) })),
    time: () => now.t,
    responses: stepping?.internal.responses,
  };
}

/** The readers give the quantities at the step that they were last moved to. */
export function createStepReader(
  posed: PosedProblem,
  problem: Problem,
  stepping: NonlinearStepping | undefined,
  names: readonly string[],
  grid: TimeGrid,
) {
  const now = { state: problem.initial, t: 0 };
  function moveTo(k: number, state: State): void {
    now.state = state;
    now.t = timeOf(grid, k);
  }
  return { readers: quantityReaders(names, sourceOf(posed, problem, now, stepping)), moveTo };
}

export function createQuantityRecord(
  posed: PosedProblem,
  problem: Problem,
  stepping: NonlinearStepping | undefined,
  names: readonly string[],
  grid: TimeGrid,
) {
  const { readers, moveTo } = createStepReader(posed, problem, stepping, names, grid);
  const values = vectors(names.length, grid.steps + 1);
  function record(k: number, state: State): void {
    moveTo(k, state);
    for (let i = 0; i < readers.length; i++) values[i][k] = readers[i].read();
  }
  return { record, series: recordOf(names, (_, i) => values[i]) };
}

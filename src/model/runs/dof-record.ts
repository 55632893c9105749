/** The histories of the watched DOFs. */
import { dofReader, type Problem } from '../../engine/integrators/march';
import { valueAt } from '../../engine/loads/history';
import type { State } from '../../engine/structure/system';
import { addScaled, vectors } from '../../math/linalg/vector';
import type { PosedProblem } from '../problem';
import { cutAll, type Watch } from '../sampling';
import { sumOf } from '../../math/lists';
import type { CarriedMotion } from '../carried-motion';

export interface DofHistory {
  u: Float64Array;
  v: Float64Array;
  a: Float64Array;
  /** Under ground motion: a, plus the ground's acceleration. */
  totalAcceleration?: Float64Array;
  /** Where the ground's displacement is given: u, plus that. */
  totalDisplacement?: Float64Array;
  /** Where supports move: the part of u that they carry along statically. */
  quasiStatic?: Float64Array;
}

/** Adds the part of the motion that is known beforehand to one DOF's history. */
function addCarried(
  history: DofHistory,
  dof: number,
  time: Float64Array,
  carried: readonly CarriedMotion[],
  hasMovingSupports: boolean,
): void {
  const known = (part: 'shape' | 'quasiStatic', derivative: 0 | 1 | 2) =>
    time.map((t) => sumOf(carried, (motion) => motion[part][dof] * motion.at(t, derivative)));
  addScaled(history.u, 1, known('shape', 0));
  addScaled(history.v, 1, known('shape', 1));
  addScaled(history.a, 1, known('shape', 2));
  if (hasMovingSupports) history.quasiStatic = known('quasiStatic', 0);
}

export function createDofRecord(posed: PosedProblem, problem: Problem, watch: Watch, steps: number) {
  const { ground, supports } = posed;
  const carried = posed.carriedIn(problem);
  const readers = watch.map(([, dof]) => dofReader(problem, dof));
  const [u, v, a] = [0, 1, 2].map(() => vectors(watch.length, steps + 1));

  function record(k: number, state: State): void {
    for (let i = 0; i < readers.length; i++) {
      u[i][k] = readers[i](state.u);
      v[i][k] = readers[i](state.v);
      a[i][k] = readers[i](state.a);
    }
  }

  function historyOf(i: number, time: Float64Array): DofHistory {
    const [, dof] = watch[i];
    const history: DofHistory = cutAll({ u: u[i], v: v[i], a: a[i] }, time.length);
    if (carried.length > 0) addCarried(history, dof, time, carried, supports.length > 0);
    if (ground) {
      history.totalAcceleration = history.a.map(
        (relative, k) => relative + ground.pattern[dof] * valueAt(ground.history, time[k]),
      );
    }
    if (ground?.carried) {
      const [{ at }, share] = [ground.carried, posed.dynamics.structure.influence[ground.direction][dof]];
      history.totalDisplacement = history.u.map((relative, k) => relative + share * at(time[k], 0));
    }
    return history;
  }

  const finish = (time: Float64Array) =>
    Object.fromEntries(watch.map(([name], i) => [name, historyOf(i, time)]));
  return { record, finish };
}

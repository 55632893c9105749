/** The acceleration inside one step: the one that the method implies, and the true one from the same start. */
import { dofReader, march } from '../../../engine/integrators/march';
import { integratorFor } from '../../../engine/integrators/registry';
import { delayed } from '../../../engine/loads/history';
import { DEFAULT_ITERATION } from '../../../engine/nonlinear/iteration';
import { initialState } from '../../../engine/structure/equilibrium';
import { copyState, type State } from '../../../engine/structure/system';
import type { PosedProblem } from '../../../model/problem';
import type { WorkedLine } from './worked-line';

/** u and v of one DOF, so far into the step. */
type Knot = Record<'at' | 'u' | 'v', number>;

/**
 * Between two knots, the straight line of acceleration whose first two integrals are the changes of v and u. It is
 * constant for average acceleration, and runs from aₙ to aₙ₊₁ for linear acceleration.
 */
function impliedAcceleration(knots: readonly Knot[], dt: number) {
  const points = knots.slice(1).flatMap((to, i) => {
    const from = knots[i];
    const h = (to.at - from.at) * dt;
    const mean = (to.v - from.v) / h;
    const tilt = (6 * ((to.u - from.u) / h - (from.v + to.v) / 2)) / h;
    return [
      [from.at, mean + tilt],
      [to.at, mean - tilt],
    ];
  });
  return { at: points.map(([at]) => at), a: points.map(([, a]) => a) };
}

/** For each shown DOF. `lines` may hold states inside the step. */
export function accelerationsOf(
  [start, end]: State[],
  lines: WorkedLine[],
  dt: number,
  shown: readonly number[],
) {
  return shown.map((dof, i) => {
    const inside = (wanted: keyof State) =>
      lines.flatMap(({ within, value, tex }) =>
        within?.quantity === wanted ? { at: within.at, tex, value: [value].flat(2)[i] } : [],
      );
    const velocities = inside('v');
    const knots = [
      { at: 0, u: start.u[dof], v: start.v[dof] },
      ...inside('u').map(({ at, value }, j) => ({ at, u: value, v: velocities[j].value })),
      { at: 1, u: end.u[dof], v: end.v[dof] },
    ];
    return { implied: impliedAcceleration(knots, dt), ends: [start.a[dof], end.a[dof]], stages: inside('a') };
  });
}

export interface StepStart {
  time: number;
  state: State;
  /** Of a nonlinear model's materials. */
  memory?: Float64Array[];
}

const PARTS = 96;

type Observe = (at: number, accelerationOf: (dof: number) => number) => void;

function exactly(posed: PosedProblem, { time, state }: StepStart, dt: number, observe: Observe): void {
  const exact = integratorFor({ scheme: 'exact' });
  const normal = posed.problemFor(exact);
  const loads = normal.system.loads.map((load) => ({ ...load, history: delayed(load.history, -time) }));
  const system = { ...normal.system, loads };
  const [u, v] = [state.u, state.v].map(posed.dynamics.normal().coordinatesOf);
  const problem = { ...normal, system, initial: initialState(system, normal.partition, u, v) };
  march(problem, exact, dt / PARTS, PARTS, (k, { a }) =>
    observe(k / PARTS, (dof) => dofReader(normal, dof)(a)),
  );
}

function bySmallSteps(posed: PosedProblem, start: StepStart, dt: number, observe: Observe): void {
  const bathe = integratorFor({ scheme: 'bathe' });
  const stepping = posed.nonlinear?.().stepping(bathe, DEFAULT_ITERATION);
  const { system } = stepping?.problem ?? posed.physical();
  const state = copyState(start.state);
  const stepper = (stepping?.integrator ?? bathe).scheme.createStepper(system, dt / PARTS, state, {});
  start.memory?.forEach((values, i) => stepping?.memory[i].set(values));
  for (let k = 1; k <= PARTS; k++) {
    stepper.step((start.time / dt) * PARTS + k - 1);
    if (stepper.hasFailed?.()) return;
    observe(k / PARTS, (dof) => state.a[dof]);
  }
}

/** A series for each of the DOFs. It is exact for a small linear model, and from many small steps otherwise. */
export function trueAcceleration(posed: PosedProblem, start: StepStart, dt: number, dofs: readonly number[]) {
  const isExact = !posed.nonlinear && posed.dynamics.isSmall;
  const [at, a]: [number[], number[][]] = [[], dofs.map(() => [])];
  (isExact ? exactly : bySmallSteps)(posed, start, dt, (place, accelerationOf) => {
    at.push(place);
    dofs.forEach((dof, i) => a[i].push(accelerationOf(dof)));
  });
  return { isExact, at, a };
}

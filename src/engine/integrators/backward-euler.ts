/** Backward Euler on the state (u, v), reduced to one symmetric solve for the new velocity. */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { addForce, type State, type System } from '../structure/system';
import { implicitSolver } from './implicit-solver';
import type { Scheme, Stepper } from './scheme';
import { forceAt, line, LOAD_AT_END, result, type Note } from './working';

const MATRIX = line('Effective matrix', 'Mh', '\\hat M', 'M + dt*C + dt^2*K');
const LOAD = line('Load', 'r', '\\hat p', 'M*v + dt*(f1 - K*u)');
const V = result('Solve', 'v', 'Mh^-1*r');
const U = result('Correct', 'u', 'u + dt*v1');
const A = result('Correct', 'a', '(v1 - v)/dt');

function backwardEulerStepper(system: System, dt: number, { u, v, a }: State): Stepper {
  const { M, K } = system;
  const velocity = { known: new Float64Array(M.size), rate: 1 };
  const solver = implicitSolver(system, velocity, { mass: 1, damping: dt, weight: dt, dudx: dt });
  const rhs = new Float64Array(M.size);

  function step(k: number, note?: Note): void {
    addForce(rhs.fill(0), dt, system, (k + 1) * dt);
    system.restoring?.moveSupports((k + 1) * dt);
    solver.startFrom(u, rhs);
    addProduct(rhs, 1, M, v);
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(MATRIX, solver.matrix);
    note?.(LOAD, rhs);
    solver.solve(rhs);
    for (let i = 0; i < rhs.length; i++) {
      a[i] = (rhs[i] - v[i]) / dt;
      v[i] = rhs[i];
      u[i] += dt * rhs[i];
    }
    note?.(V, v);
    note?.(U, u);
    note?.(A, a);
  }
  return { step, stateVectors: { u, v }, cost: solver.cost + entriesOf(M, K) + 2 * M.size };
}

export const backwardEuler: Scheme = {
  name: 'Backward Euler',
  summary: 'Implicit and stable at any step, but first order: it damps even the modes that it resolves.',
  source: 'Hairer and Wanner, Solving Ordinary Differential Equations II',
  order: () => 1,
  parameters: [],
  presets: [{ name: 'Backward Euler', values: {} }],
  equations: [
    String.raw`M a_{n+1} + C v_{n+1} + K u_{n+1} = f_{n+1}`,
    String.raw`u_{n+1} = u_n + \Delta t\,v_{n+1}, \qquad v_{n+1} = v_n + \Delta t\,a_{n+1}`,
  ],
  lines: () => [
    String.raw`v1 = (M + dt*C + dt^2*K) \ (M*v + dt*(f(t + dt) - K*u))`,
    'u1 = u + dt*v1',
    'a1 = (v1 - v)/dt',
  ],
  createStepper: backwardEulerStepper,
};

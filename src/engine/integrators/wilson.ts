/**
 * Wilson's θ method: the acceleration is linear over the longer interval θΔt, and equilibrium holds at
 * its end, with the load extrapolated there. The state at tₙ₊₁ is interpolated, so it is not in equilibrium.
 */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { addForce, type State, type System } from '../structure/system';
import { implicitSolver } from './implicit-solver';
import type { Scheme, Stepper, Values } from './scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, within, type Note } from './working';

const TAU = line('Constants', 'tau', '\\tau', 'theta*dt');
const PREDICT_U = line('Predict', 'ut', '\\tilde u', 'u + tau*v + 1/3*tau^2*a');
const PREDICT_V = line('Predict', 'vt', '\\tilde v', 'v + 1/2*tau*a');
const MATRIX = line('Effective matrix', 'Mh', '\\hat M', 'M + 1/2*tau*C + 1/6*tau^2*K');
const LOAD = line('Load', 'r', '\\hat f', 'f + theta*(f1 - f) - C*vt - K*ut');
const FAR = line('Solve', 'at', 'a_{n+\\theta}', 'Mh^-1*r');
const A = result('Correct', 'a', 'a + (at - a)/theta');
const V = result('Correct', 'v', 'v + 1/2*dt*(a + a1)');
const U = result('Correct', 'u', 'u + dt*v + 1/6*dt^2*(2*a + a1)');

function wilsonStepper(system: System, dt: number, { u, v, a }: State, { theta }: Values): Stepper {
  const { M, C, K } = system;
  const n = M.size;
  const tau = theta * dt;
  const [uPredicted, vPredicted, rhs] = vectors(3, n);
  const velocity = { known: vPredicted, rate: tau / 2 };
  const solver = implicitSolver(system, velocity, { mass: 1, damping: velocity.rate, dudx: tau ** 2 / 6 });

  function step(k: number, note?: Note): void {
    for (let i = 0; i < n; i++) {
      uPredicted[i] = u[i] + tau * v[i] + (tau * tau * a[i]) / 3;
      vPredicted[i] = v[i] + (tau * a[i]) / 2;
    }
    addForce(rhs.fill(0), theta, system, (k + 1) * dt);
    addForce(rhs, 1 - theta, system, k * dt);
    addProduct(rhs, -1, C, vPredicted);
    system.restoring?.moveSupports((k + theta) * dt);
    solver.startFrom(uPredicted, rhs);
    note?.(LOAD_AT_START, forceAt(system, k * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(TAU, tau);
    note?.(PREDICT_U, uPredicted);
    note?.(PREDICT_V, vPredicted);
    note?.(MATRIX, solver.matrix);
    note?.(LOAD, rhs);
    solver.solve(rhs);
    for (let i = 0; i < n; i++) {
      const next = a[i] + (rhs[i] - a[i]) / theta;
      u[i] += dt * v[i] + (dt * dt * (2 * a[i] + next)) / 6;
      v[i] += (dt * (a[i] + next)) / 2;
      a[i] = next;
    }
    note?.(within(FAR, 'a', theta), rhs);
    note?.(A, a);
    note?.(V, v);
    note?.(U, u);
  }
  return { step, stateVectors: { u, v, a }, cost: solver.cost + entriesOf(C, K) + 7 * n };
}

export const wilson: Scheme = {
  name: 'Wilson-θ',
  summary:
    'Second order, and stable at any step for θ ≥ 1.37. It overshoots in the first steps when Δt is large.',
  source: 'Wilson, Farhoomand and Bathe (1973)',
  order: () => 2,
  parameters: [
    {
      key: 'theta',
      symbol: 'θ',
      meaning: 'How far past the step equilibrium is enforced; 1 is linear acceleration',
      range: [0.1, 10],
      slider: [1, 2],
      snaps: [1, 1.37, 1.4],
    },
  ],
  presets: [{ name: 'Wilson-θ', values: { theta: 1.4 } }],
  equations: [
    String.raw`M a_{n+\theta} + C v_{n+\theta} + K u_{n+\theta} = f_n + \theta\,(f_{n+1} - f_n)`,
    String.raw`a(t_n + s) = a_n + \frac{s}{\theta\Delta t}\,(a_{n+\theta} - a_n), \qquad 0 \le s \le \theta\Delta t`,
  ],
  lines: () => [
    'tau = theta*dt',
    'ut = u + tau*v + tau^2/3*a',
    'vt = v + tau/2*a',
    'Mh = M + tau/2*C + tau^2/6*K',
    'f_theta = f(t) + theta*(f(t + dt) - f(t))',
    String.raw`a_theta = Mh \ (f_theta - C*vt - K*ut)`,
    'a1 = a + (a_theta - a)/theta',
    'v1 = v + dt/2*(a + a1)',
    'u1 = u + dt*v + dt^2/6*(2*a + a1)',
  ],
  createStepper: wilsonStepper,
};

/**
 * Noh and Bathe's explicit method. It takes two sub-steps, of pΔt and (1 − p)Δt, and each solves with M alone,
 * because the damping acts on a predicted velocity. The load at the end of the first is interpolated.
 */
import { addProduct, entriesOf } from '../../../math/linalg/sparse';
import { vectors } from '../../../math/linalg/vector';
import { addForce, addRestoring, solverOf, type State, type System } from '../../structure/system';
import type { Scheme, Stepper, Values } from '../scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, within, type Note } from '../working';

const Q1 = line('Constants', 'q1', 'q_1', '(1 - 2*p)/(2*p*(1 - p))');
const Q2 = line('Constants', 'q2', 'q_2', '1/2 - p*q1');
const Q0 = line('Constants', 'q0', 'q_0', '1/2 - q1 - q2');
const FIRST = line('Constants', 'h1', '\\Delta t_1', 'p*dt');
const SECOND = line('Constants', 'h2', '\\Delta t_2', '(1 - p)*dt');
const INNER_U = line('Predict', 'up', 'u_{n+p}', 'u + h1*v + 1/2*h1^2*a');
const INNER_A = line('Solve', 'ap', 'a_{n+p}', 'M^-1*((1 - p)*f + p*f1 - C*(v + h1*a) - K*up)');
const INNER_V = line('Correct', 'vp', 'v_{n+p}', 'v + 1/2*h1*(a + ap)');
const U = result('Predict', 'u', 'up + h2*vp + 1/2*h2^2*ap');
const A = result('Solve', 'a', 'M^-1*(f1 - C*(vp + h2*ap) - K*u1)');
const V = result('Correct', 'v', 'vp + h2*(q0*a + (1/2 + q1)*ap + q2*a1)');

function nohBatheStepper(system: System, dt: number, { u, v, a }: State, { p }: Values): Stepper {
  const { M, C, K } = system;
  const n = M.size;
  const q1 = (1 - 2 * p) / (2 * p * (1 - p));
  const q2 = 1 / 2 - p * q1;
  const q0 = 1 / 2 - q1 - q2;
  const [first, second] = [p * dt, (1 - p) * dt];
  const solver = solverOf(system, M);
  const [vPredicted, aStart, aInner] = vectors(3, n);
  const predicted = { u, v: vPredicted, a };

  /** Takes u and a on by a time h, to the given share of step k. */
  function subStep(h: number, k: number, share: number): void {
    for (let i = 0; i < n; i++) {
      u[i] += h * (v[i] + (h / 2) * a[i]);
      vPredicted[i] = v[i] + h * a[i];
    }
    addForce(a.fill(0), 1 - share, system, k * dt);
    addForce(a, share, system, (k + 1) * dt);
    addProduct(a, -1, C, vPredicted);
    system.restoring?.moveSupports((k + share) * dt);
    addRestoring(a, -1, system, predicted);
    solver.solve(a);
  }

  function step(k: number, note?: Note): void {
    note?.(LOAD_AT_START, forceAt(system, k * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(Q1, q1);
    note?.(Q2, q2);
    note?.(Q0, q0);
    note?.(FIRST, first);
    note?.(SECOND, second);
    aStart.set(a);
    subStep(first, k, p);
    for (let i = 0; i < n; i++) v[i] += (first / 2) * (aStart[i] + a[i]);
    note?.(within(INNER_U, 'u', p), u);
    note?.(within(INNER_A, 'a', p), a);
    note?.(within(INNER_V, 'v', p), v);
    aInner.set(a);
    subStep(second, k, 1);
    for (let i = 0; i < n; i++) v[i] += second * (q0 * aStart[i] + (1 / 2 + q1) * aInner[i] + q2 * a[i]);
    note?.(U, u);
    note?.(A, a);
    note?.(V, v);
  }
  return { step, stateVectors: { u, v, a }, cost: 2 * (solver.cost + entriesOf(C, K) + 5 * n) };
}

export const nohBathe: Scheme = {
  name: 'Noh–Bathe',
  summary:
    'Explicit and second order, in two sub-steps. Unlike central differences, it damps the highest modes. At p = 0.54 it is stable up to ωΔt = 3.745.',
  source: 'Noh and Bathe (2013)',
  order: () => 2,
  parameters: [
    {
      key: 'p',
      symbol: 'p',
      meaning: 'The share of the step that the first sub-step takes; 1/2 damps nothing, and more damps more',
      range: [1 / 2, 2 - Math.SQRT2],
      slider: [1 / 2, 0.585],
      snaps: [1 / 2, 0.54],
      derive: () => 0.54,
      isAlwaysShown: true,
    },
  ],
  presets: [{ name: 'Noh–Bathe', values: {} }],
  equations: [
    String.raw`\Delta t_1 = p\,\Delta t, \qquad \Delta t_2 = (1-p)\,\Delta t`,
    String.raw`u_{n+p} = u_n + \Delta t_1 v_n + \tfrac12 \Delta t_1^2\,a_n`,
    String.raw`M a_{n+p} = (1-p) f_n + p f_{n+1} - C\,(v_n + \Delta t_1 a_n) - K u_{n+p}`,
    String.raw`v_{n+p} = v_n + \tfrac12 \Delta t_1 (a_n + a_{n+p})`,
    String.raw`u_{n+1} = u_{n+p} + \Delta t_2 v_{n+p} + \tfrac12 \Delta t_2^2\,a_{n+p}`,
    String.raw`M a_{n+1} = f_{n+1} - C\,(v_{n+p} + \Delta t_2 a_{n+p}) - K u_{n+1}`,
    String.raw`v_{n+1} = v_{n+p} + \Delta t_2 \left[q_0 a_n + (\tfrac12 + q_1)\,a_{n+p} + q_2 a_{n+1}\right]`,
    String.raw`q_1 = \frac{1 - 2p}{2p\,(1-p)}, \quad q_2 = \tfrac12 - p\,q_1`,
    String.raw`q_0 = \tfrac12 - q_1 - q_2`,
  ],
  lines: () => [
    'q1 = (1 - 2*p)/(2*p*(1 - p))',
    'q2 = 1/2 - p*q1',
    'q0 = 1/2 - q1 - q2',
    'h1 = p*dt',
    'h2 = dt - h1',
    'up = u + h1*v + h1^2/2*a',
    String.raw`ap = M \ ((1 - p)*f(t) + p*f(t + dt) - C*(v + h1*a) - r(up))`,
    'vp = v + h1/2*(a + ap)',
    'u1 = up + h2*vp + h2^2/2*ap',
    String.raw`a1 = M \ (f(t + dt) - C*(vp + h2*ap) - r(u1))`,
    'v1 = vp + h2*(q0*a + (1/2 + q1)*ap + q2*a1)',
  ],
  isModern: true,
  isExplicit: () => true,
  createStepper: nohBatheStepper,
};

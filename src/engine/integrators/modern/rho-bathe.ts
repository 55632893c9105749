/**
 * Noh and Bathe's ρ∞-Bathe method: the trapezoidal rule over γΔt, and then equilibrium at the step's end with
 *
 *   xₙ₊₁ = xₙ + Δt (q₀ ẋₙ + q₁ ẋₙ₊ᵧ + q₂ ẋₙ₊₁)   for x = u and x = v
 *
 * Each sub-step solves for its change of displacement d, with v = ṽ + c d and a = ã + c² d.
 */
import { addProduct, entriesOf } from '../../../math/linalg/sparse';
import { vectors } from '../../../math/linalg/vector';
import { recordOf } from '../../../math/lists';
import { addForce, type State, type System } from '../../structure/system';
import { implicitSolver } from '../implicit-solver';
import { RHO_INFINITY } from '../newmark';
import type { Scheme, Stepper, Values } from '../scheme';
import { forceAt, line, LOAD_AT_END, result, within, type Note } from '../working';

/** γ₀, at which both sub-steps have the same matrix. */
const sharedSplit = (rhoInfinity: number) => 2 / (2 + Math.sqrt(2 + 2 * rhoInfinity));

const LOAD_AT_SPLIT = line('Given', 'fg', 'f_{n+\\gamma}');
const Q1 = line('Constants', 'q1', 'q_1', '(rhoInfinity + 1)/(2*split*(rhoInfinity - 1) + 4)');
const Q2 = line('Constants', 'q2', 'q_2', '1/2 - split*q1');
const Q0 = line('Constants', 'q0', 'q_0', '1 - q1 - q2');
const FIRST = {
  rate: line('Constants', 'c1', 'c_1', '2/(split*dt)'),
  matrix: line('Effective matrix', 'K1', '\\hat K_1', 'c1^2*M + c1*C + K'),
  load: line('Load', 'r1', '\\hat f_1', 'fg - K*u + M*(2*c1*v + a) + C*v'),
  change: line('Solve', 'd1', '\\Delta u_1', 'K1^-1*r1'),
  u: line('Correct', 'ug', 'u_{n+\\gamma}', 'u + d1'),
  v: line('Correct', 'vg', 'v_{n+\\gamma}', 'c1*d1 - v'),
  a: line('Correct', 'ag', 'a_{n+\\gamma}', 'c1*(vg - v) - a'),
};
const PREDICT_V = line('Predict', 'vt', '\\tilde v', 'c2*(d1 - dt*(q0*v + q1*vg))');
const PREDICT_A = line('Predict', 'at', '\\tilde a', 'c2*(vt - v - dt*(q0*a + q1*ag))');
const SECOND = {
  rate: line('Constants', 'c2', 'c_2', '1/(q2*dt)'),
  matrix: line('Effective matrix', 'K2', '\\hat K_2', 'c2^2*M + c2*C + K'),
  load: line('Load', 'r2', '\\hat f_2', 'f1 - K*ug - M*at - C*vt'),
  change: line('Solve', 'd2', '\\Delta u_2', 'K2^-1*r2'),
  u: result('Correct', 'u', 'ug + d2'),
  v: result('Correct', 'v', 'vt + c2*d2'),
  a: result('Correct', 'a', 'at + c2^2*d2'),
};

function rhoBatheStepper(system: System, dt: number, state: State, { rhoInfinity, split }: Values): Stepper {
  const { u, v, a } = state;
  const { M, C, K } = system;
  const n = M.size;
  const q1 = (rhoInfinity + 1) / (2 * split * (rhoInfinity - 1) + 4);
  const q2 = 1 / 2 - split * q1;
  const q0 = 1 - q1 - q2;
  const [change, vStart, aStart, vKnown, aKnown] = vectors(5, n);
  const solverAt = (rate: number) => ({
    rate,
    ...implicitSolver(system, { known: vKnown, rate }, { mass: rate ** 2, damping: rate }),
  });
  const first = solverAt(2 / (split * dt));
  const second = Math.abs(split - sharedSplit(rhoInfinity)) < 1e-14 ? first : solverAt(1 / (q2 * dt));

  const inner = { ...FIRST, ...recordOf(['u', 'v', 'a'], (name) => within(FIRST[name], name, split)) };

  function subStep(solver: typeof first, t: number, lines: typeof FIRST, note?: Note): void {
    addForce(change.fill(0), 1, system, t);
    system.restoring?.moveSupports(t);
    solver.startFrom(u, change);
    addProduct(change, -1, M, aKnown);
    addProduct(change, -1, C, vKnown);
    note?.(lines.matrix, solver.matrix);
    note?.(lines.load, change);
    solver.solve(change);
    const { rate } = solver;
    for (let i = 0; i < n; i++) {
      u[i] += change[i];
      v[i] = vKnown[i] + rate * change[i];
      a[i] = aKnown[i] + rate * rate * change[i];
    }
    note?.(lines.change, change);
    note?.(lines.u, u);
    note?.(lines.v, v);
    note?.(lines.a, a);
  }

  function step(k: number, note?: Note): void {
    note?.(LOAD_AT_SPLIT, forceAt(system, (k + split) * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(Q1, q1);
    note?.(Q2, q2);
    note?.(Q0, q0);
    note?.(FIRST.rate, first.rate);
    note?.(SECOND.rate, second.rate);
    vStart.set(v);
    aStart.set(a);
    for (let i = 0; i < n; i++) {
      vKnown[i] = -v[i];
      aKnown[i] = -2 * first.rate * v[i] - a[i];
    }
    subStep(first, (k + split) * dt, inner, note);
    system.restoring?.commit(u, v);
    for (let i = 0; i < n; i++) {
      vKnown[i] = second.rate * (change[i] - dt * (q0 * vStart[i] + q1 * v[i]));
      aKnown[i] = second.rate * (vKnown[i] - vStart[i] - dt * (q0 * aStart[i] + q1 * a[i]));
    }
    note?.(PREDICT_V, vKnown);
    note?.(PREDICT_A, aKnown);
    subStep(second, (k + 1) * dt, SECOND, note);
  }
  return { step, stateVectors: { u, v, a }, cost: 2 * (first.cost + entriesOf(M, C, K) + 6 * n) };
}

export const rhoBathe: Scheme = {
  name: 'ρ∞-Bathe',
  summary:
    'Bathe’s two sub-steps, with the damping of unresolved modes set by ρ∞. Second order and stable at any step. At γ₀ both sub-steps share one factorisation.',
  source: 'Noh and Bathe (2019)',
  order: () => 2,
  parameters: [
    RHO_INFINITY,
    {
      key: 'split',
      symbol: 'γ',
      meaning: 'The share of the step that the first sub-step takes; until you set it, it is γ₀',
      range: [0.01, 0.99],
      slider: [0.1, 0.9],
      snaps: [1 / 2],
      derive: ({ rhoInfinity }) => sharedSplit(rhoInfinity),
      isAlwaysShown: true,
    },
  ],
  presets: [{ name: 'ρ∞-Bathe', values: { rhoInfinity: 0.5 } }],
  equations: [
    String.raw`M a + C v + K u = f \quad\text{at } t_{n+\gamma} \text{ and } t_{n+1}`,
    String.raw`x_{n+\gamma} = x_n + \tfrac{\gamma\Delta t}2 (\dot x_n + \dot x_{n+\gamma}) \quad\text{for } x = u, v`,
    String.raw`x_{n+1} = x_n + \Delta t\,(q_0 \dot x_n + q_1 \dot x_{n+\gamma} + q_2 \dot x_{n+1})`,
    String.raw`q_1 = \frac{\rho_\infty + 1}{2\gamma(\rho_\infty - 1) + 4}, \qquad q_2 = \tfrac12 - \gamma q_1`,
    String.raw`q_0 = 1 - q_1 - q_2, \qquad \gamma_0 = \frac2{2 + \sqrt{2 + 2\rho_\infty}}`,
  ],
  lines: () => [
    'split = 2/(2 + sqrt(2 + 2*rhoInfinity))',
    'q1 = (rhoInfinity + 1)/(2*split*(rhoInfinity - 1) + 4)',
    'q2 = 1/2 - split*q1',
    'q0 = 1 - q1 - q2',
    '# The trapezoidal rule, over a share of the step',
    'c1 = 2/(split*dt)',
    String.raw`d1 = (c1^2*M + c1*C + K) \ (f(t + split*dt) - K*u + M*(2*c1*v + a) + C*v)`,
    'vg = c1*d1 - v',
    'ag = c1*(vg - v) - a',
    '# Equilibrium at the end',
    'c2 = 1/(q2*dt)',
    'vt = c2*(d1 - dt*(q0*v + q1*vg))',
    'at = c2*(vt - v - dt*(q0*a + q1*ag))',
    String.raw`d2 = (c2^2*M + c2*C + K) \ (f(t + dt) - K*(u + d1) - M*at - C*vt)`,
    'u1 = u + d1 + d2',
    'v1 = vt + c2*d2',
    'a1 = at + c2^2*d2',
  ],
  isModern: true,
  createStepper: rhoBatheStepper,
};

/**
 * Central differences, as the textbooks write them. Equilibrium at tₙ gives the next displacement:
 *
 *   (M/Δt² + C/2Δt) uₙ₊₁ = fₙ − K uₙ + M (2uₙ − uₙ₋₁)/Δt² + C uₙ₋₁/2Δt
 *
 * The velocity and acceleration at a time need the displacement after it, so the stepper keeps one ahead.
 */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { addForce, type State, type System } from '../structure/system';
import { implicitSolver } from './implicit-solver';
import type { Scheme, Stepper } from './scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, type Note } from './working';

const BEFORE = line('Given', 'ub', 'u_{n-1}');
const BEFORE_START = { ...BEFORE, formula: 'u - dt*v + 1/2*dt^2*a' };
const MATRIX = line('Effective matrix', 'Kh', '\\hat K', 'M/dt^2 + C/(2*dt)');
const LOAD = line('Load', 'r', '\\hat f_n', 'f - K*u + M*(2*u - ub)/dt^2 + C*ub/(2*dt)');
const U = result('Solve', 'u', 'Kh^-1*r');
const NEXT_LOAD = line('Correct', 'r1', '\\hat f_{n+1}', 'f1 - K*u1 + M*(2*u1 - u)/dt^2 + C*u/(2*dt)');
const NEXT_U = line('Correct', 'u2', 'u_{n+2}', 'Kh^-1*r1');
const V = result('Correct', 'v', '(u2 - u)/(2*dt)');
const A = result('Correct', 'a', '(u2 - 2*u1 + u)/dt^2');

export function centralDifferenceStepper(system: System, dt: number, { u, v, a }: State): Stepper {
  const { M, C, K } = system;
  const n = M.size;
  const [ahead, load, coasting, vKnown] = vectors(4, n);
  const velocity = { known: vKnown, rate: 1 / (2 * dt) };
  const solver = implicitSolver(system, velocity, { mass: 1 / dt ** 2, damping: velocity.rate, dudx: 0 });
  const before = u.map((value, i) => value - dt * v[i] + (dt * dt * a[i]) / 2);

  function lookAhead(t: number): void {
    for (let i = 0; i < n; i++) {
      coasting[i] = 2 * u[i] - before[i];
      vKnown[i] = -before[i] / (2 * dt);
    }
    addForce(load.fill(0), 1, system, t);
    system.restoring?.moveSupports(t);
    solver.startFrom(u, load);
    addProduct(load, 1 / dt ** 2, M, coasting);
    addProduct(load, 1 / (2 * dt), C, before);
    ahead.set(load);
    solver.solve(ahead);
  }

  function step(k: number, note?: Note): void {
    note?.(k === 0 ? BEFORE_START : BEFORE, before);
    note?.(LOAD_AT_START, forceAt(system, k * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(MATRIX, solver.matrix);
    note?.(LOAD, load);
    note?.(U, ahead);
    before.set(u);
    u.set(ahead);
    lookAhead((k + 1) * dt);
    for (let i = 0; i < n; i++) {
      v[i] = (ahead[i] - before[i]) / (2 * dt);
      a[i] = (ahead[i] - 2 * u[i] + before[i]) / dt ** 2;
    }
    note?.(NEXT_LOAD, load);
    note?.(NEXT_U, ahead);
    note?.(V, v);
    note?.(A, a);
  }

  lookAhead(0);
  return { step, stateVectors: { 'u_{n+1}': ahead, u_n: u }, cost: solver.cost + entriesOf(M, C, K) + 5 * n };
}

export const centralDifference: Scheme = {
  name: 'Central difference',
  summary: 'Explicit and second order, stable up to ωΔt = 2. With diagonal M and C it solves no system.',
  source: 'Bathe, Finite Element Procedures, chapter 9',
  order: () => 2,
  parameters: [],
  presets: [{ name: 'Central difference', values: {} }],
  equations: [
    String.raw`M a_n + C v_n + K u_n = f_n`,
    String.raw`v_n = \frac{u_{n+1} - u_{n-1}}{2\Delta t}, \qquad a_n = \frac{u_{n+1} - 2u_n + u_{n-1}}{\Delta t^2}`,
  ],
  lines: () => [
    'start b = u - dt*v + dt^2/2*a  # u, one step back',
    'Kh = M/dt^2 + C/(2*dt)',
    String.raw`u1 = Kh \ (f(t) - r(u) + M*(2*u - b)/dt^2 + C*b/(2*dt))`,
    '# v1 and a1 need the displacement after u1',
    String.raw`w = Kh \ (f(t + dt) - r(u1) + M*(2*u1 - u)/dt^2 + C*u/(2*dt))`,
    'v1 = (w - u)/(2*dt)',
    'a1 = (w - 2*u1 + u)/dt^2',
    'b1 = u',
  ],
  isExplicit: () => true,
  createStepper: centralDifferenceStepper,
};

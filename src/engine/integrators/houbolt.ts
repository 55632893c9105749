/**
 * Houbolt's method: equilibrium at the step's end, with v and a from the cubic through the last four
 * displacements. Another method takes the first two steps.
 */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { addForce, type State, type System } from '../structure/system';
import { centralDifferenceStepper } from './central-difference';
import { implicitSolver } from './implicit-solver';
import { newmark } from './newmark';
import type { Scheme, Stepper, Values } from './scheme';
import { forceAt, line, LOAD_AT_END, result, type Note } from './working';

const BEFORE = line('Given', 'ub', 'u_{n-1}');
const EARLIER = line('Given', 'ue', 'u_{n-2}');
const MATRIX = line('Effective matrix', 'Kh', '\\hat K', '2*M/dt^2 + 11*C/(6*dt) + K');
const LOAD = line('Load', 'r', '\\hat f', 'f1 + M*(5*u - 4*ub + ue)/dt^2 + C*(18*u - 9*ub + 2*ue)/(6*dt)');
const U = result('Solve', 'u', 'Kh^-1*r');
const V = result('Correct', 'v', '(11*u1 - 18*u + 9*ub - 2*ue)/(6*dt)');
const A = result('Correct', 'a', '(2*u1 - 5*u + 4*ub - ue)/dt^2');

function houboltStepper(system: System, dt: number, { u, v, a }: State, starter: Stepper): Stepper {
  const { M, C } = system;
  const n = M.size;
  const velocity = { known: v, rate: 11 / (6 * dt) };
  const solver = implicitSolver(system, velocity, { mass: 2 / dt ** 2, damping: velocity.rate });
  const [before, earlier, rhs] = vectors(3, n);

  function step(k: number, note?: Note): void {
    if (k < 2) {
      earlier.set(before);
      before.set(u);
      return starter.step(k, note);
    }
    note?.(EARLIER, earlier);
    note?.(BEFORE, before);
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(MATRIX, solver.matrix);
    // First the parts of v and a that the past fixes.
    for (let i = 0; i < n; i++) {
      v[i] = (-18 * u[i] + 9 * before[i] - 2 * earlier[i]) / (6 * dt);
      a[i] = (-5 * u[i] + 4 * before[i] - earlier[i]) / dt ** 2;
    }
    addForce(rhs.fill(0), 1, system, (k + 1) * dt);
    addProduct(rhs, -1, M, a);
    addProduct(rhs, -1, C, v);
    note?.(LOAD, rhs);
    system.restoring?.moveSupports((k + 1) * dt);
    solver.solve(rhs);
    for (let i = 0; i < n; i++) {
      earlier[i] = before[i];
      before[i] = u[i];
      u[i] = rhs[i];
      v[i] += (11 * u[i]) / (6 * dt);
      a[i] += (2 * u[i]) / dt ** 2;
    }
    note?.(U, u);
    note?.(V, v);
    note?.(A, a);
  }
  const stateVectors = { u_n: u, 'u_{n-1}': before, 'u_{n-2}': earlier };
  return { step, stateVectors, cost: solver.cost + entriesOf(M, C) + 8 * n };
}

const STARTS = ['average-acceleration', 'central-difference'];
const START_NAMES = ['average acceleration', 'central difference'];
const startsExplicitly = ({ start }: Values) => STARTS[start] === 'central-difference';

export const houbolt: Scheme = {
  name: 'Houbolt',
  summary: 'A three-step method: stable at any step and second order, but it damps and lengthens strongly.',
  source: 'Houbolt (1950)',
  order: () => 2,
  parameters: [],
  choices: [
    {
      key: 'start',
      label: 'First two steps',
      options: STARTS,
      names: START_NAMES,
    },
  ],
  presets: [{ name: 'Houbolt', values: {} }],
  equations: [
    String.raw`M a_{n+1} + C v_{n+1} + K u_{n+1} = f_{n+1}`,
    String.raw`v_{n+1} = \frac{11u_{n+1} - 18u_n + 9u_{n-1} - 2u_{n-2}}{6\Delta t}`,
    String.raw`a_{n+1} = \frac{2u_{n+1} - 5u_n + 4u_{n-1} - u_{n-2}}{\Delta t^2}`,
  ],
  lines: (values) => [
    'start b = u  # u, one step back',
    'start c = u  # and two steps back',
    `# The first two steps: ${START_NAMES[values.start]}`,
    `beta = ${startsExplicitly(values) ? '0' : '1/4'}`,
    'ut = u + dt*v + (1/2 - beta)*dt^2*a',
    String.raw`as = (M + dt/2*C + beta*dt^2*K) \ (f(t + dt) - C*(v + dt/2*a) - K*ut)`,
    '# Every later step',
    'Kh = 2*M/dt^2 + 11*C/(6*dt) + K',
    String.raw`w = Kh \ (f(t + dt) + M*(5*u - 4*b + c)/dt^2 + C*(18*u - 9*b + 2*c)/(6*dt))`,
    's = t < 1.5*dt  # 1 in the first two steps, and then 0',
    'u1 = s*(ut + beta*dt^2*as) + (1 - s)*w',
    'v1 = s*(v + dt/2*(a + as)) + (1 - s)*(11*w - 18*u + 9*b - 2*c)/(6*dt)',
    'a1 = s*as + (1 - s)*(2*w - 5*u + 4*b - c)/dt^2',
    'b1 = u',
    'c1 = b',
  ],
  isExplicit: startsExplicitly,
  isMultistep: true,
  createStepper(system, dt, state, values) {
    const starter = startsExplicitly(values)
      ? centralDifferenceStepper(system, dt, state)
      : newmark.createStepper(system, dt, state, { beta: 1 / 4, gamma: 1 / 2 });
    return houboltStepper(system, dt, state, starter);
  },
};

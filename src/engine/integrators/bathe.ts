/**
 * Bathe's method: the trapezoidal rule to the middle of the step, then three-point backward differences
 * to its end. Both solve for the change of displacement, which keeps its digits at any ωΔt.
 */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { addForce, type State, type System } from '../structure/system';
import { implicitSolver } from './implicit-solver';
import type { Scheme, Stepper } from './scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_MIDDLE, result, within, type Note } from './working';

const FIRST_MATRIX = line('Effective matrix', 'K1', '\\hat K_1', '16*M/dt^2 + 4*C/dt + K');
const FIRST_LOAD = line('Load', 'r1', '\\hat f_1', 'fh - K*u + M*(8*v/dt + a) + C*v');
const FIRST_CHANGE = line('Solve', 'd1', '\\Delta u_1', 'K1^-1*r1');
const MIDDLE_U = within(line('Correct', 'uh', 'u_{n+1/2}', 'u + d1'), 'u', 1 / 2);
const MIDDLE_V = within(line('Correct', 'vh', 'v_{n+1/2}', '4*d1/dt - v'), 'v', 1 / 2);
const SECOND_MATRIX = line('Effective matrix', 'K2', '\\hat K_2', '9*M/dt^2 + 3*C/dt + K');
const SECOND_LOAD = line('Load', 'r2', '\\hat f_2', 'f1 - K*uh + M*(4*vh - v + 3*d1/dt)/dt + C*d1/dt');
const SECOND_CHANGE = line('Solve', 'd2', '\\Delta u_2', 'K2^-1*r2');
const U = result('Correct', 'u', 'uh + d2');
const V = result('Correct', 'v', '(3*d2 - d1)/dt');
const A = result('Correct', 'a', '(3*v1 - 4*vh + v)/dt');

function batheStepper(system: System, dt: number, { u, v, a }: State): Stepper {
  const { M, C, K } = system;
  const n = M.size;
  const [first, second, vMiddle, inertia, vKnown] = vectors(5, n);
  const [firstSolver, secondSolver] = [4 / dt, 3 / dt].map((rate) =>
    implicitSolver(system, { known: vKnown, rate }, { mass: rate ** 2, damping: rate }),
  );

  function step(k: number, note?: Note): void {
    note?.(LOAD_AT_MIDDLE, forceAt(system, (k + 0.5) * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    for (let i = 0; i < n; i++) {
      inertia[i] = (8 * v[i]) / dt + a[i];
      vKnown[i] = -v[i];
    }
    addForce(first.fill(0), 1, system, (k + 0.5) * dt);
    system.restoring?.moveSupports((k + 0.5) * dt);
    firstSolver.startFrom(u, first);
    addProduct(first, 1, M, inertia);
    addProduct(first, 1, C, v);
    note?.(FIRST_MATRIX, firstSolver.matrix);
    note?.(FIRST_LOAD, first);
    firstSolver.solve(first);
    for (let i = 0; i < n; i++) {
      u[i] += first[i];
      vMiddle[i] = (4 * first[i]) / dt - v[i];
      inertia[i] = 4 * vMiddle[i] - v[i] + (3 * first[i]) / dt;
      vKnown[i] = -first[i] / dt;
    }
    system.restoring?.commit(u, vMiddle);
    note?.(FIRST_CHANGE, first);
    note?.(MIDDLE_U, u);
    note?.(MIDDLE_V, vMiddle);

    addForce(second.fill(0), 1, system, (k + 1) * dt);
    system.restoring?.moveSupports((k + 1) * dt);
    secondSolver.startFrom(u, second);
    addProduct(second, 1 / dt, M, inertia);
    addProduct(second, 1 / dt, C, first);
    note?.(SECOND_MATRIX, secondSolver.matrix);
    note?.(SECOND_LOAD, second);
    secondSolver.solve(second);
    for (let i = 0; i < n; i++) {
      const next = (3 * second[i] - first[i]) / dt;
      u[i] += second[i];
      a[i] = (3 * next - 4 * vMiddle[i] + v[i]) / dt;
      v[i] = next;
    }
    note?.(SECOND_CHANGE, second);
    note?.(U, u);
    note?.(V, v);
    note?.(A, a);
  }
  return { step, stateVectors: { u, v, a }, cost: 2 * (firstSolver.cost + entriesOf(M, C, K) + 5 * n) };
}

export const bathe: Scheme = {
  name: 'Bathe',
  summary: 'Two solves a step. Second order and stable at any step; it removes unresolved modes entirely.',
  source: 'Bathe (2007)',
  order: () => 2,
  parameters: [],
  presets: [{ name: 'Bathe', values: {} }],
  equations: [
    String.raw`M a + C v + K u = f \quad\text{at } t_{n+1/2} \text{ and } t_{n+1}`,
    String.raw`u_{n+1/2} = u_n + \tfrac{\Delta t}4 (v_n + v_{n+1/2}), \qquad v_{n+1/2} = v_n + \tfrac{\Delta t}4 (a_n + a_{n+1/2})`,
    String.raw`v_{n+1} = \frac{3u_{n+1} - 4u_{n+1/2} + u_n}{\Delta t}, \qquad a_{n+1} = \frac{3v_{n+1} - 4v_{n+1/2} + v_n}{\Delta t}`,
  ],
  lines: () => [
    '# The trapezoidal rule, to the middle of the step',
    'K1 = 16*M/dt^2 + 4*C/dt + K',
    String.raw`d1 = K1 \ (f(t + dt/2) - K*u + M*(8*v/dt + a) + C*v)`,
    'um = u + d1',
    'vm = 4*d1/dt - v',
    '# Backward differences through three points',
    'K2 = 9*M/dt^2 + 3*C/dt + K',
    String.raw`d2 = K2 \ (f(t + dt) - K*um + M*(4*vm - v + 3*d1/dt)/dt + C*d1/dt)`,
    'u1 = um + d2',
    'v1 = (3*d2 - d1)/dt',
    'a1 = (3*v1 - 4*vm + v)/dt',
  ],
  createStepper: batheStepper,
};

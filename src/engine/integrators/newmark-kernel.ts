/**
 * The step of the whole Newmark family, in acceleration form. With x̄ = (1 − αf) xₙ₊₁ + αf xₙ, it solves
 *
 *   M ((1 − αm) aₙ₊₁ + αm aₙ) + C v̄ + K ū = f̄
 *   uₙ₊₁ = uₙ + Δt vₙ + Δt² ((1/2 − β) aₙ + β aₙ₊₁)
 *   vₙ₊₁ = vₙ + Δt ((1 − γ) aₙ + γ aₙ₊₁)
 *
 * for aₙ₊₁. Newmark's method has αm = αf = 0, and HHT has αm = 0 and αf = −α. A part of C and K that is
 * left out of the effective matrix acts on the predictors alone, and so is integrated explicitly. In a
 * nonlinear model the forces are weighted, and not the displacements: (1 − αf) r(uₙ₊₁) + αf r(uₙ).
 */
import { addProduct, entriesOf, type SparseMatrix } from '../../math/linalg/sparse';
import { addScaled } from '../../math/linalg/vector';
import { addForce, restState, type State, type System } from '../structure/system';
import { implicitSolver } from './implicit-solver';
import type { Stepper } from './scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, type Line, type Note } from './working';

export interface Variant {
  beta: number;
  gamma: number;
  alphaM?: number;
  alphaF?: number;
  /** The part of C and K that is implicit, if not all is. */
  implicit?: Pick<System, 'C' | 'K'>;
  /** The variant's own lines of working: its constants, and the formulas of the matrix and the load. */
  constants?: [Line, number | SparseMatrix][];
  matrix?: string;
  load?: string;
}

export const BETA_LINE = line('Constants', 'beta', '\\beta');
export const GAMMA_LINE = line('Constants', 'gamma', '\\gamma');
const PREDICT_U = line('Predict', 'ut', '\\tilde u', 'u + dt*v + (1/2 - beta)*dt^2*a');
const PREDICT_V = line('Predict', 'vt', '\\tilde v', 'v + (1 - gamma)*dt*a');
const A = result('Solve', 'a', 'Mh^-1*r');
const V = result('Correct', 'v', 'vt + gamma*dt*a1');
const U = result('Correct', 'u', 'ut + beta*dt^2*a1');

/** to.u = u + uByV · v + uByA · a, and to.v = v + vByA · a */
function advance(to: State, { u, v, a }: State, uByV: number, uByA: number, vByA: number): void {
  const { u: uTo, v: vTo } = to;
  for (let i = 0; i < u.length; i++) {
    const velocity = v[i];
    const acceleration = a[i];
    uTo[i] = u[i] + (uByV * velocity + uByA * acceleration);
    vTo[i] = velocity + vByA * acceleration;
  }
}

export function newmarkStepper(system: System, dt: number, state: State, variant: Variant): Stepper {
  const { u, v, a } = state;
  const { beta, gamma, alphaM = 0, alphaF = 0, implicit } = variant;
  const { M, C, K, restoring } = system;
  const n = M.size;
  const end = 1 - alphaF;
  const solver = implicitSolver(
    system,
    { known: v, rate: gamma * dt },
    { mass: 1 - alphaM, damping: end * gamma * dt, weight: end, dudx: beta * dt * dt, implicit },
  );
  const rhs = new Float64Array(n);
  // The predictors, weighted between the ends of the step.
  const mean = alphaF === 0 ? state : restState(n);

  function showSetUp(k: number, note: Note): void {
    const { matrix = 'M + gamma*dt*C + beta*dt^2*K', load = 'f1 - C*vt - K*ut' } = variant;
    if (/\bf\b/.test(load)) note(LOAD_AT_START, forceAt(system, k * dt));
    note(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    const constants = variant.constants ?? [
      [BETA_LINE, beta],
      [GAMMA_LINE, gamma],
    ];
    for (const [constant, value] of constants) note(constant, value);
    note(PREDICT_U, u);
    note(PREDICT_V, v);
    note(line('Effective matrix', 'Mh', '\\hat M', matrix), solver.matrix);
    note(line('Load', 'r', '\\hat f', load), rhs);
  }

  function step(k: number, note?: Note): void {
    if (alphaF !== 0) advance(mean, state, end * dt, end * (0.5 - beta) * dt * dt, end * (1 - gamma) * dt);
    advance(state, state, dt, (0.5 - beta) * dt * dt, (1 - gamma) * dt);
    rhs.fill(0);
    addForce(rhs, end, system, (k + 1) * dt);
    addForce(rhs, alphaF, system, k * dt);
    if (restoring) {
      addScaled(rhs, -alphaF, restoring.committed);
      restoring.moveSupports((k + 1) * dt);
      solver.startFrom(u, rhs);
    } else {
      addProduct(rhs, -1, K, mean.u);
    }
    addProduct(rhs, -1, C, mean.v);
    if (alphaM !== 0) addProduct(rhs, -alphaM, M, a);
    if (note) showSetUp(k, note);
    solver.solve(rhs);
    a.set(rhs);
    advance(state, state, 0, beta * dt * dt, gamma * dt);
    note?.(A, a);
    note?.(V, v);
    note?.(U, u);
  }
  const cost = solver.cost + entriesOf(C, K) + (alphaM === 0 ? 0 : entriesOf(M)) + 7 * n;
  return { step, stateVectors: { u, v, a }, cost };
}

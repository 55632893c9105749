/**
 * Kolay and Ricles' explicit method. The displacement and the velocity go ahead on a filtered acceleration w, and
 * the filter holds the initial stiffness, which gives a linear model the roots of generalized-α. With
 * D = γΔt C + βΔt² K and F = f − C v − r(u), their equation for the acceleration becomes
 *
 *   ((1 − αm) M + (1 − αf) D) (aₙ₊₁ − aₙ) = (M + D) (M⁻¹ ((1 − αf) Fₙ₊₁ + αf Fₙ) − aₙ)
 */
import { addProduct, combine, entriesOf } from '../../../math/linalg/sparse';
import { addScaled, vectors } from '../../../math/linalg/vector';
import { addForce, addRestoring, solverOf, type State, type System } from '../../structure/system';
import { chungHulbert } from '../alpha-conventions';
import { CHUNG_HULBERT, CHUNG_HULBERT_LINES, chungHulbertWorking, RHO_INFINITY } from '../newmark';
import type { Scheme, Stepper, Values } from '../scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, type Note } from '../working';

const FILTER = line('Effective matrix', 'A', 'A', 'M + gamma*dt*C + beta*dt^2*K');
const WEIGHTED = line('Effective matrix', 'B', 'B', '(1 - am)*M + (1 - af)*(A - M)');
const FILTERED = line('Solve', 'w', 'w', 'A^-1*M*a');
const U = result('Predict', 'u', 'u + dt*v + (1/2 + gamma)*dt^2*w');
const V = result('Predict', 'v', 'v + dt*w');
const LOAD = line('Load', 'r', '\\hat f', '(1 - af)*(f1 - C*v1 - K*u1) + af*(f - C*v - K*u)');
const A = result('Solve', 'a', 'a + B^-1*A*(M^-1*r - a)');

function krAlphaStepper(system: System, dt: number, state: State, { rhoInfinity }: Values): Stepper {
  const { u, v, a } = state;
  const { M, C, K, restoring } = system;
  const n = M.size;
  const weights = chungHulbert(rhoInfinity);
  const { alphaM, alphaF, beta, gamma } = weights;
  const matrixWith = (mass: number, rest: number) =>
    combine([mass, M], [rest * gamma * dt, C], [rest * beta * dt * dt, K]);
  const [filter, weighted] = [matrixWith(1, 1), matrixWith(1 - alphaM, 1 - alphaF)];
  const [byMass, byFilter, byWeighted] = [M, filter, weighted].map((matrix) => solverOf(system, matrix));
  const [w, load, change] = vectors(3, n);

  function showSetUp(k: number, note: Note): void {
    note(LOAD_AT_START, forceAt(system, k * dt));
    note(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    for (const [constant, value] of chungHulbertWorking(weights)) note(constant, value);
    note(FILTER, filter);
    note(WEIGHTED, weighted);
  }

  function step(k: number, note?: Note): void {
    if (note) showSetUp(k, note);
    addForce(load.fill(0), alphaF, system, k * dt);
    addProduct(load, -alphaF, C, v);
    if (restoring) addScaled(load, -alphaF, restoring.committed);
    else addProduct(load, -alphaF, K, u);

    addProduct(w.fill(0), 1, M, a);
    byFilter.solve(w);
    for (let i = 0; i < n; i++) {
      u[i] += dt * (v[i] + (1 / 2 + gamma) * dt * w[i]);
      v[i] += dt * w[i];
    }
    note?.(FILTERED, w);
    note?.(U, u);
    note?.(V, v);

    addForce(load, 1 - alphaF, system, (k + 1) * dt);
    addProduct(load, alphaF - 1, C, v);
    restoring?.moveSupports((k + 1) * dt);
    addRestoring(load, alphaF - 1, system, state);
    note?.(LOAD, load);
    byMass.solve(load);
    addScaled(load, -1, a);
    addProduct(change.fill(0), 1, filter, load);
    byWeighted.solve(change);
    addScaled(a, 1, change);
    note?.(A, a);
  }
  const solves = byMass.cost + byFilter.cost + byWeighted.cost;
  // At ρ∞ = 1 the acceleration stays in equilibrium, and is no state of its own.
  const stateVectors: Stepper['stateVectors'] = rhoInfinity === 1 ? { u, v } : { u, v, a };
  return { step, stateVectors, cost: solves + entriesOf(M, filter, C, C, K, K) + 5 * n };
}

export const krAlpha: Scheme = {
  name: 'KR-α',
  summary:
    'Kolay and Ricles: it never iterates, yet is stable at any step while the structure is no stiffer than at rest. It has the roots of generalized-α, but is first order and overshoots. At ρ∞ = 1 it is Chen and Ricles’ method.',
  source: 'Kolay and Ricles (2014)',
  order: () => 1,
  parameters: [RHO_INFINITY],
  presets: [{ name: 'KR-α', values: { rhoInfinity: 0.5 } }],
  equations: [
    String.raw`A = M + \gamma\,\Delta t\,C + \beta\,\Delta t^2 K, \qquad A\,w = M a_n`,
    String.raw`u_{n+1} = u_n + \Delta t\,v_n + (\tfrac12 + \gamma)\,\Delta t^2 w, \qquad v_{n+1} = v_n + \Delta t\,w`,
    String.raw`M \hat a = (1-\alpha_f)\,(f - C v - K u)_{n+1} + \alpha_f\,(f - C v - K u)_n`,
    String.raw`\left[(1-\alpha_m)\,M + (1-\alpha_f)(A - M)\right](a_{n+1} - a_n) = A\,(\hat a - a_n)`,
    CHUNG_HULBERT,
  ],
  lines: () => [
    ...CHUNG_HULBERT_LINES,
    'A = M + gamma*dt*C + beta*dt^2*K',
    'B = (1 - alpha_m)*M + (1 - alpha_f)*(A - M)',
    String.raw`w = A \ (M*a)`,
    'u1 = u + dt*v + (1/2 + gamma)*dt^2*w',
    'v1 = v + dt*w',
    'fh = (1 - alpha_f)*(f(t + dt) - C*v1 - r(u1)) + alpha_f*(f(t) - C*v - r(u))',
    String.raw`a1 = a + B \ (A*(M \ fh - a))`,
  ],
  isModern: true,
  isExplicit: () => true,
  createStepper: krAlphaStepper,
};

/**
 * The energy–momentum method. Equilibrium holds for the means over the step:
 *
 *   M ā + C v̄ + r̄ = (fₙ + fₙ₊₁)/2,   ā = (vₙ₊₁ − vₙ)/Δt,   v̄ = (vₙ + vₙ₊₁)/2 = (uₙ₊₁ − uₙ)/Δt
 *
 * The elements give r̄ as a discrete gradient: its work over the step is just the energy that they store or
 * dissipate. In a linear model r̄ = K (uₙ + uₙ₊₁)/2, and the method is average acceleration.
 */
import { addProduct, bilinear, combine, entriesOf } from '../../../math/linalg/sparse';
import { addScaled, vectors } from '../../../math/linalg/vector';
import { addForce, type State, type System } from '../../structure/system';
import { implicitSolver } from '../implicit-solver';
import type { Scheme, Stepper } from '../scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_START, result, type Note } from '../working';

const MATRIX = line('Effective matrix', 'Mh', '\\hat M', 'M + 1/2*dt*C + 1/4*dt^2*K');
const LOAD = line('Load', 'r', '\\hat f', '(f + f1)/2 - C*v - K*(u + 1/2*dt*v)');
const MEAN_A = line('Solve', 'am', '\\bar a', 'Mh^-1*r');
const V = result('Correct', 'v', 'v + dt*am');
const U = result('Correct', 'u', 'u + dt*(v + v1)/2');
const A = result('Correct', 'a', '2*am - a');

function energyMomentumStepper(system: System, dt: number, state: State): Stepper {
  const { u, v, a } = state;
  const { M, C, K, restoring } = system;
  const n = M.size;
  const solver = implicitSolver(
    system,
    { known: v, rate: dt / 2 },
    { mass: 1, damping: dt / 2, dudx: (dt * dt) / 2, implicit: { C, K: combine([1 / 2, K]) }, isMean: true },
  );
  const [aMean, vMean] = vectors(2, n);

  function step(k: number, note?: Note): void {
    addForce(aMean.fill(0), 1 / 2, system, k * dt);
    addForce(aMean, 1 / 2, system, (k + 1) * dt);
    addProduct(aMean, -1, C, v);
    if (restoring) {
      restoring.moveSupports(k * dt);
      restoring.beginMean();
      restoring.moveSupports((k + 1) * dt);
      addScaled(u, dt, v);
      solver.startFrom(u, aMean);
    } else {
      addScaled(u, dt / 2, v);
      solver.startFrom(u, aMean);
      addScaled(u, dt / 2, v);
    }
    note?.(LOAD_AT_START, forceAt(system, k * dt));
    note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note?.(MATRIX, solver.matrix);
    note?.(LOAD, aMean);
    solver.solve(aMean);
    for (let i = 0; i < n; i++) {
      u[i] += ((dt * dt) / 2) * aMean[i];
      vMean[i] = v[i] + (dt / 2) * aMean[i];
      v[i] += dt * aMean[i];
      a[i] = restoring ? aMean[i] : 2 * aMean[i] - a[i];
    }
    restoring?.endMean(system, state, (k + 1) * dt, dt * bilinear(vMean, C, vMean));
    note?.(MEAN_A, aMean);
    note?.(V, v);
    note?.(U, u);
    note?.(A, a);
  }
  return { step, stateVectors: { u, v }, cost: solver.cost + entriesOf(C, K) + 7 * n };
}

export const energyMomentum: Scheme = {
  name: 'Energy–momentum',
  summary:
    'It conserves energy and momentum in a nonlinear model too, at any step. Second order. On a linear model it is average acceleration.',
  source: 'Simo and Tarnow (1992); Gonzalez (1996)',
  order: () => 2,
  parameters: [],
  presets: [{ name: 'Energy–momentum', values: {} }],
  equations: [
    String.raw`M\,\frac{v_{n+1} - v_n}{\Delta t} + C\,\frac{v_n + v_{n+1}}2 + \bar r = \frac{f_n + f_{n+1}}2`,
    String.raw`u_{n+1} = u_n + \tfrac{\Delta t}2 (v_n + v_{n+1})`,
    String.raw`\bar r \cdot (u_{n+1} - u_n) = V_{n+1} - V_n`,
    String.raw`\text{A bar with the chord } d \text{ of length } l:`,
    String.raw`\bar r = \frac{V_{n+1} - V_n}{l_{n+1} - l_n}\;\frac{d_n + d_{n+1}}{l_n + l_{n+1}}`,
  ],
  isModern: true,
  createStepper: energyMomentumStepper,
};

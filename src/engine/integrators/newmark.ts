/**
 * The Newmark family, in acceleration form. With x̄ = (1 − αf) xₙ₊₁ + αf xₙ, a step solves
 *
 *   M ((1 − αm) aₙ₊₁ + αm aₙ) + C v̄ + K ū = f̄
 *   uₙ₊₁ = uₙ + Δt vₙ + Δt² ((1/2 − β) aₙ + β aₙ₊₁)
 *   vₙ₊₁ = vₙ + Δt ((1 − γ) aₙ + γ aₙ₊₁)
 *
 * for aₙ₊₁. Newmark's method has αm = αf = 0, and HHT has αm = 0 and αf = −α.
 */
import { createSolver } from '../linalg/solver';
import { addProduct, combine } from '../linalg/sparse';
import { addForce, type State, type System } from '../structure/system';
import type { Parameter, Scheme, Stepper } from './scheme';

interface Weights {
  beta: number;
  gamma: number;
  alphaM?: number;
  alphaF?: number;
}

function newmarkStepper(system: System, dt: number, { u, v, a }: State, weights: Weights): Stepper {
  const { beta, gamma, alphaM = 0, alphaF = 0 } = weights;
  const { M, C, K } = system;
  const n = M.size;
  const end = 1 - alphaF;
  const solver = createSolver(combine([1 - alphaM, M], [end * gamma * dt, C], [end * beta * dt * dt, K]));
  const [uMean, vMean, rhs] = Array.from({ length: 3 }, () => new Float64Array(n));

  function step(k: number): void {
    for (let i = 0; i < n; i++) {
      const du = dt * v[i] + (0.5 - beta) * dt * dt * a[i];
      const dv = (1 - gamma) * dt * a[i];
      uMean[i] = u[i] + end * du;
      vMean[i] = v[i] + end * dv;
      u[i] += du;
      v[i] += dv;
      rhs[i] = 0;
    }
    addForce(rhs, end, system, (k + 1) * dt);
    addForce(rhs, alphaF, system, k * dt);
    addProduct(rhs, -1, K, uMean);
    addProduct(rhs, -1, C, vMean);
    if (alphaM !== 0) addProduct(rhs, -alphaM, M, a);
    solver.solve(rhs);
    for (let i = 0; i < n; i++) {
      a[i] = rhs[i];
      u[i] += beta * dt * dt * rhs[i];
      v[i] += gamma * dt * rhs[i];
    }
  }
  return { step, memory: { u, v, a } };
}

const BETA: Parameter = {
  key: 'beta',
  symbol: 'β',
  meaning: 'Weight of the new acceleration in the displacement',
  range: [-10, 10],
  slider: [0, 0.6],
  snaps: [0, 1 / 12, 1 / 6, 1 / 4, 1 / 2],
};

const GAMMA: Parameter = {
  key: 'gamma',
  symbol: 'γ',
  meaning: 'Weight of the new acceleration in the velocity',
  range: [-10, 10],
  slider: [0.3, 1],
  snaps: [1 / 2],
};

const UPDATES = [
  String.raw`u_{n+1} = u_n + \Delta t\,v_n + \Delta t^2\left[(\tfrac12-\beta)\,a_n + \beta\,a_{n+1}\right]`,
  String.raw`v_{n+1} = v_n + \Delta t\left[(1-\gamma)\,a_n + \gamma\,a_{n+1}\right]`,
];

export const newmark: Scheme = {
  name: 'Newmark',
  summary: 'Second order for γ = 1/2; a larger γ damps, at first order. Stable at any step for 2β ≥ γ ≥ 1/2.',
  parameters: [BETA, GAMMA],
  presets: [
    { name: 'Average acceleration', values: { beta: 1 / 4, gamma: 1 / 2 } },
    { name: 'Linear acceleration', values: { beta: 1 / 6, gamma: 1 / 2 } },
    { name: 'Fox–Goodwin', values: { beta: 1 / 12, gamma: 1 / 2 } },
    { name: 'Explicit Newmark', values: { beta: 0, gamma: 1 / 2 } },
    { name: 'Damped Newmark', values: { beta: 0.3025, gamma: 0.6 } },
  ],
  equations: [String.raw`M a_{n+1} + C v_{n+1} + K u_{n+1} = f_{n+1}`, ...UPDATES],
  isExplicit: ({ beta }) => beta === 0,
  createStepper: (system, dt, state, { beta, gamma }) => newmarkStepper(system, dt, state, { beta, gamma }),
};

export const hht: Scheme = {
  name: 'HHT-α',
  summary: 'Hilber, Hughes and Taylor: damps the modes that the step cannot resolve, and stays second order.',
  parameters: [
    {
      key: 'alpha',
      symbol: 'α',
      meaning: 'Shift of equilibrium towards the start of the step; more negative damps more',
      range: [-1 / 3, 0],
      slider: [-1 / 3, 0],
      snaps: [-1 / 3, -0.1, -0.05, 0],
    },
    { ...BETA, derive: ({ alpha }) => (1 - alpha) ** 2 / 4 },
    { ...GAMMA, derive: ({ alpha }) => 1 / 2 - alpha },
  ],
  presets: [{ name: 'HHT-α', values: { alpha: -0.1 } }],
  equations: [
    String.raw`M a_{n+1} + (1+\alpha)\,(C v + K u - f)_{n+1} - \alpha\,(C v + K u - f)_n = 0`,
    ...UPDATES,
    String.raw`\beta = \tfrac14(1-\alpha)^2, \qquad \gamma = \tfrac12-\alpha`,
  ],
  isExplicit: ({ beta }) => beta === 0,
  createStepper: (system, dt, state, { alpha, beta, gamma }) =>
    newmarkStepper(system, dt, state, { beta, gamma, alphaF: -alpha }),
};

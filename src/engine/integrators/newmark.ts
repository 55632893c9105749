/** The methods that are the Newmark kernel with their own parameters. */
import { alphaHint, chungHulbert, newmarkFor } from './alpha-conventions';
import { BETA_LINE, GAMMA_LINE, newmarkStepper } from './newmark-kernel';
import type { Parameter, Scheme } from './scheme';
import { line, type Line } from './working';

const BETA: Parameter = {
  key: 'beta',
  symbol: 'β',
  meaning: 'Weight of the new acceleration in the displacement',
  range: [-10, 10],
  slider: [0, 0.6],
  snaps: [0, 1 / 12, 1 / 6, 1 / 4, 1 / 2],
};

export const GAMMA: Parameter = {
  key: 'gamma',
  symbol: 'γ',
  meaning: 'Weight of the new acceleration in the velocity',
  range: [-10, 10],
  slider: [0.3, 1],
  snaps: [1 / 2],
};

export const RHO_INFINITY: Parameter = {
  key: 'rhoInfinity',
  symbol: 'ρ∞',
  meaning: 'The spectral radius at infinite frequency; 1 damps nothing, and 0 removes such a mode at once',
  range: [0, 1],
  slider: [0, 1],
  snaps: [0, 0.5, 1],
};

export const NEWMARK_UPDATES = [
  String.raw`u_{n+1} = u_n + \Delta t\,v_n + \Delta t^2\left[(\tfrac12-\beta)\,a_n + \beta\,a_{n+1}\right]`,
  String.raw`v_{n+1} = v_n + \Delta t\left[(1-\gamma)\,a_n + \gamma\,a_{n+1}\right]`,
];

/** The step in the language of typed methods, around the line that solves for a1. */
export const newmarkLines = (...solve: string[]) => [
  'ut = u + dt*v + (1/2 - beta)*dt^2*a',
  'vt = v + (1 - gamma)*dt*a',
  ...solve,
  'v1 = vt + gamma*dt*a1',
  'u1 = ut + beta*dt^2*a1',
];

/** The family is of second order only where γ, less the shift of its equilibrium, is 1/2. */
export const newmarkOrder = (gamma: number) => (Math.abs(gamma - 1 / 2) < 1e-9 ? 2 : 1);

export const newmark: Scheme = {
  name: 'Newmark',
  summary: 'Second order for γ = 1/2; a larger γ damps, at first order. Stable at any step for 2β ≥ γ ≥ 1/2.',
  source: 'Newmark (1959)',
  order: ({ gamma }) => newmarkOrder(gamma),
  parameters: [BETA, GAMMA],
  presets: [
    { name: 'Average acceleration', values: { beta: 1 / 4, gamma: 1 / 2 } },
    { name: 'Linear acceleration', values: { beta: 1 / 6, gamma: 1 / 2 } },
    { name: 'Fox–Goodwin', values: { beta: 1 / 12, gamma: 1 / 2 } },
    { name: 'Explicit Newmark', values: { beta: 0, gamma: 1 / 2 } },
    { name: 'Damped Newmark', values: { beta: 0.3025, gamma: 0.6 } },
  ],
  equations: [String.raw`M a_{n+1} + C v_{n+1} + K u_{n+1} = f_{n+1}`, ...NEWMARK_UPDATES],
  lines: ({ beta }) =>
    newmarkLines(
      'Mh = M + gamma*dt*C + beta*dt^2*K',
      String.raw`a1 = Mh \ (f(t + dt) - C*vt - ${beta === 0 ? 'r(ut)' : 'K*ut'})`,
    ),
  splitsOperator: true,
  isExplicit: ({ beta }) => beta === 0,
  createStepper: (system, dt, state, { beta, gamma }) => newmarkStepper(system, dt, state, { beta, gamma }),
};

export const hht: Scheme = {
  name: 'HHT-α',
  summary: 'Hilber, Hughes and Taylor: damps the modes that the step cannot resolve, and stays second order.',
  source: 'Hilber, Hughes and Taylor (1977)',
  order: ({ alpha, gamma }) => newmarkOrder(gamma + alpha),
  parameters: [
    {
      key: 'alpha',
      symbol: 'α',
      meaning: 'Shift of equilibrium towards the start of the step; more negative damps more',
      range: [-1 / 3, 0],
      slider: [-1 / 3, 0],
      snaps: [-1 / 3, -0.1, -0.05, 0],
      hint: alphaHint,
    },
    { ...BETA, derive: ({ alpha }) => newmarkFor(0, -alpha).beta },
    { ...GAMMA, derive: ({ alpha }) => newmarkFor(0, -alpha).gamma },
  ],
  presets: [{ name: 'HHT-α', values: { alpha: -0.1 } }],
  equations: [
    String.raw`M a_{n+1} + (1+\alpha)\,(C v + K u - f)_{n+1} - \alpha\,(C v + K u - f)_n = 0`,
    ...NEWMARK_UPDATES,
    String.raw`\beta = \tfrac14(1-\alpha)^2, \qquad \gamma = \tfrac12-\alpha`,
  ],
  lines: () => [
    'beta = (1 - alpha)^2/4',
    'gamma = 1/2 - alpha',
    ...newmarkLines(
      'Mh = M + (1 + alpha)*(gamma*dt*C + beta*dt^2*K)',
      'p = f(t) - C*v - K*u',
      'q = f(t + dt) - C*vt - K*ut',
      String.raw`a1 = Mh \ ((1 + alpha)*q - alpha*p)`,
    ),
  ],
  splitsOperator: true,
  isExplicit: ({ beta }) => beta === 0,
  createStepper: (system, dt, state, { alpha, beta, gamma }) =>
    newmarkStepper(system, dt, state, {
      beta,
      gamma,
      alphaF: -alpha,
      matrix: 'M + (1 + alpha)*(gamma*dt*C + beta*dt^2*K)',
      load: '(1 + alpha)*(f1 - C*vt - K*ut) - alpha*(f - C*v - K*u)',
    }),
};

export const CHUNG_HULBERT = String.raw`\alpha_m = \frac{2\rho_\infty - 1}{\rho_\infty + 1}, \quad \alpha_f = \frac{\rho_\infty}{\rho_\infty + 1}, \quad \gamma = \tfrac12 - \alpha_m + \alpha_f, \quad \beta = \tfrac14(\gamma + \tfrac12)^2`;

export const chungHulbertWorking = (weights: ReturnType<typeof chungHulbert>): [Line, number][] => [
  [line('Constants', 'am', '\\alpha_m', '(2*rhoInfinity - 1)/(rhoInfinity + 1)'), weights.alphaM],
  [line('Constants', 'af', '\\alpha_f', 'rhoInfinity/(rhoInfinity + 1)'), weights.alphaF],
  [{ ...GAMMA_LINE, formula: '1/2 - am + af' }, weights.gamma],
  [{ ...BETA_LINE, formula: '1/4*(gamma + 1/2)^2' }, weights.beta],
];

export const CHUNG_HULBERT_LINES = [
  'alpha_m = (2*rhoInfinity - 1)/(rhoInfinity + 1)',
  'alpha_f = rhoInfinity/(rhoInfinity + 1)',
  'gamma = 1/2 - alpha_m + alpha_f',
  'beta = (1 - alpha_m + alpha_f)^2/4',
];

export const generalizedAlpha: Scheme = {
  name: 'Generalized-α',
  summary:
    'Chung and Hulbert: for a chosen damping of high frequencies, the least damping of low ones. Second order.',
  source: 'Chung and Hulbert (1993)',
  order: () => 2,
  parameters: [RHO_INFINITY],
  presets: [{ name: 'Generalized-α', values: { rhoInfinity: 0.8 } }],
  equations: [
    String.raw`M\left[(1-\alpha_m)\,a_{n+1} + \alpha_m a_n\right] + (1-\alpha_f)\,(C v + K u - f)_{n+1} + \alpha_f\,(C v + K u - f)_n = 0`,
    ...NEWMARK_UPDATES,
    CHUNG_HULBERT,
  ],
  lines: () => [
    ...CHUNG_HULBERT_LINES,
    ...newmarkLines(
      'Mh = (1 - alpha_m)*M + (1 - alpha_f)*(gamma*dt*C + beta*dt^2*K)',
      'p = f(t) - C*v - K*u',
      'q = f(t + dt) - C*vt - K*ut',
      String.raw`a1 = Mh \ ((1 - alpha_f)*q + alpha_f*p - alpha_m*M*a)`,
    ),
  ],
  createStepper(system, dt, state, { rhoInfinity }) {
    const weights = chungHulbert(rhoInfinity);
    return newmarkStepper(system, dt, state, {
      ...weights,
      constants: chungHulbertWorking(weights),
      matrix: '(1 - am)*M + (1 - af)*(gamma*dt*C + beta*dt^2*K)',
      load: '(1 - af)*(f1 - C*vt - K*ut) + af*(f - C*v - K*u) - am*M*a',
    });
  },
};

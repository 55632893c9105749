/** The Newmark kernel with the inertia alone shifted towards the start of the step. */
import { hhtAlpha, newmarkFor } from '../alpha-conventions';
import { NEWMARK_UPDATES, newmarkLines, RHO_INFINITY } from '../newmark';
import { BETA_LINE, GAMMA_LINE, newmarkStepper } from '../newmark-kernel';
import type { Scheme } from '../scheme';
import { line } from '../working';

const ALPHA_M = line('Constants', 'am', '\\alpha_m', '(rhoInfinity - 1)/(rhoInfinity + 1)');

export const wbz: Scheme = {
  name: 'WBZ-α',
  summary:
    'Wood, Bossak and Zienkiewicz: damps unresolved modes by shifting the inertia alone, so the forces stay at the step’s end. Second order.',
  source: 'Wood, Bossak and Zienkiewicz (1980)',
  order: () => 2,
  parameters: [RHO_INFINITY],
  presets: [{ name: 'WBZ-α', values: { rhoInfinity: 0.8 } }],
  equations: [
    String.raw`M\left[(1-\alpha_m)\,a_{n+1} + \alpha_m a_n\right] + C v_{n+1} + K u_{n+1} = f_{n+1}`,
    ...NEWMARK_UPDATES,
    String.raw`\alpha_m = \frac{\rho_\infty - 1}{\rho_\infty + 1}, \quad \gamma = \tfrac12 - \alpha_m, \quad \beta = \tfrac14(1 - \alpha_m)^2`,
  ],
  lines: () => [
    'alpha_m = (rhoInfinity - 1)/(rhoInfinity + 1)',
    'gamma = 1/2 - alpha_m',
    'beta = (1 - alpha_m)^2/4',
    ...newmarkLines(
      'Mh = (1 - alpha_m)*M + gamma*dt*C + beta*dt^2*K',
      String.raw`a1 = Mh \ (f(t + dt) - C*vt - K*ut - alpha_m*M*a)`,
    ),
  ],
  isModern: true,
  createStepper(system, dt, state, { rhoInfinity }) {
    const alphaM = hhtAlpha(rhoInfinity);
    const { beta, gamma } = newmarkFor(alphaM, 0);
    return newmarkStepper(system, dt, state, {
      beta,
      gamma,
      alphaM,
      constants: [
        [ALPHA_M, alphaM],
        [{ ...GAMMA_LINE, formula: '1/2 - am' }, gamma],
        [{ ...BETA_LINE, formula: '1/4*(1 - am)^2' }, beta],
      ],
      matrix: '(1 - am)*M + gamma*dt*C + beta*dt^2*K',
      load: 'f1 - C*vt - K*ut - am*M*a',
    });
  },
};

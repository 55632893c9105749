/**
 * The mixed Padé scheme of degree 2. With x = (u, v), Z = Δt [[0, I], [−M⁻¹K, −M⁻¹C]] and ρ = ρ∞, it takes
 *
 *   exp Z ≈ Q⁻¹ P,   P = 6(1 + ρ) + (2 + 4ρ) Z + ρ Z²,   Q = 6(1 + ρ) − (4 + 2ρ) Z + Z²
 *
 * and the load as the parabola through the step's ends and its middle. Q has the roots s = σ ± iτ, so by partial
 * fractions one complex solve gives the changes of u, v and a:
 *
 *   (s² M/Δt² + s C/Δt + K) y = b
 *
 * In this form M is never inverted, and may be singular.
 */
import { complex, complexVector, times } from '../../../math/complex/complex';
import { complexSymmetricSolver } from '../../../math/complex/sparse-symmetric';
import { addProduct, combine, entriesOf } from '../../../math/linalg/sparse';
import { vectors } from '../../../math/linalg/vector';
import { addForce, type State, type System } from '../../structure/system';
import { RHO_INFINITY } from '../newmark';
import type { Scheme, Stepper, Values } from '../scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_MIDDLE, LOAD_AT_START, result, type Note } from '../working';

const SIGMA = line('Constants', 'sigma', '\\sigma', '2 + rhoInfinity');
const TAU = line('Constants', 'tau', '\\tau', 'sqrt(2 + 2*rhoInfinity - rhoInfinity^2)');
const KAPPA = line('Constants', 'kappa', '\\kappa', '2*(1 + 4*rhoInfinity + rhoInfinity^2)');
const REAL = {
  matrix: line(
    'Effective matrix',
    'Kr',
    '\\hat K_{\\mathrm{re}}',
    '(sigma^2 - tau^2)*M/dt^2 + sigma*C/dt + K',
  ),
  load: line('Load', 'br', 'b_{\\mathrm{re}}', 'f1 - K*u - rhoInfinity*(f - K*u) - kappa*M*v/dt'),
  solution: line('Solve', 'yr', 'y_{\\mathrm{re}}', 'Kr^-1*(br + Ki*yi)'),
};
const SIMPSON = line('Load', 'g', 'g', 'f + 4*fh + f1 - 6*K*u + 6*(1 - rhoInfinity)*M*v/dt');
const IMAGINARY = {
  matrix: line('Effective matrix', 'Ki', '\\hat K_{\\mathrm{im}}', '2*sigma*tau*M/dt^2 + tau*C/dt'),
  load: line('Load', 'bi', 'b_{\\mathrm{im}}', '((1 + rhoInfinity)*g - sigma*br)/tau'),
  solution: line('Solve', 'yi', 'y_{\\mathrm{im}}', '(Kr + Ki*Kr^-1*Ki)^-1*(bi - Ki*Kr^-1*br)'),
};
const U = result('Correct', 'u', 'u + yr');
const V = result('Correct', 'v', 'rhoInfinity*v + (sigma*yr - tau*yi)/dt');
const A = result('Correct', 'a', 'rhoInfinity*a + kappa*v/dt + ((sigma^2 - tau^2)*yr - 2*sigma*tau*yi)/dt^2');

function padeStepper(system: System, dt: number, { u, v, a }: State, { rhoInfinity: rho }: Values): Stepper {
  const { M, C, K } = system;
  const n = M.size;
  const [sigma, tau] = [2 + rho, Math.sqrt(2 + 2 * rho - rho ** 2)];
  const kappa = 2 * (1 + 4 * rho + rho ** 2);
  const rate = complex(sigma / dt, tau / dt);
  const squared = times(rate, rate);
  const real = combine([squared.re, M], [rate.re, C], [1, K]);
  const imaginary = combine([squared.im, M], [rate.im, C]);
  const solver = complexSymmetricSolver(real, imaginary);
  const [elastic, momentum, simpson] = vectors(3, n);
  const y = complexVector(n);
  const { re, im } = y;

  function showSetUp(k: number, note: Note): void {
    note(LOAD_AT_START, forceAt(system, k * dt));
    note(LOAD_AT_MIDDLE, forceAt(system, (k + 0.5) * dt));
    note(LOAD_AT_END, forceAt(system, (k + 1) * dt));
    note(SIGMA, sigma);
    note(TAU, tau);
    note(KAPPA, kappa);
    note(IMAGINARY.matrix, imaginary);
    note(REAL.matrix, real);
    note(SIMPSON, simpson);
    note(REAL.load, re);
    note(IMAGINARY.load, im);
  }

  function step(k: number, note?: Note): void {
    addProduct(elastic.fill(0), 1, K, u);
    addProduct(momentum.fill(0), 1 / dt, M, v);
    addForce(re.fill(0), 1, system, (k + 1) * dt);
    simpson.set(re);
    addForce(simpson, 4, system, (k + 0.5) * dt);
    addForce(simpson, 1, system, k * dt);
    addForce(re, -rho, system, k * dt);
    for (let i = 0; i < n; i++) {
      simpson[i] += 6 * ((1 - rho) * momentum[i] - elastic[i]);
      re[i] -= (1 - rho) * elastic[i] + kappa * momentum[i];
      im[i] = ((1 + rho) * simpson[i] - sigma * re[i]) / tau;
    }
    if (note) showSetUp(k, note);
    solver.solve(y);
    for (let i = 0; i < n; i++) {
      a[i] = rho * a[i] + ((kappa * v[i]) / dt + squared.re * re[i] - squared.im * im[i]);
      v[i] = rho * v[i] + (rate.re * re[i] - rate.im * im[i]);
      u[i] += re[i];
    }
    note?.(IMAGINARY.solution, im);
    note?.(REAL.solution, re);
    note?.(U, u);
    note?.(V, v);
    note?.(A, a);
  }
  return { step, stateVectors: { u, v }, cost: solver.cost + entriesOf(M, K) + 13 * n };
}

export const pade: Scheme = {
  name: 'Padé',
  summary:
    'A rational approximation of the exact step, at the cost of one complex solve. It is stable at any step, and of fourth order at ρ∞ = 1 and third order below. For linear models only.',
  source: 'Song and others (2022)',
  order: ({ rhoInfinity }) => (rhoInfinity === 1 ? 4 : 3),
  parameters: [RHO_INFINITY],
  presets: [{ name: 'Padé', values: { rhoInfinity: 1 } }],
  equations: [
    String.raw`x = (u, v), \qquad Z = \Delta t \begin{bmatrix} 0 & I \\ -M^{-1}K & -M^{-1}C \end{bmatrix}`,
    String.raw`Q\,x_{n+1} = P\,x_n + \text{load terms}, \qquad Q^{-1}P \approx e^Z`,
    String.raw`P = 6\,(1 + \rho_\infty) + (2 + 4\rho_\infty)\,Z + \rho_\infty Z^2`,
    String.raw`Q = 6\,(1 + \rho_\infty) - (4 + 2\rho_\infty)\,Z + Z^2`,
    String.raw`\left(\frac{s^2}{\Delta t^2} M + \frac{s}{\Delta t} C + K\right) y = b, \qquad Q(s) = 0, \quad s = \sigma + i\tau`,
  ],
  isModern: true,
  whyLinearOnly: () =>
    'The Padé scheme approximates the matrix exponential, which solves a linear model only. Use another direct method.',
  hasComplexMatrix: true,
  createStepper: padeStepper,
};

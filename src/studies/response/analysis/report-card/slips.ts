/** The usual slips in writing a method, each found by what it does to the test oscillator. */
import { distortionAt } from '../../../../engine/accuracy/distortion';
import { MASS, OMEGA, runTest, TEST_PROBLEMS } from '../../../../engine/accuracy/test-oscillator';
import { newmarkFor } from '../../../../engine/integrators/alpha-conventions';
import type { Integrator } from '../../../../engine/integrators/scheme';
import { polyline } from '../../../../engine/loads/history';
import { present } from '../../../../math/lists';
import { formatNumber, formatPercent } from '../../../../scenario/numbers';
import type { Likeness } from './likeness';

export type Orders = Record<keyof typeof TEST_PROBLEMS, number>;

/** Which of the three results of a very short step is wrong. */
function inconsistency(integrator: Integrator): string {
  const [u0, v0, a0] = TEST_PROBLEMS.free.exact(0);
  const dt = 1e-4;
  const [whole, half] = [dt, dt / 2].map((step) => runTest(integrator, TEST_PROBLEMS.free, step, 1));
  // Richardson's extrapolation to a step of zero.
  const rateOf = (key: 'u' | 'v', start: number) =>
    (4 * (half[key][0] - start) - (whole[key][0] - start)) / dt;
  const isOff = (value: number, wanted: number, tolerance = 1e-5) => !(Math.abs(value - wanted) < tolerance);
  const cause = isOff(whole.a[0], a0, 0.01)
    ? 'a1 must tend to the acceleration that equilibrium gives, and it does not. Check the mass and the signs.'
    : isOff(rateOf('v', v0), a0)
      ? '(v1 − v)/dt must tend to a, and it does not. Is a dt missing? The weights of the accelerations must add up to exactly 1.'
      : isOff(rateOf('u', u0), v0)
        ? '(u1 − u)/dt must tend to v, and it does not. Check the weights, and the powers of dt.'
        : 'the first step is right, but the error of the later ones does not vanish. Check what they carry on.';
  return `As the step shrinks, ${cause}`;
}

function dampingSlip(integrator: Integrator, { free, damped }: Orders): string | undefined {
  if (damped >= free) return undefined;
  if (damped > 0)
    return `With damping the order falls to ${damped}, because the damping force lags the other forces. Is a term such as gamma*dt*C missing from the matrix?`;
  const ratio = 0.01;
  const share = 1 + (distortionAt(integrator, 1e-5, ratio).algorithmicDamping ?? NaN) / ratio;
  if (Math.abs(share) < 0.02)
    return 'The damping has no effect. A term such as C*v is missing from equilibrium.';
  const amount = Number.isFinite(share) ? `: ${formatPercent(share, 2)} of it acts` : '';
  return `The damping is wrong${amount}. Check the sign and the factor of each term with C.`;
}

/**
 * In steps, how far the load lags. Under the load K t the oscillator moves at unit speed, which any consistent method
 * follows exactly. A lag δ adds a constant load, and so an error of −2 δ Δt after half a period.
 */
function loadLag(integrator: Integrator): number {
  const steps = 2000;
  const dt = Math.PI / OMEGA / steps;
  const history = polyline([
    [-10, -10],
    [10, 10],
  ]);
  const loads = [{ pattern: Float64Array.of(MASS * OMEGA ** 2), history }];
  const { u } = runTest(integrator, { dampingRatio: 0, loads, exact: (t) => [t, 1, 0] }, dt, steps);
  return (steps * dt - u[steps - 1]) / (2 * dt);
}

function loadSlip(integrator: Integrator, { free, forced }: Orders): string | undefined {
  if (forced === 0) return 'The load is missing from equilibrium, or has a wrong sign or factor.';
  const lag = Math.round(100 * loadLag(integrator)) / 100;
  if (lag) {
    const size = `${formatNumber(Math.abs(lag))} ${Math.abs(lag) === 1 ? 'step' : 'steps'}`;
    return `The load is taken at the wrong time, ${size} too ${lag > 0 ? 'early' : 'late'}. It belongs to the same time as the other forces in its equation.`;
  }
  return forced < free
    ? `Under a load the order falls to ${forced}: the load is sampled too coarsely.`
    : undefined;
}

/** Of a method that is the Newmark kernel, with β and γ that do not follow its other parameters. */
function parameterSlip({ keys, values }: Likeness): string | undefined {
  if (!keys.includes('beta')) return undefined;
  const { alpha = 0, alphaM = 0, alphaF = -alpha, beta, gamma } = values;
  // At αf = 1 the method is explicit, and other rules choose its β.
  if (alphaF > 0.99) return undefined;
  const differs = (x: number, y: number) => Math.abs(x - y) > 1e-6;
  const isShifted = differs(alphaM, alphaF);
  const shift = isShifted ? alphaF - alphaM : gamma - 1 / 2;
  const usual = newmarkFor(0, shift);
  const instead = (symbol: string, key: 'beta' | 'gamma') =>
    `${symbol} comes out as ${formatNumber(values[key], 4)}, where the method has ${formatNumber(usual[key], 4)}.`;
  if (Math.abs(shift) > 0.005 && !differs(beta, (1 - shift ** 2) / 4))
    return `${instead('β', 'beta')} The square belongs outside the bracket: (1 − α)²/4, not (1 − α²)/4.`;
  if (!isShifted) return undefined;
  if (differs(gamma, usual.gamma)) return `${instead('γ', 'gamma')} Only that value gives second order.`;
  return differs(beta, usual.beta)
    ? `${instead('β', 'beta')} That value damps the high modes best.`
    : undefined;
}

/** `strays` is the first of v and a whose error does not vanish. */
export function slipsOf(
  integrator: Integrator,
  orders: Orders,
  strays?: 'v' | 'a',
  likeness?: Likeness,
): string[] {
  if (orders.free === 0) return [inconsistency(integrator)];
  return present(
    likeness && parameterSlip(likeness),
    dampingSlip(integrator, orders),
    loadSlip(integrator, orders),
    orders.general > 0 &&
      strays &&
      `u1 is right, but ${strays}1 does not tend to the true ${strays === 'v' ? 'velocity' : 'acceleration'} as the step shrinks. Check its line.`,
  );
}

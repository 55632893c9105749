import { describe, expect, it } from 'vitest';
import { integratorFor, SCHEME_IDS, SCHEMES } from '../../../../engine/integrators/registry';
import { copyOf, KNOWN_LINES, typed } from '../../../../engine/integrators/typed/copies';
import { AVERAGE, solve } from '../../../tests/fixtures/helpers';

const cardOf = (method) => solve({ methods: [method], analysis: { kind: 'report-card' } });
const HHT = { scheme: 'hht', alpha: -0.1 };
const GENERALIZED = { scheme: 'generalized-alpha', rhoInfinity: 0.6 };

function slipped(method, right, wrong) {
  const copy = copyOf(method);
  expect(copy.lines).toContain(right);
  return cardOf({ ...copy, lines: copy.lines.replace(right, wrong) });
}

const PRESETS = SCHEME_IDS.flatMap((scheme) =>
  SCHEMES[scheme].presets.map(({ name, values }) => [name, { scheme, ...values }]),
).filter(([, method]) => copyOf(method));

it.each(PRESETS)('knows %s by its numbers, with its declared order and no slip', (name, method) => {
  const { scheme, values } = integratorFor(method);
  const { equals, orders, warnings } = cardOf(method);
  expect(equals.problem).toBe('general');
  expect(equals.methods.map((each) => each.name)).toContain(name);
  expect(Object.values(orders)).toEqual(Array(4).fill(scheme.order(values)));
  expect(warnings).toEqual([]);
});

it.each(KNOWN_LINES)('knows %s', (name, method) => {
  expect(cardOf(method)).toMatchObject({ equals: { problem: 'general', methods: [{ name }] }, warnings: [] });
});

it('finds Newmark’s parameters in the displacement form of the method', () => {
  const { equals, criticalOmegaDt, cost } = cardOf({
    ...typed(
      'c0 = 1/(b*dt^2)',
      'p = c0*u + v/(b*dt) + (1/(2*b) - 1)*a',
      'q = v + (1 - g)*dt*a - g*dt*p',
      'u1 = (K + c0*M + g*dt*c0*C) \\ (f(t + dt) + M*p - C*q)',
      'a1 = c0*u1 - p',
      'v1 = q + g*dt*c0*u1',
    ),
    parameters: { b: 0.11, g: 0.62 },
  });
  expect(equals.methods).toEqual([
    {
      name: 'Newmark',
      parameters: [
        { symbol: 'β', value: 0.11 },
        { symbol: 'γ', value: 0.62 },
      ],
    },
  ]);
  expect(criticalOmegaDt).toBeCloseTo(1 / Math.sqrt(0.31 - 0.11), 6);
  expect(cost).toEqual({ solves: 1, implicitSolves: 1, products: 2, factorisations: 1, refactorises: false });
});

it('gives the overshoot of Hilber and Hughes (1978)', () => {
  const overshoots = [AVERAGE, { ...HHT, alpha: -0.02 }, { scheme: 'wilson', theta: 1.4 }].map(
    (method) => cardOf(method).overshoot,
  );
  expect(overshoots).toEqual([
    { u: 0, v: 0 },
    { u: 0, v: 1 },
    { u: 2, v: 1 },
  ]);
});

describe('the slip', () => {
  it.each([-0.05, -0.1, -0.3])(
    'of (1 − α²)/4, at α = %f, keeps the order and costs the stability',
    (alpha) => {
      const { warnings, orders, criticalOmegaDt } = slipped(
        { ...HHT, alpha },
        '(1 - alpha)^2',
        '(1 - alpha^2)',
      );
      expect(warnings).toEqual([expect.stringContaining('(1 − α)²/4, not (1 − α²)/4')]);
      expect(orders.general).toBe(2);
      expect(criticalOmegaDt).not.toBeNull();
    },
  );

  it.each([
    [HHT, '1/2 - alpha', '1/2 + alpha', /γ comes out as 0.4, where the method has 0.6/],
    [
      GENERALIZED,
      '(1 - alpha_m + alpha_f)^2',
      '(1 + alpha_m + alpha_f)^2',
      /β comes out as 0.5625, where the method has 0.3906/,
    ],
    [AVERAGE, 'f(t + dt)', 'f(t)', /wrong time, 1 step too early/],
    [AVERAGE, 'f(t + dt)', 'f(t + dt/2)', /0.5 steps too early/],
    [HHT, 'p = f(t)', 'p = f(t + dt)', /0.1 steps too late/],
    [{ scheme: 'backward-euler' }, 'f(t + dt)', 'f(t)', /1 step too early/],
    [AVERAGE, 'f(t + dt) ', '', /The load is missing/],
    [AVERAGE, ' + gamma*dt*C', '', /With damping the order falls to 1/],
    [AVERAGE, ' - C*vt', '', /The damping has no effect/],
    [AVERAGE, '- C*vt', '+ C*vt', /−100 % of it acts/],
    [AVERAGE, '(1 - gamma)*dt*a', 'dt*a', /\(v1 − v\)\/dt must tend to a/],
    [AVERAGE, 'beta*dt^2*a1', 'beta*dt*a1', /\(u1 − u\)\/dt must tend to v/],
    [{ scheme: 'rk4' }, 'v1 = v + 1/6', 'v1 = v + 0.1667', /add up to exactly 1/],
    [
      { scheme: 'central-difference' },
      'v1 = (w - u)/(2*dt)',
      'v1 = (w - u)/dt',
      /v1 does not tend to the true velocity/,
    ],
    [{ scheme: 'backward-euler' }, '(v1 - v)/dt', 'v1 - v', /a1 does not tend to the true acceleration/],
    [{ scheme: 'forward-euler' }, 'M \\ ', '', /Check the mass/],
  ])('in %o of "%s" to "%s" is named', (method, right, wrong, message) => {
    expect(slipped(method, right, wrong).warnings).toEqual([expect.stringMatching(message)]);
  });

  it('leaves the method that was meant to be seen', () => {
    expect(slipped(AVERAGE, 'f(t + dt)', 'f(t)')).toMatchObject({
      orders: { free: 2, damped: 2, forced: 1, general: 1 },
      equals: { problem: 'damped', methods: [{ name: 'Average acceleration' }] },
    });
    expect(slipped(AVERAGE, ' - C*vt', '')).toMatchObject({
      isConsistent: false,
      equals: { problem: 'forced' },
    });
  });
});

it('sees that both sub-steps of ρ∞-Bathe share a matrix at γ₀, and only there', () => {
  const factorisations = (given) =>
    cardOf({ scheme: 'rho-bathe', rhoInfinity: 0.3, ...given }).cost.factorisations;
  expect([factorisations({}), factorisations({ split: 0.4 })]).toEqual([1, 2]);
});

describe('a right method that the registry lacks', () => {
  const ACCELERATE = 'a1 = M \\ (f(t) - C*v - r(u))';

  it('of Chung and Lee has no slip, and nor has a γ that is a little off', () => {
    const lines = typed(
      ACCELERATE,
      'u1 = u + dt*v + dt^2*(a/2 + 28/27*(a1 - a))',
      'v1 = v + dt*(3*a1 - a)/2',
    );
    expect(cardOf(lines)).toMatchObject({ warnings: [], orders: { general: 2 } });
    expect(cardOf({ ...AVERAGE, gamma: 0.499 }).warnings).toEqual([]);
  });

  it('is named by u alone if only its velocity differs', () => {
    const { equals } = slipped({ scheme: 'central-difference' }, 'v1 = (w - u)/(2*dt)', 'v1 = (u1 - u)/dt');
    expect(equals).toMatchObject({ problem: 'general', withVelocity: false });
    expect(equals.methods.map(({ name }) => name)).toContain('Central difference');
  });

  it('BDF2 removes the highest modes entirely', () => {
    const bdf2 = typed(
      'start p = u - dt*v + dt^2/2*a',
      'start q = v - dt*a',
      'c = 2*dt/3',
      'ut = (4*u - p)/3',
      'vt = (4*v - q)/3',
      'v1 = (M + c*C + c^2*K) \\ (M*vt + c*(f(t + dt) - K*ut))',
      'u1 = ut + c*v1',
      'a1 = (v1 - vt)/c',
      'p1 = u',
      'q1 = v',
    );
    expect(cardOf(bdf2)).toMatchObject({
      rhoInfinity: 0,
      criticalOmegaDt: null,
      orders: { general: 2 },
      warnings: [],
    });
  });
});

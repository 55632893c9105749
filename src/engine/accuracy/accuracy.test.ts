import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, check } from '../../studies/tests/fixtures/helpers';
import { integratorFor } from '../integrators/registry';
import { bisect } from '../../math/roots';
import { logSpace } from '../../math/linalg/vector';
import { distortionAt, distortions } from './distortion';
import { bifurcation } from './roots';
import { criticalStep, stabilityLimit } from './stability';

const newmark = (beta, gamma = 1 / 2) => integratorFor({ scheme: 'newmark', beta, gamma });

describe('the stability limit', () => {
  it.each([
    [0, 2],
    [1 / 12, Math.sqrt(6)],
    [1 / 6, 2 * Math.sqrt(3)],
  ])('of Newmark with β = %f is %f', (beta, limit) => {
    expect(stabilityLimit(newmark(beta))).toBeCloseTo(limit, 10);
  });

  it('follows the closed form with damping (Hughes, The Finite Element Method, 9.1)', () => {
    check(
      fc.property(between(0.5, 1), between(0, 0.95), between(0, 2), (gamma, share, ratio) => {
        const margin = (gamma / 2) * (1 - share);
        const extra = ratio * (gamma - 1 / 2);
        const limit = (extra + Math.sqrt(margin + extra ** 2)) / margin;
        expect(stabilityLimit(newmark((share * gamma) / 2, gamma), ratio) / limit).toBeCloseTo(1, 8);
      }),
    );
  });

  it('does not exist for 2β ≥ γ ≥ 1/2, nor for HHT', () => {
    check(
      fc.property(between(0.5, 1), between(0, 0.3), between(-1 / 3, 0), (gamma, extra, alpha) => {
        expect(stabilityLimit(newmark(gamma / 2 + extra, gamma))).toBe(Infinity);
        expect(stabilityLimit(integratorFor({ scheme: 'hht', alpha }))).toBe(Infinity);
      }),
      60,
    );
  });

  it('is zero for γ < 1/2, unless damping makes up for it', () => {
    expect(stabilityLimit(newmark(0.25, 0.499))).toBe(0);
    expect(stabilityLimit(newmark(0.25, 0.4), 0.02)).toBeCloseTo((2 * 0.02) / 0.1, 8);
  });

  it('of a model can be set by a low mode with little damping', () => {
    const modes = [
      { mode: 1, omega: 1, dampingRatio: 0.001 },
      { mode: 2, omega: 2, dampingRatio: 0.05 },
    ];
    const critical = criticalStep(newmark(0.25, 0.4), modes);
    expect(critical.mode).toBe(1);
    expect(critical.step).toBeCloseTo(0.02, 7);
  });
});

it('average acceleration turns by 2 atan(Ω/2) and loses nothing', () => {
  for (const omegaDt of [0.01, 1, 100]) {
    const { spectralRadius, periodElongation, algorithmicDamping } = distortionAt(newmark(0.25), omegaDt, 0);
    expect(spectralRadius).toBeCloseTo(1, 13);
    expect(periodElongation).toBeCloseTo(omegaDt / (2 * Math.atan(omegaDt / 2)) - 1, 11);
    expect(algorithmicDamping).toBeCloseTo(0, 13);
  }
});

it('γ > 1/2 adds a damping ratio of (γ − 1/2) Ω/2, beside the physical one', () => {
  for (const ratio of [0, 0.05]) {
    expect(distortionAt(newmark(0.3025, 0.6), 0.001, ratio).algorithmicDamping / 5e-5).toBeCloseTo(1, 1);
  }
});

it('real roots have no period', () => {
  expect(distortionAt(newmark(0), 3, 0)).toMatchObject({ periodElongation: null, algorithmicDamping: null });
});

it('HHT has ρ∞ = (1 + α)/(1 − α)', () => {
  for (const alpha of [0, -0.05, -0.1, -0.3]) {
    const { spectralRadius } = distortionAt(integratorFor({ scheme: 'hht', alpha }), 1e6, 0);
    expect(spectralRadius).toBeCloseTo((1 + alpha) / (1 - alpha), 6);
  }
});

it('central differences are stable up to 2, RK4 up to 2√2, and forward Euler up to 2ζ', () => {
  const limit = (scheme, ratio = 0) => stabilityLimit(integratorFor({ scheme }), ratio);
  expect(limit('central-difference')).toBeCloseTo(2, 10);
  expect(limit('rk4')).toBeCloseTo(2 * Math.SQRT2, 10);
  expect(limit('forward-euler', 0.05)).toBeCloseTo(0.1, 9);
  expect(['forward-euler', 'rk2'].map((scheme) => limit(scheme))).toEqual([0, 0]);
  expect(['houbolt', 'bathe', 'backward-euler'].map((scheme) => limit(scheme))).toEqual([
    Infinity,
    Infinity,
    Infinity,
  ]);
});

it('Wilson’s method is stable at any step from θ = (1 + √3)/2 ≈ 1.37', () => {
  const isStable = (theta) => stabilityLimit(integratorFor({ scheme: 'wilson', theta })) === Infinity;
  expect(bisect(2, 1, isStable)).toBeCloseTo((1 + Math.sqrt(3)) / 2, 6);
});

it.each(['generalized-alpha', 'wbz', 'rho-bathe', 'kr-alpha', 'pade'])(
  '%s has the ρ∞ that it is given, and is stable at any step',
  (scheme) => {
    for (const rhoInfinity of [0, 0.3, 0.5, 0.9, 0.99, 0.999, 1]) {
      const integrator = integratorFor({ scheme, rhoInfinity });
      expect(distortionAt(integrator, 1e6, 0).spectralRadius).toBeCloseTo(rhoInfinity, 3);
      expect(stabilityLimit(integrator)).toBe(Infinity);
    }
  },
);

it('ρ∞-Bathe is stable at any step for any split, and so is energy–momentum', () => {
  check(
    fc.property(between(0, 1), between(0.01, 0.99), (rhoInfinity, split) => {
      expect(stabilityLimit(integratorFor({ scheme: 'rho-bathe', rhoInfinity, split }))).toBe(Infinity);
    }),
  );
  expect(stabilityLimit(integratorFor({ scheme: 'energy-momentum' }))).toBe(Infinity);
});

it('Noh–Bathe is stable up to 2/√((3p − 1)(1 − p)), and damping lowers that', () => {
  const nohBathe = (p) => integratorFor({ scheme: 'noh-bathe', p });
  for (const p of [0.5, 0.51, 0.54, 2 - Math.SQRT2])
    expect(stabilityLimit(nohBathe(p))).toBeCloseTo(2 / Math.sqrt((3 * p - 1) * (1 - p)), 8);
  expect(stabilityLimit(nohBathe(0.54), 0.05)).toBeCloseTo(3.389, 3);
});

it('the Padé scheme turns by 2 arg(12 − Ω² + 6iΩ), which passes half a circle at Ω = √12', () => {
  const omegaDts = logSpace(0.01, 1e4, 200);
  distortions(integratorFor({ scheme: 'pade', rhoInfinity: 1 }), omegaDts, 0).forEach(({ roots }, i) => {
    expect(roots.turn).toBeCloseTo(2 * Math.atan2(6 * omegaDts[i], 12 - omegaDts[i] ** 2), 10);
  });
});

it('the roots of Newmark’s method meet at Ω = 1/√((γ + 1/2)²/4 − β)', () => {
  expect(bifurcation(newmark(0.1, 0.7), 0)).toBeCloseTo(1 / Math.sqrt(0.26), 9);
  expect(bifurcation(newmark(0.36, 0.7), 0)).toBeNull();
});

it.each([0, 0.05, 0.1, 0.12, 0.3])(
  'the principal root of RK4 is followed past half a circle, at ζ = %f',
  (ratio) => {
    const omegaDts = logSpace(0.1, 4, 4000);
    let turn = 0;
    distortions(integratorFor({ scheme: 'rk4' }), omegaDts, ratio).forEach(({ roots }, i) => {
      // 1 + z + z²/2 + z³/6 + z⁴/24, for z = Ω (−ζ + i √(1 − ζ²)).
      const sum = (part) =>
        [1, 1, 2, 6, 24].reduce(
          (total, divisor, k) => total + (omegaDts[i] ** k * part(k * Math.acos(-ratio))) / divisor,
          0,
        );
      const angle = Math.atan2(sum(Math.sin), sum(Math.cos));
      turn = angle + 2 * Math.PI * Math.round((turn - angle) / (2 * Math.PI));
      expect(roots.turn).toBeCloseTo(turn, 10);
    });
  },
);

it('the spurious root of HHT tends to α/(1 + α), and that of Newmark stays at zero', () => {
  const spurious = (integrator, omegaDt) => distortionAt(integrator, omegaDt, 0).roots.spurious;
  expect(spurious(integratorFor({ scheme: 'hht', alpha: -0.2 }), 1e5)).toEqual([
    { re: expect.closeTo(-0.25, 7), im: 0 },
  ]);
  expect(spurious(newmark(1 / 6), 50)).toEqual([{ re: expect.closeTo(0, 12), im: 0 }]);
});

it.each([
  { scheme: 'newmark', beta: 0.25, gamma: 0.5 },
  { scheme: 'newmark', beta: 0.3025, gamma: 0.6 },
  { scheme: 'hht', alpha: -1 / 3 },
  { scheme: 'generalized-alpha', rhoInfinity: 0 },
  { scheme: 'generalized-alpha', rhoInfinity: 0.8 },
  { scheme: 'generalized-alpha', rhoInfinity: 1 },
  { scheme: 'houbolt' },
  { scheme: 'bathe' },
  { scheme: 'backward-euler' },
  { scheme: 'wbz', rhoInfinity: 0.8 },
  { scheme: 'rho-bathe', rhoInfinity: 0.5 },
  { scheme: 'kr-alpha', rhoInfinity: 0.5 },
  { scheme: 'energy-momentum' },
])('the curves of %o are smooth from ωΔt = 1e-3 to 1e6', (method) => {
  const points = distortions(integratorFor(method), logSpace(1e-3, 1e6, 901), 0);
  const roughness = (values) =>
    Math.max(...values.slice(2).map((value, i) => Math.abs(value - 2 * values[i + 1] + values[i])));
  expect(points.every(({ periodElongation }) => periodElongation > 0)).toBe(true);
  expect(roughness(points.map(({ periodElongation }) => Math.log(periodElongation)))).toBeLessThan(0.01);
  expect(roughness(points.map(({ algorithmicDamping }) => algorithmicDamping))).toBeLessThan(0.002);
  expect(
    roughness(points.map(({ roots }) => Math.hypot(roots.principal[0].re, roots.principal[0].im))),
  ).toBeLessThan(0.002);
});

it('the principal roots of Wilson’s method turn real, and stay apart from the spurious one', () => {
  const integrator = integratorFor({ scheme: 'wilson', theta: 1.4 });
  for (const { roots } of distortions(integrator, logSpace(1.01 * bifurcation(integrator, 0), 1e6, 200), 0)) {
    expect([...roots.principal, ...roots.spurious].map(({ re, im }) => [Math.sign(re), im])).toEqual([
      [-1, 0],
      [-1, 0],
      [1, 0],
    ]);
  }
});

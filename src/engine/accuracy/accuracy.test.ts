import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, check } from '../../analyses/fixtures/helpers';
import { integratorFor } from '../integrators/registry';
import { distortionAt } from './distortion';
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

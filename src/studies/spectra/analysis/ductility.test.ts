import { describe, expect, it } from 'vitest';
import { analyse } from '../../../catalogue/analyse';
import { resultTable } from '../../../catalogue/analysers';
import { elastoplasticOscillator } from '../../../engine/spectra/elastoplastic';
import { logSpace, maxAbs } from '../../../math/linalg/vector';
import { noise } from '../../../scenario/examples/models';
import { toHistory } from '../../../scenario/history';
import { gravityOf } from '../../../scenario/units';
import { AVERAGE, solve } from '../../tests/fixtures/helpers';

const NOISE = { scale: 0.3, history: noise() };

const spectrum = (ground, settings, rest = {}, options = {}) =>
  solve({ ground, ...rest, analysis: { kind: 'record-spectrum', dampingRatio: 0.05, ...settings } }, options);

/** By Newmark's method with Newton's iteration, on a mass of 3. */
function steppedDuctility(scenario, period, ratio, strength, duration) {
  const stiffness = 3 * ((2 * Math.PI) / period) ** 2;
  const yieldForce = 3 * strength * gravityOf(scenario);
  const link = { from: 'ground', to: 'm', stiffness, damping: 2 * ratio * Math.sqrt(3 * stiffness) };
  const links = [{ ...link, law: { kind: 'bilinear', yieldForce } }];
  const { runs } = solve({
    ...scenario,
    model: { kind: 'springs', masses: [{ id: 'm', mass: 3 }], links },
    time: { step: Math.min(period / 300, 0.002), duration },
    methods: [AVERAGE],
  });
  return maxAbs(runs[0].dofs.m.u) / (yieldForce / stiffness);
}

describe('a constant-ductility spectrum', () => {
  it.each([
    [0.1, 0.05, 4, 'N-m'],
    [0.5, 0, 2, 'kip-in'],
    [1, 0.05, 8, 'N-mm'],
    [4, 0.2, 1.5, 'N-m'],
  ])(
    'at T = %d s and ζ = %d gives the strength with which Newmark’s method finds μ = %d, in %s',
    (T, ratio, ductility, units) => {
      const { yieldStrength } = spectrum(NOISE, { periods: [T], dampingRatio: ratio, ductility }, { units });
      const stepped = steppedDuctility({ ground: NOISE, units }, T, ratio, yieldStrength[0], 20 + 2 * T);
      expect(Math.abs(stepped / ductility - 1)).toBeLessThan(2e-3);
    },
  );

  it('follows a sine as Newmark’s method does', () => {
    const ground = { scale: -0.4, history: { kind: 'sine', frequency: 1.5 } };
    const time = { step: 0.01, duration: 4 };
    const [strength] = spectrum(ground, { periods: [0.5], ductility: 3 }, { time }).yieldStrength;
    expect(steppedDuctility({ ground }, 0.5, 0.05, strength, 4)).toBeCloseTo(3, 2);
  });

  it.each([1.01, 2, 6, 100])(
    'under a step, the work done gives f = 2μ p / (2μ − 1) for μ = %d',
    (ductility) => {
      const ground = { scale: 0.2, history: { kind: 'constant' } };
      const settings = { periods: [0.003, 0.1], dampingRatio: 0, ductility };
      for (const strength of spectrum(ground, settings, { time: { step: 1, duration: 5 } }).yieldStrength)
        expect(strength / ((0.4 * ductility) / (2 * ductility - 1))).toBeCloseTo(1, 4);
    },
  );

  it.each([3, 100])('after an impulse, equal energies give R = √(2μ − 1) for μ = %d', (ductility) => {
    const ground = { history: { kind: 'pulse', duration: 1e-4 } };
    const result = spectrum(ground, { periods: [2], dampingRatio: 0, ductility });
    expect(result.pseudoAcceleration[0] / result.yieldStrength[0] / Math.sqrt(2 * ductility - 1)).toBeCloseTo(
      1,
      4,
    );
  });

  it('gives the largest of several strengths that reach the ductility', () => {
    const [ground, periods] = [{ history: noise() }, logSpace(0.3, 3, 12)];
    let ambiguous = 0;
    for (const ductility of [1.5, 2, 3]) {
      const { yieldStrength, pseudoAcceleration } = spectrum(ground, { periods, dampingRatio: 0, ductility });
      periods.forEach((period, i) => {
        const ductilityAt = elastoplasticOscillator(toHistory(ground.history), 20, period, 0);
        const strengths = logSpace(pseudoAcceleration[i], yieldStrength[i] / 2, 1000);
        const reaches = strengths.map((strength) => ductilityAt(strength) >= ductility);
        expect(strengths[reaches.indexOf(true)] / yieldStrength[i]).toBeCloseTo(1, 2);
        ambiguous += +(reaches.lastIndexOf(false) > reaches.indexOf(true));
      });
    }
    expect(ambiguous).toBeGreaterThan(0);
  });

  it('is the elastic spectrum at μ = 1, and tends to the ground’s peak at short periods', () => {
    const elastic = spectrum(NOISE, { periods: [0, 0.3, 2], ductility: 1 });
    expect(elastic.yieldStrength).toEqual(elastic.pseudoAcceleration);
    const [rigid, stiff] = spectrum(NOISE, { periods: [0, 0.001], ductility: 4 }).yieldStrength;
    expect(rigid).toBe(0.3 * maxAbs(NOISE.history.values));
    expect(stiff / rigid).toBeCloseTo(1, 1);
  });

  it('names a silent record, a period that is too short and a ductility below 1', () => {
    for (const ground of [
      { ...NOISE, scale: 0 },
      { history: { kind: 'samples', step: 1, values: [0, 0] } },
    ]) {
      const { yieldStrength, warnings } = spectrum(
        ground,
        { periods: [1], ductility: 4 },
        {},
        { withDetail: true },
      );
      expect([yieldStrength, warnings]).toEqual([[0], [expect.stringContaining('does not move')]]);
    }
    expect(() => spectrum(NOISE, { periods: [1e-6], ductility: 4 })).toThrow('too many steps');
    expect(() => spectrum(NOISE, { ductility: 0.5 })).toThrow('at least 1');
  });

  it('gives the page a history that peaks at μ times the yield displacement', () => {
    const { detail } = spectrum(
      NOISE,
      { periods: [0.7], ductility: 4 },
      { units: 'kip-in' },
      { withDetail: true },
    );
    const [{ u, yieldDisplacement }] = detail.oscillators;
    expect(maxAbs(u) / yieldDisplacement).toBeCloseTo(4, 3);
  });

  it('has a column of its table for each damping ratio', () => {
    const analysis = {
      kind: 'record-spectrum',
      periods: [1],
      dampingRatio: 0.05,
      moreDampingRatios: [0.1],
      ductility: 2,
    };
    const scenario = { version: 1, ground: NOISE, analysis };
    const result = analyse(scenario);
    const { header, rows } = resultTable(scenario, result);
    expect(rows[0][header.indexOf('damping 0.1: yieldStrength for ductility 2')]).toBe(
      result.more[0].yieldStrength[0],
    );
  });
});

import { describe, expect, it } from 'vitest';
import { oscillator, shearBuilding } from '../../../scenario/examples/models';
import { solve } from '../../tests/fixtures/helpers';

const time = { step: 0.3, duration: 6 };
const decay = (scenario, settings = {}) =>
  solve({ time, ...scenario, analysis: { kind: 'decrement', ...settings } });
const damped = (ratio, initial = { displacement: { m: 0.1 } }) => ({
  model: oscillator(2, 200),
  damping: { kind: 'modal', ratio },
  initial,
});

describe('a viscous oscillator', () => {
  it.each([0.001, 0.05, 0.6])('gives back ζ = %d and its damped period, from any start', (ratio) => {
    for (const initial of [
      undefined,
      { velocity: { m: 1 } },
      { displacement: { m: 0.1 }, velocity: { m: -3 } },
    ]) {
      const { measured, warnings } = decay(damped(ratio, initial), { peaks: [3, 1] });
      expect(measured.dampingRatio).toBeCloseTo(ratio, 8);
      expect(measured.dampedPeriod).toBeCloseTo((2 * Math.PI) / (10 * Math.sqrt(1 - ratio ** 2)), 4);
      expect(warnings).toEqual([]);
    }
  });

  it('has its peaks between the samples, where the closed form has them', () => {
    const [first] = decay(damped(0.1, { velocity: { m: 1 } })).peaks;
    const t = Math.acos(0.1) / (10 * Math.sqrt(0.99));
    expect(first.time).toBeCloseTo(t, 5);
    expect(first.value).toBeCloseTo(Math.exp(-t) / 10, 7);
  });

  it('has no decrement without damping', () => {
    expect(decay(damped(0, { velocity: { m: 1 } })).measured).toMatchObject({
      decrement: 0,
      dampingRatio: 0,
    });
  });

  it.each([
    [1, 'critically damped'],
    [3, 'overdamped'],
    [0.995, 'dies out'],
  ])('at ζ = %d says that it is %s', (ratio, words) => {
    expect(decay(damped(ratio))).toMatchObject({
      measured: null,
      warnings: [expect.stringContaining(words)],
    });
  });

  it('is released if it has no initial conditions, and its loads are left out', () => {
    const loads = [{ at: 'm', scale: 50, history: { kind: 'constant' } }];
    const scenario = { ...damped(0.05, {}), units: 'N-mm', loads, ground: { history: loads[0].history } };
    const { released, peaks, measured } = decay(scenario);
    expect([released.displacement, peaks[0].value]).toEqual([10, expect.closeTo(10, 12)]);
    expect(measured.dampingRatio).toBeCloseTo(0.05, 8);
    expect(decay(scenario, { release: 3 }).peaks[0].value).toBeCloseTo(3, 12);
  });

  it('names a duration that is too short or too long, and a peak that is not there', () => {
    const lasting = (duration) => ({ ...damped(0.05), time: { step: 0.1, duration } });
    expect(decay(lasting(0.5)).warnings).toEqual([expect.stringContaining('Lengthen')]);
    expect(() => decay(lasting(1e5))).toThrow('too many');
    expect(decay(lasting(2), { peaks: [2, 9] }).warnings).toEqual([expect.stringContaining('peaks 2 and 4')]);
    expect(() => decay(lasting(2), { peaks: [2, 2] })).toThrow('two different peaks');
  });
});

it('Coulomb friction takes 4F/k off each peak, and has no true damping ratio', () => {
  const model = oscillator(1, 40);
  model.links.push({ from: 'ground', to: 'm', stiffness: 40_000, law: { kind: 'friction', slipForce: 0.2 } });
  const { peaks, actual, warnings } = decay({ model, initial: { displacement: { m: 0.1 } } });
  peaks.slice(0, 4).forEach(({ value }, i) => expect(value).toBeCloseTo(0.1 - 0.02 * i, 3));
  expect([actual, warnings[0]]).toEqual([null, expect.stringContaining('Friction')]);
});

it('the numerical damping of a nonlinear run is not passed off as the model’s', () => {
  const model = oscillator(1, 40);
  model.links[0].law = { kind: 'cubic', coefficient: 40 };
  expect(decay({ model }).warnings).toContainEqual(expect.stringContaining('cannot be told from 0'));
});

it('a building released in a mode gives that mode’s damping, and is cautioned if several modes move', () => {
  const building = {
    model: shearBuilding(3, 1, 400),
    damping: { kind: 'rayleigh', ratio: 0.03, modes: [1, 3] },
  };
  const { measured, released, warnings } = decay(building);
  expect([measured.dampingRatio, released.mode, warnings]).toEqual([expect.closeTo(0.03, 8), 1, []]);
  const second = decay({ ...building, initial: { mode: { number: 2, at: 'floor3', displacement: 1 } } });
  expect([second.actual.mode, second.released]).toEqual([2, null]);
  expect(second.measured.dampingRatio).toBeCloseTo(second.actual.dampingRatio, 8);
  const mixed = decay({ ...building, initial: { displacement: { floor3: 1 } } });
  expect(mixed.warnings).toEqual([expect.stringContaining('Several modes')]);
});

it.each(['settled', 'sudden'])('a frame with a %s weight swings about its settled shape', (selfWeight) => {
  const model = {
    kind: 'frame',
    sections: [{ id: 's', E: 2e8, A: 0.01, I: 1e-4, density: 0 }],
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'B', x: 4, y: 0, mass: 10 },
    ],
    members: [{ from: 'A', to: 'B', section: 's' }],
    selfWeight,
  };
  const { measured, released } = decay({ model, damping: { kind: 'rayleigh', mass: 0.5 }, watch: ['B.y'] });
  expect(released.displacement).toBe(0.01);
  expect(measured.dampingRatio).toBeCloseTo(0.5 / (2 * Math.sqrt((3 * 2e4) / 4 ** 3 / 10)), 4);
});

import { describe, expect, it } from 'vitest';
import { halfPowerBand, harmonicFactors } from '../../../engine/spectra/harmonic';
import { maxAbs } from '../../../math/linalg/vector';
import { oscillator, shearBuilding } from '../../../scenario/examples/models';
import { gravityOf } from '../../../scenario/units';
import { EXACT, solve } from '../../tests/fixtures/helpers';

const harmonic = (scenario, settings = {}) =>
  solve({ ...scenario, analysis: { kind: 'harmonic', ...settings } });
const sine = (omega, phase = 0) => ({ kind: 'sine', frequency: omega / (2 * Math.PI), phase });

const [m, k] = [70, 30_000];
const c = 0.4 * Math.sqrt(k * m);
const MACHINE = {
  model: oscillator(m, k),
  damping: { kind: 'modal', ratio: 0.2 },
  loads: [{ at: 'm', scale: 450, history: sine(13) }],
};
const DASHPOT = { ...MACHINE.model, links: [{ from: 'ground', to: 'm', stiffness: k, damping: c }] };

/** The last second of a run that is long enough for its start to have died out. */
function settled(scenario, dof = 'm') {
  const [{ dofs }] = solve({ ...scenario, time: { step: 2e-4, duration: 7 }, methods: [EXACT] }).runs;
  return Object.fromEntries(Object.entries(dofs[dof]).map(([name, series]) => [name, series.slice(-5000)]));
}

describe('the operating point', () => {
  it.each([
    ['a modal ratio', {}],
    ['a dashpot', { model: DASHPOT, damping: undefined }],
    ['Rayleigh damping', { damping: { kind: 'rayleigh', mass: c / m / 4, stiffness: (0.75 * c) / k } }],
  ])('of a machine damped by %s is where its motion settles', (_, damped) => {
    const scenario = { ...MACHINE, ...damped };
    const { point, oscillator, warnings } = harmonic(scenario);
    const { u, v } = settled(scenario);
    expect(point.amplitude / maxAbs(u)).toBeCloseTo(1, 5);
    expect(point.transmittedForce / maxAbs(u.map((x, i) => k * x + c * v[i]))).toBeCloseTo(1, 5);
    expect(u.at(-1) / point.amplitude).toBeCloseTo(Math.sin(13 * 7 - (point.phase * Math.PI) / 180), 8);
    expect(point.transmittedForce).toBeCloseTo(707.6, 1);
    expect([oscillator.mass / m, oscillator.stiffness / k, oscillator.damping / c]).toEqual(
      Array(3).fill(expect.closeTo(1, 12)),
    );
    expect(warnings).toEqual([]);
  });

  it.each(['N-m', 'kip-in'])('under a ground motion is where the motion settles, in %s', (units) => {
    const scenario = { ...MACHINE, units, loads: undefined, ground: { scale: -0.3, history: sine(35, 1) } };
    const { point } = harmonic(scenario);
    const { u, totalAcceleration } = settled(scenario);
    expect(point.amplitude / maxAbs(u)).toBeCloseTo(1, 4);
    expect(point.totalAcceleration / maxAbs(totalAcceleration)).toBeCloseTo(1, 4);
    expect(point.transmittedForce / (m * point.totalAcceleration)).toBeCloseTo(1, 12);
    expect(point.groundDisplacement).toBeCloseTo((0.3 * gravityOf(scenario)) / 35 ** 2, 12);
  });

  it('under a ground displacement is that under its acceleration', () => {
    const [byDisplacement, byAcceleration] = [
      { quantity: 'displacement', scale: 0.02 },
      { scale: (0.02 * 35 ** 2) / gravityOf({}) },
    ].map((size) => harmonic({ ...MACHINE, loads: [], ground: { ...size, history: sine(35, 1) } }).point);
    expect(byDisplacement.groundDisplacement).toBeCloseTo(0.02, 12);
    for (const name of ['amplitude', 'totalDisplacement', 'transmittedForce'])
      expect(byDisplacement[name] / byAcceleration[name]).toBeCloseTo(1, 12);
  });

  it('adds sines of one frequency by their phases, and names what it leaves out', () => {
    const loads = [
      { at: 'm', scale: 3, history: sine(13) },
      { at: 'm', scale: 4, history: sine(13, Math.PI / 2) },
      { at: 'm', scale: 9, history: sine(14) },
    ];
    const { point, warnings } = harmonic({ ...MACHINE, loads, ground: { history: sine(2) } });
    expect(point.staticDisplacement * k).toBeCloseTo(5, 12);
    expect(warnings).toEqual(['This steady state leaves out 1 other load and the ground motion.']);
  });

  it('of each mode of a building adds up to the frequency response', () => {
    const loads = [{ at: 'floor2', scale: 5, history: sine(9) }];
    const scenario = { model: shearBuilding(2, 2, 300), damping: MACHINE.damping, loads, watch: ['floor2'] };
    const points = [1, 2].map((mode) => harmonic(scenario, { mode }).point);
    const real = points.reduce(
      (sum, { amplitude, phase }) => sum + amplitude * Math.cos((phase * Math.PI) / 180),
      0,
    );
    const analysis = { kind: 'frequency-response', frequencies: [9 / (2 * Math.PI)] };
    expect(real).toBeCloseTo(solve({ ...scenario, analysis }).dofs.floor2.real[0], 12);
  });

  it('is named at an undamped resonance, and is absent without a sine', () => {
    const loads = [{ at: 'm', scale: 1, history: sine(Math.sqrt(k / m)) }];
    const { point, warnings, halfPower, curve } = harmonic({ model: MACHINE.model, loads });
    expect([point.amplitude, halfPower]).toEqual([undefined, null]);
    expect(warnings).toEqual([expect.stringContaining('no steady state')]);
    expect(curve.magnification.filter((value) => !Number.isFinite(value))).toEqual([null]);
    expect(harmonic({ model: MACHINE.model }).point).toBeNull();
  });
});

it('a mode that is no oscillator is named', () => {
  const model = shearBuilding(2, 1, 100);
  expect(() => harmonic({ model: { ...model, links: model.links.slice(1) } }, { mode: 1 })).toThrow(
    'rigid-body',
  );
  expect(harmonic({ model }, { mode: 5 }).warnings).toEqual([expect.stringContaining('only 2 modes')]);
  model.links[0].damping = 3;
  expect(harmonic({ model }).warnings).toEqual([expect.stringContaining('couple mode 1')]);
});

it.each([0.001, 0.05, 0.38])(
  'at ζ = %d the half-power points lie at the highest magnification over √2',
  (ratio) => {
    const { halfPower, curve } = harmonic({ ...MACHINE, damping: { kind: 'modal', ratio } });
    expect(maxAbs(curve.magnification) / halfPower.peak).toBeCloseTo(1, 3);
    for (const r of [halfPower.lower, halfPower.upper])
      expect(harmonicFactors(r, ratio).magnification * Math.SQRT2).toBeCloseTo(halfPower.peak, 8);
  },
);

it('the half-power band gives ζ for light damping, and does not exist for heavy damping', () => {
  expect(halfPowerBand(0.01).dampingRatio).toBeCloseTo(0.01, 5);
  expect(halfPowerBand(0.39)).toBeUndefined();
});

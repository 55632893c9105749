import { describe, expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { restoreScenario } from '../../catalogue/restore';
import { maxAbs } from '../../math/linalg/vector';
import { toHistory } from '../../scenario/history';
import { hasJump, integrated, valueAt } from './history';

const follow = (expression, until?) => toHistory({ kind: 'formula', expression, until }, 10);
const TIMES = Array.from({ length: 997 }, (_, i) => (10 * (i + 0.37)) / 997);

describe('a formula', () => {
  it.each([
    ['t*(1 - t)*(2 - t)', (t) => t * (1 - t) * (2 - t)],
    ['exp(-t/3)*sin(40*t)', (t) => Math.exp(-t / 3) * Math.sin(40 * t)],
    ['sqrt(t)', Math.sqrt],
    ['abs(sin(3*t))', (t) => Math.abs(Math.sin(3 * t))],
    ['t - floor(t)', (t) => t % 1],
    ['sqrt(10 - t)', (t) => Math.sqrt(10 - t)],
    ['0', () => 0],
  ])('%s is followed to eight digits', (expression, f) => {
    const history = follow(expression);
    const error = maxAbs(TIMES.map((t) => valueAt(history, t) - f(t)));
    expect(error).toBeLessThanOrEqual(1e-8 * maxAbs(TIMES.map(f)));
  });

  it('keeps a pulse far shorter than the spacing of its probes', () => {
    for (const expression of ['(t > 1.2345)*(t < 1.2346)', 'abs(t - 1.23455) < 5e-5'])
      expect(integrated(follow(expression))(2, 1)).toBeCloseTo(1e-4, 12);
  });

  it('has at a jump the value from before it, as a table has', () => {
    for (const expression of ['t < 1', 't <= 1']) expect(valueAt(follow(expression), 10 * 0.1)).toBe(1);
    expect(valueAt(follow('t > 0'), 0)).toBe(1);
    expect(['t < 1', 'abs(t - 1)', 'sin(t)'].map((text) => hasJump(follow(text), 10))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('has the rates and integrals of the function', () => {
    const history = follow('sin(2*t)');
    expect(valueAt(history, 3.3, 1)).toBeCloseTo(2 * Math.cos(6.6), 5);
    expect(valueAt(history, 3.3, 2)).toBeCloseTo(-4 * Math.sin(6.6), 2);
    expect(integrated(history)(3.3, 2)).toBeCloseTo(3.3 / 2 - Math.sin(6.6) / 4, 8);
  });

  it.each([
    ['1/t', /no finite value at t = 0 s/],
    ['1/(t - pi)', /no finite value at t = 3\.14159 s/],
    ['sqrt(5 - t)', /no finite value at t = 5\.00/],
    ['sin(1e6*t)', /changes too quickly/],
    ['floor(1e9*t)', /changes too quickly/],
  ])('%s is refused with the time', (expression, message) =>
    expect(() => follow(expression)).toThrow(message),
  );
});

describe('an oscillator under a formula', () => {
  const scenario = (fields, analysis = { kind: 'response' }) =>
    restoreScenario({
      version: 1,
      model: {
        kind: 'springs',
        masses: [{ id: 'm', mass: 2 }],
        links: [{ from: 'ground', to: 'm', stiffness: 50 }],
      },
      time: { step: 0.3, duration: 6 },
      methods: [{ scheme: 'exact' }],
      analysis,
      ...fields,
    });
  const loaded = (expression) => ({
    loads: [{ at: 'm', scale: 1, history: { kind: 'formula', expression } }],
  });
  const underDecay = (t) => (Math.exp(-t) - Math.cos(5 * t) + Math.sin(5 * t) / 5) / 52;

  it('is solved exactly, however long the step', () => {
    const [{ time, dofs }] = analyse(scenario(loaded('exp(-t)'))).runs;
    expect(maxAbs(dofs.m.u.map((u, k) => u - underDecay(time[k])))).toBeLessThan(1e-10);
  });

  it('keeps the fourth order of Runge–Kutta', () => {
    const [coarse, fine] = [0.02, 0.01].map((step) => {
      const fields = { ...loaded('exp(-t)'), time: { step, duration: 2 }, methods: [{ scheme: 'rk4' }] };
      const [{ time, dofs }] = analyse(scenario(fields)).runs;
      return maxAbs(dofs.m.u.map((u, k) => u - underDecay(time[k])));
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(4, 1);
  });

  it('has the spectrum of the same half sine', () => {
    const [typed, built] = [
      { kind: 'formula', expression: 'sin(pi*t/0.4)', until: 0.4 },
      { kind: 'half-sine', duration: 0.4 },
    ].map((history) => {
      const analysis = { kind: 'record-spectrum', periods: [0, 0.1, 0.5, 3], dampingRatio: 0.05 };
      return analyse(scenario({ ground: { history } }, analysis)).pseudoAcceleration;
    });
    expect(maxAbs(typed.map((value, i) => value / built[i] - 1))).toBeLessThan(5e-5);
  });

  it('names the load whose formula has no value', () => {
    expect(() => analyse(scenario(loaded('log(t)')))).toThrow(/loads\[0\]\.history: .*t = 0 s/);
  });
});

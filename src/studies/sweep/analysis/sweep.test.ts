import { describe, expect, it } from 'vitest';
import { analyse } from '../../../catalogue/analyse';
import { Cache } from '../../../model/context';
import { withParameter } from '../../../scenario/parameters/expressions';
import { AVERAGE, EXACT, expectSeries, oneMass, solve } from '../../tests/fixtures/helpers';
import { SWEEP_EXAMPLES } from '../examples';
import { coarseToFine } from '../values';

const example = (id) => SWEEP_EXAMPLES.find((each) => each.id === id).scenario;
const factors = ({ runs, staticPeak }) => runs[0].peak.map((peak, i) => peak / staticPeak[i]);

const sweep = (analysis, fields = {}) =>
  solve({
    parameters: [{ id: 'td', value: 1 }],
    model: oneMass('1/(2*pi)^2', 1),
    loads: [{ at: 'm', scale: 1, history: { kind: 'pulse', duration: 'td' } }],
    time: { step: 0.001, duration: 2.2 },
    methods: [EXACT],
    analysis: { kind: 'sweep', parameter: 'td', quantity: 'm', ...analysis },
    ...fields,
  });

describe('a sweep', () => {
  it('gives the shock spectrum of a rectangular pulse, 2 sin(π t_d/T) up to 2', () => {
    const { values, runs, warnings } = sweep({ range: [0.1, 0.9], count: 5 });
    expect([values, warnings]).toEqual([[0.1, 0.3, 0.5, 0.7, 0.9], []]);
    expectSeries(
      runs[0].peak,
      values.map((td) => 2 * Math.sin(Math.PI * Math.min(td, 0.5))),
      1e-9,
    );
  });

  it('takes only the free vibration in a window after the pulse', () => {
    const { runs } = sweep({ values: [0.9], window: { from: 1 } });
    expectSeries(runs[0].peak, [2 * Math.sin(0.9 * Math.PI)], 1e-9);
  });

  it('leaves a gap where a method is unstable, and says from which value', () => {
    const fields = {
      time: { step: 'td', duration: 30 },
      methods: [AVERAGE, { scheme: 'central-difference' }],
    };
    const { runs, warnings } = sweep({ values: [0.1, 0.4, 0.5] }, fields);
    expect(runs.map(({ peak }) => peak.map((size) => size !== null))).toEqual([
      [true, true, true],
      [true, false, false],
    ]);
    expect(warnings).toContainEqual(expect.stringMatching(/^At td = 0\.4 and 1 more value: Method 2\./));
  });

  it('says when the run ends too soon, or nothing depends on the parameter', () => {
    expect(sweep({ values: [1] }, { time: { step: 0.01, duration: 0.3 } }).warnings).toEqual([
      expect.stringMatching(/very end/),
    ]);
    expect(sweep({ values: [1] }, { loads: [{ at: 'm', scale: 1 }] }).warnings[0]).toMatch(
      /Nothing depends on td/,
    );
  });

  it.each([
    [{ values: [1, -1] }, /At td = −1, in loads\[0\]\.history\.duration: Must be above 0/],
    [{ values: [1], parameter: 'x' }, /analysis\.parameter: There is no parameter "x"/],
    [{ values: [1], quantity: 'q' }, /analysis\.quantity: There is no quantity "q"/],
    [{}, /needs "parameter", "quantity", and "values" or "range"/],
  ])('names its fault (%#)', (analysis, message) => expect(() => sweep(analysis)).toThrow(message));

  it('is the same in parts, and is computed anew only when another parameter changes', () => {
    const scenario = example('shock-spectrum');
    const cache = new Cache();
    const upTo = (count, given = scenario) =>
      analyse({ ...given, analysis: { ...given.analysis, count: 9, upTo: count } }, { cache });
    expect(upTo(3).values).toEqual([0.05, 2.025, 4]);
    const whole = upTo(9);
    expect(whole).toEqual(analyse({ ...scenario, analysis: { ...scenario.analysis, count: 9 } }));
    expect(upTo(9, withParameter(scenario, 'r', 2))).toEqual(whole);
    expect(upTo(9, withParameter(scenario, 'zeta', 10)).runs[0].peak[2]).toBeLessThan(
      0.95 * whole.runs[0].peak[2],
    );
  });
});

it.each([1, 2, 7, 100])('the order from coarse to fine holds each of %i values once', (count) => {
  expect(coarseToFine(count).sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
});

describe('the examples show what their notes say', () => {
  const largest = (result) =>
    factors(result).reduce((best, y, i) => (y > best[1] ? [result.values[i], y] : best), [0, 0]);

  it('of a half sine', () => {
    const [r, factor] = largest(analyse(example('shock-spectrum')));
    expect([+r.toFixed(1), +factor.toFixed(2)]).toEqual([0.8, 1.77]);
  });

  // Frýba, Vibration of Solids and Structures under Moving Loads: 1.73 at 0.62 of the critical speed.
  it('of a bridge', () => {
    const scenario = example('moving-load');
    const [speed, factor] = largest(
      analyse({ ...scenario, analysis: { ...scenario.analysis, values: [40, 86, 94, 102, 150] } }),
    );
    const { modes } = analyse({ ...scenario, analysis: { kind: 'modes', count: 1 } });
    expect([modes[0].frequency, (30 / speed) * modes[0].frequency].map((value) => +value.toFixed(1))).toEqual(
      [2.5, 0.8],
    );
    expect(factor).toBeCloseTo(1.73, 2);
  });
});

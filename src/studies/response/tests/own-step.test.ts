import { expect, it } from 'vitest';
import { exampleScreen } from '../../../catalogue/example';
import { EXAMPLES } from '../../../catalogue/examples';
import { applyParameters } from '../../../catalogue/link-parameters';
import { resultCsv } from '../../../catalogue/result-csv';
import { maxAbs } from '../../../math/linalg/vector';
import { relativeError } from '../../../model/runs/run-error';
import { methodLabels } from '../../../scenario/method-labels';
import { AVERAGE, EXACT, solve } from '../../tests/fixtures/helpers';

const exampleOf = (id) => EXAMPLES.find((each) => each.id === id);
const example = (id) => exampleOf(id).scenario;
const TWO = example('two-masses');
const at = (step, method = AVERAGE) => ({ ...method, step });
const shared = (scenario, step) => ({
  ...scenario,
  time: { ...scenario.time, step },
  methods: [AVERAGE, at(scenario.time.step)],
});

it.each(['two-masses', 'elastoplastic', 'settlement'])(
  'a method’s own step gives the run of that Δt in %s',
  (id) => {
    const scenario = { ...example(id), analysis: { kind: 'response', energy: true } };
    const step = 0.7 * scenario.time.step;
    expect(solve({ ...scenario, methods: [AVERAGE, at(step)] }).runs[1]).toEqual(
      solve(shared(scenario, step)).runs[0],
    );
  },
);

it('the L-frame’s peak at three steps is within 11 % of Cook’s table at the longest, and 1.5 % at the others', () => {
  const peaks = solve(example('three-steps')).runs.map(({ dofs }) => maxAbs(dofs['D.rz'].u));
  expect(peaks.map((peak) => peak.toPrecision(3))).toEqual(['0.00425', '0.00416', '0.00405']);
  const misses = [0.00386, 0.00413, 0.0041].map((book, i) => Math.abs(peaks[i] / book - 1));
  expect(misses[0]).toBeLessThan(0.11);
  expect(maxAbs(misses.slice(1))).toBeLessThan(0.015);
});

it('the longest of those steps brackets the book’s value, by whether it sees the pulse’s end', () => {
  const scenario = example('three-steps');
  const loads = [{ ...scenario.loads[0], history: { kind: 'pulse', duration: 0.00999 } }];
  expect(
    maxAbs(solve({ ...scenario, loads, methods: [at(1e-3)] }).runs[0].dofs['D.rz'].u).toPrecision(3),
  ).toBe('0.00373');
});

it('the reference covers each method to its own last step', () => {
  const { runs, detail } = solve(
    { ...TWO, methods: [at(0.013, EXACT), at(0.9, EXACT)], time: { step: 0.28, duration: 5 } },
    { withDetail: true },
  );
  expect(runs[1].time.at(-1)).toBeCloseTo(5.4, 12);
  for (const run of runs) expect(relativeError(run, detail.reference.run)).toBeLessThan(1e-8);
});

it('each method is judged at its own step', () => {
  const explicit = { ...AVERAGE, beta: 0 };
  expect(solve({ ...TWO, methods: [explicit, at(1, explicit)] }).warnings).toEqual([
    expect.stringMatching(/^Method 2. Unstable: mode 2 has ωΔt = 2.24/),
  ]);
  expect(solve({ ...example('half-sine'), methods: [AVERAGE, at(1)] }).warnings).toEqual([
    expect.stringMatching(/^The step of method 2 is too long for the load/),
  ]);
});

it('a step that makes too many is laid to its method', () => {
  expect(() => solve({ ...TWO, methods: [AVERAGE, at(1e-9)] })).toThrow(
    /^methods\[1\].step: .*Lengthen the step/,
  );
});

it('a method’s name tells its step', () => {
  expect(methodLabels([AVERAGE, at(0.01), { ...AVERAGE, adaptive: { tolerance: 1e-6 } }])).toEqual([
    'Average acceleration',
    'Δt = 0.01 s',
    'Adaptive 1e−6',
  ]);
  expect(methodLabels([at(0.01), EXACT])[0]).toBe('Average acceleration · Δt = 0.01 s');
});

it('a CSV has one column of times while the runs share them, and else one for each', async () => {
  const timeColumns = async (...methods) => {
    const { text } = await resultCsv({
      ...TWO,
      methods: methods.map((method, i) => ({ ...method, label: `m${i}` })),
    });
    return text.split(/\r?\n/)[0].match(/(m\d: )?time/g);
  };
  expect(await timeColumns(AVERAGE, at(TWO.time.step))).toEqual(['time']);
  expect(await timeColumns(AVERAGE, at(0.1))).toEqual(['m0: time', 'm1: time']);
});

it('a link sets a method’s step and tolerance, and names what it cannot set', () => {
  const parameters = Object.entries({ dt2: '0.1', adaptive: '1e-5', dt9: '1', adaptive2: '5' });
  const { screen, problems } = applyParameters(exampleScreen(exampleOf('two-masses')), parameters);
  expect(screen.scenario.methods.slice(0, 2)).toMatchObject([
    { adaptive: { tolerance: 1e-5 } },
    { step: 0.1 },
  ]);
  expect(problems).toEqual([
    expect.stringContaining('no method 9'),
    expect.stringContaining('from 1e−12 to 0.1'),
  ]);
});

it('a convergence study halves each method’s own step', () => {
  const analysis = { kind: 'convergence', halvings: 3 };
  const { steps, runs } = solve({ ...TWO, methods: [AVERAGE, at(0.07)], analysis });
  expect([steps[0], runs[0].steps, runs[1].steps[0]]).toEqual([0.28, undefined, 0.07]);
  expect(runs[1].error[0] / runs[0].error[2]).toBeCloseTo(1, 1);
  expect(runs[1].order).toBeCloseTo(2, 1);
});

it('a sweep runs each method at its own steps', () => {
  const analysis = { kind: 'sweep', parameter: 'td', values: [0.3, 0.6], quantity: 'm' };
  const methods = [at(0.001, EXACT), at(0.2), { ...AVERAGE, adaptive: { tolerance: 1e-6 } }];
  const [exact, coarse, adapted] = solve({ ...example('half-sine'), methods, analysis }).runs.map(
    ({ peak }) => peak[0],
  );
  expect(Math.abs(coarse / exact - 1)).toBeGreaterThan(0.1);
  expect(Math.abs(adapted / exact - 1)).toBeLessThan(1e-3);
});

it('the overshoot test keeps its own step', () => {
  const [own, plain] = [at(0.01), AVERAGE].map(
    (method) =>
      solve({ ...TWO, methods: [method], analysis: { kind: 'overshoot', from: 'displacement', step: 10 } })
        .runs[0],
  );
  expect(own).toEqual(plain);
});

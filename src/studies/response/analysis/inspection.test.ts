import { describe, expect, it } from 'vitest';
import { iterates, SCHEME_IDS, SCHEMES } from '../../../engine/integrators/registry';
import { copyOf } from '../../../engine/integrators/typed/copies';
import { parseFormula } from '../../../engine/integrators/typed/formula';
import { callKey } from '../../../engine/integrators/working';
import { OPERATIONS } from '../../../math/expression/operations';
import { shearBuilding } from '../../../scenario/examples/models';
import { AVERAGE, expectSeries, oneMass, solve } from '../../tests/fixtures/helpers';

const time = { step: 0.1, duration: 3 };
const loads = [{ at: 'm', scale: 3, history: { kind: 'sine', frequency: 0.4, phase: 1 } }];
const linear = { model: oneMass(2, 30, 1), initial: { displacement: { m: 0.2 } }, loads, time };
const withLaw = (law) => ({
  ...linear,
  model: { ...linear.model, links: [{ ...linear.model.links[0], law }] },
});
const inspect = (scenario, method, step) =>
  solve({ ...scenario, methods: [method], analysis: { kind: 'inspection', step } });

/** Works each formula out anew from the lines before it, and returns the last value of each name. */
function recalculated({ givens, lines }) {
  const known = {};
  function valueOf(tree) {
    if (typeof tree === 'number') return tree;
    if (tree.name) return known[tree.name];
    if (/^[fr]$/.test(tree.operation)) return known[callKey(tree)];
    const [x, y] = tree.operands.map(valueOf);
    return tree.operation === '\\' ? y / x : OPERATIONS[tree.operation].apply(x, y);
  }
  for (const { key, formula, value } of [...givens, ...lines]) {
    const [number] = [value].flat(2);
    if (formula) expect(valueOf(parseFormula(formula)), `${key} = ${formula}`).toBeCloseTo(number, 10);
    known[key] = number;
  }
  return known;
}

const PRESETS = SCHEME_IDS.flatMap((scheme) =>
  SCHEMES[scheme].presets.map(({ values }) => ({ scheme, ...values })),
);
const DIRECT = PRESETS.filter(
  (method) => !SCHEMES[method.scheme].isExact && !SCHEMES[method.scheme].whyLinearOnly,
);

describe('the working gives the run’s own numbers', () => {
  function expectWorking(scenario, method) {
    const { u, v, a } = solve({ ...scenario, methods: [method] }).runs[0].dofs.m;
    for (const step of [1, 7, 23]) {
      const { u1, v1, a1 } = recalculated(inspect(scenario, method, step));
      expect([u1, v1, a1]).toEqual([u[step], v[step], a[step]]);
    }
  }
  const splitting = { iteration: { kind: 'operator-splitting' } };

  it.each([
    ...DIRECT.filter((method) => !iterates(method)),
    { ...AVERAGE, ...splitting },
    { scheme: 'hht', alpha: -0.2, ...splitting },
    copyOf({ scheme: 'rk4' }),
  ])('on a spring that yields, by %o', (method) => {
    expectWorking(withLaw({ kind: 'bilinear', yieldForce: 2, hardening: 0.1 }), method);
  });

  it.each(PRESETS.map(copyOf).filter(Boolean))('by typed lines %#', (method) =>
    expectWorking(linear, method),
  );

  it.each([{ step: 0.07 }, { adaptive: { tolerance: 1e-4 } }])(
    'at the steps of %o, beside the exact solution',
    (steps) => {
      const free = { ...linear, model: oneMass(2, 18), loads: [] };
      expectWorking(free, { ...AVERAGE, ...steps });
      for (const { time: t, cells } of inspect(free, { ...AVERAGE, ...steps }, 3).table)
        expect(cells.at(-1).value[0]).toBeCloseTo(0.2 * Math.cos(3 * t), 12);
    },
  );
});

it('tells a typed solve from a typed division', () => {
  const chain = { model: shearBuilding(3, 1, 100), initial: { velocity: { floor1: 1 } }, time };
  const solves = (scheme) => inspect(chain, copyOf({ scheme }), 1).solvesSystem;
  expect([solves('backward-euler'), solves('rk2')]).toEqual([true, false]);
});

describe('the acceleration within a step', () => {
  const within = (method) => inspect(linear, method, 4).accelerations[0];

  it('is the mean of its ends for average acceleration, and joins them for linear acceleration', () => {
    const average = within(AVERAGE);
    expectSeries(average.implied.a, Array(2).fill((average.ends[0] + average.ends[1]) / 2), 1e-12);
    const { implied, ends } = within({ ...AVERAGE, beta: 1 / 6 });
    expectSeries(implied.a, ends, 1e-12);
  });

  it('has a piece for each of Bathe’s sub-steps, and a point for each later stage of RK4', () => {
    const { at, a } = within({ scheme: 'bathe' }).implied;
    expect(at).toEqual([0, 0.5, 0.5, 1]);
    expect(a[0]).toBeCloseTo(a[1], 10);
    expect(within({ scheme: 'rk4' }).stages.map((stage) => stage.at)).toEqual([0.5, 0.5, 1]);
  });

  it.each([
    [true, 1e-10, linear.model.links[0].law],
    [false, 1e-5, { kind: 'bilinear', yieldForce: 1e6, hardening: 0.1 }],
  ])('is true, from the method’s own state: exactly (%s), within %f', (isExact, tolerance, law) => {
    const scenario = withLaw(law);
    scenario.model.links[0].damping = 0;
    const { givens, trueAcceleration, times } = inspect(scenario, { scheme: 'forward-euler' }, 9);
    const [u, v] = ['u', 'v'].map((key) => givens.find((given) => given.key === key).value[0]);
    const [omega, driven] = [Math.sqrt(15), 0.8 * Math.PI];
    const amplitude = 3 / (30 - 2 * driven ** 2);
    const phase = (s) => driven * (times[0] + s) + 1;
    const [c, d] = [
      u - amplitude * Math.sin(phase(0)),
      (v - amplitude * driven * Math.cos(phase(0))) / omega,
    ];
    const closed = trueAcceleration.at.map((at) => {
      const s = 0.1 * at;
      return (
        -15 * (c * Math.cos(omega * s) + d * Math.sin(omega * s)) -
        amplitude * driven ** 2 * Math.sin(phase(s))
      );
    });
    expect(trueAcceleration.isExact).toBe(isExact);
    expectSeries(trueAcceleration.a[0], closed, tolerance);
  });

  it('starts from the materials as the method left them', () => {
    const scenario = {
      ...withLaw({ kind: 'bilinear', yieldForce: 2, hardening: 0.1 }),
      time: { step: 0.002, duration: 3 },
    };
    const { accelerations, trueAcceleration } = inspect(scenario, { scheme: 'rk4' }, 700);
    expect(trueAcceleration.a[0].at(-1)).toBeCloseTo(accelerations[0].ends[1], 5);
  });
});

it('the state-space matrices of an oscillator hold −k/m, −c/m and 1/m', () => {
  expect(inspect(linear, AVERAGE, 1).stateSpace).toEqual({
    A: [
      [0, 1],
      [-15, -0.5],
    ],
    B: [[0], [0.5]],
    displacement: { C: [[1, 0]], D: [[0]] },
    acceleration: { C: [[-15, -0.5]], D: [[0.5]] },
  });
});

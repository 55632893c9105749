import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { restoreScenario } from '../../../catalogue/restore';
import { poseAt } from '../../../engine/integrators/motion';
import { curvesAt } from '../../../engine/structure/diagram';
import { analyse } from '../../../catalogue/analyse';
import { maxAbs } from '../../../math/linalg/vector';
import { Cache } from '../../../model/context';
import { methodMarch } from '../../../model/runs/method-march';
import { relativeError } from '../../../model/runs/run-error';
import { convertUnits } from '../../../scenario/conversion/convert-units';
import { AVERAGE, check, expectSeries, networks, oneMass, solve } from '../../tests/fixtures/helpers';

const example = (id) => ({
  ...EXAMPLES.find((each) => each.id === id).scenario,
  parameters: undefined,
  expressions: undefined,
  analysis: { kind: 'response' },
});
const adaptive = (tolerance, method = AVERAGE) => ({ ...method, adaptive: { tolerance } });
const onPage = (scenario) => solve(scenario, { withDetail: true });
const withEnergy = { analysis: { kind: 'response', energy: true } };

function errorOf(scenario, method) {
  const { runs, detail } = onPage({ ...scenario, methods: [method] });
  expect(runs[0].status).toBe('ok');
  return relativeError(runs[0], detail.reference.run);
}

const [G, PENALTY] = [9.80665, 1e6];
const BALL = {
  model: {
    ...oneMass(1, PENALTY),
    links: [{ from: 'ground', to: 'm', stiffness: PENALTY, law: { kind: 'gap', gap: 1 } }],
  },
  loads: [{ at: 'm', scale: -G }],
  time: { step: 0.05, duration: 2 },
};

/** Free fall, and between the falls a part of a sine about the static sag. */
function ballAt(t) {
  const [omega, fall] = [Math.sqrt(PENALTY), Math.sqrt(2 / G)];
  const [sag, speed] = [G / PENALTY, G * fall];
  const period = 2 * fall + (Math.PI + 2 * Math.atan((sag * omega) / speed)) / omega;
  const since = Math.min(t % period, period - (t % period));
  const phase = omega * (since - fall);
  return since < fall
    ? (-G * since ** 2) / 2
    : -1 - sag * (1 - Math.cos(phase)) - (speed / omega) * Math.sin(phase);
}

describe('a bouncing ball', () => {
  const missOf = ({ time, dofs }) => maxAbs(dofs.m.u.map((u, k) => u - ballAt(time[k])));

  it('follows its closed form in a few hundred steps, which end at the duration', () => {
    const [run] = solve({ ...BALL, methods: [adaptive(1e-8)] }).runs;
    expect(missOf(run)).toBeLessThan(2e-4);
    expect(run.time.length).toBeLessThan(400);
    expect(run.time.at(-1)).toBe(2);
    expect(maxAbs(run.adaptive.step)).toBe(0.05);
  });

  it.each([
    { ...AVERAGE, beta: 0 },
    { ...AVERAGE, beta: 1 / 6 },
    { scheme: 'bathe' },
    { scheme: 'hht', alpha: -0.1 },
    { scheme: 'rk4' },
    { scheme: 'rk2' },
  ])('is followed by %o too', (method) =>
    expect(missOf(solve({ ...BALL, methods: [adaptive(1e-8, method)] }).runs[0])).toBeLessThan(1e-3),
  );

  it('is rejected only where it meets the floor', () => {
    const { time, step } = solve({ ...BALL, methods: [adaptive(1e-6)] }).runs[0].adaptive.rejected;
    expect(time.length).toBeGreaterThan(1);
    time.forEach((t, i) =>
      expect(Math.min(...[0, 0.25, 0.5, 0.75, 1].map((share) => ballAt(t + share * step[i])))).toBeLessThan(
        -0.97,
      ),
    );
  });

  it('keeps its energy, its contact force and its animation in step with the uneven times', () => {
    const analysis = { kind: 'response', energy: true, hysteresis: true };
    const [{ recorded }] = onPage({ ...BALL, methods: [adaptive(1e-8)], analysis }).detail.methods;
    const { time, dofs, energy, hysteresis, effort } = recorded.run;
    expectSeries(
      energy.input,
      dofs.m.u.map((u) => -G * u),
      1e-12,
    );
    expect(maxAbs(energy.algorithmic) / G).toBeLessThan(2e-4);
    expectSeries(
      hysteresis['ground-m'].force,
      dofs.m.u.map((u) => PENALTY * Math.min(u + 1, 0)),
      1e-9,
    );
    expect(effort.substeps.slice(1).every((count) => count === 1)).toBe(true);
    expectSeries(
      time.map((t) => poseAt(recorded.motion, t)[0]),
      dofs.m.u,
      1e-12,
    );
  });
});

describe('the error of a run', () => {
  it.each([
    [AVERAGE, 2 / 3],
    [{ scheme: 'bathe' }, 2 / 3],
    [{ scheme: 'rk4' }, 4 / 5],
  ])('of %o falls with the tolerance to the power p/(p + 1)', (method, power) => {
    const [loose, tight] = [1e-4, 1e-7].map((tolerance) =>
      errorOf(example('two-masses-large-step'), adaptive(tolerance, method)),
    );
    expect(Math.abs(Math.log10(loose / tight) / 3 - power)).toBeLessThan(0.15);
  });

  it('is far above the tolerance, and falls about 100 times where that falls 1000 times, as the lesson says', () => {
    const scenario = { ...example('oscillator'), time: { step: 0.25, duration: 2 } };
    const [loose, tight] = [1e-3, 1e-6].map((tolerance) => errorOf(scenario, adaptive(tolerance)));
    expect(tight).toBeGreaterThan(100 * 1e-6);
    expect(Math.log10(loose / tight)).toBeCloseTo(2, 0);
  });

  it('is small on any damped network, whose energy balance closes', () => {
    check(
      fc.property(networks, (model) => {
        const loads = [{ at: 'm1', scale: 4, history: { kind: 'half-sine', duration: 0.37 } }];
        const scenario = { model, loads, watch: ['m1'], time: { step: 0.3, duration: 1 }, ...withEnergy };
        const { runs, detail } = onPage({ ...scenario, methods: [adaptive(1e-6)] });
        const { energy } = runs[0];
        expect(relativeError(runs[0], detail.reference.run)).toBeLessThan(2e-3);
        expect(maxAbs(energy.algorithmic)).toBeLessThan(1e-10 * maxAbs(energy.input));
      }),
      10,
    );
  });

  it.each(['shear-building', 'settlement', 'elastoplastic', 'bar-impact'])(
    'is below 0.003 in the example %s',
    (id) => expect(errorOf(example(id), adaptive(1e-6))).toBeLessThan(3e-3),
  );

  it('is small where points have a dashpot or a spring but no mass, under a load that jumps', () => {
    const model = {
      kind: 'springs',
      masses: [
        { id: 'm', mass: 1 },
        { id: 'viscous', mass: 0 },
        { id: 'elastic', mass: 0 },
      ],
      links: [
        { from: 'ground', to: 'viscous', stiffness: 20, damping: 3 },
        { from: 'viscous', to: 'elastic', stiffness: 50 },
        { from: 'elastic', to: 'm', stiffness: 50 },
      ],
    };
    const loads = [{ at: 'elastic', scale: 1, history: { kind: 'pulse', duration: 0.33 } }];
    expect(
      errorOf({ model, loads, watch: ['m', 'viscous'], time: { step: 0.2, duration: 2 } }, adaptive(1e-6)),
    ).toBeLessThan(2e-3);
  });
});

describe('a load that the longest step would pass over', () => {
  const struck = (history) => ({
    model: oneMass(1, 40),
    loads: [{ at: 'm', scale: 1, history }],
    time: { step: 1, duration: 3 },
  });

  it.each([
    [
      'a late, short pulse',
      {
        kind: 'table',
        points: [
          [1.3, 1],
          [1.301, 1],
        ],
      },
    ],
    [
      'a late triangle',
      {
        kind: 'table',
        points: [
          [0, 0],
          [1.3, 0],
          [1.31, 1],
          [1.32, 0],
        ],
      },
    ],
    ['a smooth bump', { kind: 'formula', expression: 'exp(-((t - 1.3)/0.03)^2)' }],
    ['a sine that is zero at every step', { kind: 'sine', frequency: 1 }],
    ['a start as slow as t³', { kind: 'formula', expression: 't^3' }],
  ])('is followed: %s', (_, history) => {
    for (const method of [AVERAGE, { scheme: 'hht', alpha: -0.1 }]) {
      expect(errorOf(struck(history), adaptive(1e-6, method))).toBeLessThan(4e-3);
      const { runs, warnings } = solve({ ...struck(history), methods: [adaptive(1e-6, method)] });
      expect(runs[0].time.length).toBeLessThan(3000);
      expect(warnings).toEqual([]);
    }
  });

  it('has a step that ends on each corner', () => {
    const { time } = solve({
      ...example('shear-building'),
      time: { step: 0.07, duration: 1 },
      methods: [adaptive(1e-3)],
    }).runs[0];
    expect(Array.from(time)).toEqual(expect.arrayContaining([0.1, 0.3, 0.4, 1]));
  });
});

describe('the ladder', () => {
  it('serves a record of 500 samples with a few factorisations, whatever the longest step', () => {
    const values = Array.from({ length: 501 }, (_, i) => Math.sin(i * i));
    const ground = { history: { kind: 'samples', step: 0.02, values } };
    const { time, adaptive: record } = solve({
      ...example('shear-building'),
      ground,
      time: { step: 0.033, duration: 10 },
      methods: [adaptive(1e-4)],
    }).runs[0];
    expect(record.step.every((h) => Number.isInteger(Math.log2(0.02 / h)))).toBe(true);
    expectSeries(
      time.slice(1).map((t, k) => t - time[k]),
      record.step.slice(1),
      1e-10,
    );
    expect(record.factorisations).toBeLessThan(12);
  });

  it('keeps an explicit method below its stability limit', () => {
    const { runs, warnings } = solve({
      ...example('two-masses-large-step'),
      methods: [adaptive(0.1, { ...AVERAGE, beta: 0 })],
    });
    expect(maxAbs(runs[0].adaptive.step)).toBeLessThan(2 / Math.sqrt(5));
    expect(warnings).toEqual([]);
  });

  it('takes the same steps on a frame in other units', () => {
    const frame = restoreScenario({
      ...example('l-frame'),
      time: { step: 1e-3, duration: 0.004 },
      methods: [adaptive(1e-3)],
    });
    const [before, after] = [frame, convertUnits(frame, 'kip-in')].map((each) => solve(each).runs[0].time);
    expect(after).toEqual(before);
  });
});

it('a force diagram has the quantities’ values at the uneven times', () => {
  const given = example('moment-envelope');
  const [{ from, to }] = given.model.members;
  const name = `${from}-${to}.M@0`;
  const scenario = restoreScenario({
    ...given,
    time: { step: 0.02, duration: 0.5 },
    quantities: [name],
    methods: [adaptive(1e-3)],
  });
  const analysis = { kind: 'response', diagram: { force: 'M', method: 0 } };
  const { run, diagram } = analyse({ ...scenario, analysis }, { withDetail: true }).detail.methods[0]
    .recorded;
  expect(new Set(run.adaptive.step).size).toBeGreaterThan(1);
  expectSeries(
    run.time.map((t) => curvesAt(diagram, t)[0][0].value),
    run.quantities[name],
    1e-9,
  );
});

describe('a verdict', () => {
  const verdictOf = (scenario) => onPage(scenario).detail.methods[0].verdict;

  it('tells the steps, the rejected tries and the factorisations', () => {
    const { runs, detail } = onPage({ ...example('two-masses'), methods: [adaptive(1e-4)] });
    const { rejected, factorisations } = runs[0].adaptive;
    expect(detail.methods[0].verdict.sentence).toMatch(
      new RegExp(
        `${runs[0].time.length - 1} steps.*${rejected.time.length} rejected tries and ${factorisations} factorisations`,
      ),
    );
  });

  it.each([
    ['makes energy in an impact', { ...example('bouncing-ball'), methods: [AVERAGE] }],
    ['loses an impact', { ...example('bouncing-ball'), methods: [{ scheme: 'bathe' }] }],
    ['makes energy in a swing', { ...example('stiff-pendulum'), methods: [AVERAGE] }],
    [
      'overshoots',
      {
        model: oneMass(1, 1e4),
        initial: { displacement: { m: 1 } },
        time: { step: 0.1, duration: 0.5 },
        methods: [{ scheme: 'wilson', theta: 1.4 }],
      },
    ],
    ['misses a pulse', { ...example('half-sine'), time: { step: 1, duration: 3 }, methods: [AVERAGE] }],
  ])('offers adaptive steps where a fixed step %s, and they cure it', (_, scenario) => {
    const { remedy } = verdictOf(scenario);
    expect(remedy.label).toBe('Use adaptive steps');
    const { warnings, runs, detail } = onPage({ ...scenario, methods: [remedy.method] });
    expect(warnings).toEqual([]);
    expect(relativeError(runs[0], detail.reference.run)).toBeLessThan(0.05);
  });

  it('offers a shorter step to a method that cannot adapt', () => {
    expect(
      verdictOf({ ...example('bouncing-ball'), methods: [{ scheme: 'central-difference' }] }).remedy,
    ).toHaveProperty('step');
  });

  it.each([
    ['houbolt', /earlier steps of the same length/],
    ['central-difference', /Explicit Newmark gives the same numbers/],
    ['exact', /exact within a step/],
  ])('refuses adaptive steps to %s, with a remedy that runs', (scheme, sentence) => {
    const scenario = { ...example('two-masses'), methods: [adaptive(1e-4, { scheme })] };
    expect(() => solve(scenario)).toThrow(sentence);
    expect(solve({ ...scenario, methods: [verdictOf(scenario).remedy.method] }).runs[0].status).toBe('ok');
  });

  it('says where the steps run out, and keeps the results up to there', () => {
    const { runs, warnings } = solve({
      ...example('two-masses'),
      methods: [adaptive(1e-12, { scheme: 'backward-euler' })],
    });
    expect(runs[0]).toMatchObject({ status: 'not-converged', failure: 'step-count' });
    expect(warnings).toEqual([
      expect.stringMatching(/Stopped at t = .* after the 200,000 steps.*Loosen the tolerance/),
    ]);
  });

  it('says so where a softening spring runs away', () => {
    const links = [{ from: 'ground', to: 'm', stiffness: 1, law: { kind: 'cubic', coefficient: -1 } }];
    const { warnings } = solve({
      model: { ...oneMass(1, 1), links },
      initial: { displacement: { m: 2 } },
      time: { step: 0.1, duration: 5 },
      methods: [adaptive(1e-4)],
    });
    expect(warnings).toEqual([expect.stringMatching(/runs away/)]);
  });
});

it('progress rises through the choice of the steps and the run', () => {
  const reported = [];
  solve(
    { ...example('two-masses'), methods: [adaptive(1e-6)] },
    { onProgress: (fraction) => reported.push(fraction) },
  );
  expect(reported.length).toBeGreaterThan(10);
  expect(reported).toEqual(reported.toSorted((a, b) => a - b));
});

it.each([
  ['half-sine', { ...AVERAGE, step: 0.03 }],
  ['half-sine', adaptive(1e-4, { scheme: 'bathe' })],
  ['elastoplastic', adaptive(1e-4, { ...AVERAGE, iteration: { predictor: true } })],
])('a march of %s by %o shows the run’s states, and notes its accepted steps alone', (id, method) => {
  const scenario = restoreScenario({ ...example(id), methods: [method] });
  const { time, dofs } = solve(scenario).runs[0];
  const [states, noted] = [[], []];
  const note = ({ key }, value) => key === 'u1' && noted.push(value[0]);
  const { march } = methodMarch(scenario, 0, { cache: new Cache(), withDetail: false, onProgress: () => {} });
  expect(march(20, (_, { u }, t) => states.push([t, u[0]]), { note, from: 18 })).toBe(20);
  expect(states.map(([t]) => t)).toEqual(Array.from(time.slice(0, 21)));
  expectSeries(
    states.map(([, u]) => u),
    dofs.m.u.slice(0, 21),
    1e-12,
  );
  expectSeries(noted, dofs.m.u.slice(18, 21), 1e-12);
});

it('a sudden weight alone gets a first-order method under way', () => {
  const scenario = { ...example('bouncing-ball'), time: { step: 0.05, duration: 0.4 } };
  const [{ status, dofs }] = solve({
    ...scenario,
    methods: [{ scheme: 'backward-euler', adaptive: { tolerance: 1e-5 } }],
  }).runs;
  expect(status).toBe('ok');
  expect(dofs['ball.y'].u.at(-1)).toBeCloseTo(-9.80665 * 0.08, 2);
});

it('warns where a step is long enough to pass a contact unseen, and its remedy finds the contact', () => {
  // Thrown to a height of 1.25 m, against a stop at 1.2 m.
  const thrown = (step) => ({
    model: {
      kind: 'springs',
      masses: [{ id: 'm', mass: 1 }],
      links: [{ from: 'm', to: 'ground', stiffness: 1e5, law: { kind: 'gap', gap: 1.2 } }],
    },
    loads: [{ at: 'm', scale: -10, history: { kind: 'constant' } }],
    initial: { velocity: { m: 5 } },
    time: { step, duration: 1 },
    methods: [{ ...AVERAGE, adaptive: { tolerance: 1e-7 } }],
  });
  const [missed] = solve(thrown(1 / 3), { withDetail: true }).detail.methods;
  expect(missed.recorded.run.dofs.m.u.at(-1)).toBeCloseTo(0, 9);
  expect(missed.verdict.sentence).toMatch(/close and open again unseen/);
  const { warnings, runs } = solve(thrown(missed.verdict.remedy.step));
  expect(warnings).toEqual([]);
  // The rebound at 1 m/s skips the 0.2 s above the stop, and takes π/√k itself.
  const falling = 1 - 0.4 - Math.PI / Math.sqrt(1e5);
  expect(runs[0].dofs.m.u.at(-1)).toBeCloseTo(1.2 - falling - 5 * falling ** 2, 1);
});

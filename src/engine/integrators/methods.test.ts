import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AVERAGE,
  between,
  check,
  expectSeries,
  largestDifference,
  networks,
  oneMass,
  solve,
} from '../../studies/tests/fixtures/helpers';
import { EXAMPLES } from '../../catalogue/examples';
import { shearBuilding } from '../../scenario/examples/models';
import { integratorFor, SCHEME_IDS, SCHEMES } from './registry';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const CENTRAL = { scheme: 'central-difference' };
const COUPLED = { scheme: 'implicit-explicit', gamma: 0.5 };

/** Every preset of the registry, and some settings that no preset has. */
const REGISTERED = [
  ...SCHEME_IDS.flatMap((scheme) => SCHEMES[scheme].presets.map(({ values }) => ({ scheme, ...values }))),
  { scheme: 'hht', alpha: -0.2, gamma: 0.9, beta: 0.49 },
  { scheme: 'generalized-alpha', rhoInfinity: 0.3 },
  { scheme: 'houbolt', start: 'central-difference' },
  { scheme: 'wbz', rhoInfinity: 0 },
  { scheme: 'rho-bathe', rhoInfinity: 0.3, split: 0.7 },
  { scheme: 'noh-bathe', p: 0.58 },
  { scheme: 'kr-alpha', rhoInfinity: 1 },
  { scheme: 'pade', rhoInfinity: 0.4 },
];
const METHODS = REGISTERED.filter(({ scheme }) => !SCHEMES[scheme].isExact);

const pair = (damping) => ({
  kind: 'springs',
  masses: [
    { id: 'a', mass: 2 },
    { id: 'b', mass: 1 },
  ],
  links: [
    { from: 'ground', to: 'a', stiffness: 9, damping },
    { from: 'a', to: 'b', stiffness: 3, explicit: true },
  ],
});
const free = {
  model: pair(0),
  initial: { displacement: { b: 1 }, velocity: { a: 1 } },
  time: { step: 0.2, duration: 3 },
};
const forced = {
  ...free,
  model: pair(1.5),
  loads: [{ at: 'b', scale: 3, history: { kind: 'sine', frequency: 0.4, phase: 1 } }],
};
const orderOf = (scenario, method, options = {}) =>
  solve({ ...scenario, methods: [method], analysis: { kind: 'convergence', halvings: 8, ...options } })
    .runs[0].order;

it.each(REGISTERED)('%o has a source, and the order that it declares when damped and forced', (method) => {
  const { scheme, values } = integratorFor(method);
  expect(scheme.source).toMatch(/\(\d{4}\)$|, [A-Z]/);
  // An error that is all round-off has no order.
  if (scheme.order(values) === Infinity) expect(orderOf(forced, method)).toBeNull();
  else expect(orderOf(forced, method)).toBeCloseTo(scheme.order(values), 1);
});

describe.each(METHODS)('%o', (method) => {
  it('has that order in free vibration', () => {
    const { scheme, values } = integratorFor(method);
    expect(orderOf(free, method)).toBeCloseTo(scheme.order(values), 1);
  });

  it('shows formulas that give the stepper’s own numbers', () => {
    const model = {
      ...oneMass(2, 30, 1),
      links: [...oneMass(2, 30, 1).links, { from: 'm', to: 'ground', stiffness: 9, explicit: true }],
    };
    const scenario = {
      ...forced,
      model,
      initial: { displacement: { m: 1 } },
      loads: [{ ...forced.loads[0], at: 'm' }],
      methods: [method],
    };
    const run = solve(scenario).runs[0].dofs.m;
    for (const step of [1, 2, 5]) {
      const { givens, lines } = solve({ ...scenario, analysis: { kind: 'inspection', step } });
      const known = { sqrt: Math.sqrt };
      for (const { key, formula, value } of [...givens, ...lines]) {
        const [number] = [value].flat(2);
        if (formula) {
          const evaluate = new Function(...Object.keys(known), `return ${formula.replaceAll('^', '**')}`);
          expect(evaluate(...Object.values(known)), `${key} = ${formula}`).toBeCloseTo(number, 10);
        }
        known[key] = number;
      }
      expect([known.u1, known.v1, known.a1]).toEqual([run.u[step], run.v[step], run.a[step]]);
    }
  });

  it('treats massless DOFs as if they were condensed, or says why it cannot', () => {
    const model = {
      kind: 'springs',
      masses: [
        { id: 'p', mass: 0 },
        { id: 'm', mass: 1 },
      ],
      links: [
        { from: 'ground', to: 'p', stiffness: 3 },
        { from: 'p', to: 'm', stiffness: 6 },
      ],
    };
    const run = (model) =>
      solve({ model, initial: { displacement: { m: 1 } }, time: free.time, methods: [method] }).runs[0].dofs.m
        .u;
    if (/central|forward|rk[24]|noh-bathe|kr-alpha|"beta":0,/.test(JSON.stringify(method)))
      expect(() => run(model)).toThrow(/p is massless. Give it mass/);
    else expectSeries(run(model), run(oneMass(1, 2)), 1e-12);
  });
});

it('starting from zero acceleration costs Newmark an order, and Runge–Kutta nothing', () => {
  expect(orderOf(free, AVERAGE, { zeroAcceleration: true })).toBeCloseTo(1, 1);
  expect(orderOf(free, { scheme: 'rk2' }, { zeroAcceleration: true })).toBeCloseTo(2, 1);
});

it('central differences give Chopra’s table (Dynamics of Structures, example 5.2)', () => {
  const { u } = solve({ ...example('half-sine'), methods: [CENTRAL] }).runs[0].dofs.m;
  const book = [0, 0.1914, 0.6293, 1.1825, 1.5808, 1.5412, 0.9141, -0.0247, -0.8968, -1.3726];
  expect(largestDifference(u.slice(1, 11), book)).toBeLessThan(2e-4);
});

it('Houbolt’s method gives Bathe’s figures (Finite Element Procedures, chapter 9)', () => {
  const methods = [{ scheme: 'houbolt', start: 'central-difference' }];
  const { m1, m2 } = solve({ ...example('two-masses'), methods, watch: ['m1', 'm2'] }).runs[0].dofs;
  expect([m1.u[12].toFixed(2), m2.u[12].toFixed(2)]).toEqual(['1.72', '2.28']);
});

it.each([
  [CENTRAL, { scheme: 'newmark', beta: 0, gamma: 0.5 }],
  [
    { scheme: 'wilson', theta: 1 },
    { scheme: 'newmark', beta: 1 / 6, gamma: 0.5 },
  ],
  [
    { scheme: 'generalized-alpha', rhoInfinity: 0.5 },
    { scheme: 'hht', alpha: -1 / 3 },
  ],
  [COUPLED, AVERAGE],
  [{ scheme: 'wbz', rhoInfinity: 1 }, AVERAGE],
  [
    { scheme: 'wbz', rhoInfinity: 0 },
    { scheme: 'generalized-alpha', rhoInfinity: 0 },
  ],
  [{ scheme: 'rho-bathe', rhoInfinity: 0, split: 0.5 }, { scheme: 'bathe' }],
  [{ scheme: 'energy-momentum' }, AVERAGE],
])('%o is %o', (...methods) => {
  check(
    fc.property(networks, (model) => {
      const loads = [{ ...forced.loads[0], at: 'm1' }];
      const { runs } = solve({ model, loads, time: { step: 0.02, duration: 2 }, methods });
      for (const quantity of 'uva') expectSeries(runs[0].dofs.m1[quantity], runs[1].dofs.m1[quantity], 1e-10);
    }),
    8,
  );
});

it('average acceleration conserves energy exactly, at any step', () => {
  check(
    fc.property(networks, between(-2, 2), (network, exponent) => {
      const model = { ...network, links: network.links.map((link) => ({ ...link, damping: 0 })) };
      const time = { step: 10 ** exponent / 10, duration: 30 * 10 ** exponent };
      const { energy } = solve({
        model,
        time,
        initial: { velocity: { m1: 1 } },
        methods: [AVERAGE],
        analysis: { kind: 'response', energy: true },
      }).runs[0];
      expectSeries(
        energy.kinetic.map((kinetic, k) => kinetic + energy.strain[k]),
        energy.input.map(() => model.masses[1].mass / 2),
        1e-10,
      );
    }),
  );
});

it('an explicit method solves no system when M and C are diagonal', () => {
  const solves = (method, damping) =>
    solve({ ...free, damping, methods: [method], analysis: { kind: 'inspection' } }).solvesSystem;
  const [diagonal, banded] = [
    { kind: 'rayleigh', mass: 1 },
    { kind: 'rayleigh', stiffness: 0.01 },
  ];
  expect([solves(CENTRAL, diagonal), solves({ scheme: 'rk4' }, banded)]).toEqual([false, false]);
  expect([solves(CENTRAL, banded), solves(AVERAGE, diagonal)]).toEqual([true, true]);
});

describe('the implicit–explicit limit', () => {
  const scenario = (stiff, step, method = COUPLED, damping = 0) => ({
    model: {
      ...pair(0),
      links: [
        { from: 'ground', to: 'a', stiffness: stiff },
        { ...pair(0).links[1], damping },
      ],
    },
    initial: { displacement: { b: 1 } },
    time: { step, duration: 60_000 * step },
    methods: [method],
  });
  const limitOf = (given) => solve({ ...given, analysis: { kind: 'critical-step' } }).runs[0].criticalStep;
  const grows = (given) => solve(given).runs[0].dofs.b.u.some((u) => Math.abs(u) > 1e6);

  it.each([1, 1e3, 1e6])('is that of the explicit spring alone, beside an implicit one of %f', (stiff) => {
    const alone = 2 / Math.sqrt(3 * (1 / 2 + 1 / 1));
    expect(limitOf(scenario(stiff, 1))).toBeCloseTo(alone, 10);
    expect([0.995, 1.005].map((share) => grows(scenario(stiff, share * alone)))).toEqual([false, true]);
  });

  it('is sharp with a dashpot and γ > 1/2 too', () => {
    const at = (step) => scenario(50, step, { ...COUPLED, gamma: 0.7 }, 0.8);
    expect([0.99, 1.01].map((share) => grows(at(share * limitOf(at(1)))))).toEqual([false, true]);
  });
});

describe('the element-wise bound', () => {
  const study = (model) => solve({ model, methods: [CENTRAL], analysis: { kind: 'critical-step' } });

  it('is never below ω_max', () => {
    check(
      fc.property(networks, (model) => {
        expect(study(model).omegaBound).toBeGreaterThanOrEqual(study(model).omegaMax * (1 - 1e-12));
      }),
      50,
    );
    expect(study(example('l-frame').model).omegaBound).toBeGreaterThan(742_277);
  });

  it('is 2√(k/m) on a chain, which a long chain approaches', () => {
    const { parts, omegaMax } = study(shearBuilding(60, 4, 9));
    expect(parts[30].omega).toBeCloseTo(3, 12);
    expect(omegaMax).toBeCloseTo(3, 2);
  });
});

it('a damped massless DOF leaves linear acceleration no stable step, and Wilson’s method a sharp one', () => {
  const model = {
    ...pair(0.5),
    masses: [
      { id: 'a', mass: 0 },
      { id: 'b', mass: 1 },
    ],
  };
  const scenario = {
    model,
    initial: { displacement: { b: 1 } },
    methods: [
      { scheme: 'wilson', theta: 1.2 },
      { scheme: 'newmark', beta: 1 / 6, gamma: 0.5 },
    ],
  };
  const [wilson, linear] = solve({ ...scenario, analysis: { kind: 'critical-step' } }).runs.map(
    (run) => run.criticalStep,
  );
  const grow = (step) =>
    solve({ ...scenario, time: { step, duration: 20_000 * step } }).runs.map(({ dofs }) =>
      dofs.a.u.some((u) => Math.abs(u) > 1e3),
    );
  expect([linear, grow(0.98 * wilson), grow(1.02 * wilson)]).toEqual([0, [false, true], [true, true]]);
});

it.each([
  { scheme: 'newmark', beta: 0, gamma: 0.7 },
  { scheme: 'newmark', beta: 0.25, gamma: 0.4 },
  { scheme: 'rk4' },
])('the critical step of %o is sharp where a dashpot couples the modes', (method) => {
  const scenario = { ...free, model: pair(25), methods: [method] };
  const { criticalStep } = solve({ ...scenario, analysis: { kind: 'critical-step' } }).runs[0];
  const grows = (step) =>
    solve({ ...scenario, time: { step, duration: 20_000 * step } }).runs[0].dofs.b.u.some(
      (u) => Math.abs(u) > 1e3,
    );
  expect([grows(0.98 * criticalStep), grows(1.02 * criticalStep)]).toEqual([false, true]);
});

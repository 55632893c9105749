import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { modalDamping } from '../../../engine/structure/damping';
import { toDense } from '../../../math/linalg/sparse';
import { EXAMPLES } from '../../../catalogue/examples';
import { Cache } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import {
  AVERAGE,
  check,
  EXACT,
  expectSeries,
  largestDifference,
  networks,
  oneMass,
  solve,
} from '../../tests/fixtures/helpers';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const LINEAR = { scheme: 'newmark', beta: 1 / 6, gamma: 1 / 2 };
const EXPLICIT = { scheme: 'newmark', beta: 0, gamma: 1 / 2 };

describe('published results', () => {
  it('Bathe, Finite Element Procedures, chapter 9: two DOFs under a step load', () => {
    const { u } = solve(example('two-masses')).runs[0].dofs.m2;
    const book = [0.364, 1.35, 2.68, 4.0, 4.95, 5.34, 5.13, 4.48, 3.64, 2.9, 2.44, 2.31];
    expect(Array.from(u.slice(1, 13), (value) => Number(value.toPrecision(3)))).toEqual(book);
  });

  it('Chopra, Dynamics of Structures, example 5.3: a half-sine pulse', () => {
    const { u } = solve(example('half-sine')).runs[0].dofs.m;
    const book = [0.0437, 0.2326, 0.6121, 1.0825, 1.4309, 1.4231, 0.9622, 0.1908, -0.6044, -1.1442];
    expect(largestDifference(u.slice(1, 11), book)).toBeLessThan(2e-4);
  });

  it.each([
    [1e-4, 0.00413],
    [2e-5, 0.0041],
  ])('Cook et al., table 11.18-1: the L-frame at Δt = %f', (step, book) => {
    const { u } = solve({ ...example('l-frame'), methods: [AVERAGE], time: { step, duration: 0.1 } }).runs[0]
      .dofs['D.rz'];
    expect(Math.abs(Math.max(...u) / book - 1)).toBeLessThan(0.015);
  });
});

const forced = {
  loads: [{ at: 'm1', scale: 4, history: { kind: 'sine', frequency: 0.9, phase: 1 } }],
  initial: { displacement: { m0: 0.1 } },
  time: { step: 0.05, duration: 5 },
};

describe('the energy balance', () => {
  const analysis = { kind: 'response', energy: true };

  it('of average acceleration closes to round-off, damped and forced', () => {
    check(
      fc.property(networks, (model) => {
        const { energy } = solve({ model, ...forced, methods: [AVERAGE], analysis }).runs[0];
        expect(Math.max(...energy.algorithmic.map(Math.abs))).toBeLessThan(1e-12 * Math.max(...energy.input));
      }),
    );
  });

  it('gives a damping method all the energy of a free vibration in the end', () => {
    const scenario = {
      model: oneMass(1, 50),
      initial: { displacement: { m: 2 } },
      time: { step: 1, duration: 200 },
    };
    const { energy } = solve({ ...scenario, methods: [{ scheme: 'hht', alpha: -0.3 }], analysis }).runs[0];
    expect(energy.algorithmic.at(-1)).toBeCloseTo(100, 9);
  });
});

describe('damping', () => {
  it('of every mode gives the same steps as its full matrix typed in', () => {
    check(
      fc.property(networks, (model) => {
        const { structure, allModes: modes } = dynamicsOf({ model }, new Cache());
        const modal = toDense(modalDamping(structure.M, { ratio: 0.05 }, modes().omega, modes().shapes));
        const C = toDense(structure.C).map((row, i) => row.map((entry, j) => entry + modal[i][j]));
        const common = { time: forced.time, methods: [{ scheme: 'hht', alpha: -0.2 }] };
        const typed = solve({
          ...common,
          model: { kind: 'matrices', M: toDense(structure.M), K: toDense(structure.K), C },
          initial: { velocity: { 2: 1 } },
        });
        const named = solve({
          ...common,
          model,
          damping: { kind: 'modal', ratio: 0.05 },
          initial: { velocity: { m1: 1 } },
        });
        expectSeries(named.runs[0].dofs.m1.a, typed.runs[0].dofs[2].a, 1e-11);
      }),
    );
  });

  it('after Rayleigh has the ratio in the two modes, less between them and more beyond', () => {
    const ratios = dynamicsOf(example('shear-building'), new Cache())
      .oscillators()
      .map((mode) => mode.dampingRatio);
    expect(ratios[0]).toBeCloseTo(0.05, 12);
    expect(ratios[2]).toBeCloseTo(0.05, 12);
    expect([ratios[1] < 0.05, ratios[3] > 0.05]).toEqual([true, true]);
  });
});

describe('massless DOFs', () => {
  const series = {
    kind: 'springs',
    masses: [
      { id: 'p', mass: 0 },
      { id: 'm', mass: 1 },
    ],
    links: [
      { from: 'ground', to: 'p', stiffness: 30 },
      { from: 'p', to: 'm', stiffness: 60 },
    ],
  };
  const released = { initial: { displacement: { m: 1 } }, time: { step: 0.1, duration: 50 } };

  it.each([AVERAGE, LINEAR, { scheme: 'hht', alpha: -0.1 }, EXACT])(
    'follow statically under %o',
    (method) => {
      const [full, condensed] = [series, oneMass(1, 20)].map(
        (model) => solve({ model, ...released, methods: [method] }).runs[0].dofs,
      );
      for (const quantity of 'uva') {
        expectSeries(full.m[quantity], condensed.m[quantity], 1e-11);
        expectSeries(
          full.p[quantity],
          condensed.m[quantity].map((x) => (2 * x) / 3),
          1e-11,
        );
      }
    },
  );

  it('work with a dashpot that floats between two of them', () => {
    const model = {
      kind: 'springs',
      masses: [
        { id: 'p', mass: 0 },
        { id: 'q', mass: 0 },
        { id: 'm', mass: 1 },
      ],
      links: [
        { from: 'ground', to: 'p', stiffness: 30 },
        { from: 'p', to: 'q', damping: 9 },
        { from: 'q', to: 'm', stiffness: 60 },
      ],
    };
    const loads = [{ at: 'p', scale: 7, history: { kind: 'sine', frequency: 1, phase: 1 } }];
    const { runs } = solve({
      model,
      ...released,
      loads,
      time: { step: 2e-4, duration: 1 },
      methods: [AVERAGE, EXACT],
    });
    for (const dof of 'pqm')
      for (const quantity of 'uva')
        expectSeries(runs[0].dofs[dof][quantity], runs[1].dofs[dof][quantity], 1e-5);
  });

  it('are named to an explicit method', () => {
    expect(() => solve({ model: series, ...released, methods: [EXPLICIT] })).toThrow(/p is massless/);
  });

  it('cannot be given a displacement, and a warning says so', () => {
    const { warnings } = solve({
      model: series,
      ...released,
      initial: { displacement: { p: 5, m: 3 } },
      methods: [AVERAGE],
    });
    expect(warnings).toEqual(['p has no mass, so equilibrium sets its initial displacement: 2.']);
  });
});

it('an unstable run is a result that ends at its last finite step', () => {
  const { runs, warnings } = solve({
    ...example('two-masses'),
    methods: [EXPLICIT, AVERAGE],
    time: { step: 1, duration: 2000 },
  });
  expect(runs.map(({ status }) => status)).toEqual(['diverged', 'ok']);
  expect(runs[0].time.length).toBeLessThan(2001);
  expect(runs[0].dofs.m2.a.length).toBe(runs[0].time.length);
  expect(runs[0].dofs.m2.a.every(Number.isFinite)).toBe(true);
  expect(warnings[0]).toContain('The largest stable step is 0.894 s');
});

it('a step that skips the load is named, and one that resolves it is not', () => {
  const warningsAt = (step) =>
    solve({ ...example('half-sine'), methods: [AVERAGE], time: { step, duration: 2 } }).warnings;
  expect([warningsAt(0.6), warningsAt(0.1)]).toEqual([
    [expect.stringContaining('too long for the load')],
    [],
  ]);
});

it('an edit of one method recomputes that method alone', () => {
  const options = { cache: new Cache(), withDetail: true };
  const scenario = example('two-masses');
  const before = solve(scenario, options);
  const after = solve({ ...scenario, methods: [LINEAR, scenario.methods[1]] }, options);
  expect(after.runs[0]).not.toBe(before.runs[0]);
  expect(after.runs[1]).toBe(before.runs[1]);
  expect(after.detail.reference.run).toBe(before.detail.reference.run);
});

describe('a scenario whose parts do not fit is refused with the cause', () => {
  const sound = { model: oneMass(1, 1), time: { step: 0.1, duration: 1 }, methods: [AVERAGE] };
  const matrices = (K) => ({
    model: {
      kind: 'matrices',
      M: [
        [1, 0],
        [0, 1],
      ],
      K,
    },
  });
  it.each([
    [{ watch: ['roof'] }, /watch\[0\]: There is no DOF "roof"/],
    [{ time: undefined }, /needs "time"/],
    [{ time: { step: 1e-9, duration: 1 } }, /1e9 steps/],
    [{ model: oneMass(0, 1) }, /Nothing that moves has mass/],
    [
      {
        model: {
          ...sound.model,
          masses: [
            { id: 'm', mass: 1 },
            { id: 'p', mass: 0 },
          ],
        },
      },
      /Nothing holds p/,
    ],
    [
      {
        model: {
          ...sound.model,
          masses: [
            { id: 'm', mass: 1 },
            { id: 'm', mass: 1 },
          ],
        },
      },
      /"m" is used twice/,
    ],
    [{ damping: { kind: 'rayleigh', ratio: 0.02, modes: [1, 3] } }, /names mode 3, but the model has 1 mode/],
    [
      matrices([
        [2, -1],
        [1, 2],
      ]),
      /K is not symmetric: row 1, column 2/,
    ],
    [
      matrices([
        [1, 3],
        [3, 1],
      ]),
      /negative stiffness/,
    ],
    [matrices([[1]]), /K must be square, of size 2 × 2/],
  ])('%#', (change, message) => expect(() => solve({ ...sound, ...change })).toThrow(message));
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maxAbs } from '../../math/linalg/vector';
import { ownersOf, usualQuantities } from '../../scenario/quantity-choices';
import { CLAMP, frame, inTime, statically } from './fixtures/frames';
import { AVERAGE, check, expectSeries, networks, oneMass, solve } from './fixtures/helpers';

const time = { step: 0.05, duration: 2 };
const shaking = { scale: 0.3, history: { kind: 'sine', frequency: 1.1 } };

const building = {
  kind: 'springs',
  masses: [
    { id: 'a', mass: 2, height: 4 },
    { id: 'b', mass: 1, height: 7 },
  ],
  links: [
    { id: 'first', from: 'ground', to: 'a', stiffness: 100 },
    { from: 'b', to: 'a', stiffness: 50 },
  ],
};

it('a building under forces has the drifts, shears and overturning moment of statics', () => {
  const loads = [
    { at: 'a', scale: 10 },
    { at: 'b', scale: 20 },
  ];
  const names =
    'first.force b-a.force b-a.stretch b-a.drift b-a.driftRatio baseShear overturningMoment ground transmittedForce';
  expectSeries(
    statically({ model: building, loads }, ...names.split(' ')),
    [30, -20, -0.4, 0.4, 0.4 / 3, 30, 180, -30, 30],
    1e-12,
  );
});

it('all that dashpots and springs pass to the ground is the transmitted force', () => {
  check(
    fc.property(networks, (model) => {
      const loads = [{ at: 'm1', scale: 3, history: { kind: 'pulse', duration: 0.33 } }];
      const [shear, transmitted] = inTime(
        { model, loads, ground: shaking, time },
        'baseShear',
        'transmittedForce',
      );
      expectSeries(shear, transmitted, 1e-9);
    }),
    10,
  );
});

it('the transmitted force does not depend on how the damping is given', () => {
  const scenario = { loads: [{ at: 'm', scale: 5 }], time };
  const [dashpot] = inTime({ ...scenario, model: oneMass(1, 100, 4) }, 'ground-m.force');
  const matrices = { kind: 'matrices', M: [[1]], K: [[100]], C: [[4]] };
  expectSeries(
    inTime({ time, model: matrices, loads: [{ at: '1', scale: 5 }] }, 'baseShear')[0],
    dashpot,
    1e-12,
  );
  for (const damping of [
    { kind: 'modal', ratio: 0.2 },
    { kind: 'rayleigh', mass: 4 },
  ])
    expectSeries(
      inTime({ ...scenario, model: oneMass(1, 100), damping }, 'transmittedForce')[0],
      dashpot,
      1e-12,
    );
});

it('a frame’s base shear and overturning moment balance its inertia, wherever it stands', () => {
  const model = frame(
    {
      A: [10, 5, CLAMP],
      B: [10, 8, undefined, { mass: { x: 900 } }],
      C: [10, 12, undefined, { mass: { x: 400 } }],
    },
    { 'A-B': {}, 'B-C': {} },
    { density: 0 },
    { links: [{ from: 'ground', to: 'B', direction: 'x', stiffness: 1e5, damping: 500 }] },
  );
  const names = ['baseShear', 'overturningMoment', 'B.x.totalAcceleration', 'C.x.totalAcceleration'];
  const [shear, moment, b, c] = inTime({ model, ground: shaking, time }, ...names);
  expectSeries(
    shear,
    b.map((_, k) => -900 * b[k] - 400 * c[k]),
    1e-9,
  );
  expectSeries(
    moment,
    b.map((_, k) => -900 * 3 * b[k] - 400 * 7 * c[k]),
    1e-9,
  );
});

it('a turning link’s force lies along it, with its dashpot', () => {
  const links = [{ from: 'A', to: 'B', stiffness: 400, damping: 3 }];
  const model = frame(
    { A: [0, 0, ['x', 'y']], B: [1, 0, undefined, { mass: 2 }] },
    {},
    {},
    { links, geometry: 'large', selfWeight: 'sudden' },
  );
  const scenario = { model, gravity: 10, time: { step: 0.002, duration: 1 }, methods: [AVERAGE] };
  const [force, stretch, x, y, ax, ay] = inTime(
    scenario,
    'A-B.force',
    'A-B.stretch',
    'B.x',
    'B.y',
    'B.x.acceleration',
    'B.y.acceleration',
  );
  expect(maxAbs(y)).toBeGreaterThan(1);
  expectSeries(
    stretch,
    x.map((_, k) => Math.hypot(1 + x[k], y[k]) - 1),
    1e-9,
  );
  expectSeries(
    force,
    x.map((_, k) => 2 * Math.hypot(ax[k], ay[k] + 10)),
    1e-5,
  );
});

it.each([
  ['nothing', /quantities\[0\]: There is no quantity "nothing".*ground, first\.force, baseShear/],
  ['first.ductility', /"first" has no law that yields/],
  ['first.M@0.5', /"first" has no "M@0.5"/],
  ['a.speed', /There is no quantity/],
])('%s is refused by name', (name, message) => {
  expect(() => inTime({ model: building, time }, name)).toThrow(message);
});

it('an overturning moment needs heights, and a place along a member must lie on it', () => {
  expect(() => inTime({ model: oneMass(1, 1), time }, 'overturningMoment')).toThrow(/height of every mass/);
  const model = frame({ A: [0, 0, CLAMP], B: [0, 3] }, { 'A-B': {} });
  expect(() => inTime({ model, time }, 'A-B.M@3')).toThrow(/fraction of the length/);
});

const BRACED = frame(
  {
    A: [0, 0, CLAMP],
    B: [0, 3, undefined, { mass: 900 }],
    C: [0, 7, undefined, { mass: 400 }],
    D: [5, 0, CLAMP],
    E: [5, 3],
    F: [5, 7],
  },
  {
    'A-B': {},
    'C-B': { divisions: 2 },
    'D-E': {},
    'E-F': {},
    'B-E': { rigid: 'axial' },
    'C-F': {},
    'F-B': { type: 'truss' },
  },
  {},
  { links: [{ from: 'E', to: 'A', stiffness: 1e6, damping: 2e4 }] },
);

it('a storey’s shear is the load above it, whatever crosses it', () => {
  const loads = [
    { at: 'E.x', scale: 100 },
    { at: 'C.x', scale: 50 },
    { on: 'C-B', kind: 'distributed', direction: 'x', scale: 5 },
  ];
  const [lower, upper, drift, c, f, b] = statically(
    { model: BRACED, loads },
    'storey1.shear',
    'storey2.shear',
    'storey2.drift',
    'C.x',
    'F.x',
    'B.x',
  );
  expectSeries([lower, upper], [170, 70], 1e-9);
  expectSeries([drift], [(c + f) / 2 - b], 1e-12);
  const chain = statically(
    { model: building, loads: [{ at: 'b', scale: 20 }] },
    'storey1.shear',
    'storey2.shear',
    'storey2.driftRatio',
  );
  expectSeries(chain, [20, 20, 0.4 / 3], 1e-12);
});

it('every quantity that the form offers can be read', () => {
  for (const model of [building, BRACED, oneMass(1, 10), { kind: 'matrices', M: [[1]], K: [[1]] }]) {
    const offered = ownersOf(model).flatMap(({ choices }) =>
      choices.map(([name]) => name.replace(/@$/, '@0.3')),
    );
    const series = inTime({ model, ground: shaking, time }, ...offered, ...usualQuantities(model));
    expect(series.every((values) => values.every(Number.isFinite))).toBe(true);
  }
});

describe('a frequency response', () => {
  const names = [
    'A-B.M@0.3',
    'C-B.V@0.7',
    'B-E.N@0.5',
    'E-A.force',
    'A.Rx',
    'transmittedForce',
    'overturningMoment',
    'C.x.totalAcceleration',
    'E.x.velocity',
  ];
  const history = { kind: 'sine', frequency: 5 };

  it.each([
    [
      'a load on a member',
      { loads: [{ on: 'C-B', kind: 'distributed', direction: 'x', scale: 5, history }] },
    ],
    ['the ground’s acceleration', { ground: { scale: 0.2, history } }],
    ['the ground’s displacement', { ground: { quantity: 'displacement', scale: 0.01, history } }],
  ])('to %s is the steady state of a long run', (_, excitation) => {
    const scenario = {
      model: BRACED,
      damping: { kind: 'rayleigh', mass: 20, stiffness: 1e-3 },
      ...excitation,
      quantities: names,
    };
    const { quantities } = solve({ ...scenario, analysis: { kind: 'frequency-response', frequencies: [5] } });
    const series = inTime({ ...scenario, time: { step: 0.05, duration: 4.05 } }, ...names);
    // The load is a sine, which is 0 at the last step but one, and 1 at the last.
    names.forEach((name, i) =>
      expectSeries(series[i].slice(-2), [...quantities[name].imaginary, ...quantities[name].real], 1e-7),
    );
  });
});

it('a spectrum gives each mode the forces whose static response is its peak', () => {
  const scenario = { model: building, damping: { kind: 'modal', ratio: 0.05 }, ground: shaking, time };
  const names = ['b', 'b-a.force', 'storey1.shear', 'baseShear', 'overturningMoment'];
  const { modes } = solve({ ...scenario, quantities: names, analysis: { kind: 'spectrum-analysis' } });
  for (const { forces, quantities } of modes) {
    const loads = Object.entries(forces).map(([at, scale]) => ({ at, scale }));
    expectSeries(
      names.map((name) => quantities[name]),
      statically({ model: building, loads }, ...names),
      1e-10,
    );
  }
});

it('a spectrum refuses a displacement of the ground', () => {
  const analysis = { kind: 'record-spectrum', dampingRatio: 0.05 };
  expect(() => solve({ ground: { ...shaking, quantity: 'displacement' }, time, analysis })).toThrow(
    /ground\.quantity: .*needs the acceleration/,
  );
});

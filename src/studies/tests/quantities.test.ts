import fc from 'fast-check';
import { expect, it } from 'vitest';
import { maxAbs } from '../../math/linalg/vector';
import { CLAMP, frame, inTime, statically } from './fixtures/frames';
import { AVERAGE, check, expectSeries, networks, oneMass } from './fixtures/helpers';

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

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maxAbs } from '../../math/linalg/vector';
import { beam, CLAMP, EA, EI, frame, inTime, PIN, ROLLER, statically } from './fixtures/frames';
import { AVERAGE, between, check, expectSeries, oneMass, solve } from './fixtures/helpers';

const on = (kind, direction, scale, more = {}) => ({ on: 'A-B', kind, direction, scale, ...more });
const close = (actual, expected, tolerance = 1e-9) => expectSeries(actual, expected, tolerance);

describe.each([1, 3, 4])('a beam of %i elements', (divisions) => {
  it('under a triangular load has the moments and shears of statics', () => {
    const scenario = {
      model: beam(6, PIN, ROLLER, { divisions }),
      loads: [on('distributed', 'y', 0, { end: -900 })],
    };
    const M = (x) => 900 * x - 25 * x ** 3;
    const found = statically(scenario, 'A-B.M@0.25', 'A-B.M@0.6', 'A-B.V@0', 'A-B.V@1', 'A.Ry', 'B.Ry');
    close(found, [M(1.5), M(3.6), 900, -1800, 900, 1800]);
  });

  it('propped, under a point load, has the clamp moment P a b (L + b) / 2L²', () => {
    const scenario = {
      model: beam(5, CLAMP, ROLLER, { divisions }),
      loads: [on('point', 'normal', -1000, { position: 0.4 })],
    };
    const prop = (1000 * 2 ** 2 * (15 - 2)) / (2 * 125);
    close(statically(scenario, 'A-B.M@0', 'A-B.M@0.4', 'A-B.V@0.4', 'A-B.V@0.41'), [
      -960,
      3 * prop,
      1000 - prop,
      -prop,
    ]);
  });

  it('under a couple has a jump in its moment', () => {
    const scenario = {
      model: beam(4, PIN, ROLLER, { divisions }),
      loads: [on('point', 'rz', 800, { position: 0.5 })],
    };
    close(statically(scenario, 'A-B.M@0.5', 'A-B.M@0.75', 'A-B.V@0.1', 'B.Ry'), [400, -200, 200, -200]);
  });

  it.each(['consistent', 'lumped'])('carries its weight to its supports, with %s mass', (massMatrix) => {
    const model = beam(
      6,
      PIN,
      ROLLER,
      { divisions, massPerLength: 21.5 },
      {},
      { massMatrix, selfWeight: 'settled' },
    );
    const found = statically(
      { model, gravity: 10, loads: [{ at: 'B.x', scale: 1 }] },
      'A.Ry',
      'A-B.V@0',
      'A-B.V@1',
    );
    close(found, [3000, 3000, -3000], 1e-8);
  });

  it('stretches freely under a strain, and is compressed where it is held', () => {
    const loads = [{ on: 'A-B', kind: 'strain', scale: 1e-4 }];
    const [u, N] = statically({ model: beam(5, PIN, ROLLER, { divisions }), loads }, 'B.x', 'A-B.N@0.3');
    close([u * EA, N], [5e-4 * EA, 0]);
    close(statically({ model: beam(5, PIN, PIN, { divisions }), loads }, 'A-B.N@0.3', 'A.Rx'), [-2e5, 2e5]);
  });
});

it('any part of a sloping member is in equilibrium, whichever way it is drawn', () => {
  const cases = fc.tuple(
    between(-3, 3),
    between(0, 1),
    between(0.01, 0.99),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom('x', 'y', 'axial', 'normal'),
  );
  check(
    fc.property(cases, ([angle, at, position, divisions, direction]) => {
      fc.pre(at !== position);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const model = frame({ A: [1, 2, CLAMP], B: [1 + 4 * cos, 2 + 4 * sin] }, { 'A-B': { divisions } });
      const loads = [on('distributed', direction, 100), on('point', direction, 700, { position })];
      const [along, across] = { x: [cos, -sin], y: [sin, cos], axial: [1, 0], normal: [0, 1] }[direction];
      // All that lies beyond the section, on this cantilever.
      const [rest, point] = [4 * (1 - at), position > at ? 700 : 0];
      const [force, moment] = [100 * rest + point, 50 * rest ** 2 + point * 4 * (position - at)];
      const found = statically({ model, loads }, `A-B.N@${at}`, `A-B.V@${at}`, `A-B.M@${at}`, 'baseShear');
      const expected = [along * force, -across * force, across * moment, 1100 * (along * cos - across * sin)];
      expect(maxAbs(found.map((value, i) => value - expected[i]))).toBeLessThan(1e-5);
    }),
    60,
  );
});

it('a load along a truss bar goes to its ends, and its axial force falls along it', () => {
  const model = beam(4, PIN, ROLLER, { type: 'truss', divisions: 3 });
  const loads = [on('distributed', 'x', 50), on('distributed', 'y', -10)];
  close(statically({ model, loads }, 'A-B.N@0', 'A-B.N@0.6', 'A.Ry', 'B.Ry'), [200, 80, 20, 20]);
});

it('under large displacements the axial force lies along the bent member', () => {
  const model = beam(10, CLAMP, undefined, { divisions: 16 }, {}, { geometry: 'large' });
  const scenario = {
    model,
    loads: [{ at: 'B.y', scale: -6e5 }],
    analysis: { kind: 'static-path', control: 'load', steps: 10 },
  };
  const [N, M, turn, u] = statically(scenario, 'A-B.N@1', 'A-B.M@0', 'B.rz', 'B.x');
  expect(N / (-6e5 * Math.sin(turn))).toBeCloseTo(1, 2);
  expect(M / (-6e5 * (10 + u))).toBeCloseTo(1, 7);
});

describe('a beam in motion', () => {
  const [L, m] = [10, 78.5];
  const omega = (n) => ((n * Math.PI) / L) ** 2 * Math.sqrt(EI / m);
  const model = frame(
    { A: [0, 0, PIN], M: [5, 0], B: [L, 0, ROLLER] },
    { 'A-M': { divisions: 6 }, 'B-M': { divisions: 6 } },
  );
  const moving = (more = {}) => ({
    along: ['A-M', 'B-M'],
    kind: 'moving',
    speed: 80,
    direction: 'y',
    scale: -1e4,
    ...more,
  });
  const time = { step: 0.125 / 250, duration: 0.125 };

  it('has in its first mode the moment EI w″ between its nodes too', () => {
    const initial = { mode: { number: 1, at: 'M.y', displacement: -0.01 } };
    const [M] = inTime({ model, initial, time }, 'A-M.M@0.45');
    const peak = EI * 0.01 * (Math.PI / L) ** 2 * Math.sin(0.225 * Math.PI);
    close(
      M,
      M.map((_, k) => peak * Math.cos(omega(1) * k * time.step)),
      1e-4,
    );
  });

  it('under a moving force follows the modal series', () => {
    const rate = (Math.PI * 80) / L;
    const series = (t) =>
      [1, 3, 5, 7, 9, 11, 13].reduce((sum, n) => {
        const [w, p] = [omega(n), n * rate];
        return (
          sum +
          ((-2e4 / (m * L)) * Math.sin((n * Math.PI) / 2) * (Math.sin(p * t) - (p / w) * Math.sin(w * t))) /
            (w * w - p * p)
        );
      }, 0);
    const [u] = inTime({ model, loads: [moving()], time }, 'M.y');
    close(
      u,
      u.map((_, k) => series(k * time.step)),
      2e-4,
    );
  });

  it('is solved alike by the exact solution and fine steps, with a dashpot and a force that varies', () => {
    const damped = { ...model, links: [{ from: 'ground', to: 'M', direction: 'y', damping: 3000 }] };
    const scenario = { model: damped, loads: [moving({ history: { kind: 'sine', frequency: 11 } })] };
    const [exact] = inTime({ ...scenario, time }, 'M.y');
    const [fine] = inTime(
      { ...scenario, time: { ...time, step: time.step / 10 }, methods: [AVERAGE] },
      'M.y',
    );
    close(
      fine.filter((_, k) => k % 10 === 0),
      exact,
      1e-4,
    );
  });

  it('without mass traces its influence lines', () => {
    const light = frame(
      { A: [0, 0, PIN], B: [8, 0, ROLLER, { mass: 1 }] },
      { 'A-B': { divisions: 2 } },
      { density: 0 },
    );
    const loads = [moving({ along: ['A-B'], speed: 1, scale: -1 })];
    const [M, R] = inTime({ model: light, loads, time: { step: 1, duration: 9 } }, 'A-B.M@0.25', 'A.Ry');
    close(M, [0, 0.75, 1.5, 1.25, 1, 0.75, 0.5, 0.25, 0, 0]);
    close(
      R,
      [8, 7, 6, 5, 4, 3, 2, 1, 0, 0].map((share) => share / 8),
    );
  });

  it.each([
    [
      { loads: [on('distributed', 'y', 1)] },
      /loads\[0\]\.on: There is no member "A-B"\. The model has A-M, B-M/,
    ],
    [
      { loads: [moving({ along: ['B-M', 'B-M', 'A-M'] })] },
      /along\[2\]: "A-M" does not go on from the end of "B-M"/,
    ],
    [{ loads: [{ ...on('point', 'y', 1), on: 'A-M', position: 2 }] }, /position: Must be at most 1/],
    [
      { loads: [{ kind: 'wind' }] },
      /kind: Must be one of "nodal", "distributed", "point", "strain", "moving", not "wind"/,
    ],
    [
      { loads: [moving()], analysis: { kind: 'static-path', control: 'load' } },
      /A moving load has no one place/,
    ],
    [{ model: oneMass(1, 1), watch: ['m'], loads: [on('distributed', 'y', 1)] }, /Only a frame has members/],
  ])('names a load that does not fit (%#)', (fields, message) => {
    expect(() => solve({ model, time, methods: [AVERAGE], watch: ['M.y'], ...fields })).toThrow(message);
  });
});

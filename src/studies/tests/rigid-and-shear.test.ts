import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { beam, CLAMP, EI, frame, inTime, PIN, ROLLER, statically, STEEL } from './fixtures/frames';
import { AVERAGE, between, check, expectSeries, solve } from './fixtures/helpers';

const omegas = (model) =>
  solve({ model, analysis: { kind: 'modes', count: 3, atMost: true } }).modes.map(({ omega }) => omega);

const portal = (column, girder, section = { density: 0 }, [dx, dy] = [0, 0]) =>
  frame(
    {
      A: [0, 0, CLAMP],
      B: [dx, 4, undefined, { mass: 5000 }],
      C: [8, 4 + dy, undefined, { mass: 5000 }],
      D: [8, 0, CLAMP],
    },
    { 'A-B': column, 'B-C': girder, 'D-C': column },
    section,
  );

describe('rigid members', () => {
  const [AXIAL, FULL] = ['axial', 'full'].map((rigid) => ({ rigid, divisions: 4 }));

  it('leave a portal one mode, with k = 24 EI/h³', () => {
    expectSeries(omegas(portal(AXIAL, FULL)), [Math.sqrt((24 * EI) / 64 / 1e4)], 1e-12);
  });

  it('carry the forces that equilibrium asks of them', () => {
    const loads = [
      { at: 'C.x', scale: 1000 },
      { at: 'B.y', scale: -300 },
    ];
    const found = statically(
      { model: portal(AXIAL, FULL), loads },
      'A.Mz',
      'A.Ry',
      'D.Ry',
      'D-C.N@0.3',
      'B-C.N@0.5',
      'B-C.M@0',
      'B-C.M@0.5',
      'overturningMoment',
    );
    expectSeries(found, [1000, 50, 250, -250, 500, 1000, 0, 4000 - 1200], 1e-10);
  });

  it('are the limit of very stiff ones, in any shape and in motion', () => {
    const names = ['C.y', 'B-C.M@0.3', 'B-C.N@0.8', 'A.Ry', 'D.Rx', 'baseShear'];
    check(
      fc.property(between(-1, 1), between(-2, 2), (dx, dy) => {
        const rigid = portal({ divisions: 2 }, { rigid: 'full', divisions: 2 }, {}, [dx, dy]);
        const stiff = portal({ divisions: 2 }, { section: 'stiff', divisions: 2 }, {}, [dx, dy]);
        stiff.sections.push({ ...STEEL, id: 'stiff', E: 1e6 * STEEL.E });
        const history = { kind: 'formula', expression: 'sin(20*t)^4' };
        const loads = [{ on: 'B-C', kind: 'distributed', direction: 'y', scale: -900, history }];
        const scenario = {
          loads,
          ground: { scale: 0.3, history },
          time: { step: 0.002, duration: 0.2 },
          methods: [{ scheme: 'bathe' }],
        };
        const [actual, expected] = [rigid, stiff].map((model) => inTime({ ...scenario, model }, ...names));
        actual.forEach((series, i) => expectSeries(series, expected[i], 1e-3));
      }),
      6,
    );
  });

  it('make a bar on a spring swing with its moment of inertia m L²/3', () => {
    const links = [{ from: 'ground', to: 'B', direction: 'y', stiffness: 900 }];
    expectSeries(omegas(beam(2, PIN, undefined, FULL, {}, { links })), [Math.sqrt((3 * 900) / 157)], 1e-12);
  });

  it('share a load between two pins as stiff ones would', () => {
    const model = frame({ A: [0, 0, PIN], M: [1, 0], B: [4, 0, PIN] }, { 'A-M': AXIAL, 'M-B': AXIAL });
    expectSeries(statically({ model, loads: [{ at: 'M.x', scale: 8 }] }, 'A.Rx', 'B.Rx'), [-6, -2], 1e-12);
  });

  it('let a DOF that equals another be watched and started', () => {
    const scenario = { model: portal(AXIAL, FULL), time: { step: 0.1, duration: 0.1 }, methods: [AVERAGE] };
    const { dofs } = solve({ ...scenario, watch: ['B.x', 'C.x'], initial: { displacement: { 'C.x': 0.5 } } })
      .runs[0];
    expect([dofs['B.x'].u[0], dofs['C.x'].u[0]]).toEqual([0.5, 0.5]);
    const conflict = { ...scenario, watch: ['B.x'], initial: { displacement: { 'B.x': 1, 'C.x': 2 } } };
    expect(() => solve(conflict)).toThrow(/constraints conflict.*C\.x equal to B\.x/);
    expect(() => solve({ ...scenario, watch: ['B.y'] })).toThrow(/watch\[0\]: Rigid members hold B\.y/);
  });

  it('name what they conflict with', () => {
    const supportMotions = [{ at: 'B.x', quantity: 'displacement', history: { kind: 'constant' } }];
    expect(() => statically({ model: beam(4, PIN, PIN, AXIAL), supportMotions }, 'A.Rx')).toThrow(
      /conflict.*[AB]\.x and [AB]\.x/,
    );
    const loads = [{ on: 'A-B', kind: 'strain', scale: 1e-3 }];
    expect(() => statically({ model: beam(4, PIN, ROLLER, AXIAL), loads }, 'A.Rx')).toThrow(
      /is rigid, so it cannot strain/,
    );
    expect(() => omegas(beam(4, PIN, ROLLER, AXIAL, {}, { geometry: 'large' }))).toThrow(
      /rigid: .*small displacements/,
    );
  });
});

describe('a Timoshenko beam', () => {
  const SHEAR = { G: 8e10, shearArea: 0.008 };
  const GA = 6.4e8;

  it.each([1, 3])('of %i elements deflects by wL⁴/8EI + wL²/2GA', (divisions) => {
    const loads = [{ on: 'A-B', kind: 'distributed', direction: 'y', scale: 1e5 }];
    const [tip] = statically({ model: beam(0.8, CLAMP, undefined, { divisions }, SHEAR), loads }, 'B.y');
    expect(tip / (1e5 * (0.8 ** 4 / (8 * EI) + 0.8 ** 2 / (2 * GA)))).toBeCloseTo(1, 10);
  });

  it('converges on the frequency equation with shear and rotary inertia, at second order', () => {
    const [k, m, J] = [Math.PI, 78.5, 0.785];
    const [a, b, c] = [(m * J) / GA, m + (J + (EI * m) / GA) * k * k, EI * k ** 4];
    const exact = Math.sqrt((b - Math.sqrt(b * b - 4 * a * c)) / (2 * a));
    const [coarse, fine] = [16, 32].map(
      (divisions) => omegas(beam(1, PIN, PIN, { divisions }, SHEAR))[0] / exact - 1,
    );
    expect(fine).toBeLessThan(1e-4);
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });

  it('is the same under large displacements while those are small', () => {
    const loads = [{ at: 'B.y', scale: 10 }];
    const [tip] = statically(
      { model: beam(0.6, CLAMP, undefined, {}, SHEAR, { geometry: 'large' }), loads },
      'B.y',
    );
    expect(tip / 4.5375e-8).toBeCloseTo(1, 7);
  });

  it('needs both G and a shear area', () => {
    expect(() => omegas(beam(1, CLAMP, undefined, {}, { G: 8e10 }))).toThrow(
      /sections\[0\]\.shearArea: .*both/,
    );
  });
});

it('a mass may act along one direction, or only in rotation', () => {
  const tower = (mass) =>
    frame({ A: [0, 0, CLAMP], B: [0, 3, undefined, { mass }] }, { 'A-B': {} }, { density: 0 });
  expectSeries(omegas(tower({ x: 1000 })), [Math.sqrt((3 * EI) / 27 / 1000)], 1e-12);
  expectSeries(omegas(tower({ rz: 50 })), [Math.sqrt(EI / 3 / 50)], 1e-12);
  expect(() => omegas(tower({ x: -1 }))).toThrow(/nodes\[1\]\.mass\.x: Must be at least 0/);
  expect(() => omegas(tower({ z: 1 }))).toThrow(/Unknown field "z"/);
  expectSeries(omegas(tower({ x: '2*500' })), omegas(tower('1e3')).slice(0, 1), 1e-12);
});

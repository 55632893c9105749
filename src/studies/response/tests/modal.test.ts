import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { shearBuilding } from '../../../scenario/examples/models';
import {
  AVERAGE,
  check,
  EXACT,
  expectSeries,
  largestDifference,
  networks,
  solve,
} from '../../tests/fixtures/helpers';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const MODAL = { scheme: 'modal' };
const peakOf = (series) => Math.max(...series.map(Math.abs));

describe('mode superposition', () => {
  const ramp = {
    kind: 'table',
    points: [
      [0, 0],
      [0.5, 1],
      [1, -1],
      [9, 0],
    ],
  };
  const forced = {
    loads: [{ at: 'm1', scale: 4, history: ramp }],
    initial: { velocity: { m0: 0.3 } },
    time: { step: 0.05, duration: 3 },
  };

  it('gives Chopra’s table (Dynamics of Structures, example 5.1)', () => {
    const { u } = solve({ ...example('half-sine'), methods: [MODAL] }).runs[0].dofs.m;
    expect(
      largestDifference(
        u.slice(1, 11),
        [0.0318, 0.2274, 0.6336, 1.1339, 1.4896, 1.448, 0.9037, 0.0579, -0.7577, -1.2432],
      ),
    ).toBeLessThan(2e-4);
  });

  it.each([
    [2, 0.00337],
    [15, 0.00347],
  ])('with %i modes is near the L-frame of Cook et al., table 11.18-1', (modes, book) => {
    const { u } = solve({ ...example('l-frame-damped'), methods: [{ ...MODAL, modes }] }).runs[0].dofs[
      'D.rz'
    ];
    expect(Math.abs(peakOf(u) - book)).toBeLessThan(9e-5);
  });

  it('is exact for a load that is linear within each step, with coupling dashpots and a ratio for each mode', () => {
    check(
      fc.property(networks, (model) => {
        const { runs } = solve({
          model,
          ...forced,
          damping: { kind: 'modal', ratio: 0.01, ratios: [0.1, 0] },
          methods: [MODAL, EXACT],
        });
        for (const quantity of 'uva')
          expectSeries(runs[0].dofs.m1[quantity], runs[1].dofs.m1[quantity], 1e-10);
      }),
    );
  });

  it('converges at second order with the coupling as a force, and not at all with it dropped', () => {
    const errors = (step) => {
      const methods = [EXACT, { ...MODAL, coupling: 'force' }, { ...MODAL, coupling: 'dropped' }];
      const [exact, ...others] = solve({
        ...forced,
        model: example('three-masses').model,
        initial: {},
        time: { step, duration: 3 },
        methods,
      }).runs;
      return others.map(({ dofs }) => largestDifference(dofs.m1.u, exact.dofs.m1.u));
    };
    const [coarse, fine] = [errors(0.01), errors(0.005)];
    expect(coarse[0] / fine[0]).toBeCloseTo(4, 1);
    expect(coarse[1] / fine[1]).toBeCloseTo(1, 1);
  });

  it('cautions against dropped coupling, but only where the damping couples the modes', () => {
    const verdictOf = (id) =>
      solve(
        { ...example(id), analysis: { kind: 'response' }, methods: [{ ...MODAL, coupling: 'dropped' }] },
        { withDetail: true },
      ).detail.methods[0].verdict;
    expect(verdictOf('tuned-mass-damper')).toMatchObject({
      isCoarse: true,
      sentence: expect.stringContaining('drops the damping that couples'),
    });
    expect(verdictOf('residual-vectors').isCoarse).toBe(false);
  });

  it('gets the static displacement right with one mode and a residual vector, on a large model', () => {
    const { runs } = solve({
      model: shearBuilding(1500, 1e-4, 100),
      damping: { kind: 'modal', ratio: 1 },
      loads: [{ at: 'floor200', scale: 1 }],
      time: { step: 100, duration: 100 },
      methods: [
        { ...MODAL, modes: 1, residualVectors: true },
        { ...MODAL, modes: 1 },
      ],
      watch: ['floor200'],
    });
    const [augmented, truncated] = runs.map(({ dofs }) => dofs.floor200.u[1]);
    expect(augmented).toBeCloseTo(2, 8);
    expect(truncated).toBeLessThan(0.6);
  });
});

describe('a moving support', () => {
  const beam = (massMatrix, fix = ['x', 'y']) => ({
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix },
      { id: 'B', x: 1, y: 0 },
      { id: 'C', x: 2, y: 0, fix },
    ],
    sections: [{ id: 's', E: 1e4, A: 1, I: 0.01, density: 1 }],
    members: [
      { from: 'A', to: 'B', section: 's', divisions: 4 },
      { from: 'B', to: 'C', section: 's', divisions: 4 },
    ],
    massMatrix,
  });
  const common = { gravity: 1, watch: ['B.y'], analysis: { kind: 'response', reactions: true } };

  it.each([AVERAGE, { ...MODAL, modes: 3 }])(
    'and its twin together act as the ground does, under %o',
    (method) => {
      const history = { kind: 'sine', frequency: 2, phase: 1 };
      const scenario = {
        ...common,
        model: beam('lumped'),
        damping: { kind: 'rayleigh', mass: 1 },
        time: { step: 0.01, duration: 1 },
        methods: [method],
      };
      const [ground] = solve({ ...scenario, ground: { history, direction: 'y' } }).runs;
      const [moved] = solve({
        ...scenario,
        supportMotions: ['A.y', 'C.y'].map((at) => ({ at, history })),
      }).runs;
      const { u, a, quasiStatic } = moved.dofs['B.y'];
      expectSeries(
        u.map((value, k) => value - quasiStatic[k]),
        ground.dofs['B.y'].u,
        1e-9,
      );
      expectSeries(a, ground.dofs['B.y'].totalAcceleration, 1e-9);
      expectSeries(moved.reactions['A.Ry'], ground.reactions['A.Ry'], 1e-8);
      expectSeries(
        quasiStatic,
        moved.time.map(
          (t) =>
            (t * Math.cos(1) - (Math.sin(4 * Math.PI * t + 1) - Math.sin(1)) / (4 * Math.PI)) / (4 * Math.PI),
        ),
        1e-10,
      );
    },
  );

  it('that settles leaves a clamped beam with the moments 6EI·d/L²', () => {
    const history = {
      kind: 'table',
      points: [
        [0, 1],
        [1, 1],
        [1, -1],
        [2, -1],
      ],
    };
    const [run] = solve({
      ...common,
      model: beam('consistent', ['x', 'y', 'rz']),
      damping: { kind: 'modal', ratio: 1 },
      supportMotions: [{ at: 'C.y', history, scale: -0.1, delay: 0.5 }],
      time: { step: 0.5, duration: 5 },
      methods: [EXACT],
    }).runs;
    expect([run.dofs['B.y'].u[1], run.dofs['B.y'].u.at(-1)]).toEqual([0, expect.closeTo(-0.05, 10)]);
    expect(run.reactions['A.Mz'].at(-1)).toBeCloseTo((6 * 100 * 0.1) / 4, 8);
  });
});

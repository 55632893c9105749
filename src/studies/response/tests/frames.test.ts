import { describe, expect, it } from 'vitest';
import { endMoment } from '../../../engine/structure/member-forces';
import { L_FRAME } from '../../../scenario/examples/models';
import { BLANKS, TEMPLATES } from '../../../scenario/examples/templates';
import { dofTest } from '../../../scenario/dofs';
import { AVERAGE, EXACT, expectSeries, oneMass, solve } from '../../tests/fixtures/helpers';
import { buildStructure } from '../../../model/structure';

const CLAMPED = ['x', 'y', 'rz'];
const omegasOf = (model) => solve({ model, analysis: { kind: 'modes' } }).modes.map(({ omega }) => omega);

/** Massless and all but inextensible, with EI = 1, a height of 1 and a mass of 1/2 at each knee. */
function portal(hinges, more = {}) {
  return {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: CLAMPED },
      { id: 'B', x: 0, y: 1, mass: 0.5 },
      { id: 'C', x: 2, y: 1, mass: 0.5 },
      { id: 'D', x: 2, y: 0, fix: CLAMPED },
    ],
    sections: [{ id: 's', E: 1, A: 1e8, I: 1, density: 0 }],
    members: [
      { from: 'A', to: 'B', section: 's' },
      { from: 'B', to: 'C', section: 's', hinges },
      { from: 'D', to: 'C', section: 's' },
    ],
    ...more,
  };
}

describe('the sway stiffness of a portal', () => {
  it('is 96/7 EI/h³ for a span of 2h (Chopra, Dynamics of Structures, 1.3)', () => {
    expect(omegasOf(portal([]))[0] ** 2).toBeCloseTo(96 / 7, 5);
  });

  it('is that of two cantilevers if the beam is hinged', () => {
    expect(omegasOf(portal(['from', 'to']))[0] ** 2).toBeCloseTo(6, 5);
  });

  it('gains k cos²θ from a brace, k from a spring to the ground, and 9EI/h³ from a held knee', () => {
    const withLink = (link) => omegasOf(portal(['from', 'to'], { links: [link] }))[0] ** 2 - 6;
    expect(withLink({ from: 'A', to: 'C', stiffness: 10 })).toBeCloseTo(8, 5);
    expect(withLink({ from: 'ground', to: 'B', direction: 'x', stiffness: 10 })).toBeCloseTo(10, 5);
    expect(withLink({ from: 'ground', to: 'B', direction: 'rz', stiffness: 1e8 })).toBeCloseTo(9, 5);
  });
});

it('a mechanism runs, with a warning that names what moves', () => {
  const model = portal(['from', 'to']);
  model.nodes[0].fix = model.nodes[3].fix = ['x', 'y'];
  const { warnings } = solve({
    model,
    initial: { velocity: { 'B.x': 1 } },
    time: { step: 0.1, duration: 1 },
    methods: [AVERAGE],
  });
  expect(warnings).toEqual([expect.stringMatching(/^A, B, C, D can move without straining/)]);
});

it('the page and the engine agree on which DOFs exist', () => {
  const model = portal(['to']);
  Object.assign(model.members[0], { divisions: 2 });
  Object.assign(model.members[2], { divisions: 3, type: 'truss' });
  const places = [
    'A',
    'B',
    'C',
    'D',
    ...['A-B', 'B-C', 'D-C'].flatMap((name) => [0, 1, 2, 3].map((i) => `${name}:${i}`)),
  ];
  const candidates = places.flatMap((place) => ['x', 'y', 'rz', 's'].map((freedom) => `${place}.${freedom}`));
  expect(candidates.filter(dofTest(model)).sort()).toEqual([...buildStructure(model).dofs].sort());
});

it('Rayleigh coefficients on every member equal the same on the whole frame', () => {
  const rayleigh = { mass: 2, stiffness: 1e-4 };
  const common = {
    initial: { velocity: { 'D.y': 1 } },
    time: { step: 1e-3, duration: 0.1 },
    methods: [AVERAGE],
    watch: ['D.y'],
  };
  const own = solve({
    ...common,
    model: { ...L_FRAME, members: L_FRAME.members.map((member) => ({ ...member, rayleigh })) },
  });
  const whole = solve({ ...common, model: L_FRAME, damping: { kind: 'rayleigh', ...rayleigh } });
  expectSeries(own.runs[0].dofs['D.y'].u, whole.runs[0].dofs['D.y'].u, 1e-9);
});

describe('reactions', () => {
  const analysis = { kind: 'response', reactions: true };

  it('under ground motion are the mass times its total acceleration', () => {
    const ground = { history: { kind: 'sine', frequency: 1 } };
    const [run] = solve({
      model: oneMass(3, 40, 2),
      ground,
      time: { step: 0.05, duration: 2 },
      methods: [AVERAGE],
      analysis,
    }).runs;
    expectSeries(
      run.reactions.ground,
      run.dofs.m.totalAcceleration.map((a) => 3 * a),
      1e-12,
    );
  });

  it('of a cantilever settle on the statics of a tip load and its own weight, and so do its member forces', () => {
    const model = {
      kind: 'frame',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: CLAMPED },
        { id: 'B', x: 3, y: 4 },
      ],
      sections: [{ id: 's', E: 1e4, A: 1, I: 0.1, density: 1 }],
      members: [{ from: 'A', to: 'B', section: 's', divisions: 2 }],
      massMatrix: 'lumped',
    };
    const settled = {
      model,
      damping: { kind: 'modal', ratio: 1 },
      time: { step: 10, duration: 20 },
      methods: [EXACT],
      analysis,
    };
    const last = ({ reactions }) =>
      Object.values(reactions).map((series) => Number(series.at(-1).toFixed(8)) + 0);
    const [loaded] = solve({
      ...settled,
      loads: [{ at: 'B.y', scale: -10, history: { kind: 'constant' } }],
    }).runs;
    expect(last(loaded)).toEqual([0, 10, 30]);
    expect(
      last(
        solve({ ...settled, gravity: 2, ground: { direction: 'y', history: { kind: 'constant' } } }).runs[0],
      ),
    ).toEqual([0, 10, 15]);

    const { mesh, dofs } = buildStructure(model);
    const u = dofs.map((dof) => loaded.dofs[dof].u.at(-1));
    expectSeries(
      ['from', 'to'].map((end) => endMoment(mesh.members[0], model.sections[0], u, end)),
      [30, 0],
      1e-9,
    );
  });
});

it.each([...TEMPLATES, BLANKS[2]])(
  'the template $name moves, over a few of its first periods',
  ({ fields, build }) => {
    const scenario = build(Object.fromEntries(fields.map(({ key, value }) => [key, value])));
    const { runs, warnings } = solve({ ...scenario, methods: [AVERAGE] });
    const periods = (scenario.time.duration * omegasOf(scenario.model)[0]) / (2 * Math.PI);
    expect(warnings).toEqual([]);
    expect(runs[0].dofs[scenario.watch[0]].u.some((u) => u !== 0)).toBe(true);
    expect(periods).toBeGreaterThan(1.9);
    expect(periods).toBeLessThan(16);
  },
);

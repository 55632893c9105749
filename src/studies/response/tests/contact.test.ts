import { expect, it } from 'vitest';
import { maxAbs } from '../../../math/linalg/vector';
import { EXAMPLES } from '../../../catalogue/examples';
import { AVERAGE, solve } from '../../tests/fixtures/helpers';

const G = 9.80665;
const ALL = { kind: 'response', energy: true, reactions: true, hysteresis: true };
const BATHE = { scheme: 'bathe' };

function slide(degrees, contact, selfWeight = 'sudden') {
  const model = {
    kind: 'frame',
    nodes: [{ id: 'P', x: 0, y: 0, mass: 2 }],
    sections: [],
    members: [],
    selfWeight,
    contacts: [{ node: 'P', with: { kind: 'line', x: 0, y: 0, angle: -degrees }, ...contact }],
  };
  const [run] = solve({ model, time: { step: 0.01, duration: 1 }, methods: [BATHE], analysis: ALL }).runs;
  expect(run.status).toBe('ok');
  const last = (key) => Math.hypot(run.dofs['P.x'][key].at(-1), run.dofs['P.y'][key].at(-1));
  return { run, distance: last('u'), acceleration: last('a') };
}

it('a block holds below the friction angle, and above it slides at g (sin θ − μ cos θ)', () => {
  const friction = Math.tan(Math.PI / 6);
  expect(slide(29.9, { friction }).acceleration).toBeLessThan(1e-6);
  for (const degrees of [30.1, 45]) {
    const angle = (degrees * Math.PI) / 180;
    const { acceleration } = slide(degrees, { friction });
    expect(acceleration).toBeCloseTo(G * (Math.sin(angle) - friction * Math.cos(angle)), 6);
  }
  const { run, distance } = slide(45, { friction });
  expect(run.energy.hysteretic.at(-1) / (friction * 2 * G * Math.SQRT1_2 * distance)).toBeCloseTo(1, 2);
});

it.each(['rough', 'welded'])('%s contact holds on a steep slope', (kind) => {
  expect(slide(80, { kind }).distance).toBeLessThan(1e-4);
});

it('the penetration is the force over the penalty, plus half the smoothing', () => {
  const { deformation, force } = slide(0, { penalty: 1e5, smoothing: 1e-4 }, 'settled').run.hysteresis[
    'contact 1 at P'
  ];
  expect(force.at(-1)).toBeCloseTo(2 * G, 5);
  expect(deformation.at(-1)).toBeCloseTo((2 * G) / 1e5 + 5e-5, 9);
});

it('a bar presses on a wall with ρcAv for 2L/c, and leaves', () => {
  const { scenario } = EXAMPLES.find(({ id }) => id === 'bar-impact');
  for (const run of solve({ ...scenario, analysis: ALL }).runs) {
    const { force } = run.hysteresis['contact 1 at B'];
    const mean = (from, to) => force.subarray(from, to).reduce((a, b) => a + b) / (to - from);
    expect(mean(60, 140) / 500).toBeCloseTo(1, 1);
    expect((force.findLastIndex(Boolean) - force.findIndex(Boolean)) * 2e-4).toBeCloseTo(0.02, 2);
    expect(force.at(-1)).toBe(0);
  }
});

it('a mass that rests on a beam bends it as its weight would, and the supports carry both', () => {
  const model = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'B', x: 4, y: 0, fix: ['y'] },
      { id: 'P', x: 1, y: 0, mass: 100, fix: ['x'] },
    ],
    sections: [{ id: 's', E: 2e11, A: 0.01, I: 1e-5, density: 1000 }],
    members: [{ from: 'A', to: 'B', section: 's', divisions: 8 }],
    selfWeight: 'settled',
    contacts: [{ node: 'P', with: { kind: 'member', from: 'A', to: 'B' } }],
  };
  const time = { step: 0.01, duration: 0.1 };
  const [run] = solve({ model, time, methods: [AVERAGE], watch: ['A-B:2.y'], analysis: ALL }).runs;
  // P a² b²/3EIL, and q x (L³ − 2Lx² + x³)/24EI.
  const deflection = (100 * G * 9) / (3 * 2e6 * 4) + (10 * G * 57) / (24 * 2e6);
  for (const u of run.dofs['A-B:2.y'].u) expect(-u / deflection).toBeCloseTo(1, 4);
  expect(run.reactions['A.Ry'].at(-1) / G).toBeCloseTo(75 + 20, 3);
  expect(run.reactions['B.Ry'].at(-1) / G).toBeCloseTo(25 + 20, 3);
});

it('self-weight lowers the frequency of an inverted pendulum by P-Δ', () => {
  const model = {
    kind: 'frame',
    geometry: 'large',
    selfWeight: 'settled',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'B', x: 0, y: 2, mass: 1 },
    ],
    sections: [{ id: 's', E: 1e8, A: 1, I: 0, density: 0 }],
    members: [{ from: 'A', to: 'B', section: 's', type: 'truss' }],
    links: [{ from: 'ground', to: 'B', direction: 'x', stiffness: 10 }],
  };
  const omega = Math.sqrt(10 - G / 2);
  const initial = { velocity: { 'B.x': 1e-3 * omega } };
  const [run] = solve({ model, initial, time: { step: 0.005, duration: 3 }, methods: [AVERAGE] }).runs;
  expect(maxAbs(run.dofs['B.x'].u.map((u, k) => 1e3 * u - Math.sin(omega * run.time[k])))).toBeLessThan(2e-4);
});

it('a free beam spins through several turns, and keeps its length and its pace', () => {
  const model = {
    kind: 'frame',
    geometry: 'large',
    massMatrix: 'lumped',
    nodes: [
      { id: 'A', x: -1, y: 0 },
      { id: 'B', x: 1, y: 0 },
    ],
    sections: [{ id: 's', E: 1e8, A: 1, I: 1e-3, density: 1 }],
    members: [{ from: 'A', to: 'B', section: 's', divisions: 2 }],
  };
  const initial = { velocity: { 'A.y': -2 * Math.PI, 'B.y': 2 * Math.PI } };
  const { dofs } = solve({ model, initial, time: { step: 0.005, duration: 3 }, methods: [BATHE] }).runs[0];
  expect(dofs['B.rz'].u.at(-1) / (6 * Math.PI)).toBeCloseTo(1, 3);
  expect(Math.hypot(1 + dofs['B.x'].u.at(-1), dofs['B.y'].u.at(-1))).toBeCloseTo(1, 5);
});

const frame = (nodes, rest) => ({
  kind: 'frame',
  nodes,
  sections: [{ id: 's', E: 2e11, A: 1e-4, I: 1e-8, density: 0 }],
  members: [],
  ...rest,
});
const HELD = ['x', 'y', 'rz'];

function onTable(node, ends, rest) {
  const nodes = [
    { id: 'A', x: 0, y: 0, fix: HELD },
    { id: 'B', x: 1, y: 0, fix: HELD },
    { id: 'P', mass: 1, ...node },
  ];
  const contacts = [{ node: 'P', with: { kind: 'member', ...ends } }];
  return frame(nodes, { members: [{ ...ends, section: 's' }], contacts, ...rest });
}

const briefly = (model, rest) =>
  solve({ model, time: { step: 0.01, duration: 1 }, methods: [AVERAGE], analysis: ALL, ...rest });

it('a node that goes round the end of a member passes freely behind it', () => {
  const initial = { velocity: { 'P.x': -1, 'P.y': -1 } };
  const { dofs } = briefly(onTable({ x: 1.5, y: 0.2 }, { from: 'A', to: 'B' }), { initial }).runs[0];
  expect(dofs['P.y'].u.at(-1)).toBeCloseTo(-1, 10);
});

it.each([
  [{ from: 'A', to: 'B' }, 0],
  [{ from: 'B', to: 'A' }, 0],
  [{ from: 'A', to: 'B' }, 0.01],
])('a mass settles on the member %j from a height of %d', (ends, y) => {
  const { dofs } = briefly(onTable({ x: 0.5, y }, ends, { selfWeight: 'settled' })).runs[0];
  // The automatic penalty is ten times the member's 192 EI/L³.
  for (const u of dofs['P.y'].u) expect(u).toBeCloseTo(-y - G / (10 * 192 * 2000), 9);
});

it('a flat cable settles to its sag, which holds no energy in the balance', () => {
  const nodes = [
    { id: 'A', x: -1, y: 0, fix: HELD },
    { id: 'P', x: 0, y: 0, mass: 10 },
    { id: 'B', x: 1, y: 0, fix: HELD },
  ];
  const members = ['A', 'B'].map((from) => ({ from, to: 'P', section: 's', type: 'truss', strain: 'green' }));
  const { dofs, energy } = briefly(frame(nodes, { members, geometry: 'large', selfWeight: 'settled' }))
    .runs[0];
  expect(dofs['P.y'].u.at(-1)).toBeCloseTo(-Math.cbrt((10 * G) / 2e7), 9);
  expect(maxAbs(energy.input) + maxAbs(energy.strain)).toBeLessThan(1e-9);
});

it('a column warns if its weight is past the Euler load, and a mass that nothing holds cannot settle', () => {
  const euler = (Math.PI ** 2 * 2000) / 4;
  const members = [{ from: 'A', to: 'P', section: 's', divisions: 8 }];
  const [below, above] = [0.97, 1.03].map((share) => {
    const nodes = [
      { id: 'A', x: 0, y: 0, fix: HELD },
      { id: 'P', x: 0, y: 1, mass: (share * euler) / G },
    ];
    return briefly(frame(nodes, { members, geometry: 'large', selfWeight: 'settled' }), { watch: ['P.x'] })
      .warnings[0];
  });
  expect(below).not.toMatch(/buckles/);
  expect(above).toMatch(/buckles/);
  expect(() => briefly(frame([{ id: 'P', x: 0, y: 0, mass: 1 }], { selfWeight: 'settled' }))).toThrow(
    /finds no rest/,
  );
});

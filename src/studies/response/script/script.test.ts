import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it, onTestFinished } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { L_FRAME } from '../../../scenario/examples/models';
import { restoreScenario } from '../../../catalogue/restore';
import { AVERAGE, expectSeries, oneMass, solve } from '../../tests/fixtures/helpers';
import { writeScript } from './script';

const works = (command, ...args) => spawnSync(command, args).status === 0;
const RUNNERS = [
  {
    language: 'numpy',
    needs: 'Python with NumPy',
    file: 'run_it.py',
    command: ['python3', '/usr/bin/python3', 'python'].find((python) => works(python, '-c', 'import numpy')),
  },
  {
    language: 'matlab',
    needs: 'Octave',
    file: 'run_it.m',
    command: ['octave-cli'].find((octave) => works(octave, '--version')),
  },
];

const HHT = { scheme: 'hht', alpha: -0.2 };
const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const whole = (scenario) =>
  restoreScenario({
    version: 1,
    analysis: { kind: 'response' },
    time: { step: 0.1, duration: 3 },
    ...scenario,
  });
const table = (...points) => ({ kind: 'table', points });

const massless = {
  kind: 'springs',
  masses: [
    { id: 'm', mass: 2 },
    { id: 'elastic', mass: 0 },
    { id: 'viscous', mass: 0 },
  ],
  links: [
    { from: 'ground', to: 'elastic', stiffness: 30 },
    { from: 'elastic', to: 'm', stiffness: 50 },
    { from: 'm', to: 'viscous', stiffness: 20 },
    { from: 'viscous', to: 'ground', damping: 3 },
  ],
};

const AWKWARD = `a'b"c\\\nopen('x','w')\rfclose(fopen('x','w'))\u2028%{ %s {0} ... α`;

const formula = (expression, until?) => ({ kind: 'formula', expression, until });

const SPAN = {
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
    { id: 'M', x: 2, y: 0 },
    { id: 'B', x: 4, y: 0, fix: ['y'] },
  ],
  sections: [{ id: 's', E: 100, A: 1, I: 0.1, density: 1 }],
  members: [
    { from: 'A', to: 'M', section: 's', divisions: 2 },
    { from: 'M', to: 'B', section: 's' },
  ],
};

const CASES = {
  'formulas with jumps, powers and signs': {
    model: oneMass(2, 50, 0.4),
    loads: [formula('-t^2*(t <= 1) + 2^-t^2 - (t > 2)'), formula('max(0, sin(5*t))/(1 + t)', 1.5)].map(
      (history) => ({ at: 'm', scale: 3, history }),
    ),
    watch: ['m'],
    methods: [HHT],
  },
  'a formula on a massless DOF': {
    model: massless,
    loads: [{ at: 'elastic', scale: 1, history: formula('t*(1 - t)*(2 - t)', 1) }],
    watch: ['m', 'elastic'],
    methods: [AVERAGE],
  },
  'loads on members, one of them moving': {
    model: SPAN,
    loads: [
      { on: 'A-M', kind: 'distributed', direction: 'y', scale: -1 },
      { along: ['A-M', 'M-B'], kind: 'moving', speed: 2.1, direction: 'y', scale: -3 },
    ],
    watch: ['M.y'],
    methods: [HHT],
  },
  'supports and ground in motion': {
    model: SPAN,
    damping: { kind: 'rayleigh', mass: 0.2, stiffness: 0.01 },
    ground: {
      quantity: 'displacement',
      direction: 'y',
      scale: 0.1,
      history: { kind: 'half-sine', duration: 0.75 },
    },
    supportMotions: [
      { at: 'A.y', scale: 0.01, delay: 0.35, history: { kind: 'pulse', duration: 1 } },
      {
        at: 'B.y',
        quantity: 'displacement',
        scale: 0.2,
        delay: 0.55,
        history: { kind: 'sine', frequency: 0.7 },
      },
    ],
    watch: ['M.y', 'B.rz'],
    methods: [AVERAGE],
  },
  'a free vibration by explicit Newmark': {
    ...example('oscillator'),
    methods: [{ scheme: 'newmark', beta: 0, gamma: 0.5 }],
  },
  'typed matrices under every kind of load': {
    // prettier-ignore
    model: { kind: 'matrices', M: [[2, 0.5], [0.5, 1]], K: [[6, -2], [-2, 4]], C: [[0.3, -0.1], [-0.1, 0.2]] },
    loads: [
      { kind: 'constant' },
      { kind: 'pulse', duration: 0.3 },
      { kind: 'half-sine', duration: 0.7 },
      { kind: 'sine', frequency: 0.8, phase: -2 },
      table([0.3, 1], [0.6, 2], [0.6, -1], [1.2, 3]),
      table([-1, 1], [0.7, 2]),
      table([50, 1], [60, 2]),
    ].map((history, i) => ({ at: String(1 + (i % 2)), scale: i + 1, history })),
    initial: { displacement: { 1: 0.2 }, velocity: { 2: -1 } },
    methods: [{ ...HHT, beta: 0.4 }],
    watch: ['2', '1'],
  },
  'a building with Rayleigh damping under a record': {
    ...example('shear-building'),
    ground: {
      scale: 0.4,
      history: {
        kind: 'samples',
        step: 0.02,
        values: Array.from({ length: 150 }, (_, i) => Math.cos(i * i)),
      },
    },
    methods: [HHT],
  },
  'loads on massless DOFs': {
    model: massless,
    loads: [
      { at: 'elastic', scale: 4, history: { kind: 'sine', frequency: 1, phase: 1 } },
      { at: 'elastic', scale: 2, history: table([0, 0], [0.5, 1], [1.25, -1]) },
      { at: 'viscous', scale: 3, history: { kind: 'half-sine', duration: 1 } },
    ],
    methods: [HHT],
    watch: ['m', 'elastic', 'viscous'],
  },
  'a frame of 150 DOFs': { ...example('l-frame'), methods: [HHT] },
  // On the example's own mesh, round-off alone reaches 1e-9.
  'a frame with modal damping': {
    ...example('l-frame-damped'),
    model: { ...L_FRAME, members: L_FRAME.members.map((member) => ({ ...member, divisions: 4 })) },
    methods: [AVERAGE],
  },
  'a frame with lumped mass, shaken vertically': {
    ...example('l-frame'),
    model: { ...L_FRAME, massMatrix: 'lumped' },
    ground: { direction: 'y', history: { kind: 'sine', frequency: 30 } },
    methods: [HHT],
  },
  'titles and names full of quotes and line ends': {
    title: `coding: utf-16 ${AWKWARD}`,
    model: {
      kind: 'springs',
      masses: [{ id: AWKWARD, mass: 1 }],
      links: [{ from: 'ground', to: AWKWARD, stiffness: 9 }],
    },
    loads: [{ at: AWKWARD, scale: 1, history: { kind: 'constant' } }],
    methods: [{ ...AVERAGE, label: AWKWARD }],
  },
};

const like = (name, method) => ({
  [`${name}, by the lines of ${method.scheme}`]: { ...CASES[name], methods: [method] },
});

Object.assign(
  CASES,
  like('formulas with jumps, powers and signs', { scheme: 'rk4' }),
  like('formulas with jumps, powers and signs', { scheme: 'houbolt' }),
  like('loads on massless DOFs', { scheme: 'bathe' }),
  like('loads on members, one of them moving', { scheme: 'generalized-alpha', rhoInfinity: 0.5 }),
  {
    'typed lines whose names are the script’s own, or words of its language': {
      model: oneMass(2, 50, 0.4),
      loads: [{ at: 'm', scale: 3, history: { kind: 'sine', frequency: 1, phase: 1 } }],
      watch: ['m'],
      methods: [
        {
          scheme: 'custom',
          lines: [
            'start P = f(t - dt)',
            'lambda = lambda/2 + 0*t',
            'k = v + dt*a*lambda*2',
            'end = u + dt*k/-(-β)',
            'np = -K*end + P - (P - f(t + dt))',
            'a1 = 2*M \\ (np - C*k)*2',
            'P1 = f(t)',
            'u1 = end',
            'v1 = k*max(h, 0.5)^2',
          ].join('\n'),
          parameters: { lambda: 1, β: 1, h: 1, beta: 7 },
        },
      ],
    },
  },
);

describe.each(RUNNERS)('the $language script', ({ language, needs, file, command }) => {
  it.for(Object.keys(CASES))('agrees with the app to 1e-9 on %s', (name, { skip }) => {
    skip(!command, `${needs} is not installed`);
    const scenario = whole(CASES[name]);
    const folder = mkdtempSync(join(tmpdir(), 'timestep-script-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, file), writeScript(scenario, 0, language).text);
    execFileSync(command, [file], { cwd: folder, stdio: 'pipe' });

    expect(readdirSync(folder).sort()).toEqual(['response.csv', file]);
    const [header, ...rows] = Papa.parse(readFileSync(join(folder, 'response.csv'), 'utf8').trim()).data;
    const [{ time, dofs }] = solve(scenario).runs;
    const expected = [
      time,
      ...['u', 'v', 'a'].flatMap((x) =>
        Object.keys(dofs).map((_, i) => dofs[scenario.watch?.[i] ?? AWKWARD][x]),
      ),
    ];
    expect(header).toHaveLength(expected.length);
    expected.forEach((series, j) =>
      expectSeries(
        rows.map((row) => Number(row[j])),
        series,
        1e-9,
      ),
    );
  });
});

it('names the method in focus when a script cannot reproduce it, and one that it can', () => {
  const scenario = whole({ model: oneMass(1, 1), methods: [HHT, { scheme: 'exact' }] });
  expect(() => writeScript(scenario, 1, 'numpy')).toThrow(/and Exact.* cannot. Select HHT-α/);
});

it('writes no script for a run that the app refuses', () => {
  const scenario = whole({ model: massless, methods: [{ ...AVERAGE, beta: 0 }] });
  expect(() => writeScript(scenario, 0, 'matlab')).toThrow(/massless/);
});

import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { noise, regularFrame } from '../../scenario/examples/models';
import { DAMPING_RATIO, parametric, zeta } from '../../scenario/examples/parametric';
import type { LoadSpec } from '../../scenario/schema/load-schema';

const DAMPED = {
  ...RESPONSE,
  units: 'kN-m',
  damping: { kind: 'modal', ratio: 0.05 },
  methods: [newmark(1 / 4)],
} satisfies Partial<Runnable>;

const STEEL = { id: 'steel', E: 200e6, A: 0.01, I: 1e-4, density: 7.85 };
const CONCRETE = { id: 'concrete', E: 30e6, A: 0.16, I: 0.002, density: 2.5 };

const pulled: Runnable = {
  ...DAMPED,
  title: 'Pulled cantilever',
  note: 'Its tip is held aside and let go. Until then the base moment is 3EIδ/L² = 24 kN·m. Pull the tip yourself, in the drawing.',
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'B', x: 0, y: 5, mass: 1 },
    ],
    sections: [STEEL],
    members: [{ from: 'A', to: 'B', section: 'steel', divisions: 8 }],
  },
  initial: { static: { displacement: { 'B.x': 0.01 } } },
  time: { step: 0.002, duration: 2 },
  watch: ['B.x'],
  quantities: ['A-B.M@0', 'baseShear'],
};

const BEAMS = ['A1-B1', 'A2-B2'];
const frame = regularFrame(CONCRETE, { bays: 1, storeys: 2, span: 6, height: 3.5, mass: 0, divisions: 4 });
const lineLoads = BEAMS.map((on): LoadSpec => ({
  kind: 'distributed',
  on,
  direction: 'y',
  scale: -20,
  history: { kind: 'constant' },
}));

const shaken: Runnable = {
  ...DAMPED,
  title: 'Envelope of moments',
  note: 'Two storeys rest under a line load of 20 kN/m, whose mass they carry, and are then shaken. Drop a record such as El Centro on the page.',
  model: {
    ...frame,
    members: frame.members.map((member) =>
      BEAMS.includes(`${member.from}-${member.to}`) ? { ...member, massPerLength: 20 / 9.80665 } : member,
    ),
  },
  loads: lineLoads,
  initial: { static: { loads: lineLoads.map((load) => ({ ...load })) } },
  ground: { scale: 0.3, history: noise(), label: 'synthetic noise' },
  time: { step: 0.01, duration: 20 },
  watch: ['A2.x'],
  quantities: ['A0-A1.M@0', 'baseShear', 'overturningMoment'],
};

const settling: Runnable = {
  ...DAMPED,
  title: 'A support settles',
  note: 'The middle support of two spans sinks by δ in the time tr. The moment over it ends at 3EIδ/L² = 24 kN·m, and overshoots that if tr is short.',
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'B', x: 5, y: 0, fix: ['y'] },
      { id: 'C', x: 10, y: 0, fix: ['y'] },
    ],
    sections: [STEEL],
    members: [
      { from: 'A', to: 'B', section: 'steel', divisions: 4, massPerLength: 2 },
      { from: 'B', to: 'C', section: 'steel', divisions: 4, massPerLength: 2 },
    ],
  },
  supportMotions: [
    { at: 'B.y', quantity: 'displacement', scale: -0.01, history: { kind: 'formula', expression: '0' } },
  ],
  time: { step: 0.002, duration: 1.5 },
  watch: ['A-B:2.y'],
  quantities: ['A-B.M@1', 'B.Ry'],
};

export const FRAME_EXAMPLES: Example[] = [
  {
    id: 'pulled-cantilever',
    summary: 'Released from its static shape',
    lab: 'integrate',
    view: { quantity: 'quantities', diagram: 'moment' },
    scenario: parametric(
      pulled,
      { delta: [0.01, 'm'], zeta: zeta(5) },
      { 'initial/static/displacement/B.x': 'delta', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'moment-envelope',
    summary: 'With storey shears, drifts and the overturning moment',
    lab: 'integrate',
    view: { quantity: 'quantities', diagram: 'moment', envelope: true },
    scenario: parametric(
      shaken,
      { ag: [0.3, 'g', 0, 1], zeta: zeta(5) },
      { 'ground/scale': 'ag', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'settlement',
    summary: 'A support’s displacement is given in time',
    lab: 'integrate',
    view: { quantity: 'quantities', diagram: 'moment' },
    scenario: parametric(
      settling,
      { delta: [0.01, 'm'], tr: [0.2, 's'] },
      {
        'supportMotions/0/scale': '-delta',
        'supportMotions/0/history/expression': 'sin(pi/2*min(t/tr, 1))^2',
      },
    ),
  },
];

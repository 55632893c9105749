import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { oscillator } from '../../scenario/examples/models';
import { DAMPING_RATIO, parametric, zeta } from '../../scenario/examples/parametric';

const shock: Runnable = {
  ...RESPONSE,
  title: 'Shock spectrum of a half sine',
  note: 'The pulse lasts r times the period of 1 s. The peak is largest near r = 0.8, at 1.77 times the static displacement.',
  model: oscillator(1, 4 * Math.PI ** 2),
  damping: { kind: 'modal', ratio: 0 },
  loads: [{ at: 'm', scale: 10, history: { kind: 'half-sine', duration: 0.8 } }],
  time: { step: 0.01, duration: 6 },
  methods: [{ scheme: 'exact' }],
  analysis: {
    kind: 'sweep',
    parameter: 'r',
    range: [0.05, 4],
    count: 159,
    quantity: 'm',
    dynamicFactor: true,
  },
};

const bridge: Runnable = {
  ...RESPONSE,
  title: 'A force crosses a bridge',
  note: 'A simple span of 30 m with a first frequency of 2.5 Hz. Its dynamic factor peaks at 1.73, when the crossing takes 0.8 periods.',
  units: 'kN-m',
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'M', x: 15, y: 0 },
      { id: 'B', x: 30, y: 0, fix: ['y'] },
    ],
    sections: [{ id: 'deck', E: 35e6, A: 6, I: 0.9, density: 2.5 }],
    members: [
      { from: 'A', to: 'M', section: 'deck', divisions: 4 },
      { from: 'M', to: 'B', section: 'deck', divisions: 4 },
    ],
  },
  damping: { kind: 'modal', ratio: 0 },
  loads: [
    {
      kind: 'moving',
      along: ['A-M', 'M-B'],
      speed: 40,
      direction: 'y',
      scale: -200,
      history: { kind: 'constant' },
    },
  ],
  time: { step: 0.002, duration: 1 },
  methods: [newmark(1 / 4)],
  watch: ['M.y'],
  analysis: {
    kind: 'sweep',
    parameter: 'v',
    range: [10, 150],
    count: 71,
    quantity: 'M.y',
    dynamicFactor: true,
  },
};

const tuning: Runnable = {
  ...RESPONSE,
  title: 'Tuning a damper',
  note: 'A harmonic force shakes the structure at its own frequency. The damper has f times that frequency, μ times the mass and the damping ζ.',
  model: {
    kind: 'springs',
    masses: [
      { id: 'structure', mass: 1000 },
      { id: 'damper', mass: 50 },
    ],
    links: [
      { from: 'ground', to: 'structure', stiffness: 1e5, damping: 200 },
      { from: 'structure', to: 'damper', stiffness: 5000, damping: 100 },
    ],
  },
  loads: [{ at: 'structure', scale: 1000, history: { kind: 'sine', frequency: 5 / Math.PI } }],
  time: { step: 0.02, duration: 60 },
  methods: [{ scheme: 'exact' }],
  watch: ['structure', 'damper'],
  analysis: {
    kind: 'sweep',
    parameter: 'f',
    range: [0.7, 1.4],
    count: 71,
    quantity: 'structure',
    window: { from: 50 },
  },
};

export const SWEEP_EXAMPLES: Example[] = [
  {
    id: 'shock-spectrum',
    summary: 'The dynamic factor against the duration of a pulse',
    scenario: parametric(
      shock,
      { zeta: zeta(0), r: [0.8, undefined, 0.05, 4] },
      { 'loads/0/history/duration': 'r', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'moving-load',
    summary: 'A moving load, and the dynamic factor against its speed',
    scenario: parametric(
      bridge,
      { zeta: zeta(0), v: [40, 'm/s', 10, 150] },
      { 'loads/0/speed': 'v', 'time/duration': '30/v + 0.5', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'damper-tuning',
    summary: 'A sweep of a tuned mass damper’s frequency',
    scenario: parametric(
      tuning,
      { mu: [0.05, undefined, 0.005, 0.2], zeta: zeta(10), f: [1, undefined, 0.7, 1.4] },
      {
        'model/masses/1/mass': '1000*mu',
        'model/links/1/stiffness': '1000*mu*(10*f)^2',
        'model/links/1/damping': '2*zeta/100*1000*mu*10*f',
      },
    ),
  },
];

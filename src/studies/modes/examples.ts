import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE } from '../../scenario/examples/shorthand';
import { L_FRAME, noise, shearBuilding } from '../../scenario/examples/models';
import { DAMPING_RATIO, MASSES_AND_SPRINGS, parametric, zeta } from '../../scenario/examples/parametric';
import { HAND_EXAMPLES } from './hand-examples';

const building = shearBuilding(4, 45, 30_000);

export const MODAL_EXAMPLES: Example[] = [
  ...HAND_EXAMPLES,
  {
    id: 'l-frame-modes',
    summary: 'Mode superposition, beside the book’s figures',
    lab: 'integrate',
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'L-frame, 2 and 15 modes',
        note: 'Cook et al., table 11.18-1, give a peak rotation of 0.00337 with 2 modes and 0.00347 with 15. This model’s peaks are 1 to 2 % higher. The Modal tab shows each mode’s share.',
        model: L_FRAME,
        damping: { kind: 'modal', ratio: 0.02 },
        loads: [{ at: 'C.x', scale: 100e3, history: { kind: 'pulse', duration: 0.01 } }],
        time: { step: 1e-4, duration: 0.1 },
        methods: [
          { scheme: 'modal', modes: 2 },
          { scheme: 'modal', modes: 15 },
        ],
        watch: ['D.rz'],
      },
      { zeta: zeta(2), td: [0.01, 's'] },
      { ...DAMPING_RATIO, 'loads/0/history/duration': 'td' },
    ),
  },
  {
    id: 'residual-vectors',
    summary: 'A slow load that the first mode cannot carry alone',
    lab: 'integrate',
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'Residual vectors',
        note: 'The higher modes follow this slow load statically. One residual vector stands in for all of them.',
        units: 'kN-m',
        model: shearBuilding(8, 45, 55_000),
        damping: { kind: 'modal', ratio: 0.05 },
        loads: [{ at: 'floor1', scale: 500, history: { kind: 'half-sine', duration: 1.5 } }],
        time: { step: 0.01, duration: 4 },
        methods: [
          { scheme: 'modal', modes: 1 },
          { scheme: 'modal', modes: 1, residualVectors: true },
        ],
        watch: ['floor1'],
      },
      { m: [45, 't'], k: [55_000, 'kN/m'], td: [1.5, 's', 0.05, 3] },
      { ...MASSES_AND_SPRINGS, 'loads/0/history/duration': 'td' },
    ),
  },
  {
    id: 'tuned-mass-damper',
    summary: 'One tall resonance becomes two low ones',
    view: { frequency: 0.95, logAxes: false },
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'Tuned mass damper',
        note: 'A damper of 5 % of the mass, tuned after Den Hartog. Alone, the structure would swing by 0.64 m at 1 Hz.',
        model: {
          kind: 'springs',
          masses: [
            { id: 'main', mass: 100 },
            { id: 'damper', mass: 5 },
          ],
          links: [
            { from: 'ground', to: 'main', stiffness: 3948, damping: 25 },
            { from: 'main', to: 'damper', stiffness: 179, damping: 8 },
          ],
        },
        loads: [{ at: 'main', scale: 100, history: { kind: 'sine', frequency: 1 } }],
        time: { step: 0.02, duration: 20 },
        methods: [newmark(1 / 4), { scheme: 'modal', coupling: 'dropped', label: 'Modes, coupling dropped' }],
        watch: ['main', 'damper'],
        analysis: { kind: 'frequency-response', range: [0.5, 1.6], modes: 2 },
      },
      { md: [5, 'kg', 1, 20], kd: [179, 'N/m', 50, 400], cd: [8, 'N·s/m', 0, 40], f: [1, 'Hz', 0.5, 1.6] },
      {
        'model/masses/1/mass': 'md',
        'model/links/1/stiffness': 'kd',
        'model/links/1/damping': 'cd',
        'loads/0/history/frequency': 'f',
      },
    ),
  },
  {
    id: 'close-modes',
    summary: 'A light mast in tune with its building',
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'Close modes',
        note: 'The mast splits the first mode in two that nearly cancel in it. SRSS adds them as if they were independent.',
        units: 'kN-m',
        model: {
          ...building,
          masses: [...building.masses, { id: 'mast', mass: 0.1 }],
          links: [...building.links, { from: 'floor4', to: 'mast', stiffness: 8 }],
        },
        damping: { kind: 'modal', ratio: 0.05 },
        ground: { scale: 0.3, history: noise(), label: 'synthetic noise' },
        time: { step: 0.01, duration: 22 },
        methods: [{ scheme: 'modal' }],
        watch: ['mast', 'floor4'],
        analysis: { kind: 'spectrum-analysis', modes: 12 },
      },
      { mMast: [0.1, 't', 0.02, 0.5], kMast: [8, 'kN/m', 2, 30], zeta: zeta(5) },
      { 'model/masses/4/mass': 'mMast', 'model/links/4/stiffness': 'kMast', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'moving-supports',
    summary: 'A wave reaches one end before the other',
    lab: 'integrate',
    view: { quantity: 'parts' },
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'Beam on moving supports',
        note: 'Both ends rise and fall alike, but the right one 0.3 s later. The supports carry the beam along, and it vibrates about that.',
        units: 'kN-m',
        model: {
          kind: 'frame',
          nodes: [
            { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
            { id: 'B', x: 15, y: 0 },
            { id: 'C', x: 30, y: 0, fix: ['y'] },
          ],
          sections: [{ id: 'deck', E: 30e6, A: 4, I: 0.5, density: 2.5 }],
          members: [
            { from: 'A', to: 'B', section: 'deck', divisions: 5 },
            { from: 'B', to: 'C', section: 'deck', divisions: 5 },
          ],
        },
        damping: { kind: 'modal', ratio: 0.03 },
        supportMotions: [0, 0.3].map((delay, i) => ({
          at: `${'AC'[i]}.y`,
          delay,
          scale: 0.2,
          history: { kind: 'samples', step: 0.25, values: [0, 1, -2, 1, 0] },
        })),
        time: { step: 0.005, duration: 4 },
        methods: [newmark(1 / 4), { scheme: 'modal', modes: 2 }],
        watch: ['B.y'],
      },
      { delay: [0.3, 's', 0, 2], zeta: zeta(3) },
      { ...DAMPING_RATIO, 'supportMotions/1/delay': 'delay' },
    ),
  },
];

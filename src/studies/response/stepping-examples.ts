import type { Example } from '../../catalogue/example';
import { hht, newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { OSCILLATOR } from '../../scenario/examples/free-oscillator';
import { L_FRAME, oscillator, shearBuilding } from '../../scenario/examples/models';
import { DAMPING_RATIO, MASSES_AND_SPRINGS, parametric, zeta } from '../../scenario/examples/parametric';
import { FIRST_SCENARIO } from '../../scenario/examples/first-scenario';

export const HALF_SINE: Runnable = {
  ...RESPONSE,
  title: 'Half-sine pulse',
  note: 'Chopra, Dynamics of Structures, chapter 5: a period of 1 s, 5 % damping, and 10 kips for 0.6 s.',
  units: 'kip-in',
  model: oscillator(0.2533, 10),
  damping: { kind: 'modal', ratio: 0.05 },
  loads: [{ at: 'm', scale: 10, history: { kind: 'half-sine', duration: 0.6 } }],
  time: { step: 0.1, duration: 2 },
  methods: [newmark(1 / 4), newmark(1 / 6)],
  watch: ['m'],
};

export const PULSED_L_FRAME: Runnable = {
  ...RESPONSE,
  title: 'L-frame',
  note: 'From Cook et al., 11.17: 100 kN for 0.01 s. On this mesh two of the five methods need Δt below 5\u00a0µs.',
  model: L_FRAME,
  loads: [{ at: 'C.x', scale: 100e3, history: { kind: 'pulse', duration: 0.01 } }],
  time: { step: 1e-4, duration: 0.1 },
  methods: [newmark(1 / 4), newmark(1 / 6), newmark(1 / 12), newmark(0.3025, 0.6), hht(-0.2)],
  watch: ['D.rz'],
};

export const STEPPING_EXAMPLES: Example[] = [
  {
    id: 'two-masses',
    summary: 'A step load, with ten steps in the shorter period',
    scenario: FIRST_SCENARIO,
  },
  {
    id: 'two-masses-large-step',
    summary: 'Past the explicit method’s limit',
    scenario: {
      ...FIRST_SCENARIO,
      title: 'Two masses, Δt = 1 s',
      note: 'The explicit method blows up. Average acceleration stays bounded, but stable is not the same as right.',
      time: { step: 1, duration: 14 },
      methods: [newmark(1 / 4), newmark(0)],
    },
    view: { focus: 1 },
  },
  {
    id: 'oscillator',
    summary: 'Period elongation and algorithmic damping, on their own',
    scenario: parametric<Runnable>(OSCILLATOR, { T: [1, 's'] }, { 'model/links/0/stiffness': '4*pi^2/T^2' }),
  },
  {
    id: 'half-sine',
    summary: 'A textbook table to check, digit by digit',
    scenario: parametric<Runnable>(
      HALF_SINE,
      { m: [0.2533, 'kip·s²/in'], k: [10, 'kip/in'], zeta: zeta(5), td: [0.6, 's'] },
      { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO, 'loads/0/history/duration': 'td' },
    ),
  },
  {
    id: 'three-masses',
    summary: 'No chain, and damping that couples the modes',
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Three-mass network',
        note: 'm1 is tied to both other masses, and each to the ground. The one dashpot couples the modes.',
        model: {
          kind: 'springs',
          masses: [
            { id: 'm1', mass: 2 },
            { id: 'm2', mass: 1 },
            { id: 'm3', mass: 1.5 },
          ],
          links: [
            { from: 'ground', to: 'm1', stiffness: 60, damping: 1.5 },
            { from: 'm1', to: 'm2', stiffness: 40 },
            { from: 'm1', to: 'm3', stiffness: 30 },
            { from: 'm2', to: 'ground', stiffness: 50 },
            { from: 'm3', to: 'ground', stiffness: 20 },
          ],
        },
        loads: [{ at: 'm2', scale: 10, history: { kind: 'pulse', duration: 0.4 } }],
        time: { step: 0.05, duration: 6 },
        methods: [newmark(1 / 4), newmark(1 / 12)],
        watch: ['m2', 'm3'],
      },
      { c: [1.5, 'N·s/m', 0, 15] },
      { 'model/links/0/damping': 'c' },
    ),
  },
  {
    id: 'shear-building',
    summary: 'Shaken at its base; drop a record on it',
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Five-storey building',
        note: 'A ground pulse of 0.3 g, with 5 % Rayleigh damping. Drop a CSV record on the page to shake it with that.',
        units: 'kN-m',
        model: shearBuilding(5, 45, 55_000),
        damping: { kind: 'rayleigh', ratio: 0.05, modes: [1, 3] },
        ground: {
          scale: 0.3,
          history: {
            kind: 'table',
            points: [
              [0, 0],
              [0.1, 1],
              [0.3, -1],
              [0.4, 0],
            ],
          },
        },
        time: { step: 0.025, duration: 4 },
        methods: [newmark(1 / 4), newmark(1 / 6), hht(-0.3)],
        watch: ['floor5'],
      },
      { m: [45, 't'], k: [55_000, 'kN/m'], zeta: zeta(5) },
      { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
    ),
  },
  {
    id: 'implicit-explicit',
    summary: 'A stiff support, solved implicitly, under a soft explicit chain',
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Implicit–explicit chain',
        note: 'The stiff first spring ruins central differences. Taken implicitly, it no longer limits the step.',
        model: {
          kind: 'springs',
          masses: ['m1', 'm2', 'm3'].map((id) => ({ id, mass: 1 })),
          links: [
            { from: 'ground', to: 'm1', stiffness: 1e4 },
            { from: 'm1', to: 'm2', stiffness: 10, explicit: true },
            { from: 'm2', to: 'm3', stiffness: 10, explicit: true },
          ],
        },
        initial: { displacement: { m3: 0.1 } },
        time: { step: 0.1, duration: 10 },
        methods: [{ scheme: 'implicit-explicit', gamma: 1 / 2 }, { scheme: 'central-difference' }],
        watch: ['m3'],
      },
      { k1: [1e4, 'N/m', 10, 1e5] },
      { 'model/links/0/stiffness': 'k1' },
    ),
  },
  { id: 'l-frame', summary: 'Five methods on 150 DOFs, undamped', scenario: PULSED_L_FRAME },
  {
    id: 'l-frame-damped',
    summary: 'The same, with damping in every mode',
    scenario: parametric<Runnable>(
      { ...PULSED_L_FRAME, title: 'L-frame, 2 % damping', damping: { kind: 'modal', ratio: 0.02 } },
      { zeta: zeta(2) },
      DAMPING_RATIO,
    ),
  },
];

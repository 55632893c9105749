import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { noise, oscillator } from '../../scenario/examples/models';
import { DAMPING_RATIO, MASSES_AND_SPRINGS, parametric, zeta } from '../../scenario/examples/parametric';

/** A period of 1 s. */
const ONE_SECOND: Runnable = {
  ...RESPONSE,
  model: oscillator(1, 4 * Math.PI ** 2),
  damping: { kind: 'modal', ratio: 0.05 },
  time: { step: 0.01, duration: 20 },
  methods: [newmark(1 / 4)],
  watch: ['m'],
};

const DRIVEN: Runnable = {
  ...ONE_SECOND,
  loads: [{ at: 'm', scale: 1, history: { kind: 'sine', frequency: 1 } }],
};

const BY_FREQUENCY = { ...DAMPING_RATIO, 'loads/0/history/frequency': 'f' };

export const FIRST_WEEKS_EXAMPLES: Example[] = [
  {
    id: 'resonance',
    summary: 'A harmonic force at the natural frequency',
    lab: 'integrate',
    scenario: parametric(
      {
        ...DRIVEN,
        title: 'Resonance',
        note: 'The natural frequency is 1 Hz. The motion builds up to 1/2ζ times the static displacement of 0.0253 m. With ζ = 0 it grows for ever.',
      },
      { f: [1, 'Hz', 0.5, 1.5], zeta: zeta(5) },
      BY_FREQUENCY,
    ),
  },
  {
    id: 'beats',
    summary: 'Beating of two frequencies that are close',
    lab: 'integrate',
    scenario: parametric(
      {
        ...DRIVEN,
        title: 'Beats',
        note: 'The forced motion at f and the free one at 1 Hz drift in and out of phase, once in 1/|f − 1| seconds. Damping removes the free one, and the beats with it.',
        time: { step: 0.01, duration: 30 },
      },
      { f: [0.9, 'Hz', 0.7, 1.3], zeta: [0, '%', 0, 10] },
      BY_FREQUENCY,
    ),
  },
  {
    id: 'magnification',
    summary: 'The dynamic amplification factor, its phase, and the half-power bandwidth',
    scenario: parametric(
      {
        ...DRIVEN,
        loads: [{ at: 'm', scale: 1, history: { kind: 'sine', frequency: 0.7 } }],
        title: 'Magnification',
        note: 'Stiffness resists a slow harmonic force, mass a fast one, and only damping one at resonance. The width of the peak measures that damping.',
        analysis: { kind: 'harmonic' },
      },
      { m: [1, 'kg'], k: [40, 'N/m'], zeta: zeta(15) },
      { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
    ),
  },
  {
    id: 'transmissibility',
    summary: 'Vibration isolation of a machine on springs',
    view: { responseFactor: 'transmissibility', ratioAxis: 'log' },
    scenario: parametric(
      {
        ...RESPONSE,
        title: 'Transmissibility',
        note: 'A machine runs at 600 rpm. Soften its springs until less than a tenth of its force reaches the floor. More damping lets more of it through.',
        model: oscillator(100, 80_000),
        damping: ONE_SECOND.damping,
        loads: [{ at: 'm', scale: 500, history: { kind: 'sine', frequency: 10 } }],
        time: { step: 0.002, duration: 3 },
        methods: ONE_SECOND.methods,
        watch: ['m'],
        analysis: { kind: 'harmonic' },
      },
      { m: [100, 'kg'], k: [80_000, 'N/m'], zeta: zeta(5) },
      { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
    ),
  },
  {
    id: 'logarithmic-decrement',
    summary: 'The damping ratio from the decay of a free vibration',
    scenario: parametric(
      {
        ...ONE_SECOND,
        title: 'Logarithmic decrement',
        note: 'Each peak is the same share of the one before, so any two give the damping. Raise ζ to see δ/2π fail, and then the swings end at critical damping.',
        initial: { displacement: { m: 0.1 } },
        time: { step: 0.01, duration: 8 },
        analysis: { kind: 'decrement' },
      },
      { m: [1, 'kg'], k: [40, 'N/m'], zeta: [4, '%', 0, 120] },
      { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
    ),
  },
  {
    id: 'constant-ductility',
    summary: 'Inelastic response spectra: the yield strength for a ductility',
    view: { period: 0.5 },
    scenario: parametric(
      {
        ...ONE_SECOND,
        title: 'Constant-ductility spectrum',
        note: 'An elastoplastic oscillator needs less strength than an elastic one. At long periods the reduction factor R is of the order of μ. At short ones it tends to 1.',
        ground: { scale: 0.3, history: noise(), label: 'synthetic noise' },
        time: { step: 0.01, duration: 22 },
        analysis: { kind: 'record-spectrum', dampingRatio: 0.05, ductility: 4 },
      },
      { PGA: [0.3, 'g', 0.05, 1] },
      { 'ground/scale': 'PGA' },
    ),
  },
];

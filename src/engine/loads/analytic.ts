/** The histories that are one closed form. */
import { toDigits } from '../../math/scalars';
import { defineHistory, LONGEST_SAMPLE_STEP, stepDividing } from './definition';
import { pulse, sine } from './history';

/** In a cycle of a sine, or in a pulse. */
const SAMPLES_PER_SWING = 40;

const DURATION = { label: 'Lasts', unit: 's', range: 'positive' } as const;

export const constant = defineHistory({
  name: 'Constant',
  parameters: {},
  create: () => pulse(Infinity),
  start: () => ({}),
});

export const rectangularPulse = defineHistory({
  name: 'Pulse',
  parameters: { duration: DURATION },
  create: ({ duration }) => pulse(duration),
  start: (span) => ({ duration: span }),
  sampleStep: ({ duration }) => stepDividing(duration, SAMPLES_PER_SWING),
});

export const halfSine = defineHistory({
  ...rectangularPulse,
  name: 'Half sine',
  create: ({ duration }) => sine(Math.PI / duration, 0, duration),
});

export const harmonic = defineHistory({
  name: 'Sine',
  parameters: {
    frequency: { label: 'Frequency', unit: 'Hz', range: 'nonNegative' },
    phase: { label: 'Phase', unit: 'rad', range: 'real', default: 0 },
  },
  create: ({ frequency, phase }) => sine(2 * Math.PI * frequency, phase),
  start: (span) => ({ frequency: toDigits(1 / span, 2) }),
  sampleStep: ({ frequency }) => Math.min(LONGEST_SAMPLE_STEP, 1 / (SAMPLES_PER_SWING * frequency)),
});

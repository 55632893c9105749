import { newmark, RESPONSE, type Runnable } from './shorthand';
import { oscillator } from './models';

export const OSCILLATOR: Runnable = {
  ...RESPONSE,
  title: 'Free oscillator',
  note: 'A period of 1 s, released from rest. The exact motion is a cosine, so every difference is the method’s.',
  model: oscillator(1, 4 * Math.PI ** 2),
  initial: { displacement: { m: 0.1 } },
  time: { step: 0.1, duration: 6 },
  methods: [newmark(1 / 4), newmark(0.3025, 0.6)],
  watch: ['m'],
};

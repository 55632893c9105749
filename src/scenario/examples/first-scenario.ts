import { hht, newmark, RESPONSE, type Runnable } from './shorthand';
import { TWO_MASSES } from './models';

/** The page starts with this one. The other examples are fetched when they are asked for. */
export const FIRST_SCENARIO: Runnable = {
  ...RESPONSE,
  title: 'Two masses',
  note: 'A force of 10 N starts to act on m2. Drag Δt, or take β below 0.25, and watch what happens.',
  model: TWO_MASSES,
  loads: [{ at: 'm2', scale: 10, history: { kind: 'constant' } }],
  time: { step: 0.28, duration: 14 },
  methods: [newmark(1 / 4), hht(-0.1)],
  watch: ['m2'],
};

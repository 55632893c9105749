import { defineLaw, STRETCH } from './law';

/** f = k (d + gap) while that is negative, and otherwise 0. */
export const gap = defineLaw({
  name: 'Gap',
  summary: 'It pushes back once it has shortened by the gap.',
  badge: 'M-6 4.5L-2 -2H7',
  parameters: { gap: { label: 'Gap', unit: STRETCH, range: 'nonNegative' } },
  opens: true,
  create: (k, { gap }) => ({
    stateSize: 0,
    trial(d, _, response) {
      const overlap = Math.min(d + gap, 0);
      response.resultant = k * overlap;
      response.stored = (k * overlap ** 2) / 2;
      return overlap < 0 ? k : 0;
    },
  }),
  initialStiffness: () => 0,
  amplitude: (_, { gap }) => 2 * gap,
  start: ({ stretch }) => ({ gap: stretch }),
});

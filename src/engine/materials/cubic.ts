import { defineLaw, type Law } from './law';

/** f = k d + k₃ d³ */
export function elastic(k: number, k3 = 0): Law {
  return {
    stateSize: 0,
    trial(d, _, response) {
      response.resultant = k * d + k3 * d ** 3;
      response.stored = (k * d * d) / 2 + (k3 * d ** 4) / 4;
      return k + 3 * k3 * d * d;
    },
  };
}

export const cubic = defineLaw({
  name: 'Cubic',
  summary: 'The force is k d + k₃ d³. A negative k₃ softens.',
  badge: 'M-6 5C-4 -4 4 4 6 -5',
  parameters: { coefficient: { label: 'k₃', unit: [1, -3], range: 'real' } },
  worksWithoutStiffness: true,
  create: (k, { coefficient }) => elastic(k, coefficient),
  amplitude: (k, { coefficient }) => Math.sqrt(k / Math.abs(coefficient)),
  start: ({ k, stretch }) => ({ coefficient: (k || 1) / (2 * stretch) ** 2 }),
});

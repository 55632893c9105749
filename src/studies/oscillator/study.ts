import * as z from 'zod';
import { defineStudy, oneAnalysis } from '../../scenario/definition';
import { count, nonNegative, positive } from '../../scenario/schema/fields';

/** With the scenario's own curve, there is a colour for each. */
export const comparedRatios = z.array(nonNegative.max(10)).max(5);

const harmonic = z.strictObject({
  kind: z.literal('harmonic'),
  mode: count.optional(),
  dampingRatios: comparedRatios.optional(),
});

const decrement = z.strictObject({
  kind: z.literal('decrement'),
  /** In the order in which they were chosen. */
  peaks: z
    .tuple([count, count])
    .refine(([first, second]) => first !== second, 'Choose two different peaks.')
    .optional(),
  release: positive.optional(),
});

export type HarmonicAnalysis = z.infer<typeof harmonic>;
export type DecrementAnalysis = z.infer<typeof decrement>;

export const HARMONIC = defineStudy({
  id: 'harmonic',
  lab: 'spectra',
  name: 'Harmonic',
  ...oneAnalysis<HarmonicAnalysis>({ kind: 'harmonic' }),
  linkKeys: ['mode'],
});

export const DECREMENT = defineStudy({
  id: 'decrement',
  lab: 'spectra',
  name: 'Decay',
  ...oneAnalysis<DecrementAnalysis>({ kind: 'decrement' }),
});

export default {
  schemas: [harmonic, decrement],
  view: {
    responseFactor: z.enum(['magnification', 'transmissibility']).default('magnification'),
    ratioAxis: z.enum(['linear', 'peak', 'log']).default('linear'),
  },
  studies: [HARMONIC, DECREMENT],
};

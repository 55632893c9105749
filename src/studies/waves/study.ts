import * as z from 'zod';
import { defineStudy, oneAnalysis } from '../../scenario/definition';

export const waves = z.strictObject({
  kind: z.literal('waves'),
  /** cΔt/h: how many elements the front crosses in a step. */
  courant: z.number().min(0.05).max(5).optional(),
  elements: z.int().min(20).max(400).optional(),
  massMatrix: z.enum(['lumped', 'consistent']).optional(),
  /** How often the front crosses the bar. */
  transits: z.int().min(1).max(8).optional(),
});

export type WavesAnalysis = z.infer<typeof waves>;

export const WAVES = defineStudy({
  id: 'waves',
  lab: 'accuracy',
  name: 'Waves',
  ...oneAnalysis<WavesAnalysis>({ kind: 'waves' }),
  linkKeys: ['courant', 'elements', 'massMatrix', 'transits'],
  heading: () => ({ title: 'A bar under a step load' }),
});

export default {
  schemas: [waves],
  view: {
    ringing: z.enum(['chart', 'table']).optional(),
    dispersion: z.enum(['speed', 'amplitude']).optional(),
  },
  studies: [WAVES],
};

import * as z from 'zod';
import { defineStudy, oneAnalysis } from '../../scenario/definition';
import { count, nonNegative, positive } from '../../scenario/schema/fields';

const modes = z.strictObject({
  kind: z.literal('modes'),
  count: count.optional(),
  /** `count` is the most that are wanted, so a model with fewer is no surprise. */
  atMost: z.boolean().optional(),
  range: z.tuple([nonNegative, positive]).optional(),
  solver: z.enum(['dense', 'lanczos']).optional(),
  normalise: z.enum(['mass', 'largest']).optional(),
});

export type ModesAnalysis = z.infer<typeof modes>;

export const LOWEST_MODES: ModesAnalysis = { kind: 'modes', count: 6, atMost: true };

export const MODES = defineStudy({
  id: 'modes',
  lab: 'modes',
  name: 'Modes',
  ...oneAnalysis(LOWEST_MODES),
  linkKeys: ['count'],
});

export default {
  schemas: [modes],
  view: { massDirection: z.enum(['x', 'y', 'rz']).default('x') },
  studies: [MODES],
};

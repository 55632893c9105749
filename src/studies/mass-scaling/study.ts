import * as z from 'zod';
import { defineStudy, oneAnalysis } from '../../scenario/definition';
import { count } from '../../scenario/schema/fields';

export const massScaling = z.strictObject({
  kind: z.literal('mass-scaling'),
  /** The critical step that the scaled model is to have. */
  targetStep: z.number().min(1e-12).max(1e6).optional(),
  scaling: z.enum(['conventional', 'selective']).optional(),
  /** From 1. If that method is not explicit, the first that is takes its place. */
  method: count.optional(),
});

export type MassScalingAnalysis = z.infer<typeof massScaling>;

export const MASS_SCALING = defineStudy({
  id: 'mass-scaling',
  lab: 'accuracy',
  name: 'Mass scaling',
  ...oneAnalysis<MassScalingAnalysis>({ kind: 'mass-scaling' }),
  fromView: ({ focus }: { focus: number }) => ({ method: focus + 1 }),
  toView: ({ method = 1 }: MassScalingAnalysis) => ({ focus: method - 1 }),
  linkKeys: ['targetStep', 'scaling'],
});

export default { schemas: [massScaling], view: {}, studies: [MASS_SCALING] };

import * as z from 'zod';
import { defineStudy, oneAnalysis } from '../../scenario/definition';
import { count, timeWindow } from '../../scenario/schema/fields';
import type { Analysis } from '../../scenario/schema/schema';
import { stepOf } from '../../scenario/method-steps';

const response = z.strictObject({
  kind: z.literal('response'),
  energy: z.boolean().optional(),
  reactions: z.boolean().optional(),
  hysteresis: z.boolean().optional(),
});

const oneStep = { method: count.optional(), step: count.optional() };
const inspection = z.strictObject({ kind: z.literal('inspection'), ...oneStep });
const iterations = z.strictObject({ kind: z.literal('iterations'), ...oneStep });

const reportCard = z.strictObject({ kind: z.literal('report-card'), method: count.optional() });

export type ReportCardAnalysis = z.infer<typeof reportCard>;
export type StepAnalysis = z.infer<typeof inspection | typeof iterations>;

const view = z.object({
  quantity: z
    .enum([
      'u',
      'v',
      'a',
      'error',
      'energy',
      'phase',
      'reactions',
      'quantities',
      'parts',
      'peaks',
      'loops',
      'iterations',
    ])
    .default('u'),
  /** Under ground motion, whether the acceleration includes the ground's. */
  total: z.boolean().default(false),
  /** Whether the force diagram is the envelope of the whole run. */
  envelope: z.boolean().optional(),
  /** The reaction that is charted; without it, the first. */
  reaction: z.string().optional(),
  /** The link, bar or contact whose loop is charted; without it, the first. */
  loop: z.string().optional(),
  effort: z.enum(['iterations', 'factorisations', 'substeps', 'residual']).default('iterations'),
  profile: z.enum(['shear', 'drift']).default('shear'),
  peakWindow: timeWindow.optional(),
  /** Whether the step inspector is open. */
  inspect: z.boolean().default(false),
  /** What its two cards show. */
  stepText: z.enum(['working', 'state-space']).optional(),
  stepPicture: z.enum(['table', 'acceleration']).optional(),
});

/** What a tab needs of the analysis. */
const OUTPUTS: Partial<Record<string, string>> = {
  energy: 'energy',
  reactions: 'reactions',
  loops: 'hysteresis',
};

export const RESPONSE = defineStudy({
  id: 'response',
  lab: 'integrate',
  name: 'Response',
  ...oneAnalysis<z.infer<typeof response>>({ kind: 'response' }),
  kinds: ['response', 'inspection', 'iterations', 'report-card'],
  fromView: ({ quantity }: z.infer<typeof view>) => (OUTPUTS[quantity] ? { [OUTPUTS[quantity]]: true } : {}),
  toView(
    { kind, method = 1, step = 1, ...asked }: Omit<StepAnalysis, 'kind'> & Analysis,
    { time, methods, quantities },
  ) {
    if (kind === 'report-card') return { focus: method - 1, writing: method - 1 };
    if (kind === 'inspection' || kind === 'iterations')
      return { inspect: true, focus: method - 1, pausedAt: step * stepOf(methods.at(method - 1), time) };
    return {
      quantity:
        Object.entries(OUTPUTS).find(([, output = '']) => asked[output])?.[0] ??
        (quantities?.length ? 'quantities' : 'u'),
    };
  },
});

export default {
  schemas: [response, inspection, iterations, reportCard],
  view: view.shape,
  studies: [RESPONSE],
};

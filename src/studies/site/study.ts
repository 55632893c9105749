import * as z from 'zod';
import { siteSamples } from '../../records/site-samples';
import { defineStudy, latest } from '../../scenario/definition';
import { count, nonNegative, positive } from '../../scenario/schema/fields';
import { freeField, freeFieldIn, motionKind } from '../../scenario/schema/free-field-schema';
import { SITE_LIMITS } from '../../scenario/schema/site-limits';

export const siteResponse = z.strictObject({
  kind: z.literal('site-response'),
  ...freeField.shape,
  output: z.strictObject({ depth: nonNegative, kind: motionKind }).optional(),
  timeStepping: z.boolean().optional(),
  tolerance: positive.max(1).optional(),
  maxIterations: count.max(SITE_LIMITS.iterations).optional(),
});

export type SiteAnalysis = z.infer<typeof siteResponse>;

const site = z.object({
  show: z.enum(['motions', 'profiles', 'iteration', 'stepping']).optional(),
  /** The layer that is edited, from 1. One past the last is the rock. */
  layer: count.optional(),
  /** Without it, the last. */
  iteration: count.optional(),
});

export const SITE = defineStudy({
  id: 'site',
  lab: 'ground',
  name: 'Site response',
  kinds: ['site-response'],
  settings: (scenario): SiteAnalysis => ({
    kind: 'site-response',
    ...latest<SiteAnalysis>(scenario, 'site-response'),
    ...freeFieldIn(scenario),
  }),
  analyses: (analysis) => [analysis],
  fromView: (view: { site?: z.infer<typeof site> }) => ({
    timeStepping: view.site?.show === 'stepping' || undefined,
  }),
  toView: ({ timeStepping }) => (timeStepping ? { site: { show: 'stepping' } } : {}),
  heading: () => ({
    title: 'A soil column on rock',
    note: 'Shear waves rise from the rock through layers of soil, which soften as they strain.',
  }),
  samples: siteSamples,
});

export default { schemas: [siteResponse], view: { site: site.optional() }, studies: [SITE] };

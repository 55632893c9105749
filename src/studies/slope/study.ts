import * as z from 'zod';
import { CRITERIA, SLOPE_LIMITS } from '../../engine/soil/slope/limits';
import { defineStudy, oneAnalysis } from '../../scenario/definition';
import type { Runnable } from '../../scenario/examples/shorthand';
import { sampleOf } from '../../scenario/examples/sample-scale';
import { sampleSlope } from './models';

export const elementCount = z.int().min(SLOPE_LIMITS.elements.least).max(SLOPE_LIMITS.elements.most);
export const factorStep = z.number().min(0.01).max(10);

const meshed = {
  criterion: z.enum(CRITERIA).optional(),
  /** Of the last mesh. */
  elements: elementCount.optional(),
  /** Whether coarser meshes come first, to find where the soil slips. */
  adaptive: z.boolean().optional(),
};

const strengthReduction = z.strictObject({
  kind: z.literal('strength-reduction'),
  ...meshed,
  control: z.enum(['arc-length', 'stepping']).optional(),
  /** The first rise of the factor, under stepping. */
  step: factorStep.optional(),
});

const slipSearch = z.strictObject({
  kind: z.literal('slip-search'),
  ...meshed,
  stresses: z.enum(['elastic', 'plastic', 'collapse']).optional(),
  shape: z.enum(['circle', 'free']).optional(),
});

export type ReductionAnalysis = z.infer<typeof strengthReduction>;
export type SearchAnalysis = z.infer<typeof slipSearch>;
export type SlopeAnalysis = ReductionAnalysis | SearchAnalysis;

/** Those of both methods. */
export type SlopeSettings = Omit<ReductionAnalysis, 'kind'> &
  Omit<SearchAnalysis, 'kind'> &
  Pick<SlopeAnalysis, 'kind'>;

const slope = z.object({
  /** The step of the reduction that is shown; without it, the last. */
  step: z.int().min(0).optional(),
  /** The index of the region that is edited. */
  region: z.int().min(0).optional(),
  deformed: z.boolean().optional(),
});

const slopeSample = sampleOf(sampleSlope);

export const slopeIn = (scenario: Runnable) => scenario.slope ?? slopeSample(scenario);

export const SLOPE = defineStudy({
  id: 'slope',
  lab: 'ground',
  name: 'Slope',
  ...oneAnalysis<SlopeSettings>({ kind: 'strength-reduction' }, 'slip-search'),
  analyses: ({ kind, control, step, stresses, shape, ...mesh }): [SlopeAnalysis] => [
    kind === 'slip-search' ? { kind, ...mesh, stresses, shape } : { kind, ...mesh, control, step },
  ],
  heading: () => ({
    title: 'Slope stability',
    note: 'The safety factor says how much weaker the soil could be before it slides.',
  }),
  samples: (scenario) => ({ slope: slopeIn(scenario) }),
});

export default {
  schemas: [strengthReduction, slipSearch],
  view: { slope: slope.optional() },
  studies: [SLOPE],
};

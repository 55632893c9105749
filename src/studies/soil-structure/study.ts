import * as z from 'zod';
import { siteSamples } from '../../records/site-samples';
import { defineStudy, latest } from '../../scenario/definition';
import type { Runnable } from '../../scenario/examples/shorthand';
import { sampleOf } from '../../scenario/examples/sample-scale';
import { sampleStructure } from '../../scenario/examples/sample-section';
import { positive } from '../../scenario/schema/fields';
import { freeField, freeFieldIn } from '../../scenario/schema/free-field-schema';
import { BOUNDARIES } from '../../scenario/schema/section-limits';
import type { SectionSpec } from '../../scenario/schema/section-schema';

export const maxFrequency = z.number().min(0.5).max(1000);

const boundary = z.enum(BOUNDARIES);

const soilStructure = z.strictObject({
  kind: z.literal('soil-structure'),
  ...freeField.shape,
  maxFrequency: maxFrequency.optional(),
  refinement: z.number().min(0.5).max(4).optional(),
  iterate: z.boolean().optional(),
  tolerance: positive.max(1).optional(),
  /** Asks for the motion of the whole mesh: in time, or steady at a frequency. */
  shape: z
    .strictObject({ boundary, inTime: z.boolean().optional(), frequency: positive.optional() })
    .optional(),
});

export type SoilStructureAnalysis = z.infer<typeof soilStructure>;

const section = z
  .object({
    boundary,
    picture: z.enum(['waves', 'steady', 'earthquake', 'strain', 'modulus']),
    frequency: positive,
    chart: z.enum(['transfer', 'damping']),
  })
  .partial();

const SOIL_ALONE: SectionSpec = {};

const sectionSample = sampleOf((scale): SectionSpec => ({ structure: sampleStructure(scale) }));

/** A scenario that asks for this analysis and has no section means the soil alone. */
export const sectionIn = (scenario: Runnable) =>
  scenario.section ?? (latest(scenario, 'soil-structure') ? SOIL_ALONE : sectionSample(scenario));

export const SOIL_STRUCTURE = defineStudy({
  id: 'section',
  lab: 'ground',
  name: 'Soil–structure',
  kinds: ['soil-structure'],
  settings: (scenario): SoilStructureAnalysis => ({
    kind: 'soil-structure',
    ...latest<SoilStructureAnalysis>(scenario, 'soil-structure'),
    ...freeFieldIn(scenario),
  }),
  analyses: (analysis) => [analysis],
  fromView(view: { section?: z.infer<typeof section> }) {
    const { boundary = 'transmitting', frequency, picture } = view.section ?? {};
    return { shape: { boundary, frequency, inTime: picture === 'earthquake' } };
  },
  toView({ shape }: SoilStructureAnalysis) {
    if (!shape) return {};
    const { boundary, frequency, inTime } = shape;
    return { section: { boundary, frequency, picture: inTime ? 'earthquake' : frequency && 'steady' } };
  },
  heading: () => ({
    title: 'A structure on soft soil',
    note: 'A swaying structure rocks its footing, and sends waves out through the soil.',
  }),
  samples: (scenario) => ({ ...siteSamples(scenario), section: sectionIn(scenario) }),
});

export default { schemas: [soilStructure], view: { section: section.optional() }, studies: [SOIL_STRUCTURE] };

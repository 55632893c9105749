import * as z from 'zod';
import { ARC_VARIANTS } from '../engine/statics/path-constraints';
import { count, nonNegative, positive } from '../scenario/schema/fields';
import { PATH_STEPS } from '../scenario/schema/limits';
import { sectionViewSchema, soilStructureSchema } from '../scenario/schema/section-schema';
import { siteResponseSchema, siteViewSchema } from '../scenario/schema/site-schema';
import { slipSearchSchema, slopeViewSchema, strengthReductionSchema } from '../scenario/schema/slope-schema';
import { solversViewSchema } from '../scenario/schema/solver-schema';
import {
  CONTROLS,
  loadFactor,
  pathSteps,
  relaxationRatio,
  untilSchema,
} from '../scenario/schema/static-schema';

export const QUANTITIES = [
  'u',
  'v',
  'a',
  'error',
  'energy',
  'phase',
  'reactions',
  'parts',
  'peaks',
  'loops',
  'iterations',
] as const;

export type Quantity = (typeof QUANTITIES)[number];

export const STUDIES = [
  'curves',
  'roots',
  'convergence',
  'critical-step',
  'overshoot',
  'decay',
  'converter',
] as const;

export type Study = (typeof STUDIES)[number];

/** The square element of the Statics lab. Two increments keep each one's rotation clear of half a turn. */
export const elementSchema = z.object({
  stretch: z.number().min(0.25).max(3).default(1),
  shear: z.number().min(-10).max(10).default(1),
  degrees: z.number().min(-180).max(180).default(60),
  increments: z.int().min(2).max(100).default(6),
  isCentred: z.boolean().default(true),
  component: z.enum(['11', '22', '12']).default('12'),
});

const groundStudy = z.enum(['site', 'section', 'slope']);

/** A scenario holds one analysis. This is what it was before a study of the Ground lab put its own there. */
const displacedSchema = z.object({
  /** The study that the title and note are about; without it, none. */
  subject: groundStudy.optional(),
  /** Those of the other studies, the latest first. */
  analyses: z
    .array(z.union([siteResponseSchema, soilStructureSchema, strengthReductionSchema, slipSearchSchema]))
    .max(groundStudy.options.length),
});

/** How the page shows a scenario. Every field has a default or may be left out, so an older link lacks nothing. */
export const viewSchema = z.object({
  quantity: z.enum(QUANTITIES).default('u'),
  /** Under ground motion, whether the acceleration includes the ground's. */
  total: z.boolean().default(false),
  /** The index of the method that is animated and explained. */
  focus: z.int().min(0).default(0),
  speed: positive.default(1),
  /** The time at which playback stands still. Without it the structure moves. */
  pausedAt: nonNegative.optional(),
  /** The force diagram on a frame. */
  diagram: z.enum(['none', 'axial', 'shear', 'moment']).default('none'),
  /** The reaction that is charted; without it, the first. */
  reaction: z.string().optional(),
  /** The link, bar or contact whose loop is charted; without it, the first. */
  loop: z.string().optional(),
  effort: z.enum(['iterations', 'factorisations', 'substeps', 'residual']).default('iterations'),
  /** Whether the step inspector is open. */
  inspect: z.boolean().default(false),

  // The Accuracy lab.
  study: z.enum(STUDIES).default('curves'),
  abscissa: z.enum(['ratio', 'omega']).default('ratio'),
  span: z.enum(['linear', 'log', 'wide']).default('log'),
  logValues: z.boolean().default(false),
  /** Of the test oscillator. */
  dampingRatio: nonNegative.lt(1).default(0),
  /** The mode whose ωΔt is examined; without it, the highest. */
  mode: count.optional(),
  zeroAcceleration: z.boolean().default(false),
  /** In periods. */
  overshootStep: z.number().min(1e-3).max(1e4).default(10),
  overshootFrom: z.enum(['displacement', 'velocity']).default('displacement'),
  rhoInfinity: nonNegative.max(1).default(0.8),

  // The Modes lab.
  modeCount: count.default(6),
  /** In Hz. If present, it chooses the modes in place of the count. */
  modeRange: z.tuple([nonNegative, positive]).optional(),
  eigensolver: z.enum(['dense', 'lanczos']).optional(),
  normalise: z.enum(['mass', 'largest']).default('mass'),
  direction: z.enum(['x', 'y', 'rz']).default('x'),

  // The Spectra lab.
  spectra: z.enum(['frequency', 'record', 'analysis']).default('frequency'),
  /** In Hz: the frequency whose steady state is shown, and the range that is swept. */
  frequency: positive.optional(),
  sweep: z.tuple([positive, positive]).optional(),
  complexForm: z.enum(['polar', 'parts']).default('polar'),
  logAxes: z.boolean().default(true),
  /** The modes of the modal frequency response, and of the spectrum analysis. */
  sweepModes: count.default(1),
  sweepResiduals: z.boolean().default(false),
  spectrumModes: count.default(12),
  ordinate: z
    .enum(['displacement', 'pseudoVelocity', 'pseudoAcceleration', 'acceleration'])
    .default('pseudoAcceleration'),
  spectrumRatios: z.array(nonNegative.lt(1)).min(1).max(6).default([0.02, 0.05, 0.1]),
  /** The oscillator whose history is shown. */
  period: z.number().min(0.01).max(100).default(1),
  source: z.enum(['ground', 'design']).default('ground'),
  quantities: z.enum(['dofs', 'drifts', 'memberForces']).default('dofs'),
  signed: z.boolean().default(false),

  // The Statics lab.
  statics: z.enum(['path', 'relaxation', 'element']).default('path'),
  element: elementSchema.prefault({}),
  control: z.enum(CONTROLS).default('arc-length'),
  arcVariant: z.enum(ARC_VARIANTS).default('crisfield'),
  pathSteps: pathSteps.default(PATH_STEPS),
  /** The DOF that is charted, and its target; without it, the most loaded one, up to the full load. */
  until: untilSchema.optional(),
  /** Where load control ends, and the load under which the structure relaxes. */
  loadFactor: loadFactor.default(1),
  relaxationRatio: relaxationRatio.default(0.25),

  // The Ground and Solvers labs. A link is spared the settings of a study until one of them is changed.
  ground: groundStudy.default('site'),
  displaced: displacedSchema.optional(),
  site: siteViewSchema.optional(),
  section: sectionViewSchema.optional(),
  slope: slopeViewSchema.optional(),
  solvers: solversViewSchema.optional(),
});

export type View = z.infer<typeof viewSchema>;

export const DEFAULT_VIEW: View = viewSchema.parse({});

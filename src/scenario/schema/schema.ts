/** The shape of a scenario. Whether its parts fit together is for the analysis to say. */
import * as z from 'zod';
import { SOLVER_KINDS } from '../../math/solvers/solver-kinds';
import { count, name, nonNegative, positive, real } from './fields';
import { LIMITS } from './limits';
import { historySchema, loadSchema } from './load-schema';
import { methodSchema } from './method-schema';
import { modelSchema } from './model-schema';
import { expressionsSchema, parametersSchema } from './parameter-schema';
import { sectionSchema } from './section-schema';
import { columnSchema } from './site-schema';
import { slopeSchema } from './slope-schema';
import { UNIT_SYSTEMS, type UnitSystemId } from '../units';

export const FORMAT_VERSION = 1;

const rayleigh = z
  .strictObject({
    kind: z.literal('rayleigh'),
    mass: nonNegative.optional(),
    stiffness: nonNegative.optional(),
    ratio: nonNegative.optional(),
    modes: z.tuple([count, count]).optional(),
  })
  .refine(({ mass, stiffness, ratio, modes }) => {
    const byCoefficients = mass !== undefined || stiffness !== undefined;
    return byCoefficients ? ratio === undefined && !modes : ratio !== undefined && modes;
  }, 'Rayleigh damping takes either "mass" and "stiffness", or "ratio" and "modes".');

const damping = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('modal'),
    ratio: nonNegative,
    ratios: z.array(nonNegative).max(LIMITS.denseDofs).optional(),
  }),
  rayleigh,
]);

/** Each kind has its settings, which the study that shows it defines. */
const analysis = z.looseObject({ kind: z.string() });

const ascends = (values: number[]) => values.every((value, i) => i === 0 || value > values[i - 1]);

export const designSpectrumSchema = z
  .strictObject({
    label: name.optional(),
    periods: z.array(nonNegative).min(2).max(10_000).refine(ascends, 'The periods must ascend.'),
    curves: z
      .array(z.strictObject({ dampingRatio: nonNegative.lt(1), values: z.array(nonNegative) }))
      .min(1)
      .max(20)
      .refine(
        (curves) => ascends(curves.map(({ dampingRatio }) => dampingRatio)),
        'The damping ratios must ascend.',
      ),
  })
  .refine(
    ({ periods, curves }) => curves.every(({ values }) => values.length === periods.length),
    'Each curve needs one value for each period.',
  );

/** An acceleration is in g, and a displacement in the model's units. */
const motionQuantity = z.enum(['acceleration', 'displacement']).optional();

const groundMotion = z.strictObject({
  quantity: motionQuantity,
  history: historySchema,
  scale: real.optional(),
  direction: z.enum(['x', 'y']).optional(),
  label: name.optional(),
});

const valuesByDof = z.record(name, real).optional();

const loads = z.array(loadSchema).max(LIMITS.loads).optional();

/** The displacements add up. */
const initial = z.strictObject({
  displacement: valuesByDof,
  velocity: valuesByDof,
  /** The shape in which these hold the structure. */
  static: z.strictObject({ displacement: valuesByDof, loads }).optional(),
  mode: z.strictObject({ number: count, at: name, displacement: real }).optional(),
});

export const scenarioSchema = z.strictObject({
  version: z.literal(FORMAT_VERSION),
  title: z.string().max(200).optional(),
  note: z.string().max(5000).optional(),
  /** The study that the note is about. */
  subject: z.string().optional(),
  units: z.enum(Object.keys(UNIT_SYSTEMS) as UnitSystemId[]).optional(),
  gravity: positive.optional(),
  parameters: parametersSchema.optional(),
  /** The fields that were given as expressions. A file has each in its field instead. */
  expressions: expressionsSchema.optional(),
  model: z.discriminatedUnion('kind', [...modelSchema.options, columnSchema, slopeSchema]).optional(),
  /** A column or a slope, where `model` is a structure. */
  site: columnSchema.optional(),
  slope: slopeSchema.optional(),
  section: sectionSchema.optional(),
  damping: damping.optional(),
  loads,
  ground: groundMotion.optional(),
  /** The site's input, where `ground` is the motion of its surface. */
  bedrockMotion: groundMotion.optional(),
  supportMotions: z
    .array(
      z.strictObject({
        at: name,
        quantity: motionQuantity,
        history: historySchema,
        scale: real.optional(),
        delay: nonNegative.optional(),
      }),
    )
    .max(LIMITS.loads)
    .optional(),
  designSpectrum: designSpectrumSchema.optional(),
  initial: initial.optional(),
  time: z.strictObject({ step: positive, duration: positive }).optional(),
  methods: z.array(methodSchema).max(LIMITS.methods).optional(),
  watch: z.array(name).max(LIMITS.dofs).optional(),
  quantities: z.array(z.string().min(1).max(300)).max(LIMITS.quantities).optional(),
  solver: z.enum(SOLVER_KINDS).optional(),
  analysis,
  /** The settings of the other studies, the latest first. */
  otherAnalyses: z.array(analysis).optional(),
});

export type Scenario = z.infer<typeof scenarioSchema>;
export type HistorySpec = z.infer<typeof historySchema>;
export type Damping = z.infer<typeof damping>;
export type Analysis = z.infer<typeof analysis>;

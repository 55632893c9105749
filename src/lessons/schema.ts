/**
 * The parts of a lesson beside its screens. A draft is stored in this form too, so only the shape is checked here.
 * `trial.ts` finds what cannot be answered.
 */
import * as z from 'zod';
import { EXPRESSION_LIMITS } from '../math/expression/parse';
import { count, name, nonNegative, positive, real } from '../scenario/schema/fields';
import { LIMITS } from '../scenario/schema/limits';
import { parameterId } from '../scenario/schema/parameter-schema';

export const LESSON_LIMITS = {
  steps: 50,
  questions: 100,
  title: 200,
  text: 5000,
  options: 10,
  hints: 5,
  conditions: 6,
  results: 20,
  changes: 200,
};

/** Markdown, with TeX between dollar signs and expressions between double braces. */
export const text = z.string().max(2 * LESSON_LIMITS.text);

const label = z.string().max(LESSON_LIMITS.title);
const expression = z.union([z.string().max(EXPRESSION_LIMITS.length), real.transform(String)]);
const path = z.array(z.union([name, z.int().min(0)])).max(LIMITS.nesting);

/** Without `value`, the field is removed. */
export const moveSchema = z
  .array(z.strictObject({ at: path.min(1), value: z.unknown().optional() }))
  .max(LESSON_LIMITS.changes);

export const rangeSchema = z.strictObject({
  id: parameterId,
  min: real,
  max: real,
  step: positive.optional(),
});

const ofMode = { mode: count.default(1) };
const ofMethod = { method: count.default(1) };

export const resultSchema = z.discriminatedUnion('kind', [
  z.strictObject({ id: parameterId, kind: z.literal('period'), ...ofMode }),
  z.strictObject({
    id: parameterId,
    kind: z.literal('history'),
    quantity: name,
    method: z.union([count, z.literal('exact')]).default(1),
    take: z.enum(['peak', 'max', 'min', 'last', 'period']).default('peak'),
    from: expression.optional(),
    until: expression.optional(),
  }),
  z.strictObject({ id: parameterId, kind: z.literal('critical-step'), ...ofMethod }),
  z.strictObject({
    id: parameterId,
    kind: z.literal('accuracy'),
    measure: z.enum(['spectralRadius', 'periodElongation', 'algorithmicDamping']),
    ...ofMode,
    ...ofMethod,
  }),
  z.strictObject({
    id: parameterId,
    kind: z.literal('field'),
    /** Without it, the analysis that the step's study shows. */
    analysis: z.looseObject({ kind: z.string() }).optional(),
    path,
    /** For a list of numbers. */
    take: z.enum(['peak', 'max', 'min', 'last', 'sum', 'count']).optional(),
  }),
]);

export const points = nonNegative.max(1000);

const asked = { text, hints: z.array(text).max(LESSON_LIMITS.hints).optional() };

const marked = {
  ...asked,
  points: points.default(1),
  /** Shown after an attempt that is not right. */
  feedback: text.optional(),
};

const options = z.array(text).max(LESSON_LIMITS.options);

/** Without it, a student may try any number of times. */
const attempts = count.optional();

const conditionSchema = z.strictObject({
  label,
  value: expression,
  unit: label.optional(),
  atLeast: expression.optional(),
  atMost: expression.optional(),
});

const propertiesSchema = z
  .strictObject({
    order: count,
    explicit: z.boolean(),
    unconditional: z.boolean(),
    limit: expression,
    rhoInfinity: expression,
    solves: count,
  })
  .partial();

/** The `answer` of a choice or a prediction is the number of the right option, from 1. */
export const questionSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('prediction'), ...asked, options, answer: expression }),
  z.strictObject({ kind: z.literal('choice'), ...marked, options, answer: expression, attempts }),
  z.strictObject({
    kind: z.literal('number'),
    ...marked,
    answer: expression,
    unit: label.optional(),
    /** A share of the answer or, with `absolute`, an amount in its unit. */
    tolerance: nonNegative.default(0.01),
    absolute: z.boolean().optional(),
    attempts,
  }),
  z.strictObject({
    kind: z.literal('goal'),
    ...marked,
    conditions: z.array(conditionSchema).max(LESSON_LIMITS.conditions),
    /** What the student may change, by the names in `moves.ts`. */
    controls: z.array(name).max(LIMITS.parameters + 10),
    solution: moveSchema.optional(),
  }),
  z.strictObject({
    kind: z.literal('method'),
    ...marked,
    properties: propertiesSchema,
    solution: moveSchema.optional(),
  }),
]);

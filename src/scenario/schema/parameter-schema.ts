import * as z from 'zod';
import { EXPRESSION_LIMITS, isFreeName } from '../../math/expression/parse';
import { TIME } from '../../engine/loads/formula';
import { real } from './fields';
import { LIMITS } from './limits';
import { quote } from './validation';

export const parameterId = z
  .string()
  .max(30)
  .refine((id) => isFreeName(id) && id !== TIME, {
    error: ({ input }) =>
      `${quote(input)} cannot name a parameter. Start with a letter, go on with letters, digits or _, and avoid t, pi and the functions.`,
  });

export const parameterSchema = z
  .strictObject({
    id: parameterId,
    value: real,
    /** The ends of its slider. */
    min: real.optional(),
    max: real.optional(),
    unit: z.string().max(30).optional(),
  })
  .refine(({ min = -Infinity, max = Infinity }) => min < max, 'Its "min" must be below its "max".');

export const parametersSchema = z
  .array(parameterSchema)
  .max(LIMITS.parameters)
  .superRefine((parameters, context) =>
    parameters.forEach(({ id }, i) => {
      if (parameters.findIndex((other) => other.id === id) < i)
        context.addIssue({
          code: 'custom',
          message: `The name ${quote(id)} is used twice.`,
          path: [i, 'id'],
        });
    }),
  );

export const expressionsSchema = z
  .array(
    z.strictObject({
      at: z
        .array(z.union([z.string(), z.int()]))
        .min(2)
        .max(LIMITS.nesting),
      text: z.string().max(EXPRESSION_LIMITS.length),
    }),
  )
  .max(LIMITS.expressions);

export type Parameter = z.infer<typeof parameterSchema>;

/** Loads, and the histories that loads and ground motions follow. */
import * as z from 'zod';
import { name, nonNegative, positive, real } from './fields';
import { LIMITS } from './limits';

const tablePoints = z
  .array(z.tuple([real, real]))
  .min(2)
  .max(LIMITS.historyPoints)
  .superRefine((points, context) => {
    const falling = points.findIndex(([t], i) => i > 0 && t < points[i - 1][0]);
    if (falling > 0) {
      const message = `The time goes back, from ${points[falling - 1][0]} to ${points[falling][0]}.`;
      context.addIssue({ code: 'custom', message, path: [falling] });
    } else if (points.length > 1 && points[0][0] === points[points.length - 1][0]) {
      context.addIssue({ code: 'custom', message: 'The points need at least two different times.' });
    }
  });

export const historySchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('constant') }),
    z.strictObject({ kind: z.literal('pulse'), duration: positive }),
    z.strictObject({ kind: z.literal('half-sine'), duration: positive }),
    z.strictObject({ kind: z.literal('sine'), frequency: nonNegative, phase: real.optional() }),
    z.strictObject({ kind: z.literal('table'), points: tablePoints }),
    z.strictObject({
      kind: z.literal('samples'),
      step: positive,
      values: z.array(real).min(2).max(LIMITS.historyPoints),
    }),
  ],
  {
    error: ({ input }) =>
      (input as { kind?: unknown } | undefined)?.kind === 'file'
        ? 'Only the command line can follow the path to a record. Remove this history, and drop the record on the page.'
        : undefined,
  },
);

export const loadSchema = z.strictObject({
  at: name,
  scale: real,
  history: historySchema.default({ kind: 'constant' }),
});

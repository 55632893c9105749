/** Loads, and the histories that loads and ground motions follow. */
import * as z from 'zod';
import { HISTORIES, HISTORY_KINDS, type HistoryKind, type HistorySpec } from '../../engine/loads/registry';
import { name, real } from './fields';
import { numberRule } from './law-schema';
import { LIMITS } from './limits';

const timeTable = z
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

const series = z.array(real).min(2).max(LIMITS.historyPoints);

function schemaOf(kind: HistoryKind) {
  const fields = Object.entries(HISTORIES[kind].parameters).map(([key, { range, default: usual }]) => {
    const rule = range === 'timeTable' ? timeTable : range === 'series' ? series : numberRule(range);
    return [key, usual === undefined ? rule : rule.optional()] as const;
  });
  return z.strictObject({ kind: z.literal(kind), ...Object.fromEntries(fields) });
}

const [first, ...others] = HISTORY_KINDS.map(schemaOf);

export const historySchema = z.discriminatedUnion('kind', [first, ...others], {
  error: ({ input }) =>
    (input as { kind?: unknown } | undefined)?.kind === 'file'
      ? 'Only the command line can follow the path to a record. Remove this history, and drop the record on the page.'
      : undefined,
}) as z.ZodType<HistorySpec, HistorySpec>;

export const loadSchema = z.strictObject({
  at: name,
  scale: real,
  history: historySchema.default({ kind: 'constant' }),
});

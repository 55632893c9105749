/** Loads, and the histories that loads and ground motions follow. */
import * as z from 'zod';
import { HISTORIES, HISTORY_KINDS, type HistoryKind, type HistorySpec } from '../../engine/loads/registry';
import { name, positive, real } from './fields';
import { numberRule } from './law-schema';
import { LIMITS } from './limits';
import { quote } from './validation';
import { LONGEST_FORMULA, TIME } from '../../engine/loads/formula';
import { faultOf } from '../../math/errors';
import { namesIn, parseExpression } from '../../math/expression/parse';
import { FORCE_DIRECTIONS } from '../../engine/loads/member-loads';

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

/** Any parameters have been written in as numbers by now. */
const formula = z.string().superRefine((text, context) => {
  try {
    const stray = namesIn(parseExpression(text, LONGEST_FORMULA)).find(({ name }) => name !== TIME);
    if (stray) context.addIssue({ code: 'custom', message: `There is no parameter ${quote(stray.name)}.` });
  } catch (error) {
    context.addIssue({ code: 'custom', message: faultOf(error).message });
  }
});

const RULES = { timeTable, series, formula };

function schemaOf(kind: HistoryKind) {
  const fields = Object.entries(HISTORIES[kind].parameters).map(([key, { range, default: usual }]) => {
    const rule =
      range === 'timeTable' || range === 'series' || range === 'formula' ? RULES[range] : numberRule(range);
    return [key, usual === undefined ? rule : rule.optional()] as const;
  });
  return z.strictObject({ kind: z.literal(kind), ...Object.fromEntries(fields) });
}

const [first, ...others] = HISTORY_KINDS.map(schemaOf);

/** The kinds of history that name a file, which is read before a scenario is checked. */
const NOT_AT_HAND = new Map<unknown, string>([
  [
    'file',
    'Only the command line can follow the path to a record. Remove this history, and drop the record on the page.',
  ],
  [
    'course',
    'This names a record of a course folder. Open it from the site of that course, and save it there to get a whole file.',
  ],
]);

export const historySchema = z.discriminatedUnion('kind', [first, ...others], {
  error: ({ input }) => NOT_AT_HAND.get((input as { kind?: unknown } | undefined)?.kind),
}) as z.ZodType<HistorySpec, HistorySpec>;

const sized = { scale: real, history: historySchema.default({ kind: 'constant' }) };
const direction = z.enum(FORCE_DIRECTIONS);

const nodal = z.strictObject({ kind: z.literal('nodal').optional(), at: name, ...sized });

export const loadSchema = z.discriminatedUnion('kind', [
  nodal,
  z.strictObject({ kind: z.literal('distributed'), on: name, direction, end: real.optional(), ...sized }),
  z.strictObject({
    kind: z.literal('point'),
    on: name,
    position: z.number().min(0).max(1),
    direction: z.enum([...FORCE_DIRECTIONS, 'rz']),
    ...sized,
  }),
  z.strictObject({ kind: z.literal('strain'), on: name, ...sized }),
  z.strictObject({
    kind: z.literal('moving'),
    along: z.array(name).min(1).max(LIMITS.loads),
    speed: positive,
    direction,
    ...sized,
  }),
]);

export type LoadSpec = z.infer<typeof loadSchema>;
export type NodalLoad = z.infer<typeof nodal>;

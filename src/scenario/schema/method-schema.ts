import * as z from 'zod';
import { SCHEME_IDS, SCHEMES, type Method, type SchemeId } from '../../engine/integrators/registry';
import type { Parameter } from '../../engine/integrators/scheme';
import { GIVENS, TYPED_LIMITS } from '../../engine/integrators/typed/program';
import { isFreeName } from '../../math/expression/parse';
import { name, positive } from './fields';
import { quote } from './validation';
import { iterationSchema } from './nonlinear-schema';
import { TOLERANCES } from '../method-steps';
import { formatEditable, formatNumber } from '../numbers';

/** The page has this many colours, and compares this many methods. */
export const METHOD_COLORS = 6;

export function parameterRule({ symbol, range, hint, countsModes }: Parameter): z.ZodNumber {
  return (countsModes ? z.int() : z.number()).superRefine((value, context) => {
    // The slack admits a bound such as −1/3 written out in decimals.
    if (value >= range[0] * (range[0] < 0 ? 1.0001 : 1) && value <= range[1]) return;
    const [low, high] = range.map(formatEditable);
    const rule = `${symbol} must lie between ${low} and ${high}, not ${formatEditable(value)}.`;
    context.addIssue({ code: 'custom', message: [rule, hint?.(value)].filter(Boolean).join(' ') });
  });
}

const TOLERANCE_RANGE = `The tolerance is a share of the largest displacement, from ${formatNumber(TOLERANCES.least)} to ${TOLERANCES.most}.`;

export const toleranceRule = z
  .number()
  .min(TOLERANCES.least, TOLERANCE_RANGE)
  .max(TOLERANCES.most, TOLERANCE_RANGE);

function parameterSchema(parameter: Parameter) {
  return parameter.derive ? parameterRule(parameter).optional() : parameterRule(parameter);
}

const COMMON = {
  iteration: iterationSchema.optional(),
  step: positive.optional(),
  adaptive: z.strictObject({ tolerance: toleranceRule }).optional(),
  label: name.optional(),
  color: z.int().min(1).max(METHOD_COLORS).optional(),
};

function schemaOf(id: SchemeId) {
  return z.strictObject({
    scheme: z.literal(id),
    ...Object.fromEntries(
      SCHEMES[id].parameters.map((parameter) => [parameter.key, parameterSchema(parameter)]),
    ),
    ...Object.fromEntries(
      (SCHEMES[id].choices ?? []).map(({ key, options }) => [key, z.enum(options).optional()]),
    ),
    ...Object.fromEntries((SCHEMES[id].flags ?? []).map(({ key }) => [key, z.boolean().optional()])),
    ...COMMON,
  });
}

/** The lines are checked when they run, so that a method with a fault can be saved and mended later. */
const typed = z.strictObject({
  scheme: z.literal('custom'),
  lines: z.string().max(TYPED_LIMITS.characters),
  parameters: z
    .record(z.string(), z.number().min(-TYPED_LIMITS.value).max(TYPED_LIMITS.value))
    .superRefine((values, context) => {
      const names = Object.keys(values);
      const taken = names.find((key) => !isFreeName(key) || GIVENS.has(key));
      if (taken !== undefined) context.addIssue(`${quote(taken)} cannot be the name of a parameter.`);
      if (names.length > TYPED_LIMITS.parameters)
        context.addIssue(`A method may have up to ${TYPED_LIMITS.parameters} parameters.`);
    })
    .optional(),
  ...COMMON,
});

export type ScenarioMethod = Method & { label?: string; color?: number };

const [first, ...others] = SCHEME_IDS.map(schemaOf);

export const methodSchema: z.ZodType<ScenarioMethod> = z.discriminatedUnion('scheme', [
  first,
  ...others,
  typed,
]);

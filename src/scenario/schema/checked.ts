/** Validation of a scenario whose numbers may be expressions. */
import type * as z from 'zod';
import { evaluated, withParameter } from '../parameters/expressions';
import { valueAt, withValues, type Path } from '../parameters/paths';
import { expressionsSchema, parametersSchema } from './parameter-schema';
import { scenarioSchema, type Scenario } from './schema';
import { validate } from './validation';

/** The parts in which a number may be an expression. */
const PARAMETRIC = [
  'parameters',
  'model',
  'site',
  'slope',
  'section',
  'damping',
  'loads',
  'ground',
  'bedrockMotion',
  'supportMotions',
  'initial',
  'time',
] as const;

/** Where the schema wants a number, or a formula in t alone. */
function numberPaths(issues: readonly z.core.$ZodIssue[], within: Path = []): Path[] {
  return issues.flatMap((issue) => {
    const at = [...within, ...(issue.path as Path)];
    if (issue.code === 'invalid_union') return numberPaths(issue.errors.flat(), at);
    const wantsNumber = issue.code === 'invalid_type' && ['number', 'int'].includes(issue.expected);
    return wantsNumber || (issue.code === 'custom' && at.at(-1) === 'expression') ? [at] : [];
  });
}

/** Parses a scenario from outside, or throws an InputError. */
export function validateScenario<S extends Scenario>(
  schema: z.ZodType<S>,
  given: Record<string, unknown>,
): S {
  const { data, error } = schema.safeParse(given);
  if (data && !data.expressions) return data;
  const found = numberPaths(error?.issues ?? []).flatMap((at) => {
    const text = valueAt(given, at);
    return typeof text === 'string' && PARAMETRIC.some((part) => part === at[0]) ? { at: [...at], text } : [];
  });
  const { parameters: named = [], expressions: listed = [] } = given;
  const expressions = [...validate(expressionsSchema, listed, ['expressions']), ...found];
  if (expressions.length === 0) return validate(schema, given);
  // The parameters must be sound before any expression is worked out. Their own stand for 0 until then.
  const own = found.filter(({ at }) => at[0] === 'parameters' && at[2] === 'value');
  const parameters = withValues(
    named,
    own.map(({ at }) => [at.slice(1), 0]),
  );
  const checked = { parameters: validate(parametersSchema, parameters, ['parameters']) };
  return validate(schema, evaluated({ ...given, ...(!!given.parameters && checked), expressions }));
}

/** Throws an InputError if a part that differs from `before` breaks a rule. */
export function checkedChange<S extends Scenario>(before: Scenario, after: S): S {
  for (const part of PARAMETRIC)
    if (after[part] !== before[part]) validate<unknown>(scenarioSchema.shape[part], after[part], [part]);
  return after;
}

export const withCheckedParameter = <S extends Scenario>(scenario: S, id: string, value: number) =>
  checkedChange(scenario, withParameter(scenario, id, value));

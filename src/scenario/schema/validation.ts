/** Turns what Zod finds into one sentence that names the field and the cause. */
import type * as z from 'zod';
import { InputError } from '../../math/errors';
import { formatEditable } from '../numbers';

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function quote(value: unknown): string {
  if (typeof value === 'number') return formatEditable(value);
  if (typeof value === 'string') return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return String(value);
}

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  const found = quote(issue.input);
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'This field is missing.';
      return `Must be ${KINDS[issue.expected] ?? issue.expected}, not ${found}.`;
    case 'too_small':
    case 'too_big': {
      const [bound, inclusive, exclusive] =
        issue.code === 'too_small'
          ? [issue.minimum, 'at least', 'above']
          : [issue.maximum, 'at most', 'below'];
      const limit = `${issue.inclusive ? inclusive : exclusive} ${quote(Number(bound))}`;
      if (typeof issue.input === 'number') return `Must be ${limit}, not ${found}.`;
      return `Its length must be ${limit}.`;
    }
    case 'unrecognized_keys':
      return `Unknown field ${issue.keys.map(quote).join(', ')}.`;
    case 'invalid_value':
      return `Must be ${issue.values.map(quote).join(' or ')}, not ${found}.`;
    case 'invalid_union': {
      if (!issue.discriminator || !Array.isArray(issue.options)) return undefined;
      const given = (issue.input as Record<string, unknown>)[issue.discriminator];
      const choice = `Must be one of ${issue.options
        .filter((option) => option !== undefined)
        .map(quote)
        .join(', ')}`;
      return given === undefined ? `${choice}, and is missing.` : `${choice}, not ${quote(given)}.`;
    }
    default:
      return undefined;
  }
}

export function fieldName(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '');
}

/** Of the forms that a field may take, the faults against the one that has the value's type. */
function withinUnion(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
  const fitting = issue.errors.find(([{ code, path }]) => code !== 'invalid_type' || path.length > 0);
  return (fitting ?? issue.errors[0]).map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }));
}

/** Parses a value or throws an InputError. `path` says where the value sits. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, path: PropertyKey[] = []): T {
  const result = schema.safeParse(value, { error: describe });
  if (result.success) return result.data;
  // A misspelt field also shows as a missing one, and the misspelling is the cause.
  const issues = result.error.issues.flatMap(withinUnion);
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  throw new InputError(issue.message, fieldName([...path, ...issue.path]));
}

/** Why a value breaks a rule, if it does. */
export function problemWith(schema: z.ZodType, value: unknown): string | undefined {
  return schema.safeParse(value, { error: describe }).error?.issues[0].message;
}

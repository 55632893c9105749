import type * as z from 'zod';
import { faultOf, InputError } from '../../math/errors';
import { namesIn, parseExpression } from '../../math/expression/parse';
import { formatEditable, parseNumber } from '../../scenario/numbers';
import { newParameter, withDefinition } from '../../scenario/parameters/edits';
import { valueFor, withExpression, type Parametric } from '../../scenario/parameters/expressions';
import { heldFor, type Factor } from '../../scenario/parameters/factors';
import type { Path } from '../../scenario/parameters/paths';
import { parameterId } from '../../scenario/schema/parameter-schema';
import { fieldName, quote, validate } from '../../scenario/schema/validation';
import { changeParameters, setExpression } from '../../state/parameters';
import { inOneStep, useStore } from '../../state/store';
import type { Runnable } from '../../scenario/examples/shorthand';
import { gravityOf, unitsOf } from '../../scenario/units';

export interface NumberTarget {
  label: string;
  /** The format's rule for this field. */
  rule: z.ZodType<number>;
  onChange: (value: number) => void;
  /** Where the scenario holds the number. With it the field keeps its expression, and follows the parameters. */
  at?: Path;
  /** The expressions of the fields that follow from this one, such as its mirror image in a matrix. */
  dependents?: (scenario: Parametric) => [at: Path, text?: string][];
  /** Runs once the field has its number and its expression, within the same step of the history. */
  onCommitted?: () => void;
  factor?: Factor;
}

/** As in `k = 40`. */
const DEFINITION = /^([^=<>!~]*?)\s*=(?!=)\s*(.*)$/s;

/** The unit that a label ends in, as "k (N/m)" does. It only captions a new slider. */
const captionOf = (label: string) => /\(([^() ]+)\)/.exec(label)?.[1];

/** The first use of g makes it a parameter. */
function withGravity(scenario: Runnable): Runnable {
  if (scenario.parameters?.some(({ id }) => id === 'g')) return scenario;
  return withDefinition(scenario, newParameter('g', gravityOf(scenario), `${unitsOf(scenario).length}/s²`));
}

function commit(text: string, target: NumberTarget): void {
  const { label, rule, onChange, at, dependents, onCommitted, factor } = target;
  const [, id, given = text] = ((at && DEFINITION.exec(text)) ?? []) as (string | undefined)[];
  if (/^[-−]?[1-9]\d{0,2},\d{3}$/.test(given))
    throw new InputError(
      `Is that ${given.replace(',', '')} or ${given.replace(',', '.')}? Write it without the comma.`,
    );
  const plain = parseNumber(given);
  if (plain === undefined && (given === '' || (!at && namesIn(parseExpression(given)).length > 0)))
    throw new InputError(`${quote(given)} is not a number. Write it like 0.25, 1e-4 or 13/(2*pi).`);
  const needsGravity =
    plain === undefined && namesIn(parseExpression(given)).some(({ name }) => name === 'g');
  const known = (scenario: Runnable) => (needsGravity ? withGravity(scenario) : scenario);
  const shown = plain ?? Number(valueFor(known(useStore.getState().scenario), given));
  const value = validate(rule, shown / (factor?.value ?? 1));
  if (!at) return onChange(value);

  const expression = plain === undefined ? given : undefined;
  inOneStep(() => {
    if (needsGravity) changeParameters(known);
    onChange(value);
    if (id !== undefined) {
      const parameter = newParameter(validate(parameterId, id), shown, captionOf(label));
      changeParameters((scenario) => withDefinition(scenario, parameter, expression));
    }
    const typed = id ?? expression;
    setExpression(at, typed && heldFor(typed, factor));
    if (dependents)
      changeParameters((scenario) =>
        dependents(scenario).reduce((next, other) => withExpression(next, ...other), scenario),
      );
    onCommitted?.();
  });
}

/** Why an edit cannot be made, if it cannot. A fault in another field than the edited one names that field. */
export function problemOfEdit(edit: () => void, own?: string): string | undefined {
  try {
    edit();
    return undefined;
  } catch (error) {
    const { message, field } = faultOf(error);
    return field && field !== own ? `${field}: ${message}` : message;
  }
}

/** Hands on the number that was typed or worked out, or returns why it cannot. `shown` is the number so far. */
export function commitNumber(typed: string, target: NumberTarget, shown = 1): string | void {
  const text = typed.trim();
  const problem = problemOfEdit(() => commit(text, target), target.at && fieldName(target.at));
  const isNewName = target.at && parameterId.safeParse(text).success;
  const isKnown = useStore.getState().scenario.parameters?.some(({ id }) => id === text);
  return problem && isNewName && !isKnown
    ? `${problem} To make it one, write ${text} = ${formatEditable(shown)}.`
    : problem;
}

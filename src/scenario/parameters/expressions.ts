/**
 * A file may give a number as an expression in its parameters. Once it is read, a scenario holds plain numbers, and
 * lists under `expressions` how each was given. So no analysis and no drawing needs to know of expressions.
 */
import { inField, InputError } from '../../math/errors';
import { evaluate } from '../../math/expression/evaluate';
import { namesIn, parseExpression, replaceNames, type Name } from '../../math/expression/parse';
import { getOrCompute } from '../../math/lists';
import type { Scenario } from '../schema/schema';
import { fieldName, quote } from '../schema/validation';
import { isSamePath, pathAfter, valueAt, withValues, type Path } from './paths';
import { TIME } from '../../engine/loads/formula';

export type Parametric = Pick<Scenario, 'parameters' | 'expressions'>;

/** A formula stays text, with the numbers written in for its parameters. */
const isFormula = (at: Path) => at[at.length - 1] === 'expression';

export const expressionAt = ({ expressions }: Parametric, at: Path) =>
  expressions?.find((expression) => isSamePath(expression.at, at))?.text;

export const valuePath = (index: number): Path => ['parameters', index, 'value'];

function unknownName({ name, position }: Name, known: string[]): InputError {
  const choice = known.length > 0 ? ` The parameters are ${known.slice(0, 12).join(', ')}.` : '';
  const cause = name === TIME ? 'Only the formula of a load can depend on the time.' : choice.trim();
  return new InputError(`There is no parameter ${quote(name)}, at position ${position}. ${cause}`.trim());
}

function numberOf(text: string, valueOf: (name: Name) => number): number {
  const value = evaluate(parseExpression(text), valueOf);
  if (Number.isFinite(value)) return value + 0;
  throw new InputError(`${quote(text)} has no finite value.`);
}

/** Returns the function that gives a parameter's value. */
function parameterReader(scenario: Parametric): (name: Name) => number {
  const { parameters = [] } = scenario;
  const ids = parameters.map(({ id }) => id);
  const values = new Map<string, number>();

  function read(name: Name, needers: string[]): number {
    const index = ids.indexOf(name.name);
    if (index < 0) throw unknownName(name, ids);
    const chain = [...needers, name.name];
    if (needers.includes(name.name)) {
      const [first, ...others] = chain.slice(chain.indexOf(name.name));
      throw new InputError(`The parameters form a circle: ${first} needs ${others.join(', which needs ')}.`);
    }
    return getOrCompute(values, name.name, () => {
      const text = expressionAt(scenario, valuePath(index));
      if (text === undefined) return parameters[index].value;
      return inField(fieldName(valuePath(index)), () => numberOf(text, (other) => read(other, chain)));
    });
  }
  return (name) => read(name, []);
}

function formulaOf(text: string, valueOf: (name: Name) => number): string {
  const used = namesIn(parseExpression(text)).filter(({ name }) => name !== TIME);
  const numbers = new Map(used.map((name) => [name.name, `(${valueOf(name)})`]));
  return replaceNames(text, (name) => numbers.get(name));
}

/** What a field holds if it is given so. */
export function valueFor(scenario: Parametric, text: string, at: Path = []): number | string {
  return (isFormula(at) ? formulaOf : numberOf)(text, parameterReader(scenario));
}

/** With every expression worked out anew. Whether the numbers are within their limits is not checked here. */
export function evaluated<S extends Parametric>(scenario: S): S {
  const valueOf = parameterReader(scenario);
  const changes = (scenario.expressions ?? []).map(({ at, text }) => {
    const value = inField(fieldName(at), () => (isFormula(at) ? formulaOf : numberOf)(text, valueOf));
    return [at, value] as const;
  });
  return withValues(scenario, changes);
}

/** As a file or a link holds it: with each expression in its field. */
export function written({ expressions = [], ...scenario }: Parametric): object {
  return withValues(
    scenario,
    expressions.map(({ at, text }) => [at, text]),
  );
}

/** With a field given by an expression, or without `text` by the number that it holds. */
export function withExpression<S extends Parametric>(scenario: S, at: Path, text?: string): S {
  if (expressionAt(scenario, at) === text || valueAt(scenario, at) === undefined) return scenario;
  const others = scenario.expressions?.filter((other) => !isSamePath(other.at, at)) ?? [];
  return { ...scenario, expressions: text === undefined ? others : [...others, { at: [...at], text }] };
}

/** An expression moves with its field, and ends when an edit removes the field or gives it another value. */
export function followEdit<S extends Parametric>(before: Parametric, after: S): S {
  const { expressions } = after;
  if (!expressions || expressions !== before.expressions) return after;
  const paths = expressions.map(({ at }) => pathAfter(before, after, at));
  if (paths.every((at, i) => at && isSamePath(at, expressions[i].at))) return after;
  const kept = paths.flatMap((at, i) => (at ? { at: [...at], text: expressions[i].text } : []));
  return { ...after, expressions: kept };
}

/** With a parameter set to a number, and all that depends on it. */
export function withParameter<S extends Parametric>(scenario: S, id: string, value: number): S {
  const ids = scenario.parameters?.map((parameter) => parameter.id) ?? [];
  if (!ids.includes(id)) {
    const choice = ids.length > 0 ? `The parameters are ${ids.join(', ')}.` : 'The scenario has none.';
    throw new InputError(`There is no parameter ${quote(id)}. ${choice}`);
  }
  const at = valuePath(ids.indexOf(id));
  return evaluated(withValues(withExpression(scenario, at), [[at, value]]));
}

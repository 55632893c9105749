/** Adds, renames and removes parameters. Each returns a new scenario. */
import { InputError } from '../../math/errors';
import { namesIn, parseExpression, replaceNames } from '../../math/expression/parse';
import { toDigits } from '../../math/scalars';
import type { Parameter } from '../schema/parameter-schema';
import { plural } from '../numbers';
import { valuePath, withExpression, withParameter, type Parametric } from './expressions';
import { LIMITS } from '../schema/limits';

/** The ends of a slider: those that are given, or else a decade to each side of the value's own. */
export function rangeOf({ value, min, max }: Parameter): [number, number] {
  const decade = 10 ** Math.floor(Math.log10(Math.abs(value) || 1));
  const [low, high] = value > 0 ? [decade / 10, 100 * decade] : [-10 * decade, 10 * decade];
  return [Math.min(min ?? low, value), Math.max(max ?? high, value)];
}

/** With a slider from a tenth of its value to ten times that, or if it is not positive, to both sides of 0. */
export function newParameter(id: string, value: number, unit?: string): Parameter {
  const size = toDigits(Math.abs(value) || 1, 1);
  const [min, max] = (value > 0 ? [size / 10, 10 * size] : [-2 * size, 2 * size]).map((end) =>
    toDigits(end, 1),
  );
  return { id, value, min, max, ...(unit && { unit }) };
}

/** Makes a parameter, or changes the one of that name. `text` is its expression, if it has one. */
export function withDefinition<S extends Parametric>(scenario: S, parameter: Parameter, text?: string): S {
  const { parameters = [] } = scenario;
  const known = parameters.findIndex(({ id }) => id === parameter.id);
  if (known >= 0)
    return withExpression(withParameter(scenario, parameter.id, parameter.value), valuePath(known), text);
  if (parameters.length >= LIMITS.parameters)
    throw new InputError(`A scenario may have up to ${plural(LIMITS.parameters, 'parameter')}.`);
  return withExpression(
    { ...scenario, parameters: [...parameters, parameter] },
    valuePath(parameters.length),
    text,
  );
}

export function withRenamed<S extends Parametric>(scenario: S, from: string, to: string): S {
  const rename = (id: string) => (id === from ? to : id);
  return {
    ...scenario,
    parameters: scenario.parameters?.map((parameter) => ({ ...parameter, id: rename(parameter.id) })),
    expressions: scenario.expressions?.map(({ at, text }) => ({ at, text: replaceNames(text, rename) })),
  };
}

/** Its value takes its place wherever it was used, so no result changes. */
export function withoutParameter<S extends Parametric>(scenario: S, index: number): S {
  const { parameters = [], expressions = [] } = scenario;
  const { id, value } = parameters[index];
  const number = value < 0 ? `(${value})` : String(value);
  const kept = expressions.flatMap(({ at, text }) => {
    const [part, place, ...rest] = at;
    const names = namesIn(parseExpression(text)).map(({ name }) => name);
    const isPlain = names.length > 0 && names.every((name) => name === id);
    if (isPlain || (part === 'parameters' && place === index)) return [];
    return {
      at: part === 'parameters' && Number(place) > index ? [part, Number(place) - 1, ...rest] : at,
      text: replaceNames(text, (name) => (name === id ? number : name)),
    };
  });
  return { ...scenario, parameters: parameters.toSpliced(index, 1), expressions: kept };
}

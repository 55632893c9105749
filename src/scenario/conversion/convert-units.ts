/** Writes a scenario in another system of units, such that it describes the same structure and loads. */
import { produce } from 'immer';
import { unlessFaulty } from '../../math/errors';
import { parseExpression, replaceNames } from '../../math/expression/parse';
import { present } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import { analysesIn } from '../definition';
import type { WithModel } from '../edits/references';
import { evaluated, expressionAt, valuePath } from '../parameters/expressions';
import { valueAt, withValues, type Path } from '../parameters/paths';
import { scaleOf, UNIT_SYSTEMS, unitsOf, type UnitSystemId } from '../units';
import { readCaption } from './captions';
import { analysisPath, dimensionedFields, type Field } from './dimensioned-fields';
import { dimensionOf, isSameDimension, LENGTH, NONE, product, type Dimension } from './dimensions';

/** Enough to keep results, and few enough to drop the round-off of a product. */
const DIGITS = 14;

const COORDINATES = ['x', 'y'];

const keyOf = (at: Path) => JSON.stringify(at);

/**
 * A parameter has the dimension of its unit. Without a unit it has that of the fields that it fills alone, if they
 * agree, or else that of its own expression. Any other counts as a pure number, and keeps its value.
 */
function parameterDimensions(scenario: WithModel, fields: Map<string, Dimension>): Map<string, Dimension> {
  const { parameters = [], expressions = [] } = scenario;
  const units = unitsOf(scenario);
  const dimensions = new Map<string, Dimension>();
  for (const [i, { id, unit }] of parameters.entries()) {
    const uses = expressions
      .filter(({ at, text }) => at[0] !== 'parameters' && text.replace(/^[-−]/, '') === id)
      .map(({ at }) => fields.get(keyOf(at)) ?? NONE);
    const own = expressionAt(scenario, valuePath(i));
    const dimension = unit
      ? readCaption(unit, units, units)?.dimension
      : uses.length > 0
        ? uses.find((use) => uses.every((other) => isSameDimension(use, other)))
        : dimensionOf(parseExpression(own ?? '1'), (name) => dimensions.get(name) ?? NONE);
    dimensions.set(id, dimension ?? NONE);
  }
  return dimensions;
}

/** The parameters' values and sliders, and the values over which an analysis sweeps one. */
function parameterFields(scenario: WithModel, dimensions: Map<string, Dimension>): Field[] {
  const own = [...dimensions.values()].flatMap((dimension, i) =>
    ['value', 'min', 'max'].map((key): Field => [['parameters', i, key], dimension]),
  );
  const swept = analysesIn(scenario).flatMap((analysis, i) => {
    const dimension = dimensions.get(String(analysis.parameter)) ?? NONE;
    return ['values', 'range'].flatMap((key) => {
      const list = analysis[key];
      return Array.isArray(list) ? list.map((_, k): Field => [[...analysisPath(i), key, k], dimension]) : [];
    });
  });
  return [...own, ...swept];
}

/** A displacement that is given without a scale has one of 1, which must change too. */
const withScales = <S extends WithModel>(scenario: S) =>
  produce(scenario, ({ ground, bedrockMotion, supportMotions = [] }) => {
    for (const motion of present(ground, bedrockMotion, ...supportMotions))
      if (motion.quantity === 'displacement') motion.scale ??= 1;
  });

/** Throws an InputError if an expression grows too long. */
export function convertUnits<S extends WithModel>(given: S, units: UnitSystemId): S {
  const scenario = withScales(given);
  const [from, to] = [scaleOf(scenario), UNIT_SYSTEMS[units]];
  const factorOf = ([force, length]: Dimension) =>
    (from.newtons / to.newtons) ** force * (from.metres / to.metres) ** length;
  const own = dimensionedFields(scenario);
  const byPath = (list: Field[]) => new Map(list.map(([at, dimension]) => [keyOf(at), dimension]));
  const dimensions = parameterDimensions(scenario, byPath(own));
  const ofName = (name: string) => dimensions.get(name) ?? NONE;
  const fields = [...own, ...parameterFields(scenario, dimensions)];
  const ofField = byPath(fields);

  /** A factor from an earlier conversion is taken into the new one, so that converting back restores the text. */
  function scaled(text: string, dimension: Dimension): string {
    if (toDigits(factorOf(dimension), DIGITS) === 1) return text;
    const [, earlier = '1', inner = text] = /^(\d[\d.]*(?:e[-+]?\d+)?)\*\((.*)\)$/s.exec(text) ?? [];
    const isWhole = (part: string) => unlessFaulty(() => parseExpression(part)) !== undefined;
    const [factor, body] = isWhole(inner) ? [Number(earlier), inner] : [1, text];
    const total = factor * factorOf(dimension);
    return toDigits(total, DIGITS - 2) === 1 ? body : `${toDigits(total, DIGITS)}*(${body})`;
  }

  const inOldUnits = (text: string, dimensionOfName = ofName) =>
    replaceNames(text, (name) => {
      const factor = toDigits(factorOf(dimensionOfName(name)), DIGITS);
      return factor === 1 ? name : `(${name}/${factor})`;
    });

  /** Where its terms are unlike, each parameter is first taken back to its old unit. */
  function convertedText(text: string, wanted: Dimension): string {
    const dimension = dimensionOf(parseExpression(text), ofName);
    return dimension ? scaled(text, product(wanted, dimension, -1)) : scaled(inOldUnits(text), wanted);
  }

  // An assumed shape is a formula in the coordinates, and its size does not count.
  const shapes = analysesIn(scenario).flatMap((_, i) =>
    COORDINATES.flatMap((key) => {
      const at = [...analysisPath(i), 'shape', key];
      const text = valueAt(scenario, at);
      const inShape = (name: string) => (COORDINATES.includes(name) ? LENGTH : ofName(name));
      return typeof text === 'string' ? [[at, inOldUnits(text, inShape)] as const] : [];
    }),
  );
  const numbers = fields.flatMap(([at, dimension]) => {
    const [value, factor] = [valueAt(scenario, at), factorOf(dimension)];
    return typeof value === 'number' && factor !== 1 ? [[at, toDigits(value * factor, DIGITS)] as const] : [];
  });
  const captions = (scenario.parameters ?? []).map(
    ({ unit = '' }, i) =>
      [['parameters', i, 'unit'], readCaption(unit, unitsOf(scenario), to)?.converted ?? unit] as const,
  );
  const expressions = scenario.expressions?.map(({ at, text }) => ({
    at,
    text: convertedText(text, ofField.get(keyOf(at)) ?? NONE),
  }));
  return evaluated({ ...withValues(scenario, [...numbers, ...captions, ...shapes]), units, expressions });
}

/** A step with one student's numbers, and the values of its expressions. */
import { asShown, type Screen } from '../catalogue/screen';
import { faultOf, InputError, problemOf } from '../math/errors';
import { evaluate } from '../math/expression/evaluate';
import { namesIn, parseExpression } from '../math/expression/parse';
import { getOrCompute } from '../math/lists';
import type { Runnable } from '../scenario/examples/shorthand';
import { withParameter } from '../scenario/parameters/expressions';
import { checkedChange } from '../scenario/schema/checked';
import { quote } from '../scenario/schema/validation';
import { gravityOf } from '../scenario/units';
import type { NamedResult, Step } from './lesson';
import { readResult, type Solve } from './results';
import { placeholdersIn } from './texts';
import type { Variant } from './variants';

export interface PosedStep extends Step {
  variant: Variant;
  /** The screen's scenario, with the analysis that its study shows. Moves start from it. */
  start: Runnable;
}

/** Throws an InputError if the variant's numbers break a rule of the scenario. */
export function poseStep(step: Step, variant: Variant): PosedStep {
  const given = step.screen.scenario;
  const drawn = (given.parameters ?? []).filter(({ id }) => Object.hasOwn(variant, id));
  const scenario = drawn.reduce((next, { id }) => withParameter(next, id, variant[id]), given);
  const screen = { ...step.screen, scenario: checkedChange(given, scenario) };
  return { ...step, screen, variant, start: asShown(screen) };
}

/** The page's scenario, as the step's own study would show it. */
export const asPosed = ({ screen }: { screen: Screen }, scenario: Runnable) =>
  asShown({ ...screen, scenario });

/** All the names of a step's expressions but its results. */
export const givensOf = (variant: Variant, scenario: Runnable) =>
  new Map([
    ...Object.entries({ dt: scenario.time.step, duration: scenario.time.duration, g: gravityOf(scenario) }),
    ...Object.entries(variant),
    ...(scenario.parameters ?? []).map(({ id, value }) => [id, value] as const),
  ]);

/** Throws an InputError unless the expression can be read, and has no other names than these. */
function parsedIn(expression: string, names: string[]) {
  if (!expression.trim()) throw new InputError('An expression is missing.');
  const tree = parseExpression(expression);
  const unknown = namesIn(tree).find(({ name }) => !names.includes(name));
  if (!unknown) return tree;
  throw new InputError(
    `The name ${quote(unknown.name)}, at position ${unknown.position}, is not known. The names are ${names.join(', ')}.`,
  );
}

function valueIn(values: Map<string, number>, expression: string): number {
  const value = evaluate(parsedIn(expression, [...values.keys()]), ({ name }) => values.get(name) ?? NaN);
  if (Number.isNaN(value)) throw new InputError(`${quote(expression)} has no value.`);
  return value + 0;
}

/** Finds the faults of an expression that need no analysis, and gives its names. */
export const checkNames = ({ results, variant, start }: PosedStep, expression: string) =>
  namesIn(parsedIn(expression, [...results.map(({ id }) => id), ...givensOf(variant, start).keys()]));

/** Gives the value of an expression, which may be infinite, or rejects with an InputError. */
export type Scope = (expression: string) => Promise<number>;

/** A result is worked out when an expression first names it. Its own settings cannot name another. */
export function scopeOf(step: PosedStep, solve: Solve, scenario = step.start): Scope {
  const givens = givensOf(step.variant, scenario);
  const readings = new Map<NamedResult, Promise<number>>();

  async function read(result: NamedResult): Promise<number> {
    try {
      return await readResult(result, { scenario, solve, valueOf: (text) => valueIn(givens, text) });
    } catch (error) {
      throw new InputError(`${result.id} has no value. ${faultOf(error).message}`);
    }
  }

  return async (expression) => {
    const values = new Map(givens);
    for (const { name } of checkNames(step, expression)) {
      const result = step.results.find(({ id }) => id === name);
      if (result) values.set(name, await getOrCompute(readings, result, () => read(result)));
    }
    return valueIn(values, expression);
  };
}

/** The expressions between double braces in all the step's texts. */
export function placeholdersOf({ note, explanation, questions }: Step): string[] {
  const texts = questions.flatMap((question) => [
    question.text,
    ...(question.hints ?? []),
    ...('options' in question ? question.options : []),
    question.kind === 'prediction' ? '' : (question.feedback ?? ''),
  ]);
  return [...new Set([note, explanation, ...texts].flatMap(placeholdersIn))];
}

/** The outcome of work that bad input may stop. */
export type Outcome<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

export async function outcomeOf<T>(work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

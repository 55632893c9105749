/** A step with one student's numbers, and the values of its expressions. */
import { asShown, type Screen } from '../catalogue/screen';
import { faultOf, InputError, problemOf } from '../math/errors';
import { evaluate } from '../math/expression/evaluate';
import { namesIn, parseExpression, type Name } from '../math/expression/parse';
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

/** Gives the value of an expression, which may be infinite, or rejects with an InputError. */
export type Scope = (expression: string) => Promise<number>;

/** A result is worked out when an expression first names it. */
export function scopeOf({ results, variant, start }: PosedStep, solve: Solve, scenario = start): Scope {
  const givens = givensOf(variant, scenario);
  const readings = new Map<NamedResult, Promise<number>>();

  function valueWith(found: Map<string, number>, expression: string): number {
    const value = evaluate(parseExpression(expression), ({ name, position }: Name) => {
      const known = found.get(name) ?? givens.get(name);
      if (known !== undefined) return known;
      const names = [...results.map(({ id }) => id), ...givens.keys()].join(', ');
      throw new InputError(
        `The name ${quote(name)}, at position ${position}, is not known. The names are ${names}.`,
      );
    });
    if (Number.isNaN(value)) throw new InputError(`${quote(expression)} has no value.`);
    return value + 0;
  }

  async function read(result: NamedResult): Promise<number> {
    try {
      return await readResult(result, { scenario, solve, valueOf: (text) => valueWith(new Map(), text) });
    } catch (error) {
      throw new InputError(`${result.id} has no value. ${faultOf(error).message}`);
    }
  }

  return async (expression) => {
    if (!expression.trim()) throw new InputError('An expression is missing.');
    const found = new Map<string, number>();
    for (const { name } of namesIn(parseExpression(expression))) {
      const result = results.find(({ id }) => id === name);
      if (result) found.set(name, await getOrCompute(readings, result, () => read(result)));
    }
    return valueWith(found, expression);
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

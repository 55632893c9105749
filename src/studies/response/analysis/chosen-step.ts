import { InputError } from '../../../math/errors';
import type { Context } from '../../../model/context';
import { chosenMethod } from '../../../model/require';
import { methodMarch } from '../../../model/runs/method-march';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { StepAnalysis } from '../study';

/** The method and the step that an analysis names, with a march to that step, if that method can run. */
export function chosenStep(
  scenario: Scenario,
  { method: place = 1, step = 1 }: StepAnalysis,
  context: Context,
) {
  const chosen = chosenMethod(scenario, place);
  const marching = methodMarch(scenario, place - 1, context);
  const { steps } = marching.grid;
  if (step > steps) throw new InputError(`The run has only ${plural(steps, 'step')}.`, 'analysis.step');
  return { ...chosen, ...marching, step };
}

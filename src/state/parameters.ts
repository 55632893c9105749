/** Edits of the open scenario's parameters and expressions. Each throws an InputError, and changes nothing, on a fault. */
import { evaluated, withExpression } from '../scenario/parameters/expressions';
import type { Path } from '../scenario/parameters/paths';
import type { Runnable } from '../scenario/examples/shorthand';
import { checkedChange, withCheckedParameter } from '../scenario/schema/checked';
import { updateScenario } from './store';

export const setParameterValue = (id: string, value: number) =>
  updateScenario((scenario) => withCheckedParameter(scenario, id, value));

export const changeParameters = (change: (scenario: Runnable) => Runnable) =>
  updateScenario((scenario) => checkedChange(scenario, evaluated(change(scenario))));

export const setExpression = (at: Path, text?: string) =>
  changeParameters((scenario) => withExpression(scenario, at, text));

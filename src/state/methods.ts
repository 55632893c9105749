import type { Remedy } from '../model/stability';
import { withValue } from '../engine/integrators/registry';
import type { Iteration } from '../engine/nonlinear/iteration';
import { methodColors } from '../scenario/method-colors';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import { editScenario, editStructure, useStore } from './store';

/** A typed method opens its editor. */
const viewOn = (index: number, { scheme }: ScenarioMethod) => ({
  focus: index,
  ...(scheme === 'custom' && { writing: index }),
});

export function addMethod(method: ScenarioMethod): void {
  editScenario(
    ({ methods }) => methods.push(method),
    viewOn(useStore.getState().scenario.methods.length, method),
  );
}

export function replaceMethod(index: number, method: ScenarioMethod): void {
  editScenario(
    ({ methods }) => (methods[index] = { ...method, color: methods[index].color }),
    viewOn(index, method),
  );
}

/** Without a value, the parameter goes back to being derived from the others. */
export function setParameter(index: number, key: string, value?: number | string | boolean): void {
  editScenario(
    ({ methods }) => {
      if (value === undefined) delete methods[index][key];
      else if (typeof value === 'number') methods[index] = withValue(methods[index], key, value);
      else methods[index][key] = value;
    },
    { focus: index },
  );
}

export function setIteration(index: number, change: Partial<Iteration>): void {
  editScenario(({ methods }) => (methods[index].iteration = { ...methods[index].iteration, ...change }), {
    focus: index,
  });
}

/** The methods that stay keep their colours. */
export function removeMethod(index: number): void {
  const { focus, writing = index } = useStore.getState().view;
  editScenario(
    ({ methods }) => {
      methodColors(methods).forEach((color, i) => (methods[i].color = color));
      methods.splice(index, 1);
    },
    {
      focus: Math.max(0, focus >= index ? focus - 1 : focus),
      writing: writing === index ? undefined : writing - +(writing > index),
    },
  );
}

export function applyRemedy(index: number, remedy: Remedy): void {
  if ('method' in remedy) return replaceMethod(index, remedy.method);
  editStructure(({ time, model }) => {
    if ('step' in remedy) time.step = remedy.step;
    else if (model.kind === 'frame') model.massMatrix = remedy.massMatrix;
  });
}

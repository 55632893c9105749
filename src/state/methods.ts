import type { Remedy } from '../model/stability';
import { withValue } from '../engine/integrators/registry';
import type { Iteration } from '../engine/nonlinear/iteration';
import { methodColors } from '../scenario/method-colors';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import { editScenario, editStructure, useStore } from './store';
import { ownerOfStep } from '../scenario/method-steps';
import { showNotices } from './notices';
import { undo } from './undo';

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

/** The new method keeps the colour and the steps of the old. */
export function replaceMethod(index: number, method: ScenarioMethod): void {
  const { color, step, adaptive, lines } = useStore.getState().scenario.methods[index];
  const steps = { ...(step && { step }), ...(adaptive && { adaptive }) };
  editScenario(({ methods }) => (methods[index] = { ...steps, ...method, color }), viewOn(index, method));
  if (lines && lines !== method.lines)
    showNotices({ tone: 'info', text: 'Your lines were replaced.', action: { label: 'Undo', run: undo } });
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

/** Without a tolerance, the method goes back to fixed steps. */
export function setTolerance(index: number, tolerance?: number): void {
  editScenario(
    ({ methods }) => {
      if (tolerance === undefined) delete methods[index].adaptive;
      else methods[index].adaptive = { tolerance };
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
  editStructure(({ time, model, methods }) => {
    if ('step' in remedy) ownerOfStep(methods[index], time).step = remedy.step;
    else if (model.kind === 'frame') model.massMatrix = remedy.massMatrix;
  });
}

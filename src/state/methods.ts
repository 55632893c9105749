import type { Remedy } from '../model/stability';
import type { Iteration } from '../engine/nonlinear/iteration';
import { methodColors } from '../scenario/method-colors';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import { editScenario, editStructure, useStore } from './store';
import { needsEqualSteps, ownerOfStep } from '../scenario/method-steps';

export function addMethod(method: ScenarioMethod): void {
  editScenario(({ methods }) => methods.push(method), { focus: useStore.getState().scenario.methods.length });
}

/** The new method keeps the colour and the steps of the old, as far as it can. */
export function replaceMethod(index: number, method: ScenarioMethod): void {
  const { color, step, adaptive } = useStore.getState().scenario.methods[index];
  const steps = { ...(step && { step }), ...(adaptive && !needsEqualSteps(method) && { adaptive }) };
  editScenario(({ methods }) => (methods[index] = { ...steps, ...method, color }), { focus: index });
}

/** Without a value, the parameter goes back to being derived from the others. */
export function setParameter(index: number, key: string, value?: number | string | boolean): void {
  editScenario(
    ({ methods }) => {
      if (value === undefined) delete methods[index][key];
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
  const { focus } = useStore.getState().view;
  editScenario(
    ({ methods }) => {
      methodColors(methods).forEach((color, i) => (methods[i].color = color));
      methods.splice(index, 1);
    },
    { focus: Math.max(0, focus >= index ? focus - 1 : focus) },
  );
}

export function applyRemedy(index: number, remedy: Remedy): void {
  if ('method' in remedy) return replaceMethod(index, remedy.method);
  editStructure(({ time, model, methods }) => {
    if ('step' in remedy) ownerOfStep(methods[index], time).step = remedy.step;
    else if (model.kind === 'frame') model.massMatrix = remedy.massMatrix;
  });
}

import { iterationOf, methodName } from '../engine/integrators/registry';
import { ITERATION_KINDS } from '../engine/nonlinear/iteration';
import { present } from '../math/lists';
import { formatNumber } from './numbers';
import type { ScenarioMethod } from './schema/method-schema';

/** How a method's steps differ from the scenario's. */
function stepName({ step, adaptive }: ScenarioMethod): string | undefined {
  if (adaptive) return `Adaptive ${formatNumber(adaptive.tolerance)}`;
  return step === undefined ? undefined : `Δt = ${formatNumber(step)} s`;
}

/** A name for each method, numbered where two would be the same. Methods of one name go by what sets them apart. */
export function methodLabels(methods: readonly ScenarioMethod[]): string[] {
  const kinds = methods.map((method) => iterationOf(method).kind);
  const areSeveral = methods.length > 1;
  const shareName = areSeveral && new Set(methods.map(methodName)).size === 1;
  const differInIteration = shareName && new Set(kinds).size > 1;
  const names = methods.map((method, i) => {
    if (method.label) return method.label;
    const steps = areSeveral && stepName(method);
    return present(
      !(differInIteration || (shareName && steps)) && methodName(method),
      (differInIteration || kinds[i] !== 'newton') && ITERATION_KINDS[kinds[i]],
      steps,
    ).join(' · ');
  });
  return names.map((name, i) => {
    const before = names.slice(0, i).filter((other) => other === name).length;
    return before === 0 ? name : `${name} (${before + 1})`;
  });
}

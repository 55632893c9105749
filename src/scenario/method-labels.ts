import { iterationOf, methodName } from '../engine/integrators/registry';
import { ITERATION_KINDS } from '../engine/nonlinear/iteration';
import { present } from '../math/lists';
import { formatNumber } from './numbers';
import type { ScenarioMethod } from './schema/method-schema';

/** How a method's steps differ from the scenario's. */
function stepWords({ step, adaptive }: ScenarioMethod): string[] {
  if (adaptive) return [`adaptive ${formatNumber(adaptive.tolerance)}`];
  return step === undefined ? [] : [`Δt = ${formatNumber(step)} s`];
}

/** A name for each method, numbered where two would be the same. */
export function methodLabels(methods: readonly ScenarioMethod[]): string[] {
  const kinds = methods.map((method) => iterationOf(method).kind);
  const differInIterationAlone = new Set(methods.map(methodName)).size === 1 && new Set(kinds).size > 1;
  const names = methods.map((method, i) => {
    if (method.label) return method.label;
    const words = present(
      !differInIterationAlone && methodName(method),
      (differInIterationAlone || kinds[i] !== 'newton') && ITERATION_KINDS[kinds[i]],
    );
    return [...words, ...stepWords(method)].join(' · ');
  });
  return names.map((name, i) => {
    const before = names.slice(0, i).filter((other) => other === name).length;
    return before === 0 ? name : `${name} (${before + 1})`;
  });
}

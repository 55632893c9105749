import { methodName } from '../engine/integrators/registry';
import type { ScenarioMethod } from './method-schema';

/** A name for each method, numbered where two would be the same. */
export function methodLabels(methods: readonly ScenarioMethod[]): string[] {
  const names = methods.map((method) => method.label ?? methodName(method));
  return names.map((name, i) => {
    const before = names.slice(0, i).filter((other) => other === name).length;
    return before === 0 ? name : `${name} (${before + 1})`;
  });
}

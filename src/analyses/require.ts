import { InputError } from '../engine/errors';
import type { Scenario } from '../scenario/schema';

/** A part of the scenario that this analysis cannot do without. */
export function required<Field extends keyof Scenario>(scenario: Scenario, field: Field) {
  const value = scenario[field];
  if (value === undefined || (Array.isArray(value) && value.length === 0)) {
    throw new InputError(`The ${scenario.analysis.kind} analysis needs "${field}".`, { field });
  }
  return value;
}

/** What sets a new model moving. It gives way to the first load or initial condition of the user's own. */
import { isEqual } from '../is-equal';
import type { NodalLoad } from '../schema/load-schema';
import type { Scenario } from '../schema/schema';

/** The label of a ground motion. */
export const STARTER_PULSE = 'Starter pulse';

/** A load has no label, so it is known by the title of its template, for as long as neither has been changed. */
export const STARTER_LOADS = {
  Cantilever: { at: 'B.y', scale: -5, history: { kind: 'constant' } },
  'Axial bar': { at: 'B.x', scale: 100, history: { kind: 'constant' } },
} satisfies Record<string, NodalLoad>;

/** It is the first of the loads. */
export function hasStarterLoad({ title, loads, expressions = [] }: Scenario): boolean {
  return (
    Object.entries(STARTER_LOADS).some(([name, load]) => name === title && isEqual(load, loads?.[0])) &&
    !expressions.some(({ at }) => at[0] === 'loads' && at[1] === 0)
  );
}

export function dropStarters(scenario: Scenario): void {
  if (scenario.ground?.label === STARTER_PULSE) scenario.ground = undefined;
  if (hasStarterLoad(scenario)) scenario.loads?.shift();
}

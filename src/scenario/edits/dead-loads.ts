/**
 * A dead load is a constant one under which the structure has come to rest before t = 0. It has a twin among
 * `initial.static.loads`, and sets nothing moving.
 */
import type { LoadSpec } from '../schema/load-schema';
import type { Scenario } from '../schema/schema';

export const mayBeDead = (load: LoadSpec) => load.history.kind === 'constant' && load.kind !== 'moving';

/** For each load, the index of its twin, or −1. */
export function twinsOf({ loads = [], initial }: Scenario): number[] {
  const spell = (load: LoadSpec) => (mayBeDead(load) ? JSON.stringify(load, Object.keys(load).sort()) : '');
  const unmatched = initial?.static?.loads?.map(spell) ?? [];
  return loads.map((load) => {
    const twin = unmatched.length > 0 && mayBeDead(load) ? unmatched.indexOf(spell(load)) : -1;
    if (twin >= 0) unmatched[twin] = '';
    return twin;
  });
}

/** Whether anything but the ground, the supports and the dead loads acts on the structure. */
export function hasOwnExcitation(scenario: Scenario): boolean {
  const { displacement, velocity, mode, static: held } = scenario.initial ?? {};
  const twins = twinsOf(scenario);
  return (
    twins.includes(-1) ||
    twins.length < (held?.loads?.length ?? 0) ||
    [displacement, velocity, mode, held?.displacement].some((part = {}) => Object.keys(part).length > 0)
  );
}

/** Replaces the initial conditions by rest under the dead loads, with these DOFs held aside. */
export function startAtRest(scenario: Scenario, displacement?: Record<string, number>): void {
  const twins = twinsOf(scenario);
  const loads = scenario.initial?.static?.loads?.filter((_, i) => twins.includes(i)) ?? [];
  const held = { ...(displacement && { displacement }), ...(loads.length > 0 && { loads }) };
  scenario.initial = displacement || loads.length > 0 ? { static: held } : undefined;
}

/** Removes the other loads and the initial conditions. */
export function keepDeadLoads(scenario: Scenario): void {
  const twins = twinsOf(scenario);
  const dead = scenario.loads?.filter((_, i) => twins[i] >= 0) ?? [];
  scenario.loads = dead.length > 0 ? dead : undefined;
  startAtRest(scenario);
}

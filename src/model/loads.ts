/** A scenario's loads, as forces on the DOFs. */
import type { Structure } from '../engine/structure/assembly';
import type { Load } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import type { Scenario } from '../scenario/schema/schema';
import { dofFinder } from './structure';
import { getOrCompute } from '../math/lists';

/** Loads with the same history share one pattern. */
export function appliedLoads(
  { loads = [], time }: Pick<Scenario, 'loads' | 'time'>,
  structure: Structure,
): Load[] {
  const findDof = dofFinder(structure);
  const byHistory = new Map<string, Load>();
  loads.forEach(({ at, scale, history }, i) => {
    const create = () => ({
      pattern: new Float64Array(structure.M.size),
      history: toHistory(history, time?.duration, `loads[${i}].history`),
    });
    const load = getOrCompute(byHistory, JSON.stringify(history), create);
    load.pattern[findDof(at, `loads[${i}].at`)] += scale;
  });
  return [...byHistory.values()];
}

/** All the loads at once, whatever their histories. */
export function staticLoad({ loads = [] }: Scenario, structure: Structure): Float64Array {
  const held = loads.map((load) => ({ ...load, history: { kind: 'constant' as const } }));
  return appliedLoads({ loads: held }, structure).at(0)?.pattern ?? new Float64Array(structure.M.size);
}

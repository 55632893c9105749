import type { Runnable } from '../scenario/examples/shorthand';
import { isRotation } from '../scenario/dofs';
import { unitsOf } from '../scenario/units';
import { isNodal } from '../scenario/model';
import type { LoadSpec } from '../scenario/schema/load-schema';

/** The units of a DOF's motion, and of a load on it. */
export function dofUnits(scenario: Runnable, dof: string) {
  const { length, force } = unitsOf(scenario);
  const turns = isRotation(scenario.model, dof);
  const u = turns ? 'rad' : length;
  return { u, v: `${u}/s`, a: `${u}/s²`, load: turns ? `${force}·${length}` : force };
}

/** Of a load's size. A strain has none. */
export function loadUnit(scenario: Runnable, load: LoadSpec): string {
  const { length, force } = unitsOf(scenario);
  if (isNodal(load)) return dofUnits(scenario, load.at).load;
  if (load.kind === 'strain') return '';
  return load.kind === 'distributed'
    ? `${force}/${length}`
    : load.direction === 'rz'
      ? `${force}·${length}`
      : force;
}

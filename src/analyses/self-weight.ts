import { InputError } from '../engine/errors';
import { product } from '../engine/linalg/sparse';
import { addSparse } from '../engine/linalg/vector';
import type { Resistance } from '../engine/nonlinear/resistance';
import { settle } from '../engine/nonlinear/settle';
import type { Structure } from '../engine/structure/assembly';
import type { Scenario } from '../scenario/schema';
import { gravityOf } from '../scenario/units';

/** The structure's weight on each DOF, if the model has any. */
export function weightOf(
  scenario: Scenario,
  { M, influence, reactions }: Structure,
): Float64Array | undefined {
  if (scenario.model?.kind !== 'frame' || !scenario.model.selfWeight) return undefined;
  const mass = product(M, influence.y);
  for (const { direction, M: row } of reactions) if (direction === 'y') addSparse(mass, 1, row);
  const g = gravityOf(scenario);
  return mass.map((value) => -g * value);
}

/** The displacements at rest under the weight. The resistance is left in that state. */
export function settleUnder(
  weight: Float64Array,
  resistance: Resistance,
  structure: Structure,
): Float64Array {
  const u = settle(resistance, structure, weight);
  if (u) return u;
  throw new InputError(
    'The structure finds no rest under its own weight. Support or stiffen it, or let it take its weight suddenly.',
    { field: 'model.selfWeight' },
  );
}

import { InputError } from '../math/errors';
import { isPositiveSemiDefinite } from '../math/solvers/solver';
import { lineariseAt } from '../engine/nonlinear/linearise';
import { createInternalForce } from '../engine/nonlinear/internal-force';
import { settle } from '../engine/nonlinear/settle';
import type { Structure } from '../engine/structure/assembly';
import { selfWeightOf, structureIn } from '../scenario/model';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';

/** The acceleration that gives the structure its weight; 0 for a model without any. */
export function weightGravity(scenario: Scenario): number {
  const model = structureIn(scenario);
  return model && selfWeightOf(model) ? gravityOf(scenario) : 0;
}

export const weightOf = ({ inertia }: Structure, gravity: number) => inertia.y.map((mass) => -gravity * mass);

/** The structure at rest under its weight, if it comes to rest. */
export function restOf<S extends Structure>(structure: S, gravity: number) {
  const internal = createInternalForce(structure);
  const u = settle(internal, structure, weightOf(structure, gravity));
  if (!u) return undefined;
  const { materialState, coarseness } = internal;
  const linearised = lineariseAt(structure, u, materialState);
  return { u, materialState, coarseness, linearised, isStable: isPositiveSemiDefinite(linearised.K) };
}

export const noRest = () =>
  new InputError(
    'The structure finds no rest under its own weight. Support or stiffen it, or let it take its weight suddenly.',
    'model.selfWeight',
  );

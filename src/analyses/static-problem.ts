/** From a scenario to the problem of statics. Masses, damping and the loads' histories play no part. */
import { InputError } from '../engine/errors';
import { factoriseProfile } from '../engine/linalg/profile';
import { maxAbs } from '../engine/linalg/vector';
import type { Path } from '../engine/nonlinear/path';
import type { StaticProblem } from '../engine/nonlinear/path-corrector';
import { createResistance } from '../engine/nonlinear/resistance';
import type { FrameMesh } from '../engine/structure/frame';
import { LIMITS } from '../scenario/limits';
import { isNonlinear } from '../scenario/model';
import type { Scenario } from '../scenario/schema';
import type { Cache } from './context';
import { assembleModel, dofFinder } from './model';
import { requiredStructure } from './require';
import { settleUnder, weightOf } from './self-weight';

/** What the page needs to draw each state. */
export interface StaticDetail {
  dofs: readonly string[];
  mesh?: FrameMesh;
  poses: Float64Array[];
}

/** A pivot of this share of its diagonal entry is round-off. */
const NO_STIFFNESS = 1e-13;

export type Statics = ReturnType<typeof staticsOf>;

export function staticsOf(scenario: Scenario, cache: Cache) {
  const { loads = [], watch = [] } = scenario;
  const model = requiredStructure(scenario);
  const structure = cache.get('static model', model, () => assembleModel(model));
  const { K, dofs, mesh } = structure;
  const findDof = dofFinder(structure);
  const load = new Float64Array(K.size);
  loads.forEach(({ at, scale }, i) => (load[findDof(at, `loads[${i}].at`)] += scale));
  if (maxAbs(load) === 0)
    throw new InputError('A static analysis needs a load that is not zero. Add one.', { field: 'loads' });

  const loose = factoriseProfile(K, { tolerance: NO_STIFFNESS }).dependentRows.map((row) => dofs[row]);
  const mechanism = () =>
    new InputError(
      `The model is a mechanism: nothing resists a motion of ${loose[0]}. Add a support, a member or a spring.`,
      { field: 'model', dofs: loose },
    );
  if (loose.length > 0 && !isNonlinear(model)) throw mechanism();

  /** A nonlinear model may gain stiffness as it moves, as a cable does, so only its path can tell. */
  function checkCarries({ points }: Path): void {
    const carried = maxAbs(points.map(({ loadFactor }) => loadFactor)) * maxAbs(load);
    const moved = maxAbs(points.map(({ u }) => maxAbs(u)));
    if (loose.length > 0 && carried <= 1e-9 * maxAbs(K.values) * moved) throw mechanism();
  }

  /** Each problem has materials of its own, which remember what is done to them. */
  function pose(): StaticProblem {
    const resistance = createResistance(structure);
    const weight = weightOf(scenario, structure);
    const start = weight ? settleUnder(weight, resistance, structure) : new Float64Array(K.size);
    return { resistance, start, dead: weight ?? new Float64Array(K.size), load, K };
  }

  const names = watch.length > 0 ? watch : loads.map(({ at }) => at);
  return {
    model,
    dofs,
    load,
    findDof,
    pose,
    checkCarries,
    watched: new Map(names.map((name, i) => [name, findDof(name, `watch[${i}]`)])),
    mostSteps: Math.min(LIMITS.pathSteps, Math.floor(LIMITS.pathValues / K.size)),
    detailOf: (poses: Float64Array[]): StaticDetail => ({ dofs, mesh, poses }),
  };
}

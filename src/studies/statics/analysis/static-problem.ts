/** From a scenario to the problem of statics. Masses, damping and the loads' histories play no part. */
import { InputError } from '../../../math/errors';
import { maxAbs } from '../../../math/linalg/vector';
import type { Path } from '../../../engine/statics/path';
import type { StaticProblem } from '../../../engine/statics/path-corrector';
import { createInternalForce } from '../../../engine/nonlinear/internal-force';
import { settle } from '../../../engine/nonlinear/settle';
import { conditioningOf } from '../../../engine/structure/conditioning';
import type { FrameMesh } from '../../../engine/structure/frame';
import { inLengths } from '../../../engine/structure/sizes';
import { LIMITS } from '../../../scenario/schema/limits';
import { contactsOf, isNonlinear, selfWeightOf } from '../../../scenario/model';
import { formatPercent } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { lazy, type Cache } from '../../../model/context';
import { assembleModel, dofFinder } from '../../../model/structure';
import {
  contactWarnings,
  meshWarnings,
  roundOffCause,
  roundOffWarnings,
  VISIBLE_ERROR,
} from '../../../model/model-checks';
import { createPenetrationCheck } from '../../../model/penetration';
import { requiredStructure } from '../../../model/require';
import { reportedDofs } from '../../../model/sampling';
import { noRest, weightGravity, weightOf } from '../../../model/self-weight';
import { staticLoad } from '../../../model/loads';

/** What the page needs to draw each state. */
export interface StaticDetail {
  dofs: readonly string[];
  mesh?: FrameMesh;
  poses: Float64Array[];
  /** The DOF to chart: the first that is watched, or else loaded. */
  charted: string;
}

export type Statics = ReturnType<typeof staticsOf>;

/** The problem's DOFs are all lengths, so that its steps do not depend on the units. `arms` converts them. */
export function staticsOf(scenario: Scenario, cache: Cache) {
  const { loads = [] } = scenario;
  const model = requiredStructure(scenario);
  const { drawn, structure, conditioning } = cache.get('static model', model, () => {
    const drawn = assembleModel(model);
    const structure = inLengths(drawn);
    return { drawn, structure, conditioning: lazy(() => conditioningOf(structure)) };
  });
  const { K } = structure;
  const { dofs, mesh, arms } = drawn;
  const findDof = dofFinder(structure);
  const load = staticLoad(scenario, structure).map((force, i) => force / arms[i]);
  if (maxAbs(load) === 0)
    throw new InputError('A static analysis needs a load that is not zero. Add one.', 'loads');

  const loose = conditioning().loose.map((row) => dofs[row]);
  const mechanism = () =>
    new InputError(
      `The model is a mechanism: nothing resists a motion of ${loose[0]}. Add a support, a member or a spring.`,
      'model',
      loose,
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
    const internal = createInternalForce(structure);
    const dead = weightOf(structure, weightGravity(scenario));
    const start = selfWeightOf(model) ? settle(internal, structure, dead) : new Float64Array(K.size);
    if (!start) throw noRest();
    return { internal, start, dead, load, K, softness: conditioning().softness };
  }

  const checked = { model, structure, conditioning };

  /** What may be wrong with the states that a problem has been taken through. */
  function warningsOf({ internal, dead }: StaticProblem, { points }: Path): string[] {
    const applied = maxAbs(dead) + maxAbs(points.map(({ loadFactor }) => loadFactor)) * maxAbs(load);
    const imbalance = maxAbs(points.map(({ imbalance }) => imbalance)) / applied;
    const outOfBalance = `Round-off leaves ${formatPercent(imbalance, 1)} of the load out of balance. ${roundOffCause(checked)}`;
    const penetration = createPenetrationCheck(model, structure, internal);
    for (const { u } of contactsOf(model).length > 0 ? points : []) {
      internal.trial(u);
      penetration.record(u);
    }
    return [
      ...penetration.warnings(),
      ...(imbalance > VISIBLE_ERROR ? [outOfBalance] : roundOffWarnings(checked)),
      ...meshWarnings(checked, internal.coarseness),
      ...contactWarnings(model),
    ];
  }

  const loaded = loads.map(({ at }) => at);
  const watched = reportedDofs(scenario, structure, loaded);
  const inDofs = (u: Float64Array) => u.map((length, i) => length / arms[i]);
  return {
    model,
    dofs,
    arms,
    load,
    findDof,
    pose,
    checkCarries,
    warningsOf,
    inDofs,
    watched: new Map(watched),
    mostSteps: Math.min(LIMITS.pathSteps, Math.floor(LIMITS.pathValues / K.size)),
    detailOf: (poses: Float64Array[]): StaticDetail => ({ dofs, mesh, poses, charted: watched[0][0] }),
  };
}

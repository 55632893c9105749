/** From a scenario to the problem of statics. Masses, damping and the loads' histories play no part. */
import { InputError } from '../../../math/errors';
import { addSparse, denseVector, maxAbs, peakIndex } from '../../../math/linalg/vector';
import type { Path } from '../../../engine/statics/path';
import type { StaticProblem } from '../../../engine/statics/path-corrector';
import { createInternalForce } from '../../../engine/nonlinear/internal-force';
import { settle } from '../../../engine/nonlinear/settle';
import { conditioningOf, type Conditioning } from '../../../engine/structure/conditioning';
import type { FrameMesh } from '../../../engine/structure/frame';
import { inLengths } from '../../../engine/structure/sizes';
import { LIMITS } from '../../../scenario/schema/limits';
import { contactsOf, isNonlinear, nodalLoads, selfWeightOf } from '../../../scenario/model';
import { formatPercent } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { lazy, type Cache } from '../../../model/context';
import { assembleModel, dofFinder, type ModelStructure } from '../../../model/structure';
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
import { placeStaticLoads, staticLoad } from '../../../model/loads';
import { recordOf } from '../../../math/lists';
import { movingSupports } from '../../../model/support-motion';
import { quantityReaders } from '../../../model/quantities/readers';
import { ZERO } from '../../../model/quantities/source';
import { sumOverAll } from '../../../engine/structure/assembly';

/** What the page needs to draw each state. */
export interface StaticDetail {
  dofs: readonly string[];
  mesh?: FrameMesh;
  poses: Float64Array[];
  /** The DOF to chart: the first that is watched, or else loaded. */
  charted: string;
}

export type Statics = ReturnType<typeof staticsOf>;

/** Over the DOFs and then the supports, if any is given a displacement. */
function settlementOf(scenario: Scenario, structure: ModelStructure): Float64Array | undefined {
  const supportMotions = scenario.supportMotions?.filter(({ quantity }) => quantity === 'displacement') ?? [];
  const steady = supportMotions.map((motion) => ({
    ...motion,
    delay: 0,
    history: { kind: 'constant' as const },
  }));
  const { dofs, supports } = structure;
  const settled = movingSupports({ ...scenario, supportMotions: steady }, structure);
  const settlement = denseVector(
    dofs.length + supports.length,
    settled.map((s, i) => [dofs.length + s, steady[i].scale ?? 1]),
  );
  return maxAbs(settlement) > 0 ? settlement : undefined;
}

/** The DOF that the load moves most in the linearised structure. */
function mostMoved({ dofs }: ModelStructure, load: Float64Array, { solve }: Conditioning): string {
  const u = load.slice();
  solve(u);
  return dofs[peakIndex(u)];
}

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
  const findDof = dofFinder(drawn);
  const perLength = (force: Float64Array) => force.map((value, i) => value / arms[i]);
  const placed = placeStaticLoads(scenario, drawn);
  const applied = perLength(staticLoad(scenario, drawn));
  const settlement = settlementOf(scenario, drawn);
  if (!settlement && loads.every(({ scale, ...load }) => scale === 0 && !('end' in load && load.end)))
    throw new InputError('A static analysis needs a load that is not zero. Add one.', 'loads');
  // With the forces that would hold the DOFs while the supports settle.
  const load = applied.slice();
  structure.reactions.forEach((row, s) => addSparse(load, -(settlement?.[K.size + s] ?? 0), row.K));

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
    return { internal, start, dead, load: applied, settlement, K, softness: conditioning().softness };
  }

  const checked = { model, structure, conditioning };

  /** What may be wrong with the states that a problem has been taken through. */
  function warningsOf({ internal, dead }: StaticProblem, { points }: Path): string[] {
    const largest = maxAbs(dead) + maxAbs(points.map(({ loadFactor }) => loadFactor)) * maxAbs(load);
    const imbalance = maxAbs(points.map(({ imbalance }) => imbalance)) / largest;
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

  const loaded = nodalLoads(loads).flatMap(({ at }) => (dofs.includes(at) ? at : []));
  const watched = reportedDofs(
    scenario,
    drawn,
    loaded.length > 0 ? loaded : [mostMoved(drawn, load, conditioning())],
  );
  const inDofs = perLength;

  /** Makes a problem read these quantities at each state that it commits. Returns their values along a path. */
  function observe(problem: StaticProblem, names: readonly string[]) {
    const now = { motion: new Float64Array(K.size + drawn.supports.length), loadFactor: 0 };
    const readers = quantityReaders(names, {
      model,
      structure: drawn,
      read: (motion, of) => (motion === 'u' ? () => sumOverAll(drawn, of, now.motion) : ZERO),
      gravity: weightGravity(scenario),
      loads: placed.map((each) => ({ ...each, factor: () => now.loadFactor })),
      responses: problem.internal.responses,
    });
    const values = new Map<Float64Array, number[]>();
    problem.observe = ({ u, loadFactor }) => {
      now.loadFactor = loadFactor;
      if (settlement) now.motion.set(settlement.map((motion) => loadFactor * motion));
      now.motion.set(inDofs(u));
      values.set(
        u,
        readers.map(({ read }) => read()),
      );
    };
    return ({ points }: Path) =>
      recordOf(names, (_, i) => Float64Array.from(points, ({ u }) => values.get(u)?.[i] ?? NaN));
  }
  return {
    model,
    drawn,
    placed,
    dofs,
    arms,
    /** The DOF that a path follows, unless it names another. */
    lead:
      loaded.length === loads.length && !settlement
        ? peakIndex(load)
        : findDof(mostMoved(drawn, load, conditioning()), 'loads'),
    findDof,
    pose,
    observe,
    isSettling: !!settlement,
    /** Whether the loads go straight into the supports, or cancel at the nodes. */
    isStill:
      maxAbs(load) <=
      1e-13 * maxAbs(placed.flatMap((each) => ('force' in each ? each.force.map(([, force]) => force) : []))),
    checkCarries,
    warningsOf,
    inDofs,
    watched: new Map(watched),
    mostSteps: Math.min(LIMITS.pathSteps, Math.floor(LIMITS.pathValues / K.size)),
    detailOf: (poses: Float64Array[]): StaticDetail => ({ dofs, mesh, poses, charted: watched[0][0] }),
  };
}

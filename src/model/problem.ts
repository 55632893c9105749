/** From a scenario's loads and initial conditions to the initial-value problem that a method solves. */
import type { Problem } from '../engine/integrators/march';
import type { Integrator, Reduction } from '../engine/integrators/scheme';
import { createSolver } from '../math/solvers/solver';
import type { SparseMatrix } from '../math/linalg/sparse';
import { denseVector, dot, maxAbs, mix } from '../math/linalg/vector';
import { normalCoordinates, type NormalCoordinates } from '../engine/modal/normal-coordinates';
import { withResidualVectors } from '../engine/modal/residual-vectors';
import type { Structure } from '../engine/structure/assembly';
import { hasModalDamping } from '../engine/structure/damping';
import { initialState, partitionDofs } from '../engine/structure/equilibrium';
import type { Load } from '../engine/structure/system';
import { isNonlinear, selfWeightOf } from '../scenario/model';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';
import { bodyOf } from './body';
import { lazy, type Cache } from './context';
import { dynamicsOf, type Dynamics } from './dynamics';
import { poseNonlinear } from './nonlinear-problem';
import { groundMotion, supportMotions } from './support-motion';
import { placeLoads, systemLoads } from './loads';
import { present } from '../math/lists';
import { startOf } from './start';
import { hasCorners, inBasis, leadLoads, withLeads, type CarriedMotion } from './carried-motion';

/** Beyond this many, dashpots are spread damping rather than single forces. */
const RESIDUAL_DASHPOTS = 20;

/** The forces of the dashpots, which the kept modes may miss as they do a load. */
function dashpotPatterns({ elements, dofs }: Structure): Float64Array[] {
  const dashpots = elements.filter(({ C }) => C?.length === 2 && C[0][1] < 0);
  return (dashpots.length > RESIDUAL_DASHPOTS ? [] : dashpots).map(({ coordinates: [from, to] }) =>
    denseVector(dofs.length, mix([-1, from], [1, to])),
  );
}

function poseProblem(scenario: Scenario, dynamics: Dynamics) {
  const { structure, partition, damping } = dynamics;
  const { M, K } = structure;
  const ground = groundMotion(scenario, dynamics);
  const placed = placeLoads(scenario, structure);
  const { motions: supports, warnings: supportWarnings } = supportMotions(scenario, dynamics);
  const carried = present(...supports, ground?.carried);
  const driving = present(
    ...systemLoads(placed, structure),
    ground?.load,
    ...carried.map(({ load }) => load),
  );
  const cornered = carried.filter(hasCorners);
  const leading = (matrix: 'C' | 'K') =>
    cornered.length > 0 ? leadLoads(cornered, dynamics.matrices(), matrix) : [];
  const dragging = leading('C');
  const loads = [...driving, ...dragging, ...leading('K')];

  // The initial conditions are those of the whole motion, even if a given displacement starts with a jump or a slope.
  const asked = startOf(scenario, dynamics);
  const smooth = carried.filter((motion) => !hasCorners(motion));
  const [u0, v0] = [withLeads(asked.u0, -1, smooth, 0, 0), withLeads(asked.v0, -1, smooth, 0, 1)];

  // Modal damping acts on no massless DOF, so it has no say in u and v.
  const { u, v } = initialState({ M, C: dynamics.sparseC, K, loads }, partition, u0, v0);

  const kind = scenario.solver;
  const body = lazy(() => bodyOf(structure));
  const physicalSystem = () => ({
    ...dynamics.matrices(),
    loads,
    createSolver: (A: SparseMatrix) => createSolver(A, { kind, body }),
  });

  const physical = lazy((): Problem => {
    const system = physicalSystem();
    return { system, partition, initial: initialState(system, partition, u0, v0) };
  });

  const carriedByBasis = new WeakMap<object, CarriedMotion[]>();

  function inCoordinates({ basis, M, C, K, coordinatesOf }: NormalCoordinates): Problem {
    const project = ({ pattern, history }: Load) => ({
      history,
      pattern: Float64Array.from(basis, (x) => dot(x, pattern)),
    });
    const own = carried.map((motion) => inBasis(motion, basis));
    const system = {
      M,
      C,
      K,
      loads: [...driving.map(project), ...leadLoads(own, { C, K }, 'C'), ...leadLoads(own, { C, K }, 'K')],
      createSolver: (A: SparseMatrix) => createSolver(A, { kind }),
    };
    const partition = partitionDofs(system);
    const start = (x: Float64Array, order: 0 | 1) =>
      withLeads(coordinatesOf(withLeads(x, -1, cornered, 0, order)), 1, own.filter(hasCorners), 0, order);
    carriedByBasis.set(basis, own);
    return { system, partition, basis, initial: initialState(system, partition, start(u, 0), start(v, 1)) };
  }
  const complete = lazy(() => inCoordinates(dynamics.normal()));

  function reduced({ modes: count, withResiduals, needsMass }: Reduction): Problem {
    if (count >= dynamics.modeCount && dynamics.fitsDense && !needsMass) return complete();
    const kept = dynamics.lowestModes(count);
    const patterns = () => [
      ...driving.map(({ pattern }) => pattern),
      ...cornered.map(({ lead }) => lead.inertia),
      ...dashpotPatterns(structure),
    ];
    const modes = withResiduals ? withResidualVectors(dynamics.pencil(), kept, patterns()) : kept;
    return inCoordinates(normalCoordinates(structure, damping, { viscous: [], elastic: [] }, modes));
  }

  /**
   * Modal damping fills C, but is diagonal in normal coordinates. A linear method commutes with the change
   * of coordinates, so stepping there gives the same numbers at a cost of n a step instead of n².
   */
  const direct = () => (hasModalDamping(damping) ? complete() : physical());

  function problemFor({ scheme, values }: Integrator): Problem {
    if (scheme.reduction) return reduced(scheme.reduction(values));
    return scheme.isExact ? complete() : scheme.splitCriticalStep ? physical() : direct();
  }

  const nonlinear = isNonlinear(dynamics.model)
    ? lazy(() =>
        poseNonlinear(dynamics, { ...physicalSystem(), loads: [...driving, ...dragging] }, carried, u0, v0),
      )
    : undefined;

  function warnings(): string[] {
    const start = nonlinear?.().start ?? { u, v };
    const overruled = asked.warnings({
      u: withLeads(start.u, 1, smooth, 0, 0),
      v: withLeads(start.v, 1, smooth, 0, 1),
    });
    const isHeavy = selfWeightOf(dynamics.model) === 'sudden';
    const isAtRest =
      !isHeavy &&
      carried.length === 0 &&
      maxAbs(u) === 0 &&
      maxAbs(v) === 0 &&
      loads.every(({ pattern }) => maxAbs(pattern) === 0);
    const still = isAtRest ? ['Nothing moves: there is no load, ground motion or initial condition.'] : [];
    return [...overruled, ...still, ...supportWarnings, ...(ground?.warnings ?? [])];
  }

  return {
    dynamics,
    problemFor,
    physical,
    direct,
    reduced,
    /** For a nonlinear model. All the others are then of the linearised one. */
    nonlinear,
    loads,
    placed,
    u0: asked.u0,
    ground,
    supports,
    /** What the supports, and the ground if its displacement is given, add to the unknowns. */
    carried,
    /** The same, to the unknowns of one of the problems above. */
    carriedIn: ({ basis }: Problem) => (basis && carriedByBasis.get(basis)) ?? carried,
    warnings,
  };
}

export type PosedProblem = ReturnType<typeof poseProblem>;

/** `key` stands for all on which the problem depends. */
export function problemOf(scenario: Scenario, cache: Cache) {
  const { loads, ground, supportMotions, initial, solver, time } = scenario;
  const dynamics = dynamicsOf(scenario, cache);
  const key =
    dynamics.key +
    JSON.stringify([loads, ground, supportMotions, initial, gravityOf(scenario), solver, time?.duration]);
  return { key, dynamics, posed: cache.get('problem', key, () => poseProblem(scenario, dynamics)) };
}

/** From a scenario's loads and initial conditions to the initial-value problem that a method solves. */
import { InputError } from '../math/errors';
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
import { toHistory } from '../scenario/history';
import { isNonlinear, selfWeightOf } from '../scenario/model';
import { formatNumber } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';
import { bodyOf } from './body';
import { lazy, type Cache } from './context';
import { dynamicsOf, type Dynamics } from './dynamics';
import { dofFinder } from './structure';
import { poseNonlinear } from './nonlinear-problem';
import { supportMotions } from './support-motion';
import { appliedLoads } from './loads';

/** The ground carries each DOF along with the acceleration pattern · history. */
function groundMotion(scenario: Scenario, { structure }: Dynamics) {
  if (!scenario.ground) return undefined;
  const { history, scale = 1, direction = 'x' } = scenario.ground;
  if (direction === 'y' && scenario.model?.kind !== 'frame') {
    throw new InputError('Only a frame can move along y.', 'ground.direction');
  }
  const size = scale * gravityOf(scenario);
  return {
    pattern: structure.influence[direction].map((x) => x * size),
    history: toHistory(history, scenario.time?.duration, 'ground.history'),
    /** The acceleration of the supports themselves is size · history, in this direction. */
    size,
    direction,
  };
}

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
  const findDof = dofFinder(structure);
  const ground = groundMotion(scenario, dynamics);
  const loads = appliedLoads(scenario, structure);
  if (ground) {
    const pattern = structure.inertia[ground.direction].map((force) => -ground.size * force);
    loads.push({ pattern, history: ground.history });
  }
  const { motions: supports, warnings: supportWarnings } = supportMotions(scenario, dynamics);
  loads.push(...supports.map(({ load }) => load));

  const given = (['displacement', 'velocity'] as const).map((kind) =>
    Object.entries(scenario.initial?.[kind] ?? {}).map(([name, value]) => {
      return { kind, name, value, index: findDof(name, `initial.${kind}.${name}`) };
    }),
  );
  const [u0, v0] = given.map((entries) => {
    const vector = new Float64Array(M.size);
    for (const { index, value } of entries) vector[index] = value;
    return vector;
  });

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

  function inCoordinates({ basis, M, C, K, coordinatesOf }: NormalCoordinates): Problem {
    const project = ({ pattern, history }: Load) => ({
      history,
      pattern: Float64Array.from(basis, (x) => dot(x, pattern)),
    });
    const system = {
      M,
      C,
      K,
      loads: loads.map(project),
      createSolver: (A: SparseMatrix) => createSolver(A, { kind }),
    };
    const partition = partitionDofs(system);
    return {
      system,
      partition,
      basis,
      initial: initialState(system, partition, coordinatesOf(u), coordinatesOf(v)),
    };
  }
  const complete = lazy(() => inCoordinates(dynamics.normal()));

  function reduced({ modes: count, withResiduals, needsMass }: Reduction): Problem {
    if (count >= dynamics.modeCount && dynamics.fitsDense && !needsMass) return complete();
    const kept = dynamics.lowestModes(count);
    const patterns = () => [...loads.map(({ pattern }) => pattern), ...dashpotPatterns(structure)];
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
    ? lazy(() => poseNonlinear(scenario, dynamics, physicalSystem(), u0, v0))
    : undefined;

  function warnings(): string[] {
    const start = nonlinear?.().start ?? { u, v };
    const overruled = given.flatMap((entries, order) => {
      const actual = order === 0 ? start.u : start.v;
      const tolerance = 1e-9 * maxAbs(actual);
      return entries
        .filter(({ index, value }) => Math.abs(actual[index] - value) > tolerance)
        .map(
          ({ kind, name, index }) =>
            `${name} has no mass, so equilibrium sets its initial ${kind}: ${formatNumber(actual[index])}.`,
        );
    });
    const isHeavy = selfWeightOf(dynamics.model) === 'sudden';
    const isAtRest =
      !isHeavy && maxAbs(u) === 0 && maxAbs(v) === 0 && loads.every(({ pattern }) => maxAbs(pattern) === 0);
    const still = isAtRest ? ['Nothing moves: there is no load, ground motion or initial condition.'] : [];
    return [...overruled, ...still, ...supportWarnings];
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
    ground,
    supports,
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

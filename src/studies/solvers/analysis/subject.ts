/** The matrix that a solver study is about: a sample mesh's, or that of a step of the scenario's model. */
import { InputError } from '../../../math/errors';
import { blockBody, blockDofs, blockMatrix, type Block } from '../../../engine/soil/sample-block';
import { integratorFor } from '../../../engine/integrators/registry';
import type { Body } from '../../../math/solvers/aggregation';
import { diagonalSolver } from '../../../math/solvers/profile-solver';
import type { SparseMatrix } from '../../../math/linalg/sparse';
import { hasModalDamping } from '../../../engine/structure/damping';
import { restState } from '../../../engine/structure/system';
import { LIMITS } from '../../../scenario/schema/limits';
import { isNonlinear } from '../../../scenario/model';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { DEFAULT_MESH } from '../limits';
import { bodyOf } from '../../../model/body';
import type { Cache } from '../../../model/context';
import { dynamicsOf, type Dynamics } from '../../../model/dynamics';
import { required } from '../../../model/require';
import { blockSketch, modelSketch, type Sketch } from './sketch';
import { identityOf } from '../../../engine/integrators/scheme';
import { stepOf } from '../../../scenario/method-steps';

export interface Subject {
  /** Stands for all on which the matrix depends. */
  key: unknown;
  A: SparseMatrix;
  body: Body;
  sketch: () => Sketch;
  /** The name of the method whose step this is, for a model. */
  method?: string;
  warnings: string[];
}

const AVERAGE_ACCELERATION = integratorFor({ scheme: 'newmark', beta: 1 / 4, gamma: 1 / 2 });

export function blockSubject(block: Block): Subject {
  const dofs = blockDofs(block);
  if (dofs > LIMITS.dofs) {
    throw new InputError(
      `The mesh has ${plural(dofs, 'DOF')}; the limit is ${plural(LIMITS.dofs, 'DOF')}. Use fewer elements.`,
      'analysis.mesh',
    );
  }
  return {
    key: block,
    A: blockMatrix(block),
    body: blockBody(block),
    sketch: () => blockSketch(block),
    warnings: [],
  };
}

function modelWarnings({ damping, model }: Dynamics): string[] {
  if (isNonlinear(model))
    return ['This is the matrix at rest. Tangent matrices always go to the profile solver.'];
  return hasModalDamping(damping)
    ? ['Modal damping is left out of this matrix. With it, the response steps in normal coordinates.']
    : [];
}

function modelSubject(scenario: Scenario, cache: Cache): Subject {
  const dynamics = dynamicsOf(scenario, cache);
  const method = scenario.methods?.find((each) => {
    const { scheme, values } = integratorFor(each);
    return !scheme.isExact && !scheme.reduction && !scheme.hasComplexMatrix && !scheme.isExplicit?.(values);
  });
  const dt = stepOf(method, required(scenario, 'time'));
  const { scheme, values } = method ? integratorFor(method) : AVERAGE_ACCELERATION;
  const key = [dynamics.key, dt, identityOf({ scheme, values })];
  return cache.get('subject', key, () => {
    const { structure, sparseC: C } = dynamics;
    const { M, K } = structure;
    const explicit = scheme.splitCriticalStep && dynamics.matrices().explicit;
    // The real stepper is set up, and hands over the matrix that it would factorise.
    let A = K;
    const createSolver = (matrix: SparseMatrix) => diagonalSolver((A = matrix));
    scheme.createStepper({ M, C, K, explicit, loads: [], createSolver }, dt, restState(M.size), values);
    const body = bodyOf(structure);
    const sketch = () => modelSketch(A, body, structure.mesh);
    return { key, A, body, sketch, method: scheme.name, warnings: modelWarnings(dynamics) };
  });
}

export function subjectOf(scenario: Scenario, mesh: Partial<Block> | undefined, cache: Cache): Subject {
  if (!mesh) return modelSubject(scenario, cache);
  const block = { ...DEFAULT_MESH, ...mesh };
  return cache.get('subject', block, () => blockSubject(block));
}

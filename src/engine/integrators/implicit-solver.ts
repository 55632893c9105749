import { addProduct, combine, type SparseMatrix } from '../../math/linalg/sparse';
import type { LinearSolver } from '../../math/solvers/linear-solver';
import { solverOf, type ImplicitSolver, type StepVelocity, type System } from '../structure/system';

/** (mass · M + damping · C) x + weight · r(base + dudx · x) = load */
interface StepEquation {
  mass: number;
  damping: number;
  weight?: number;
  dudx?: number;
  /** The part of C and K that is implicit, if not all is. */
  implicit?: Pick<System, 'C' | 'K'>;
  /** In a nonlinear model, r stands for its mean over the step. */
  isMean?: boolean;
}

/** The solver of a step's equation, with its effective matrix. */
export function implicitSolver(
  system: System,
  velocity: StepVelocity,
  { mass, damping, weight = 1, dudx = 1, implicit: { C, K } = system, isMean }: StepEquation,
): ImplicitSolver & { matrix: SparseMatrix; cost: number } {
  const matrix = combine([mass, system.M], [damping, C], [weight * dudx, K]);
  let direct: LinearSolver | undefined;
  const linear = () => (direct ??= solverOf(system, matrix));
  const { startFrom, solve } = system.restoring?.solverFor(
    { inertia: combine([mass, system.M], [damping, C]), weight, dudx, K, velocity, isMean },
    linear,
  ) ?? { startFrom: (base, rhs) => addProduct(rhs, -weight, system.K, base), solve: linear().solve };
  // A run that iterates keeps its own tally of the work.
  return { startFrom, solve, matrix, cost: direct?.cost ?? 0 };
}

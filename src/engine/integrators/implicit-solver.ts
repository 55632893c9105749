import { createSolver } from '../linalg/solver';
import { addProduct, combine, type SparseMatrix } from '../linalg/sparse';
import type { ImplicitEquation, ImplicitSolver, System } from '../structure/system';

type Term = [scale: number, matrix: SparseMatrix];

/** The solver of a step's equation, with its effective matrix. `inertia` is that matrix's terms in M and C. */
export function implicitSolver(
  system: System,
  inertia: Term[],
  { weight = 1, reach = 1, K = system.K }: Partial<Omit<ImplicitEquation, 'inertia'>> = {},
): ImplicitSolver & { matrix: SparseMatrix; cost: number } {
  const matrix = combine(...inertia, [weight * reach, K]);
  const direct = createSolver(matrix);
  const { startFrom, solve } = system.restoring?.solverFor(
    { inertia: combine(...inertia), weight, reach, K },
    direct,
  ) ?? { startFrom: (base, rhs) => addProduct(rhs, -weight, system.K, base), solve: direct.solve };
  return { startFrom, solve, matrix, cost: direct.cost };
}

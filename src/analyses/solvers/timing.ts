/** Times one solver on one matrix, on this machine. */
import { conjugateGradients, iterationNeeds, trialLoad } from '../../engine/linalg/conjugate-gradients';
import { planFronts } from '../../engine/linalg/multifrontal';
import { multigrid } from '../../engine/linalg/multigrid';
import { narrowOrdering, skyline } from '../../engine/linalg/ordering';
import { diagonalSolver } from '../../engine/linalg/profile-solver';
import { createSolver } from '../../engine/linalg/solver';
import { SolverRefusal, type SolverKind } from '../../engine/linalg/solver-kinds';
import type { SparseMatrix } from '../../engine/linalg/sparse';
import { fillOf } from './fill';
import { affordableIterations, WORK_BUDGET } from './iteration-history';
import type { Subject } from './subject';

export interface Timing {
  equations: number;
  /** In seconds: the ordering and factorisation, or the making of a preconditioner. */
  setUp: number;
  /** In seconds, for one load. */
  solve: number;
  bytes: number;
  iterations?: number;
}

/** A browser's clock ticks in up to a millisecond, so a quick task is repeated for this many. */
const BATCH_MS = 6;

/** The best of up to three batches counts, but no new one starts after this long. */
const ENOUGH_MS = 150;

function timed<T>(task: () => T): { seconds: number; value: T } {
  const began = performance.now();
  for (let batch = 1, best = Infinity; ; batch++) {
    const start = performance.now();
    let [runs, value] = [1, task()];
    for (; performance.now() - start < BATCH_MS; runs++) value = task();
    best = Math.min(best, (performance.now() - start) / runs);
    if (batch === 3 || performance.now() - began > ENOUGH_MS) return { seconds: best / 1000, value };
  }
}

/** About the multiply–adds of a factorisation. */
const WORK = {
  dense: ({ size }: SparseMatrix) => size ** 3 / 6,
  profile: (A: SparseMatrix) =>
    skyline(A, narrowOrdering(A)).reduce((sum, first, i) => sum + (i - first) ** 2 / 2, 0),
  multifrontal: (A: SparseMatrix) => fillOf(A, planFronts(A).order).operations,
};

function timeDirect({ A }: Subject, kind: keyof typeof WORK): Timing | undefined {
  if (WORK[kind](A) > WORK_BUDGET) return undefined;
  const { seconds: setUp, value: solver } = timed(() => createSolver(A, { kind }));
  const [load, x] = [trialLoad(A), new Float64Array(A.size)];
  const { seconds: solve } = timed(() => {
    x.set(load);
    solver.solve(x);
  });
  return { equations: A.size, setUp, solve, bytes: solver.bytes };
}

function timeIterative({ A, body }: Subject, kind: 'jacobi' | 'amg'): Timing | undefined {
  const { seconds: setUp, value: preconditioner } = timed(() =>
    kind === 'amg' ? multigrid(A, body) : diagonalSolver(A),
  );
  const [load, iterate] = [trialLoad(A), conjugateGradients(A, preconditioner)];
  const most = affordableIterations(A, preconditioner);
  const { seconds: solve, value: iterations } = timed(() => iterate(load.slice(), most));
  const { bytes } = iterationNeeds(A, preconditioner);
  return iterations > most ? undefined : { equations: A.size, setUp, solve, bytes, iterations };
}

/** Undefined if the solver refuses the matrix, or would take too long. */
export function timeSolver(subject: Subject, kind: SolverKind): Timing | undefined {
  try {
    return kind === 'jacobi' || kind === 'amg' ? timeIterative(subject, kind) : timeDirect(subject, kind);
  } catch (error) {
    if (error instanceof SolverRefusal) return undefined;
    throw error;
  }
}

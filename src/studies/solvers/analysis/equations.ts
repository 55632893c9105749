/** One matrix as each solver sees it: the fill of three orderings, the tree of fronts, and the iterations. */
import { faultOf, InputError } from '../../../math/errors';
import { planFronts, type Fronts } from '../../../math/solvers/multifrontal';
import { multigrid } from '../../../math/solvers/multigrid';
import { naturalOrdering, reverseCuthillMcKee } from '../../../math/solvers/ordering';
import { diagonalSolver } from '../../../math/solvers/profile-solver';
import { chooseSolver, createSolver } from '../../../math/solvers/solver';
import { SOLVER_NAMES, SolverRefusal, type SolverKind } from '../../../math/solvers/solver-kinds';
import { recordOf } from '../../../math/lists';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { partOf, type Context } from '../../../model/context';
import { fillOf, lowerEntries, patternOf } from './fill';
import { aggregatesOf, historyOf, type IterationHistory } from './iteration-history';
import { subjectOf, type Subject } from './subject';
import type { EquationsAnalysis } from '../study';

const ORDERINGS = ['natural', 'rcm', 'dissection'] as const;

export type OrderingName = (typeof ORDERINGS)[number];

/** The fronts of the multifrontal solver. Rows are given by their place in the order of nested dissection. */
export interface FrontTree extends Pick<Fronts, 'order' | 'start' | 'parent'> {
  /** All the fronts' boundaries, and where each starts. */
  boundaries: Int32Array;
  boundaryStart: Int32Array;
}

function treeOf({ order, start, parent, boundary }: Fronts): FrontTree {
  const boundaryStart = new Int32Array(start.length);
  boundary.forEach(({ length }, s) => (boundaryStart[s + 1] = boundaryStart[s] + length));
  const boundaries = new Int32Array(boundaryStart[boundary.length]);
  boundary.forEach((rows, s) => boundaries.set(rows, boundaryStart[s]));
  return { order, start, parent, boundaries, boundaryStart };
}

function symbolic({ A, sketch }: Subject, withDetail: boolean) {
  const fronts = planFronts(A);
  const orders = { natural: naturalOrdering(A.size), rcm: reverseCuthillMcKee(A), dissection: fronts.order };
  const orderings = recordOf(ORDERINGS, (name) => fillOf(A, orders[name]));
  return {
    equations: A.size,
    /** Of the matrix, on and below its diagonal. */
    entries: lowerEntries(A),
    /** The solver that the engine picks by itself. */
    automatic: chooseSolver(A).kind,
    orderings,
    fronts: { count: fronts.parent.length, widest: fronts.widest, entries: fronts.entries },
    ...(withDetail && {
      detail: {
        sketch: sketch(),
        patterns: recordOf(ORDERINGS, (name) => patternOf(A, orders[name], orderings[name])),
        tree: treeOf(fronts),
      },
    }),
  };
}

function iterations({ A, body }: Subject, context: Context) {
  try {
    const amg = multigrid(A, body);
    return {
      iterative: {
        amg: historyOf(A, amg, partOf(context, 1, 3)),
        jacobi: historyOf(A, diagonalSolver(A), partOf(context, 2, 3)),
      },
      aggregates: context.withDetail ? aggregatesOf(A, body, amg) : undefined,
    };
  } catch (error) {
    // The study iterates whichever solver the scenario names.
    if (!(error instanceof SolverRefusal)) throw error;
    throw new InputError(
      `Conjugate gradients cannot take this matrix. ${error.obstacle}`,
      'analysis.iterate',
    );
  }
}

function refusalOf({ A, body }: Subject, kind: SolverKind): string {
  try {
    createSolver(A, { kind, body: () => body });
    return '';
  } catch (error) {
    return faultOf(error).message;
  }
}

const stoppedShort = (histories: Record<'jacobi' | 'amg', IterationHistory>) =>
  (['jacobi', 'amg'] as const).flatMap((kind) => {
    const { isConverged, iterations, residual } = histories[kind];
    const left = formatNumber(residual[iterations], 2);
    return isConverged
      ? []
      : `${SOLVER_NAMES[kind]} has not converged: after ${plural(iterations, 'iteration')} its equilibrium error is ${left} times the load. Use a direct solver for this matrix.`;
  });

export function analyseEquations(
  scenario: Scenario,
  { mesh, iterate = true }: EquationsAnalysis,
  context: Context,
) {
  const { cache, withDetail, onProgress } = context;
  const subject = subjectOf(scenario, mesh, cache);
  const { key, warnings, method } = subject;
  const { detail, ...counts } = cache.get('symbolic', [key, withDetail], () => symbolic(subject, withDetail));
  onProgress(1 / 3);
  const { iterative, aggregates } = iterate
    ? cache.get('iterative', [key, withDetail], () => iterations(subject, context))
    : {};
  const kind = mesh ? undefined : scenario.solver;
  /** Why the scenario's own solver does not take the model's matrix. */
  const refusal = kind && cache.get('refusal', [key, kind], () => refusalOf(subject, kind));
  return {
    warnings: [...warnings, ...(refusal ? [refusal] : []), ...(iterative ? stoppedShort(iterative) : [])],
    ...(method && { method }),
    ...counts,
    ...(refusal && { refusal }),
    ...(iterative && { iterative }),
    ...(detail && { detail: { ...detail, aggregates } }),
  };
}

export type EquationsResult = ReturnType<typeof analyseEquations>;

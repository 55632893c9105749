/** Conjugate gradients watched at work, and the aggregates of their multigrid. */
import type { Body } from '../../../math/solvers/aggregation';
import {
  conjugateGradients,
  iterationNeeds,
  mostIterations,
  trialLoad,
} from '../../../math/solvers/conjugate-gradients';
import type { Multigrid } from '../../../math/solvers/multigrid';
import type { LinearSolver } from '../../../math/solvers/linear-solver';
import { forEachInRow, type SparseMatrix } from '../../../math/linalg/sparse';

export interface Aggregates {
  count: number;
  /** The unknowns that they leave for the next level. */
  equations: number;
  /** For each row of the finest matrix, a small number that neighbouring aggregates do not share; −1 outside all. */
  shade: Int32Array;
}

/** The multiply–adds that a study gives to one factorisation or solve: a few seconds. */
export const WORK_BUDGET = 2e9;

export const affordableIterations = (A: SparseMatrix, preconditioner: LinearSolver) =>
  Math.min(mostIterations(A), Math.ceil(WORK_BUDGET / iterationNeeds(A, preconditioner).cost));

export function historyOf(
  A: SparseMatrix,
  preconditioner: LinearSolver,
  onProgress: (fraction: number) => void,
) {
  const most = affordableIterations(A, preconditioner);
  const residual = [1];
  const needed = conjugateGradients(A, preconditioner)(trialLoad(A), most, (left) => {
    if (residual.push(left) % 50 === 0) onProgress(residual.length / (most + 1));
  });
  return {
    isConverged: needed <= most,
    iterations: residual.length - 1,
    /** The multiply–adds of one iteration. */
    cost: iterationNeeds(A, preconditioner).cost,
    /** As a share of the load: at the start, and after each iteration. */
    residual: new Float64Array(residual),
  };
}

export type IterationHistory = ReturnType<typeof historyOf>;

/** A greedy colouring of the groups that A joins. */
function shadesOf(A: SparseMatrix, groupOf: Int32Array, count: number): Int32Array {
  const earlier = Array.from({ length: count }, () => new Set<number>());
  groupOf.forEach((group, row) =>
    forEachInRow(
      A,
      row,
      (column) => groupOf[column] >= 0 && groupOf[column] < group && earlier[group].add(groupOf[column]),
    ),
  );
  const shades = new Int32Array(count);
  earlier.forEach((others, group) => {
    const taken = new Set(Array.from(others, (other) => shades[other]));
    while (taken.has(shades[group])) shades[group]++;
  });
  return groupOf.map((group) => (group < 0 ? -1 : shades[group]));
}

/** Each level's aggregates, traced back to the rows of A. */
export function aggregatesOf(A: SparseMatrix, body: Body, { levels }: Multigrid): Aggregates[] {
  let groupOf = body.nodeOf;
  let { nodeOf } = body;
  return levels.map(({ aggregateOf, coarseNodeOf }) => {
    const ofNode = new Map(Array.from(nodeOf, (node, row) => [node, aggregateOf[row]]));
    groupOf = groupOf.map((node) => ofNode.get(node) ?? -1);
    nodeOf = coarseNodeOf;
    const count = aggregateOf.reduce((most, group) => Math.max(most, group + 1), 0);
    return { count, equations: coarseNodeOf.length, shade: shadesOf(A, groupOf, count) };
  });
}

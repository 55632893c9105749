import { analyser } from '../../../model/analyser';
import { fieldsOf, fromColumns, type Column, type Table } from '../../../scenario/files/table';
import type { EquationsResult } from './equations';
import type { SolverScalingResult } from './solver-scaling';

function equationsTable({ orderings, iterative }: EquationsResult): Table {
  const fills = Object.values(orderings);
  const histories = Object.entries(iterative ?? {});
  const length = Math.max(0, ...histories.map(([, { residual }]) => residual.length));
  const residuals = histories.map(([name, { residual }]): Column => [`residual ${name}`, residual]);
  if (iterative) residuals.unshift(['iteration', Array.from({ length }, (_, i) => i)]);
  return fromColumns([
    ['ordering', Object.keys(orderings)],
    ...fieldsOf(fills, 'entries', 'fill', 'profile', 'operations'),
    ...residuals,
  ]);
}

function scalingTable({ solvers }: SolverScalingResult): Table {
  const rows = solvers.flatMap(({ solver, timings, own }) =>
    [...timings, ...(own ? [own] : [])].map((timing) => ({
      ...timing,
      solver,
      matrix: timing === own ? 'own' : 'square mesh',
    })),
  );
  return fromColumns([
    ...fieldsOf(rows, 'solver', 'matrix', 'equations'),
    ['set-up (s)', rows.map(({ setUp }) => setUp)],
    ['solve (s)', rows.map(({ solve }) => solve)],
    ...fieldsOf(rows, 'bytes'),
    ['iterations', rows.map(({ iterations }) => iterations)],
    ['ordering (s)', rows.map(({ ordering }) => ordering)],
  ]);
}

export default {
  equations: analyser(async () => (await import('./equations')).analyseEquations, equationsTable),
  'solver-scaling': analyser(
    async () => (await import('./solver-scaling')).analyseSolverScaling,
    scalingTable,
  ),
};

import { analyser } from '../../../model/analyser';
import { columnsOf, fromColumns, type Column } from '../../../scenario/files/table';
import { maxBy } from '../../../math/lists';

/** The times of the longest run, if every other run has the same as far as it goes. */
function sharedTime(runs: readonly { time: Float64Array }[]): Float64Array | undefined {
  const longest = maxBy(runs, ({ time }) => time.length).time;
  return runs.every(({ time }) => time.every((t, k) => t === longest[k])) ? longest : undefined;
}

export default {
  response: analyser(
    async () => (await import('../../../model/runs/response')).analyseResponse,
    ({ runs }, labels) => {
      const shared = sharedTime(runs);
      return fromColumns([
        ...(shared ? [['time', shared] satisfies Column] : []),
        ...runs.flatMap(({ time, dofs, quantities, energy, reactions, effort, hysteresis }, i) => [
          ...columnsOf(`${labels[i]}:`, shared ? {} : { time }),
          ...Object.entries(dofs).flatMap(([dof, history]) => columnsOf(`${labels[i]}: ${dof}`, history)),
          ...columnsOf(`${labels[i]}:`, quantities ?? {}),
          ...columnsOf(`${labels[i]}: energy`, energy ?? {}),
          ...columnsOf(`${labels[i]}: reaction`, reactions ?? {}),
          ...columnsOf(`${labels[i]}:`, effort ?? {}),
          ...Object.entries(hysteresis ?? {}).flatMap(([name, { measure, deformation, force }]) =>
            columnsOf(`${labels[i]}: ${name}`, { [measure]: deformation, force }),
          ),
        ]),
      ]);
    },
  ),
  inspection: analyser(
    async () => (await import('./inspection')).analyseInspection,
    ({ table, dofs }) => ({
      header: ['step', 'time', 'quantity', ...dofs],
      rows: table.flatMap(({ step, time, cells }) =>
        cells.map(({ tex, value }) => [step, time, tex, ...[value].flat(2)]),
      ),
    }),
  ),
  'report-card': analyser(
    async () => (await import('./report-card/report-card')).analyseReportCard,
    ({ orders, criticalOmegaDt, rhoInfinity, cost }) => ({
      header: ['quantity', 'value'],
      rows: [
        ...Object.entries(orders).map(([problem, order]) => [`order, ${problem}`, order]),
        ...Object.entries({ criticalOmegaDt, rhoInfinity, solves: cost.solves, products: cost.products }),
      ],
    }),
  ),
  iterations: analyser(
    async () => (await import('./iterations')).analyseIterations,
    ({ runs }) => ({
      header: ['kind', 'iteration', 'displacement', 'force', 'residual'],
      rows: runs.flatMap(({ kind, displacement, force, residuals }) =>
        residuals.map((residual, i) => [kind, i, displacement[i], force[i], residual]),
      ),
    }),
  ),
};

import { analyser } from '../../../model/analyser';
import { columnsOf, fromColumns } from '../../../scenario/files/table';
import { maxBy } from '../../../math/lists';

export default {
  response: analyser(
    async () => (await import('../../../model/runs/response')).analyseResponse,
    ({ runs }, labels) =>
      fromColumns([
        ['time', maxBy(runs, ({ time }) => time.length).time],
        ...runs.flatMap(({ dofs, quantities, energy, reactions, effort, hysteresis }, i) => [
          ...Object.entries(dofs).flatMap(([dof, history]) => columnsOf(`${labels[i]}: ${dof}`, history)),
          ...columnsOf(`${labels[i]}:`, quantities ?? {}),
          ...columnsOf(`${labels[i]}: energy`, energy ?? {}),
          ...columnsOf(`${labels[i]}: reaction`, reactions ?? {}),
          ...columnsOf(`${labels[i]}:`, effort ?? {}),
          ...Object.entries(hysteresis ?? {}).flatMap(([name, { measure, deformation, force }]) =>
            columnsOf(`${labels[i]}: ${name}`, { [measure]: deformation, force }),
          ),
        ]),
      ]),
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

import type { Kind, Results } from './analyse';
import { fromColumns, type Cell, type Table } from '../scenario/csv';
import { methodLabels } from '../scenario/method-labels';
import type { Scenario } from '../scenario/schema';

type Column = [string, ArrayLike<Cell>];

const columnsOf = (prefix: string, series: object) =>
  (Object.entries(series) as Column[]).map(([name, values]): Column => [`${prefix} ${name}`, values]);

const TABLES: { [K in Kind]: (result: Results[K], scenario: Scenario, labels: string[]) => Table } = {
  response: ({ runs }, _, labels) =>
    fromColumns([
      ['time', runs.reduce((a, b) => (b.time.length > a.time.length ? b : a)).time],
      ...runs.flatMap(({ dofs, energy, reactions }, i) => [
        ...Object.entries(dofs).flatMap(([dof, history]) => columnsOf(`${labels[i]}: ${dof}`, history)),
        ...columnsOf(`${labels[i]}: energy`, energy ?? {}),
        ...columnsOf(`${labels[i]}: reaction`, reactions ?? {}),
      ]),
    ]),
  accuracy: ({ runs }, { analysis }, labels) =>
    fromColumns([
      ['omegaDt', analysis.kind === 'accuracy' ? analysis.omegaDt : []],
      ...runs.flatMap(({ spectralRadius, periodElongation, algorithmicDamping }, i) =>
        columnsOf(`${labels[i]}:`, { spectralRadius, periodElongation, algorithmicDamping }),
      ),
    ]),
  amplification: ({ runs }, _, labels) => ({
    header: ['method', 'root', 'real part', 'imaginary part'],
    rows: runs.flatMap(({ roots }, i) =>
      (['principal', 'spurious'] as const).flatMap((kind) =>
        roots[kind].map(({ re, im }) => [labels[i], kind, re, im]),
      ),
    ),
  }),
  'critical-step': ({ runs }, _, labels) => ({
    header: ['method', 'criticalOmegaDt', 'criticalStep', 'boundStep'],
    rows: runs.map((run, i) => [labels[i], run.criticalOmegaDt, run.criticalStep, run.boundStep]),
  }),
  convergence: ({ steps, runs }, _, labels) =>
    fromColumns([
      ['step', steps],
      ...runs.flatMap(({ error, work }, i) => columnsOf(`${labels[i]}:`, { error, work })),
    ]),
  inspection: ({ table, dofs }) => ({
    header: ['step', 'time', 'quantity', ...dofs],
    rows: table.flatMap(({ step, time, cells }) =>
      cells.map(({ tex, value }) => [step, time, tex, ...[value].flat(2)]),
    ),
  }),
  modes: ({ modes }) => ({
    header: ['mode', 'omega', 'frequency', 'period', 'effectiveMass x', 'effectiveMass y'],
    rows: modes.map(({ omega, frequency, period, effectiveMass: { x, y } }, i) => [
      i + 1,
      omega,
      frequency,
      period,
      x,
      y,
    ]),
  }),
};

export function resultTable<K extends Kind>(kind: K, result: Results[K], scenario: Scenario): Table {
  return TABLES[kind](result, scenario, methodLabels(scenario.methods ?? []));
}

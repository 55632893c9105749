import type { Kind, Results } from './analyse';
import { fromColumns, type Cell, type Table } from '../scenario/files/csv';
import { methodLabels } from '../scenario/method-labels';
import type { Scenario } from '../scenario/schema/schema';
import { FREEDOMS } from '../engine/structure/assembly';
import { across } from '../studies/spectra/analysis/response-quantities';
import { SECTION_TABLES } from '../studies/soil-structure/analysis/tables';
import { SITE_TABLES } from '../studies/site/analysis/tables';
import { SLOPE_TABLES } from '../studies/slope/analysis/tables';
import { SOLVERS_TABLES } from '../studies/solvers/analysis/tables';

type Column = [string, ArrayLike<Cell>];

const columnsOf = (prefix: string, series: object) =>
  (Object.entries(series) as Column[]).map(([name, values]): Column => [`${prefix} ${name}`, values]);

const TABLES: { [K in Kind]: (result: Results[K], scenario: Scenario, labels: string[]) => Table } = {
  response: ({ runs }, _, labels) =>
    fromColumns([
      ['time', runs.reduce((a, b) => (b.time.length > a.time.length ? b : a)).time],
      ...runs.flatMap(({ dofs, energy, reactions, effort, hysteresis }, i) => [
        ...Object.entries(dofs).flatMap(([dof, history]) => columnsOf(`${labels[i]}: ${dof}`, history)),
        ...columnsOf(`${labels[i]}: energy`, energy ?? {}),
        ...columnsOf(`${labels[i]}: reaction`, reactions ?? {}),
        ...columnsOf(`${labels[i]}:`, effort ?? {}),
        ...Object.entries(hysteresis ?? {}).flatMap(([name, { measure, deformation, force }]) =>
          columnsOf(`${labels[i]}: ${name}`, { [measure]: deformation, force }),
        ),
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
  iterations: ({ runs }) => ({
    header: ['kind', 'iteration', 'displacement', 'force', 'residual'],
    rows: runs.flatMap(({ kind, displacement, force, residuals }) =>
      residuals.map((residual, i) => [kind, i, displacement[i], force[i], residual]),
    ),
  }),
  modes: ({ modes }) =>
    fromColumns([
      ...(['mode', 'omega', 'frequency', 'period'] as const).map((key): Column => [
        key,
        modes.map((mode) => mode[key]),
      ]),
      ...(['effectiveMass', 'participation', 'cumulativeMass'] as const).flatMap((key) =>
        FREEDOMS.map((freedom): Column => [`${key} ${freedom}`, modes.map((mode) => mode[key][freedom])]),
      ),
      ...(['generalizedMass', 'generalizedStiffness', 'orthogonalityLoss', 'errorMeasure'] as const).map(
        (key): Column => [key, modes.map((mode) => mode[key])],
      ),
    ]),
  'frequency-response': ({ frequencies, dofs }) =>
    fromColumns([
      ['frequency', frequencies],
      ...Object.entries(dofs).flatMap(([dof, series]) => columnsOf(dof, series)),
    ]),
  'record-spectrum': (result, { analysis }) =>
    fromColumns([
      ['period', analysis.kind === 'record-spectrum' ? analysis.periods : []],
      ...[result, ...(result.more ?? [])].flatMap(
        ({ dampingRatio, displacement, pseudoVelocity, pseudoAcceleration, acceleration }) =>
          columnsOf(`damping ${dampingRatio}:`, {
            displacement,
            pseudoVelocity,
            pseudoAcceleration,
            acceleration,
          }),
      ),
    ]),
  'spectrum-analysis': ({ peaks, timeHistory }) => {
    const columns = Object.entries({ ...peaks, ...(timeHistory && { timeHistory }) });
    const { baseShear, ...groups } = across(
      columns.map(([, quantities]) => quantities),
      (values) => values,
    );
    const rows = Object.entries(groups).flatMap(([group, named]) =>
      Object.entries(named).map(([name, values]) => [group, name, ...values]),
    );
    return {
      header: ['group', 'quantity', ...columns.map(([name]) => name)],
      rows: [['baseShear', '', ...baseShear], ...rows],
    };
  },
  'static-path': ({ loadFactor, dofs, stable, iterations }) =>
    fromColumns([
      ['loadFactor', loadFactor],
      ...Object.entries(dofs).flatMap(([dof, series]) => columnsOf(dof, series)),
      ['stable', stable.map(Number)],
      ['iterations', iterations],
    ]),
  relaxation: ({ step, dofs, imbalance }) =>
    fromColumns([
      ['step', step],
      ...Object.entries(dofs).flatMap(([dof, { u, static: answer }]) =>
        columnsOf(dof, { u, static: u.map(() => answer) }),
      ),
      ['imbalance', imbalance],
    ]),
  ...SITE_TABLES,
  ...SECTION_TABLES,
  ...SLOPE_TABLES,
  ...SOLVERS_TABLES,
};

export function resultTable<K extends Kind>(kind: K, result: Results[K], scenario: Scenario): Table {
  return TABLES[kind](result, scenario, methodLabels(scenario.methods ?? []));
}

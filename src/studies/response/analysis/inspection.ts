/** One step of one method, line by line, and a table of the steps around it. */
import { InputError } from '../../../math/errors';
import { dofReader, march } from '../../../engine/integrators/march';
import { integratorFor } from '../../../engine/integrators/registry';
import { forceAt, line, LOAD_AT_END, type Line, type Note } from '../../../engine/integrators/working';
import { forEachInRow, isDiagonal } from '../../../math/linalg/sparse';
import { isNonlinear } from '../../../scenario/model';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import type { Dynamics } from '../../../model/dynamics';
import { nonlinearRefusal } from '../../../model/runs/nonlinear-verdict';
import { problemOf } from '../../../model/problem';
import { required } from '../../../model/require';
import { countSteps, watchedDofs } from '../../../model/sampling';
import { refusal } from '../../../model/stability';
import type { StepAnalysis } from '../study';

/** A number, or the shown DOFs' part of a vector or a matrix. */
export type Shown = number | number[] | number[][];

export type WorkedLine = Line & { value: Shown };

const SHOWN_DOFS = 6;
const PAGE = 20;
const EXACT_U = line('Given', 'exact', 'u_{\\text{exact}}');

/** The method and the step that an analysis names, if that method can run. */
export function chosenStep(
  scenario: Scenario,
  { method: place = 1, step = 1 }: { method?: number; step?: number },
  dynamics: Dynamics,
) {
  const methods = required(scenario, 'methods');
  if (place > methods.length)
    throw new InputError(`The scenario has only ${plural(methods.length, 'method')}.`, 'analysis.method');
  const [method, field] = [methods[place - 1], `methods[${place - 1}]`];
  const refused =
    (isNonlinear(dynamics.model) && nonlinearRefusal(method)) || refusal(integratorFor(method), dynamics);
  if (refused) throw new InputError(refused.sentence, field);
  const count = countSteps(scenario, dynamics.structure.dofs.length, 1);
  if (step > count) throw new InputError(`The run has only ${plural(count, 'step')}.`, 'analysis.step');
  return { method, field, step, count, dt: required(scenario, 'time').step };
}

export function analyseInspection(scenario: Scenario, analysis: StepAnalysis, context: Context) {
  const { cache, withDetail, onProgress } = context;
  const { dynamics, posed } = problemOf(scenario, cache);
  if (posed.nonlinear)
    throw new InputError(
      'This working is that of a linear model. Ask for the "iterations" of a step instead.',
      'model',
    );
  const { method, field, step: asked, count, dt } = chosenStep(scenario, analysis, dynamics);
  const integrator = integratorFor(method);
  if (integrator.scheme.isExact)
    throw new InputError(
      'This method is exact within a step, so it has no working to show. Choose another.',
      field,
    );

  const { dofs } = dynamics.structure;
  const isWhole = dofs.length <= SHOWN_DOFS;
  const shown = isWhole
    ? [...dofs.keys()]
    : watchedDofs(scenario, dynamics, withDetail)
        .slice(0, SHOWN_DOFS)
        .map(([, index]) => index);
  const first = asked - ((asked - 1) % PAGE);
  const last = Math.min(first + PAGE - 1, count);

  function work(source: Line, value: Parameters<Note>[1]): WorkedLine {
    if (typeof value === 'number') return { ...source, value };
    if (value instanceof Float64Array) return { ...source, value: shown.map((i) => value[i]) };
    const rows = shown.map((i) => {
      const row = shown.map(() => 0);
      forEachInRow(value, i, (j, entry) => shown.includes(j) && (row[shown.indexOf(j)] = entry));
      return row;
    });
    return { ...source, value: rows };
  }

  const problem = posed.physical();
  const { M, C, K } = problem.system;
  const givens = [
    work(line('Given', 'dt', '\\Delta t'), dt),
    ...integrator.scheme.parameters.map(({ key, symbol }) =>
      work(line('Given', key, symbol), integrator.values[key]),
    ),
    ...Object.entries({ M, C, K }).map(([name, matrix]) => work(line('Given', name, name), matrix)),
  ];
  const table: { step: number; time: number; cells: WorkedLine[] }[] = [];
  let lines: WorkedLine[] = [];
  let noted: WorkedLine[] = [];
  let effective = M;
  const note: Note = (source, value) => {
    noted.push(work(source, value));
    if (source.stage === 'Effective matrix' && typeof value === 'object' && 'rowStart' in value)
      effective = value;
  };

  const completed = march(
    problem,
    integrator,
    dt,
    last,
    (k, state) => {
      if (k % 256 === 0) onProgress(k / last);
      if (k < first - 1) return;
      const stateLines = (suffix: string, index: string) =>
        (['u', 'v', 'a'] as const).map((name) =>
          work(line('Given', name + suffix, `${name}_{${index}}`), state[name]),
        );
      if (k === asked - 1) givens.push(...stateLines('', 'n'));
      if (k === asked) lines = noted;
      // The state is taken as the run reports it, after massless DOFs have followed the others.
      const vectors = noted.filter(
        ({ key, value }) => Array.isArray(value) && !Array.isArray(value[0]) && !/^[uva]1$/.test(key),
      );
      table.push({ step: k, time: k * dt, cells: [...vectors, ...stateLines('1', 'n+1').reverse()] });
      if (k < first) table[0].cells.unshift(work(LOAD_AT_END, forceAt(problem.system, k * dt)));
      noted = [];
    },
    { note, from: first },
  );
  if (completed < asked)
    throw new InputError(
      `The run overflows after step ${completed}. Choose an earlier step.`,
      'analysis.step',
    );

  if (dynamics.isSmall) {
    const exact = integratorFor({ scheme: 'exact' });
    const normal = posed.problemFor(exact);
    const readers = shown.map((index) => dofReader(normal, index));
    march(normal, exact, dt, completed, (k, { u }) => {
      if (k >= first - 1)
        table[k - first + 1].cells.push({ ...EXACT_U, value: readers.map((read) => read(u)) });
    });
  }
  const warnings =
    dynamics.partition.elastic.length > 0
      ? ['After the step, each massless DOF is set from the others by equilibrium.']
      : [];
  if (posed.carried.length > 0)
    warnings.push(
      'These are the unknowns of the step, without what the motion of the supports adds to them.',
    );
  return {
    warnings,
    /** The step that is shown, counted from 1. */
    step: asked,
    /** All DOFs of a small model, and the watched ones of a larger. */
    dofs: shown.map((i) => dofs[i]),
    isWhole,
    /** Whether the step needs a system solved, rather than divisions alone. */
    solvesSystem: !isDiagonal(effective),
    /** Δt, the parameters, M, C, K and the state at the step's start. */
    givens,
    lines,
    /** The vectors of each step on the page of steps that holds this one, with the exact displacements. */
    table,
  };
}

export type InspectionResult = ReturnType<typeof analyseInspection>;

/** One step of one method, line by line, and a table of the steps around it. */
import { dofReader, march } from '../../../engine/integrators/march';
import { integratorFor, iterates } from '../../../engine/integrators/registry';
import { lengthOf, type TimeGrid } from '../../../engine/integrators/time-grid';
import { texOfName } from '../../../engine/integrators/typed/symbols';
import { forceAt, line, LOAD_AT_END, type Note } from '../../../engine/integrators/working';
import { copyState, type State } from '../../../engine/structure/system';
import { InputError } from '../../../math/errors';
import { isDiagonal } from '../../../math/linalg/sparse';
import { present } from '../../../math/lists';
import type { Context } from '../../../model/context';
import { problemOf, type PosedProblem } from '../../../model/problem';
import { watchedDofs } from '../../../model/sampling';
import type { Scenario } from '../../../scenario/schema/schema';
import type { StepAnalysis } from '../study';
import { chosenStep } from './chosen-step';
import { withRestoringForces } from './nonlinear-working';
import { stateSpaceOf } from './state-space';
import { accelerationsOf, trueAcceleration, type StepStart } from './within-step';
import { worked, type WorkedLine } from './worked-line';

interface Row {
  step: number;
  time: number;
  cells: WorkedLine[];
}

const SHOWN_DOFS = 6;
const PAGE = 20;
const EXACT_U = line('Given', 'exact', 'u_{\\text{exact}}');

function addExactColumn(
  table: Row[],
  posed: PosedProblem,
  { dt, uneven }: TimeGrid,
  shown: readonly number[],
): void {
  const exact = integratorFor({ scheme: 'exact' });
  const normal = posed.problemFor(exact);
  const readers = shown.map((index) => dofReader(normal, index));
  const add = (row: Row, { u }: State) =>
    row.cells.push({ ...EXACT_U, value: readers.map((read) => read(u)) });
  const [{ step: first }] = table;
  if (!uneven) {
    march(
      normal,
      exact,
      dt,
      first + table.length - 1,
      (k, state) => k >= first && add(table[k - first], state),
    );
    return;
  }
  // The exact solution reaches any time in one step.
  for (const row of table) {
    if (row.step === 0) add(row, normal.initial);
    else march(normal, exact, row.time, 1, (k, state) => k === 1 && add(row, state));
  }
}

export function analyseInspection(scenario: Scenario, analysis: StepAnalysis, context: Context) {
  const { cache, withDetail, onProgress } = context;
  const { dynamics, posed } = problemOf(scenario, cache);
  const {
    method,
    field,
    step: asked,
    grid,
    problem,
    stepping,
    march: marchTo,
  } = chosenStep(scenario, analysis, context);
  const { scheme, values } = integratorFor(method);
  if (stepping && iterates(method))
    throw new InputError(
      'On a nonlinear model this method iterates. Ask for the "iterations" of a step instead.',
      'model',
    );
  if (scheme.isExact)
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
  const given = (key: string, tex: string, value: Parameters<Note>[1]) =>
    worked(line('Given', key, tex), value, shown);
  const stateLines = (state: State, suffix: string, index: string) =>
    (['u', 'v', 'a'] as const).map((name) => given(name + suffix, `${name}_{${index}}`, state[name]));
  const first = asked - ((asked - 1) % PAGE);
  const last = Math.min(first + PAGE - 1, grid.steps);

  const { M, C, K } = problem.system;
  const table: Row[] = [];
  const ends: StepStart[] = [];
  let [lines, noted]: WorkedLine[][] = [[], []];
  let solvesSystem = false;
  const note: Note = (source, value) => {
    noted.push(worked(source, value, shown));
    if (source.stage === 'Effective matrix' && typeof value === 'object' && 'rowStart' in value)
      solvesSystem ||= !isDiagonal(value);
  };

  function observe(k: number, state: State, time: number): void {
    if (k % 256 === 0) onProgress(k / last);
    if (k < first - 1) return;
    if (k === asked - 1 || k === asked)
      ends.push({ time, state: copyState(state), memory: stepping?.memory.map((values) => values.slice()) });
    if (k === asked) lines = noted;
    // The state is taken as the run reports it, after massless DOFs have followed the others.
    const vectors = noted.filter(
      ({ key, tex, value }) =>
        tex && Array.isArray(value) && !Array.isArray(value[0]) && !/^[uva]1$/.test(key),
    );
    if (vectors.every(({ key }) => key !== LOAD_AT_END.key))
      vectors.unshift(worked(LOAD_AT_END, forceAt(problem.system, time), shown));
    table.push({ step: k, time, cells: [...vectors, ...stateLines(state, '1', 'n+1').reverse()] });
    noted = [];
  }

  const completed = marchTo(last, observe, {
    note: stepping && !scheme.program ? withRestoringForces(note, stepping) : note,
    from: first,
  });
  if (completed < asked)
    throw new InputError(
      `The run overflows after step ${completed}. Choose an earlier step.`,
      'analysis.step',
    );
  if (dynamics.isSmall && !stepping) addExactColumn(table, posed, grid, shown);

  const dt = lengthOf(grid, asked);
  const [start] = ends;
  const hasMass = dynamics.partition.inertial.length === dofs.length;
  return {
    warnings: present<string>(
      !!stepping && 'K is the initial stiffness, and r the restoring force.',
      !stepping &&
        dynamics.partition.elastic.length > 0 &&
        'After the step, each massless DOF is set from the others by equilibrium.',
      posed.carried.length > 0 &&
        'These are the unknowns of the step, without what the motion of the supports adds to them.',
    ),
    /** The step that is shown, counted from 1, and the times of its ends. */
    step: asked,
    times: ends.map(({ time }) => time),
    /** All DOFs of a small model, and the watched ones of a larger. */
    dofs: shown.map((i) => dofs[i]),
    isWhole,
    /** Whether the step needs a system solved, rather than divisions alone. */
    solvesSystem: solvesSystem || !isDiagonal(M),
    /** Δt, the parameters, M, C, K and the state at the step's start. */
    givens: [
      given('dt', '\\Delta t', dt),
      ...(scheme.program ? [given('t', 't_n', start.time)] : []),
      ...scheme.parameters.map(({ key, symbol }) =>
        given(key, scheme.program ? texOfName(key, []) : symbol, values[key]),
      ),
      ...Object.entries({ M, C, K }).map(([name, matrix]) => given(name, name, matrix)),
      ...stateLines(start.state, '', 'n'),
    ],
    lines,
    /** The vectors of each step on the page of steps that holds this one, with the exact displacements. */
    table,
    /** `at` is the share of the step. */
    accelerations: accelerationsOf(
      ends.map(({ state }) => state),
      lines,
      dt,
      shown,
    ),
    trueAcceleration: trueAcceleration(posed, start, dt, shown),
    /** Whether every DOF has mass, as the state-space form needs. Its matrices are given for a whole, small model. */
    hasMass,
    stateSpace: hasMass && isWhole ? stateSpaceOf(problem.system) : null,
  };
}

export type InspectionResult = ReturnType<typeof analyseInspection>;

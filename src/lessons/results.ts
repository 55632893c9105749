/** The numbers that a lesson can name, and how the engine finds each. */
import type { Kind, Results, ScenarioFor } from '../catalogue/analysers';
import { InputError } from '../math/errors';
import { maxAbs } from '../math/linalg/vector';
import { sumOf } from '../math/lists';
import { clamp } from '../math/scalars';
import type { Runnable } from '../scenario/examples/shorthand';
import { stepOf } from '../scenario/method-steps';
import { valueAt } from '../scenario/parameters/paths';
import { fieldName } from '../scenario/schema/validation';
import type { NamedResult } from './lesson';

/** `analyse`, on this thread or in a worker. It rejects with an InputError for a scenario that cannot be solved. */
export type Solve = <K extends Kind>(scenario: ScenarioFor<K>) => Promise<Results[K]>;

interface Source {
  /** Its analysis is the one that the step's study shows. */
  scenario: Runnable;
  solve: Solve;
  /** Of an expression in the parameters. */
  valueOf: (expression: string) => number;
}

type ResultOf<K extends NamedResult['kind']> = Extract<NamedResult, { kind: K }>;

const TAKES = {
  peak: (values: Float64Array) => maxAbs(values),
  max: (values: Float64Array) => values.reduce((top, value) => Math.max(top, value), -Infinity),
  min: (values: Float64Array) => values.reduce((low, value) => Math.min(low, value), Infinity),
  last: (values: Float64Array) => values[values.length - 1],
  sum: (values: Float64Array) => sumOf(values),
  count: (values: Float64Array) => values.length,
};

/** The exact solution is sampled this many times in a step, and within these counts, so that its peak is the true one. */
const EXACT_SAMPLES = { perStep: 20, least: 4000, most: 200_000 };

function withMethod(scenario: Runnable, number: number): Runnable {
  const method = scenario.methods.at(number - 1);
  if (!method) throw new InputError(`There is no method ${number}.`);
  return { ...scenario, methods: [method] };
}

function solvedExactly(scenario: Runnable, until: number): Runnable {
  const { perStep, least, most } = EXACT_SAMPLES;
  const { time } = scenario;
  const duration = Math.min(until, time.duration);
  const samples = clamp(perStep * Math.ceil(duration / time.step), least, most);
  return { ...scenario, methods: [{ scheme: 'exact' }], time: { duration, step: duration / samples } };
}

async function omegaOf(mode: number, { scenario, solve }: Source): Promise<number> {
  const { modes } = await solve<'modes'>({ ...scenario, analysis: { kind: 'modes', count: mode } });
  if (modes.length < mode) throw new InputError(`The model has no mode ${mode}.`);
  return modes[mode - 1].omega;
}

/** Twice the mean time between the crossings of zero. */
function observedPeriod(time: Float64Array, values: Float64Array): number {
  const crossings = [...values.keys()]
    .filter((k) => k > 0 && values[k - 1] !== 0 && values[k - 1] * values[k] <= 0)
    .map((k) => time[k] - ((time[k] - time[k - 1]) * values[k]) / (values[k] - values[k - 1]));
  if (crossings.length < 2) throw new InputError('The curve does not cross zero twice, so it has no period.');
  return (2 * (crossings[crossings.length - 1] - crossings[0])) / (crossings.length - 1);
}

async function readHistory({ quantity, method, take, ...window }: ResultOf<'history'>, source: Source) {
  const { scenario, solve, valueOf } = source;
  const [from, until] = [
    window.from ? valueOf(window.from) : 0,
    window.until ? valueOf(window.until) : Infinity,
  ];
  if (!(until > 0 && until >= from)) throw new InputError('Its time must end after 0, and after its start.');
  const posed = method === 'exact' ? solvedExactly(scenario, until) : withMethod(scenario, method);
  const { runs } = await solve<'response'>({
    ...posed,
    quantities: [quantity],
    analysis: { kind: 'response' },
  });
  const [{ status, time, quantities = {} }] = runs;
  if (status !== 'ok') throw new InputError(`The run has ${status.replace('-', ' ')}.`);
  const isInside = (_: number, k: number) => time[k] >= from * (1 - 1e-9) && time[k] <= until * (1 + 1e-9);
  const [times, values] = [time.filter(isInside), quantities[quantity].filter(isInside)];
  if (values.length === 0) throw new InputError('No step lies within its time.');
  return take === 'period' ? observedPeriod(times, values) : TAKES[take](values);
}

async function readCriticalStep({ method }: ResultOf<'critical-step'>, { scenario, solve }: Source) {
  const request = { ...withMethod(scenario, method), analysis: { kind: 'critical-step' as const } };
  return (await solve<'critical-step'>(request)).runs[0].criticalStep ?? Infinity;
}

async function readAccuracy({ measure, mode, method }: ResultOf<'accuracy'>, source: Source) {
  const scenario = withMethod(source.scenario, method);
  const omegaDt = [(await omegaOf(mode, source)) * stepOf(scenario.methods[0], scenario.time)];
  const { runs } = await source.solve<'accuracy'>({ ...scenario, analysis: { kind: 'accuracy', omegaDt } });
  const [value] = runs[0][measure];
  if (value === null || Number.isNaN(value))
    throw new InputError('At this step the method does not oscillate.');
  // Round-off then reads as 0.
  return Number(value.toFixed(11)) + 0;
}

/** A list of numbers, as opposed to a list of runs or of modes. */
export const isSeries = (value: unknown): value is ArrayLike<number | null> =>
  ArrayBuffer.isView(value) ||
  (Array.isArray(value) && value.every((item) => item === null || typeof item === 'number'));

export const solveField = (
  { analysis }: Pick<ResultOf<'field'>, 'analysis'>,
  scenario: Runnable,
  solve: Solve,
) => solve({ ...scenario, analysis: analysis ?? scenario.analysis } as ScenarioFor<Kind>);

async function readField(field: ResultOf<'field'>, { scenario, solve }: Source) {
  const { path, take = 'peak' } = field;
  const result = await solveField(field, scenario, solve);
  const run = path[0] === 'runs' ? path.slice(0, 2) : [];
  const status = valueAt(result, [...run, 'status']);
  if (status === 'diverged' || status === 'not-converged')
    throw new InputError(`The run has ${status.replace('-', ' ')}.`);
  const found = valueAt(result, path);
  const value = isSeries(found) ? TAKES[take](Float64Array.from(found, (item) => item ?? NaN)) : found;
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const isBranch = typeof found === 'object' && found !== null && !isSeries(found);
  throw new InputError(
    isBranch ? 'Choose a field that is a number.' : `The result has no number at ${fieldName(path)}.`,
  );
}

export async function readResult(result: NamedResult, source: Source): Promise<number> {
  switch (result.kind) {
    case 'period':
      return (2 * Math.PI) / (await omegaOf(result.mode, source));
    case 'history':
      return readHistory(result, source);
    case 'critical-step':
      return readCriticalStep(result, source);
    case 'accuracy':
      return readAccuracy(result, source);
    case 'field':
      return readField(result, source);
  }
}

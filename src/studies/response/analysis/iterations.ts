/** One step of a nonlinear run, solved by each kind of iteration from the same state. */
import { InputError } from '../../../math/errors';
import { difference, dot, maxAbs, peakIndex } from '../../../math/linalg/vector';
import type { Equilibrium } from '../../../engine/nonlinear/equilibrium';
import { DEFAULT_ITERATION, type Iteration } from '../../../engine/nonlinear/iteration';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { chosenStep } from './chosen-step';
import { dynamicsOf } from '../../../model/dynamics';
import { iterationFor } from '../../../model/runs/adaptive-steps';
import type { StepAnalysis } from '../study';

const KINDS = ['newton', 'modified-newton', 'initial-stiffness', 'bfgs'] as const;

const CURVE_POINTS = 241;

/**
 * Points against the step's own direction, which is scaled so that the DOF that moves most moves by 1: the
 * displacement since the step's start, and the effective force that answers it. With one DOF they are just those.
 */
function study(equilibrium: Equilibrium, last: Float64Array, guess: Float64Array, options: Iteration) {
  function traced(from: Float64Array, iteration: Iteration) {
    const trace: { u: Float64Array; residual: Float64Array }[] = [];
    const x = from.slice();
    const outcome = equilibrium.solve(x, iteration, (u, residual) => {
      if (Number.isFinite(maxAbs(residual))) trace.push({ u: u.slice(), residual: residual.slice() });
    });
    return { x, outcome, trace };
  }
  // The equation may have several roots, and the one to show is the one that the run goes on from.
  const own = traced(guess, options);
  const spare = traced(last, { ...DEFAULT_ITERATION, lineSearch: true });
  const [start] = spare.trace;
  const end =
    [own, spare].find(({ outcome }) => !outcome.failure)?.trace.at(-1) ?? spare.trace.at(1) ?? start;
  const change = difference(end.u, start.u);
  const dof = peakIndex(change);
  const size = change[dof];
  const direction = change.map((value, i) => (size === 0 ? +(i === dof) : value / size));
  /** The effective load that the step has to balance. */
  const target = dot(direction, start.residual);
  const along = (u: Float64Array) => dot(direction, difference(u, start.u)) / dot(direction, direction);

  /** The residuals and the points start before the first iteration. */
  const runs = KINDS.map((kind) => {
    const { outcome, trace } = traced(guess, { ...options, kind });
    return {
      kind,
      ...outcome,
      residual: maxAbs(trace.at(-1)?.residual ?? []),
      displacement: trace.map(({ u }) => along(u)),
      force: trace.map(({ residual }) => target - dot(direction, residual)),
      residuals: trace.map(({ residual }) => maxAbs(residual)),
    };
  });
  // The curve covers the iterates, up to a few times the step.
  const shares = runs.flatMap(({ displacement }) =>
    displacement.map((value) => (size === 0 ? 0 : value / size)),
  );
  const [low, high] = [
    Math.max(Math.min(0, ...shares), -2) - 0.05,
    Math.min(Math.max(1, ...shares), 3) + 0.1,
  ];
  const displacement = Array.from(
    { length: CURVE_POINTS },
    (_, i) => size * (low + ((high - low) * i) / (CURVE_POINTS - 1)),
  );
  const force = displacement.map((value) => {
    const x = last.map((from, i) => from + (value * direction[i]) / equilibrium.dudx);
    return target - dot(direction, equilibrium.residualAt(x));
  });
  return { dof, target, runs, curve: { displacement, force } };
}

/** The result's `step` counts from 1, and its `dof` is the one that moves most. */
export function analyseIterations(scenario: Scenario, analysis: StepAnalysis, context: Context) {
  const { method, step, field, stepping, march } = chosenStep(scenario, analysis, context);
  if (!stepping)
    throw new InputError(
      'A linear model needs no iteration. Ask for the "inspection" of a step instead.',
      'model',
    );
  const options = iterationFor(method);
  let found: ReturnType<typeof study> | undefined;
  let parts = 0;

  const completed = march(step, (k) => {
    if (k % 64 === 0) context.onProgress(k / step);
    if (k !== step - 1) return;
    stepping.hooks.observer = (equilibrium, last, guess) => {
      found ??= study(equilibrium, last, guess, options);
      parts++;
    };
  });
  if (completed < step - 1)
    throw new InputError(
      `The run ends after step ${completed}. Choose step ${completed + 1} or an earlier one.`,
      'analysis.step',
    );
  if (!found) {
    const cause =
      options.kind === 'operator-splitting'
        ? 'Operator splitting solves once'
        : 'An explicit step solves once';
    throw new InputError(`${cause}, from forces that are known, so there are no iterations to show.`, field);
  }
  const warnings =
    parts > 1 ? ['The step is solved in parts, or tried again; this is its first equation.'] : [];
  return { warnings, step, ...found, dof: dynamicsOf(scenario, context.cache).structure.dofs[found.dof] };
}

export type IterationsResult = ReturnType<typeof analyseIterations>;

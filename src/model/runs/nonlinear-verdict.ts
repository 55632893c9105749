/** What became of a nonlinear run, in plain sentences. */
import { integratorFor, iterationOf, type Method } from '../../engine/integrators/registry';
import { maxAbs } from '../../math/linalg/vector';
import type { Failure, Iteration } from '../../engine/nonlinear/iteration';
import { formatNumber, plural } from '../../scenario/numbers';
import type { Run } from './run';
import { withFixedStep } from './adaptive-verdict';
import { describeError } from './run-error';
import { implicitRemedy, type Remedy, type Stability, type Verdict } from '../stability';
import { seconds, shorterStep } from './verdict';
import { withRestoringForce } from './typed-verdict';

/** Why the method cannot run on a nonlinear model, if it cannot. */
export function nonlinearRefusal(method: Method): Verdict | undefined {
  const { scheme, values } = integratorFor(method);
  const sentence = scheme.isExact
    ? 'This method superposes modes, which holds for a linear model only. Use a direct method.'
    : scheme.whyLinearOnly?.(values);
  if (sentence)
    return {
      tone: 'refused',
      sentence,
      remedy: scheme.program ? withRestoringForce(method) : implicitRemedy(scheme),
    };
  if (method.iteration?.kind !== 'operator-splitting' || scheme.splitsOperator) return undefined;
  return {
    tone: 'refused',
    sentence: 'Operator splitting is a form of the Newmark and HHT methods.',
    remedy: withIteration(method, 'Use full Newton', { kind: 'newton' }),
  };
}

export function withIteration(method: Method, label: string, change: Partial<Iteration>): Remedy {
  return { label, method: { ...method, iteration: { ...method.iteration, ...change } } };
}

function notConverged(method: Method, failure: Failure, time: number, dt: number): Verdict {
  const { kind, maxIterations, bisections, lineSearch, fallback } = iterationOf(method);
  const canHalve = !integratorFor(method).scheme.isMultistep && !method.adaptive;
  const cause = {
    diverged: 'the residual grew instead of falling',
    exhausted: `the residual was still too large after ${plural(maxIterations, 'iteration')}`,
    singular: 'nothing resists some motion, so the tangent is singular',
  }[failure];
  const halved = method.adaptive
    ? ', even at a billionth of the longest step'
    : canHalve && bisections > 0
      ? `, even with the step halved ${plural(bisections, 'time')}`
      : '';
  const remedy =
    kind !== 'newton'
      ? withIteration(method, 'Use full Newton', { kind: 'newton' })
      : canHalve && bisections === 0
        ? withIteration(method, 'Halve the steps that fail', { bisections: 5 })
        : !lineSearch && (!fallback || method.adaptive) && failure !== 'singular'
          ? withIteration(method, 'Use a line search', { lineSearch: true })
          : method.adaptive
            ? withFixedStep(method)
            : shorterStep(dt);
  const when = `in the step from t = ${formatNumber(time, 5)} s`;
  return {
    tone: 'unstable',
    sentence: `No convergence ${when}: ${cause}${halved}. The results up to then are kept. ${remedy.label}.`,
    remedy,
  };
}

/** For a run that did not get to its end. */
export function nonlinearTrouble(
  method: Method,
  { status, failure, time }: Run,
  dt: number,
): Verdict | undefined {
  if (failure && failure !== 'shortest-step' && failure !== 'step-count')
    return notConverged(method, failure, time[time.length - 1], dt);
  if (status === 'ok') return undefined;
  return {
    tone: 'unstable',
    sentence:
      'Unstable: the run blows up. The stability limit is the linearised model’s, and stiffening, contact or large rotation may need a shorter step. If none helps, the structure itself runs away, as a softening spring does past its peak.',
    remedy: shorterStep(dt),
  };
}

function describeEffort(method: Method, { effort }: Run): string {
  if (!effort) return '';
  const { kind } = iterationOf(method);
  const total = effort.iterations.reduce((sum, count) => sum + count);
  if (total === 0)
    return kind === 'operator-splitting'
      ? 'It solves once a step, without iterating.'
      : 'It needs no iteration.';
  const mean = formatNumber(total / (effort.iterations.length - 1), 2);
  const halved = effort.substeps.filter((count) => count > 1).length;
  const bisected = halved > 0 ? `; ${plural(halved, 'step')} had to be halved` : '';
  return `It takes ${mean} ${mean === '1' ? 'iteration' : 'iterations'} a step, at most ${maxAbs(effort.iterations)}${bisected}.`;
}

export function nonlinearVerdict(
  method: Method,
  { criticalStep }: Stability,
  run: Run,
  error?: number,
): Verdict {
  const sentences = [
    describeEffort(method, run),
    error !== undefined && describeError(error, 1e-3),
    `Linearised, it is stable ${criticalStep === Infinity ? 'at any step' : `up to Δt = ${seconds(criticalStep)}`}.`,
  ];
  return {
    tone: 'stable',
    sentence: sentences.filter(Boolean).join(' '),
  };
}

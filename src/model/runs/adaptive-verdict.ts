/** What adaptive steps did, where they cannot be used, and where they are the cure, in plain sentences. */
import { carriesHistory } from '../../engine/adaptive/probe';
import { integratorFor, type Method } from '../../engine/integrators/registry';
import { clamp, toDigits } from '../../math/scalars';
import { newmark } from '../../scenario/examples/shorthand';
import { needsEqualSteps, TOLERANCES } from '../../scenario/method-steps';
import { formatNumber, plural } from '../../scenario/numbers';
import { implicitRemedy, type Remedy, type Verdict } from '../stability';
import type { AdaptiveRecord, Run } from './run';
import { describeError } from './run-error';

/** Tight enough for an impact, whose penetration is a small share of the largest displacement. */
const CURING_TOLERANCE = 1e-6;

const canAdapt = (method: Method) => !needsEqualSteps(method) && !carriesHistory(integratorFor(method));

export const withFixedStep = (method: Method): Remedy => ({
  label: 'Use a fixed step',
  method: { ...method, adaptive: undefined },
});

/** Why the method cannot take the adaptive steps that it asks for, if it cannot. */
export function adaptiveRefusal(method: Method): Verdict | undefined {
  if (!method.adaptive || canAdapt(method)) return undefined;
  const cause = integratorFor(method).scheme.isExact
    ? 'This method is exact within a step, so it has no error to choose its steps by.'
    : 'This method builds on earlier steps of the same length, so it cannot change its step.';
  return method.scheme === 'central-difference'
    ? {
        tone: 'refused',
        sentence: `${cause} Explicit Newmark gives the same numbers, and can.`,
        remedy: { label: 'Use explicit Newmark', method: newmark(0) },
      }
    : {
        tone: 'refused',
        sentence: cause,
        remedy: withFixedStep(method),
      };
}

function withTolerance(method: Method, wanted: number): Remedy | undefined {
  const tolerance = clamp(toDigits(wanted, 2), TOLERANCES.least, TOLERANCES.most);
  if (tolerance === method.adaptive?.tolerance) return undefined;
  const label = method.adaptive ? `Try a tolerance of ${formatNumber(tolerance)}` : 'Use adaptive steps';
  return { label, method: { ...method, adaptive: { tolerance } } };
}

/** Adaptive steps in place of fixed ones, or tighter ones. Nothing, if the method can have neither. */
export function adaptiveRemedy(method: Method): Remedy | undefined {
  if (!canAdapt(method)) return undefined;
  return withTolerance(method, method.adaptive ? method.adaptive.tolerance / 100 : CURING_TOLERANCE);
}

/** For a run whose steps ended before the duration, though they found equilibrium. */
export function adaptiveTrouble(method: Method, { failure, time, adaptive }: Run): Verdict | undefined {
  if (failure !== 'step-count' && failure !== 'shortest-step') return undefined;
  const where = `at t = ${formatNumber(time[time.length - 1], 5)} s`;
  const looser = withTolerance(method, 100 * (method.adaptive?.tolerance ?? 1));
  if (failure === 'shortest-step') {
    return {
      tone: 'unstable',
      sentence: `Stopped ${where}: even a billionth of the longest step misses the tolerance. Loosen it. If that does not help, the motion runs away, or the method is not consistent.`,
      remedy: looser,
    };
  }
  const stopped = `Stopped ${where}, after the ${plural(time.length - 1, 'step')} that this run may take.`;
  return adaptive?.stableStep
    ? {
        tone: 'unstable',
        sentence: `${stopped} The stability limit keeps them short. Use an implicit method, or shorten the duration.`,
        remedy: implicitRemedy(integratorFor(method).scheme),
      }
    : {
        tone: 'unstable',
        sentence: `${stopped} Loosen the tolerance, or shorten the duration.`,
        remedy: looser,
      };
}

export function adaptiveVerdict(
  { step, rejected, factorisations, estimator, stableStep }: AdaptiveRecord,
  error?: number,
): Verdict {
  const [shortest, longest] = [Math.min, Math.max].map((pick) =>
    formatNumber(
      step.reduce((a, b) => pick(a, b)),
      2,
    ),
  );
  const lengths = shortest === longest ? `${longest} s` : `${shortest} to ${longest} s`;
  const tries = plural(rejected.time.length, 'rejected try', 'rejected tries');
  const source = estimator === 'step-doubling' ? 'step doubling' : 'Zienkiewicz and Xie’s estimate';
  const sentences = [
    `${plural(step.length - 1, 'step')} of ${lengths}, chosen by ${source}, with ${tries} and ${plural(factorisations, 'factorisation')}.`,
    stableStep && `Stability keeps them below ${formatNumber(stableStep, 2)} s.`,
    error !== undefined && describeError(error, 1e-5),
  ];
  return { tone: 'stable', sentence: sentences.filter(Boolean).join(' ') };
}

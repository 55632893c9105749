/** What a verdict says of a typed method, and of no other. */
import { measuredOrder, TEST_PROBLEMS } from '../../engine/accuracy/test-oscillator';
import { integratorFor, type Method } from '../../engine/integrators/registry';
import { identityOf, type Integrator } from '../../engine/integrators/scheme';
import { maxAbs } from '../../math/linalg/vector';
import type { Cache } from '../context';
import type { PosedProblem } from '../problem';
import type { Remedy, Verdict } from '../stability';

/** No limit or error of such a method means anything. It is judged only by what this problem has. */
export function inconsistency(
  integrator: Integrator,
  posed: PosedProblem,
  cache: Cache,
): Verdict | undefined {
  if (!integrator.scheme.program) return undefined;
  const isDamped = posed.dynamics.oscillators().some(({ dampingRatio }) => dampingRatio > 0);
  const isForced = (posed.nonlinear?.().driven ?? posed).loads.some(({ pattern }) => maxAbs(pattern) > 0);
  const problem = isDamped ? (isForced ? 'general' : 'damped') : isForced ? 'forced' : 'free';
  const { order } = cache.get('order', [identityOf(integrator), problem], () =>
    measuredOrder(integrator, TEST_PROBLEMS[problem]),
  );
  if (order > 0) return undefined;
  return {
    tone: 'unstable',
    sentence:
      'Not consistent: however short the step, these lines do not converge to the true motion. Their report card says why.',
  };
}

/** For lines that a nonlinear model refuses, if this mends them. */
export function withRestoringForce(method: Method): Remedy | undefined {
  const lines = method.lines?.replace(/\bK\s*\*\s*(\p{L}[\p{L}\p{N}_]*)(?![\p{L}\p{N}_(])/gu, 'r($1)');
  const { scheme, values } = integratorFor({ ...method, lines });
  const isMended = scheme.program?.faults.length === 0 && !scheme.whyLinearOnly?.(values);
  return isMended ? { label: 'Write r(x) for K*x', method: { ...method, lines } } : undefined;
}

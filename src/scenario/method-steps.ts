/** The step that a method takes. */
import { integratorFor, type Method } from '../engine/integrators/registry';

interface Time {
  step: number;
  duration: number;
}

/** The range of an adaptive method's tolerance. Below it, round-off hides the error. */
export const TOLERANCES = { least: 1e-12, most: 0.1 };

/** A method's own Δt, or else the scenario's. With adaptive steps it is the longest. */
export const stepOf = (method: Method | undefined, time: Pick<Time, 'step'>) => method?.step ?? time.step;

/** The object whose `step` an edit of this method's Δt must set. */
export const ownerOfStep = (method: Method, time: Time) => (method.step === undefined ? time : method);

export const hasOwnSteps = ({ step, adaptive }: Method) => step !== undefined || !!adaptive;

export const shortestStep = (methods: readonly Method[], time: Time) =>
  Math.min(...methods.map((method) => stepOf(method, time)));

/** Fixed steps end at the multiple of Δt that is nearest to the duration, which may lie past it. */
export const lastTime = (methods: readonly Method[], time: Time) =>
  Math.max(
    time.duration,
    ...methods
      .filter(({ adaptive }) => !adaptive)
      .map((method) => Math.round(time.duration / stepOf(method, time)) * stepOf(method, time)),
  );

/** Whether the scheme's own entry rules out adaptive steps. */
export function needsEqualSteps(method: Method): boolean {
  const { scheme } = integratorFor(method);
  return !!scheme.isExact || !!scheme.isMultistep;
}

/** The same method at the scenario's fixed Δt. */
export function atCommonStep<M extends Method>(method: M): M {
  const plain = { ...method };
  delete plain.step;
  delete plain.adaptive;
  return plain;
}

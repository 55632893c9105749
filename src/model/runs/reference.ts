/** The solution that the page sets beside the runs. Where there can be none, a sentence says why. */
import { clamp } from '../../math/scalars';
import { integratorFor } from '../../engine/integrators/registry';
import { coupledGroups } from '../../math/linalg/sparse';
import type { Context } from '../context';
import { fineStepReference } from './fine-step';
import type { MethodOutcome, RunSetup } from './method-outcome';
import { runMethod, type Reference } from './run';
import { cutAll } from '../sampling';

/** The most modes that dashpots may couple before the exact solution takes too long to follow an edit. */
const COUPLED_MODES = 200;

interface Asked extends RunSetup {
  outcomes: MethodOutcome[];
  referenceStep?: number;
}

const endOf = (outcomes: MethodOutcome[]) =>
  Math.max(...outcomes.map(({ method, span }) => (method.adaptive ? span.duration : span.steps * span.dt)));

function exactReference(asked: Asked, { cache, onProgress }: Context) {
  const { posed, problemKey, outputs, outcomes } = asked;
  const { duration } = outcomes[0].span;
  const shortest = Math.min(...outcomes.map(({ span }) => span.dt));
  const dt = asked.referenceStep ?? shortest;
  const { dynamics } = posed;
  if (!dynamics.isSmall || coupledGroups(dynamics.normal().C).some(({ length }) => length > COUPLED_MODES))
    return 'This model is too large for the exact solution to follow live, so it is left out.';
  const steps = Math.max(1, Math.round(duration / dt));
  const vibrating = dynamics.oscillators().filter(({ omega }) => omega > 0);
  const periods = (steps * dt * (vibrating.slice(0, 2).at(-1)?.omega ?? 0)) / (2 * Math.PI);
  // Adaptive steps fall between its points, so it has as many. A power of two lets it outlast a change of tolerance.
  const adapted = outcomes.map(
    ({ recorded }) => 2 ** Math.ceil(Math.log2(recorded?.run.adaptive?.step.length ?? 1)),
  );
  const refinement = Math.ceil(Math.max(clamp(40 * periods, 1000, 20_000), ...adapted) / steps);
  const step = dt / refinement;
  const others = outcomes.filter(({ method, span }) => method.adaptive ?? span.dt !== shortest);
  const covering = others.length > 0 ? Math.ceil(endOf(others) / step - 1e-9) : 0;
  const count = Math.max(steps * refinement, Math.round(duration / step), covering);
  const fine = { ...outputs, mayDiverge: false, dt: step, steps: count };
  return cache.get('reference', [problemKey, fine], () =>
    runMethod(posed, integratorFor({ scheme: 'exact' }), fine, onProgress),
  );
}

function fineReference({ posed, problemKey, outputs, outcomes }: Asked, { cache, onProgress }: Context) {
  const { watch, quantities } = outputs;
  const { duration } = outcomes[0].span;
  const needed = Math.max(duration, endOf(outcomes));
  // It runs a little past the end, so that a change of Δt seldom needs another.
  const end = (duration / 20) * Math.max(21, Math.ceil((20 * needed) / duration));
  const found = cache.get('fine-step', [problemKey, watch, quantities, end], () =>
    fineStepReference(posed, outputs, end, onProgress),
  );
  return found
    ? { ...found, run: cutAll(found.run, Math.ceil(needed / found.run.time[1]) + 1) }
    : 'No fine-step reference can follow this model live, so it is left out.';
}

export function referenceFor(asked: Asked, context: Context): Reference | string {
  return (asked.posed.nonlinear ? fineReference : exactReference)(asked, context);
}

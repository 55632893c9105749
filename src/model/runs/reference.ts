/** The solution that the page sets beside the runs. Where there can be none, a sentence says why. */
import { clamp } from '../../math/scalars';
import { integratorFor } from '../../engine/integrators/registry';
import { coupledGroups } from '../../math/linalg/sparse';
import type { Context } from '../context';
import { fineStepReference } from './fine-step';
import type { RunSetup } from './method-outcome';
import { runMethod, type Reference } from './run';
import { cutAll } from '../sampling';

/** The most modes that dashpots may couple before the exact solution takes too long to follow an edit. */
const COUPLED_MODES = 200;

interface Asked extends RunSetup {
  duration: number;
  referenceStep?: number;
}

function exactReference(asked: Asked, { cache, onProgress }: Context) {
  const { posed, problemKey, request, duration, referenceStep: dt = request.dt } = asked;
  const { dynamics } = posed;
  if (!dynamics.isSmall || coupledGroups(dynamics.normal().C).some(({ length }) => length > COUPLED_MODES))
    return 'This model is too large for the exact solution to follow live, so it is left out.';
  const steps = Math.max(1, Math.round(duration / dt));
  const vibrating = dynamics.oscillators().filter(({ omega }) => omega > 0);
  const periods = (steps * dt * (vibrating.slice(0, 2).at(-1)?.omega ?? 0)) / (2 * Math.PI);
  const refinement = Math.ceil(clamp(40 * periods, 1000, 20_000) / steps);
  const step = dt / refinement;
  const fine = { ...request, dt: step, steps: Math.max(steps * refinement, Math.round(duration / step)) };
  return cache.get('reference', [problemKey, fine], () =>
    runMethod(posed, integratorFor({ scheme: 'exact' }), fine, onProgress),
  );
}

function fineReference({ posed, problemKey, request, duration }: Asked, { cache, onProgress }: Context) {
  const { dt, steps, watch, quantities } = request;
  const needed = Math.max(duration, steps * dt);
  // It runs a little past the end, so that a change of Δt seldom needs another.
  const end = (duration / 20) * Math.max(21, Math.ceil((20 * needed) / duration));
  const found = cache.get('fine-step', [problemKey, watch, quantities, end], () =>
    fineStepReference(posed, request, end, onProgress),
  );
  return found
    ? { ...found, run: cutAll(found.run, Math.ceil(needed / found.run.time[1]) + 1) }
    : 'No fine-step reference can follow this model live, so it is left out.';
}

export function referenceFor(asked: Asked, context: Context): Reference | string {
  return (asked.posed.nonlinear ? fineReference : exactReference)(asked, context);
}

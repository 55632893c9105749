/** What becomes of one method: it is refused, or it runs and is judged. */
import { integratorFor, type Method } from '../../engine/integrators/registry';
import type { Integrator } from '../../engine/integrators/scheme';
import type { TimeGrid } from '../../engine/integrators/time-grid';
import { partOf, type Context } from '../context';
import type { PosedProblem } from '../problem';
import type { Span } from '../sampling';
import { stabilityOf, type Caution, type Stability, type Verdict } from '../stability';
import {
  adaptiveSteps,
  boundsOf,
  iterationFor,
  withAdaptiveRecord,
  type AdaptiveSteps,
} from './adaptive-steps';
import { adaptiveTrouble } from './adaptive-verdict';
import { nonlinearTrouble } from './nonlinear-verdict';
import { refusalOf } from './refusal';
import { runMethod, type Recorded, type Run, type RunRequest } from './run';
import { runCautions } from './run-cautions';
import { toggleResiduals } from './truncation';
import { inconsistency } from './typed-verdict';
import { instability, unforeseenInstability } from './verdict';

/** What all the runs of an analysis share. */
export interface RunSetup {
  posed: PosedProblem;
  problemKey: string;
  outputs: Omit<RunRequest, keyof TimeGrid | 'mayDiverge'>;
}

export interface MethodOutcome {
  method: Method;
  integrator: Integrator;
  span: Span;
  stability: Stability;
  /** Why it was refused or failed. */
  trouble?: Verdict;
  /** What is doubtful about a run without trouble. */
  cautions: Caution[];
  /** Missing if the method was refused. */
  recorded?: Recorded;
  /** For mode superposition: the same run with the residual vectors switched the other way. */
  alternative?: Run;
}

/** A change of name or colour needs no new run. */
const numericsOf = (method: Method) => ({ ...method, label: undefined, color: undefined });

/** The steps of a method that is not refused. Adaptive ones are found by a run of their own. */
export function gridOf(
  method: Method,
  span: Span,
  { posed, problemKey }: Pick<RunSetup, 'posed' | 'problemKey'>,
  { cache, onProgress }: Context,
): TimeGrid | AdaptiveSteps {
  const { adaptive } = method;
  if (!adaptive) return { dt: span.dt, steps: span.steps };
  const stability = stabilityOf(integratorFor(method), posed.dynamics, cache);
  const bounds = boundsOf(span);
  return cache.get('adaptive steps', [problemKey, numericsOf(method), bounds], () =>
    adaptiveSteps(posed, method, { ...bounds, ...adaptive }, stability, onProgress),
  );
}

function stableRunTrouble(method: Method, posed: PosedProblem, run: Run, dt: number): Verdict | undefined {
  const stopped = adaptiveTrouble(method, run);
  if (stopped) return stopped;
  if (posed.nonlinear) return nonlinearTrouble(method, run, dt);
  return run.status === 'diverged' ? unforeseenInstability(dt) : undefined;
}

export function outcomeOf(method: Method, span: Span, setup: RunSetup, context: Context): MethodOutcome {
  const { posed, problemKey, outputs } = setup;
  const { cache, withDetail } = context;
  const { dynamics } = posed;
  const integrator = integratorFor(method);
  const refused = refusalOf(method, dynamics);
  if (refused)
    return { method, integrator, span, stability: { criticalStep: 0 }, trouble: refused, cautions: [] };

  const stability = stabilityOf(integrator, dynamics, cache);
  const passes = method.adaptive ? 2 : 1;
  const grid = gridOf(method, span, setup, { ...context, onProgress: partOf(context, 0, passes) });
  const { dt, steps, uneven } = grid;
  const isUnstable = dt > stability.criticalStep * (1 + 1e-9);
  const mayDiverge = isUnstable || !!stability.isEstimate || !!posed.nonlinear;
  const iteration = iterationFor(method);
  const request = { ...outputs, dt, steps, uneven, mayDiverge, iteration };
  const key = [problemKey, numericsOf(method), outputs, span.dt, steps];
  const recorded = cache.get('run', key, () => {
    const plain = runMethod(posed, integrator, request, partOf(context, passes - 1, passes));
    return 'rejected' in grid ? withAdaptiveRecord(plain, grid, span) : plain;
  });

  const trouble =
    inconsistency(integrator, posed, cache) ??
    (isUnstable
      ? instability(integrator, stability, dynamics, dt)
      : stableRunTrouble(method, posed, recorded.run, dt));
  const cautions = trouble ? [] : runCautions(method, dynamics.model, recorded, dt);

  const isTruncated =
    withDetail &&
    dynamics.isSmall &&
    integrator.scheme.reduction &&
    integrator.values.modes < dynamics.modeCount;
  const runAlternative = () =>
    runMethod(
      posed,
      toggleResiduals(integrator),
      { ...request, withMotion: false, diagram: undefined },
      () => {},
    ).run;
  const alternative = isTruncated ? cache.get('alternative', key, runAlternative) : undefined;
  return { method, integrator, span, stability, trouble, cautions, recorded, alternative };
}

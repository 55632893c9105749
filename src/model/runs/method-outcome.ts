/** What becomes of one method: it is refused, or it runs and is judged. */
import { integratorFor, iterationOf, type Method } from '../../engine/integrators/registry';
import { identityOf, type Integrator } from '../../engine/integrators/scheme';
import type { Context } from '../context';
import type { PosedProblem } from '../problem';
import { refusal, stabilityOf, type Caution, type Stability, type Verdict } from '../stability';
import { nonlinearRefusal, nonlinearTrouble } from './nonlinear-verdict';
import { runMethod, type Recorded, type Run, type RunRequest } from './run';
import { runCautions } from './run-cautions';
import { toggleResiduals } from './truncation';
import { instability, unforeseenInstability } from './verdict';

/** What all the runs of an analysis share. */
export interface RunSetup {
  posed: PosedProblem;
  problemKey: string;
  request: RunRequest;
}

export interface MethodOutcome {
  method: Method;
  integrator: Integrator;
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

function stableRunTrouble(method: Method, posed: PosedProblem, run: Run, dt: number): Verdict | undefined {
  if (posed.nonlinear) return nonlinearTrouble(method, run, dt);
  return run.status === 'diverged' ? unforeseenInstability(dt) : undefined;
}

export function outcomeOf(
  method: Method,
  { posed, problemKey, request }: RunSetup,
  { cache, onProgress, withDetail }: Context,
): MethodOutcome {
  const { dynamics } = posed;
  const { dt } = request;
  const integrator = integratorFor(method);
  const refused = (posed.nonlinear && nonlinearRefusal(method)) ?? refusal(integrator, dynamics);
  if (refused) return { method, integrator, stability: { criticalStep: 0 }, trouble: refused, cautions: [] };

  const stability = stabilityOf(integrator, dynamics, cache);
  const isUnstable = dt > stability.criticalStep * (1 + 1e-9);
  const mayDiverge = isUnstable || !!stability.isEstimate || !!posed.nonlinear;
  const iteration = iterationOf(method);
  const key = [problemKey, identityOf(integrator), iteration, request];
  const recorded = cache.get('run', key, () =>
    runMethod(posed, integrator, { ...request, mayDiverge, iteration }, onProgress),
  );

  const trouble = isUnstable
    ? instability(integrator, stability, dynamics, dt)
    : stableRunTrouble(method, posed, recorded.run, dt);
  const cautions = trouble ? [] : runCautions(method, dynamics.model, recorded.findings, dt);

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
  return { method, integrator, stability, trouble, cautions, recorded, alternative };
}

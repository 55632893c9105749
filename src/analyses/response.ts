import { InputError } from '../engine/errors';
import { integratorFor } from '../engine/integrators/registry';
import type { AnalysisOf, Scenario } from '../scenario/schema';
import { cautions } from './cautions';
import { partOf, type Context } from './context';
import { problemOf } from './problem';
import { required } from './require';
import {
  describeResponse,
  referenceRequest,
  type MethodOutcome,
  type ResponseDetail,
} from './response-detail';
import { runMethod, type Run } from './run';
import { countSteps, watchedDofs } from './sampling';
import { refusal, stabilityOf } from './stability';
import { toggleResiduals } from './truncation';
import { instability, unforeseenInstability } from './verdict';

export interface ResponseResult {
  warnings: string[];
  runs: Run[];
  detail?: ResponseDetail;
}

export function analyseResponse(
  scenario: Scenario,
  { energy = false, reactions = false }: AnalysisOf<'response'>,
  context: Context,
): ResponseResult {
  const { cache, withDetail } = context;
  const { dynamics, posed, key: problemKey } = problemOf(scenario, cache);
  const methods = required(scenario, 'methods');
  const dt = required(scenario, 'time').step;
  const watch = watchedDofs(scenario, dynamics, withDetail);
  const steps = countSteps(
    scenario,
    dynamics.structure.dofs.length,
    methods.length * (1 + 4 * watch.length + 5 * +energy + dynamics.structure.reactions.length * +reactions),
  );

  const request = {
    dt,
    steps,
    watch,
    withEnergy: energy,
    withReactions: reactions,
    withMotion: withDetail,
    mayDiverge: false,
  };
  const warnings = [...posed.warnings, ...cautions(dynamics, posed, methods.map(integratorFor), request)];
  const parts = methods.length + +withDetail;

  const outcomes = methods.map((method, i): MethodOutcome => {
    const integrator = integratorFor(method);
    const methodKey = [method.scheme, integrator.values];
    const refused = refusal(integrator, dynamics);
    if (refused && !withDetail) throw new InputError(refused.sentence, { field: `methods[${i}]` });
    if (refused) return { integrator, stability: { criticalStep: 0 }, trouble: refused };

    const stability = stabilityOf(integrator, dynamics, cache);
    const isUnstable = dt > stability.criticalStep * (1 + 1e-9);
    const mayDiverge = isUnstable || !!stability.isEstimate;
    const recorded = cache.get('run', [problemKey, methodKey, request], () =>
      runMethod(posed, integrator, { ...request, mayDiverge }, partOf(context, i, parts)),
    );
    const hasDiverged = recorded.run.status === 'diverged';
    const trouble = isUnstable
      ? instability(integrator, stability, dynamics, dt)
      : hasDiverged
        ? unforeseenInstability(dt)
        : undefined;
    if (trouble && !withDetail) warnings.push(`Method ${i + 1}. ${trouble.sentence}`);
    const isTruncated = withDetail && dynamics.isSmall && integrator.values.modes < dynamics.modeCount;
    const alternative = isTruncated
      ? cache.get(
          'alternative',
          [problemKey, methodKey, request],
          () =>
            runMethod(posed, toggleResiduals(integrator), { ...request, withMotion: false }, () => {}).run,
        )
      : undefined;
    return { integrator, stability, trouble, recorded, alternative };
  });
  const runs = outcomes.flatMap(({ recorded }) => recorded?.run ?? []);
  if (!withDetail) return { warnings, runs };

  const fine = referenceRequest(dynamics, request, required(scenario, 'time').duration);
  if (!fine)
    warnings.push('This model is too large for the exact solution to follow live, so it is left out.');
  const reference =
    fine &&
    cache.get('reference', [problemKey, fine], () =>
      runMethod(posed, integratorFor({ scheme: 'exact' }), fine, partOf(context, methods.length, parts)),
    );
  return { warnings, runs, detail: describeResponse(dynamics, request, outcomes, reference) };
}

import { InputError } from '../engine/errors';
import { integratorFor } from '../engine/integrators/registry';
import { LIMITS } from '../scenario/limits';
import { formatNumber, plural } from '../scenario/numbers';
import type { AnalysisOf, Scenario } from '../scenario/schema';
import { partOf, type Context } from './context';
import { dynamicsOf, type Dynamics } from './dynamics';
import { dofFinder } from './model';
import { poseProblem } from './problem';
import { required } from './require';
import {
  describeResponse,
  referenceRequest,
  type MethodOutcome,
  type ResponseDetail,
} from './response-detail';
import { runMethod, type Run, type RunRequest } from './run';
import { instability, refusal, stabilityOf } from './verdict';

export interface ResponseResult {
  warnings: string[];
  runs: Run[];
  detail?: ResponseDetail;
}

/** Without `watch`, a model up to this size reports every DOF. The page shows one. */
const WATCH_ALL_DOFS = 12;

function watchedDofs(scenario: Scenario, { structure }: Dynamics, withDetail: boolean): RunRequest['watch'] {
  const { dofs, influence } = structure;
  const findDof = dofFinder(structure);
  if (!scenario.watch?.length) {
    const last = Math.max(0, influence.x.lastIndexOf(1));
    if (withDetail) return [[dofs[last], last]];
    if (dofs.length <= WATCH_ALL_DOFS) return dofs.map((name, i) => [name, i]);
  }
  return [...new Map(required(scenario, 'watch').map((name, i) => [name, findDof(name, `watch[${i}]`)]))];
}

function countSteps(scenario: Scenario, dofs: number, seriesCount: number): number {
  const { step, duration } = required(scenario, 'time');
  const steps = Math.round(duration / step);
  const allowed = Math.floor(Math.min(LIMITS.steps, LIMITS.work / dofs, LIMITS.storedValues / seriesCount));
  const given = `${formatNumber(duration)} s at Δt = ${formatNumber(step)} s`;
  if (steps < 1)
    throw new InputError(`${given} makes no steps. Shorten the step or lengthen the duration.`, {
      field: 'time',
    });
  if (steps > allowed) {
    throw new InputError(
      `${given} takes ${formatNumber(steps)} steps, and this scenario allows ${plural(allowed, 'step')}. Lengthen the step or shorten the duration.`,
      { field: 'time' },
    );
  }
  return steps;
}

export function analyseResponse(
  scenario: Scenario,
  { energy = false }: AnalysisOf<'response'>,
  context: Context,
): ResponseResult {
  const { cache, withDetail } = context;
  const { model, damping, loads, ground, initial, gravity, units } = scenario;
  const dynamics = dynamicsOf(scenario, cache);
  const methods = required(scenario, 'methods');
  const dt = required(scenario, 'time').step;
  const watch = watchedDofs(scenario, dynamics, withDetail);
  const steps = countSteps(
    scenario,
    dynamics.structure.dofs.length,
    methods.length * (1 + 4 * watch.length + 5 * +energy),
  );

  const problemKey = JSON.stringify([model, damping, loads, ground, initial, gravity, units]);
  const posed = cache.get('problem', problemKey, () => poseProblem(scenario, dynamics));
  const request = { dt, steps, watch, withEnergy: energy, withMotion: withDetail, isUnstable: false };
  const warnings = [...posed.warnings];
  const parts = methods.length + +withDetail;

  const outcomes = methods.map((method, i): MethodOutcome => {
    const integrator = integratorFor(method);
    const methodKey = [method.scheme, integrator.values];
    const refused = refusal(integrator, dynamics, model?.kind === 'frame' && model.massMatrix === 'lumped');
    if (refused && !withDetail) throw new InputError(refused.sentence, { field: `methods[${i}]` });
    if (refused) return { integrator, stability: { criticalStep: 0 }, trouble: refused };

    const stability = cache.get('stability', [model, damping, methodKey], () =>
      stabilityOf(integrator, dynamics),
    );
    const isUnstable = dt > stability.criticalStep * (1 + 1e-9);
    const trouble = isUnstable ? instability(stability, dynamics, dt) : undefined;
    if (trouble && !withDetail) warnings.push(`Method ${i + 1}. ${trouble.sentence}`);
    const recorded = cache.get('run', [problemKey, methodKey, request], () =>
      runMethod(posed, integrator, { ...request, isUnstable }, partOf(context, i, parts)),
    );
    return { integrator, stability, trouble, recorded };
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

/**
 * What a longer explicit step costs. The scaled model is a model in its own right: it has its own modes, and the
 * scenario's damping, loads and start apply to it as they do to the true one.
 */
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor } from '../../../engine/integrators/registry';
import { InputError } from '../../../math/errors';
import { isDiagonal } from '../../../math/linalg/sparse';
import { firstAbove } from '../../../math/linalg/vector';
import { present } from '../../../math/lists';
import { toDigits } from '../../../math/scalars';
import { partOf, type Cache, type Context } from '../../../model/context';
import { cacheWithStructure, dynamicsOf, type Dynamics } from '../../../model/dynamics';
import { USUAL_MODES } from '../../../model/prepared-model';
import { problemOf } from '../../../model/problem';
import { required } from '../../../model/require';
import { relativeError } from '../../../model/runs/run-error';
import { cutAll } from '../../../model/sampling';
import { refusal, stabilityOf } from '../../../model/stability';
import { isLarge, isNonlinear, selfWeightOf } from '../../../scenario/model';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import type { Scenario } from '../../../scenario/schema/schema';
import type { MassScalingAnalysis } from '../study';
import { displacementsOf, scaledResponse, trueResponse } from './responses';
import { conventionallyScaled, selectivelyScaled } from './scaled-structure';

/** The run takes this share of the target, because at the critical step itself the highest mode grows. */
const SAFETY = 0.9;

const CENTRAL_DIFFERENCE: ScenarioMethod = { scheme: 'central-difference' };

/** The method that was asked for, or else the first that is explicit with a stability limit, or else central difference. */
function explicitMethod({ methods = [] }: Scenario, number: number, cache: Cache) {
  const limitOf = (method: ScenarioMethod) =>
    cache.get('explicit limit', method, () => {
      const integrator = integratorFor(method);
      return integrator.scheme.isExplicit?.(integrator.values) ? stabilityLimit(integrator) : Infinity;
    });
  const fits = (i: number) => i < methods.length && limitOf(methods[i]) > 0 && limitOf(methods[i]) < Infinity;
  const index = [number - 1, ...methods.keys()].find(fits);
  const method =
    index === undefined ? CENTRAL_DIFFERENCE : { ...methods[index], step: undefined, adaptive: undefined };
  return { method, number: index === undefined ? null : index + 1, limit: limitOf(method) };
}

/** 0 where a DOF is massless, since an explicit step then cannot be taken. */
function criticalStepOf(method: ScenarioMethod, dynamics: Dynamics, cache: Cache): number {
  const integrator = integratorFor(method);
  return refusal(integrator, dynamics) ? 0 : stabilityOf(integrator, dynamics, cache).criticalStep;
}

function lowestModes(dynamics: Dynamics, scaled: Dynamics) {
  const [before, after] = [dynamics, scaled].map(({ lowestModes }) => lowestModes(USUAL_MODES).omega);
  return Array.from(before, (omega, i) => ({ mode: i + 1, omega, scaledOmega: after[i] }));
}

function cautions(scenario: Scenario, dynamics: Dynamics, isConventional: boolean): string[] {
  const { model, modeCount, structure } = dynamics;
  const isTurning = !isConventional && isLarge(model);
  const actors = present(
    !!selfWeightOf(model) && 'gravity',
    (!!scenario.ground || !!scenario.supportMotions?.length) && 'the motion of the supports',
  );
  return present(
    isConventional && actors.length > 0 && `The added mass is loaded by ${actors.join(' and ')} too.`,
    modeCount < structure.dofs.length &&
      'Scaling gives inertia to the massless DOFs, which then vibrate too.',
    isTurning && 'λK does not turn with the members, so large rotations can make the run unstable.',
    isNonlinear(model) &&
      !isTurning &&
      'The mass is scaled for the stiffness at rest. A part that stiffens, or a contact that closes, needs a shorter step.',
  );
}

export function analyseMassScaling(scenario: Scenario, analysis: MassScalingAnalysis, context: Context) {
  const { cache } = context;
  const { scaling = scenario.model?.kind === 'matrices' ? 'selective' : 'conventional' } = analysis;
  const [time, { watch }] = [required(scenario, 'time'), scenario];
  const { dynamics, key } = problemOf(scenario, cache);
  const omegaMax = dynamics.omegaMax();
  if (!(omegaMax > 0))
    throw new InputError('Nothing in this model vibrates, so nothing limits an explicit step.', 'model');
  const { method, number, limit } = explicitMethod(scenario, analysis.method ?? 1, cache);
  const { targetStep = time.step > limit / omegaMax ? time.step : toDigits((2 * limit) / omegaMax, 2) } =
    analysis;
  const isConventional = scaling === 'conventional';
  const part = (i: number) => ({ ...context, onProgress: partOf(context, i, 2) });

  const reference = cache.get('true response', [key, watch], () => trueResponse(scenario, dynamics, part(0)));
  const outcome = cache.get('mass scaling', [key, watch, method, scaling, targetStep], () => {
    const { structure, isScaled, ...account } = (isConventional ? conventionallyScaled : selectivelyScaled)(
      dynamics,
      limit / targetStep,
    );
    const own = cacheWithStructure(scenario, structure);
    const scaled = dynamicsOf(scenario, own);
    const scaledCriticalStep = criticalStepOf(method, scaled, own);
    const longest = SAFETY * Math.min(targetStep, scaledCriticalStep || targetStep);
    const { step, run, warnings } = scaledResponse(scenario, scaled, method, longest, {
      ...part(1),
      cache: own,
    });
    const compared = cutAll(run, firstAbove(run.time, reference.run.time.at(-1) ?? 0));
    return {
      warnings: [
        ...warnings,
        ...reference.warnings,
        ...(isScaled ? cautions(scenario, dynamics, isConventional) : []),
      ],
      isScaled,
      scaledCriticalStep,
      ...account,
      /** Whether a step still needs no system solved for the mass. */
      isDiagonal: isDiagonal(structure.M),
      modes: lowestModes(dynamics, scaled),
      response: {
        step,
        status: run.status,
        ...displacementsOf(run),
        /** The largest difference from the true model's displacements, over their peak. Null if the run fails. */
        error:
          run.status === 'ok' && reference.run.time.length > 1
            ? relativeError(compared, reference.run)
            : null,
      },
    };
  });

  return {
    /** Its number among the scenario's methods. Null where central difference stands in. */
    method: number,
    scaling,
    targetStep,
    omegaMax,
    criticalOmegaDt: limit,
    criticalStep: criticalStepOf(method, dynamics, cache),
    ...outcome,
    reference: { kind: reference.kind, ...displacementsOf(reference.run) },
  };
}

export type MassScalingResult = ReturnType<typeof analyseMassScaling>;

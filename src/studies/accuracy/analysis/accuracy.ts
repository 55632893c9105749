import {
  amplificationMatrix,
  exactRoots,
  exactTransition,
  firstStepMatrix,
  rhoInfinityOf,
} from '../../../engine/accuracy/amplification';
import { distortionAt, distortions } from '../../../engine/accuracy/distortion';
import { bifurcation } from '../../../engine/accuracy/roots';
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor } from '../../../engine/integrators/registry';
import { seriesOf } from '../../../math/lists';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { required } from '../../../model/require';
import type { AccuracyAnalysis, AmplificationAnalysis, ConverterAnalysis } from '../study';
import { methodsWith, OMEGA_DT } from '../test-problems';

const overdamped = (ratio: number) =>
  ratio < 1 ? [] : ['At or above critical damping nothing oscillates, so there is no period.'];

export function analyseAccuracy(scenario: Scenario, analysis: AccuracyAnalysis, { cache }: Context) {
  const { omegaDt = OMEGA_DT, dampingRatio = 0 } = analysis;
  const runs = required(scenario, 'methods').map((method) =>
    cache.get('accuracy', [method, analysis], () => {
      const integrator = integratorFor(method);
      const points = distortions(integrator, omegaDt, dampingRatio);
      const limit = stabilityLimit(integrator, dampingRatio);
      return {
        ...seriesOf(points, 'spectralRadius', 'periodElongation', 'algorithmicDamping'),
        /** Null if every step is stable, and 0 if none is. */
        criticalOmegaDt: limit === Infinity ? null : limit,
        /** Null if the principal roots never become real. */
        bifurcationOmegaDt: bifurcation(integrator, dampingRatio),
        rhoInfinity: rhoInfinityOf(integrator),
        ...(analysis.roots && seriesOf(points, 'roots')),
      };
    }),
  );
  return { warnings: overdamped(dampingRatio), runs };
}

export type AccuracyResult = ReturnType<typeof analyseAccuracy>;
export type AccuracyRun = AccuracyResult['runs'][number];

/** The curves of the two methods that have this ρ∞. */
export function analyseConverter(
  scenario: Scenario,
  { rhoInfinity, dampingRatio }: ConverterAnalysis,
  context: Context,
) {
  const methods = methodsWith(rhoInfinity);
  return {
    methods,
    ...analyseAccuracy({ ...scenario, methods }, { kind: 'accuracy', dampingRatio }, context),
  };
}

/**
 * The matrices are for ω = 1, which is to say on u, v/ω and a/ω². A run's `state` is what the method carries from
 * step to step, in TeX.
 */
export function analyseAmplification(
  scenario: Scenario,
  { omegaDt, dampingRatio = 0 }: AmplificationAnalysis,
) {
  const exact = { matrix: exactTransition(omegaDt, dampingRatio), roots: exactRoots(omegaDt, dampingRatio) };
  const runs = required(scenario, 'methods').map((method) => {
    const integrator = integratorFor(method);
    return {
      ...distortionAt(integrator, omegaDt, dampingRatio),
      ...(integrator.scheme.isExact
        ? { state: ['u', 'v'], matrix: exact.matrix }
        : amplificationMatrix(integrator, 1, omegaDt, dampingRatio)),
      /** Where the first step takes (u, v), to set beside the exact matrix. */
      firstStep: firstStepMatrix(integrator, omegaDt, dampingRatio),
    };
  });
  return { warnings: overdamped(dampingRatio), exact, runs };
}

export type AmplificationResult = ReturnType<typeof analyseAmplification>;

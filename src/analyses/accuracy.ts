import { distortionAt } from '../engine/accuracy/distortion';
import { stabilityLimit } from '../engine/accuracy/stability';
import { integratorFor } from '../engine/integrators/registry';
import type { AnalysisOf, Scenario } from '../scenario/schema';
import type { Context } from './context';
import { required } from './require';

export interface AccuracyRun {
  spectralRadius: number[];
  periodElongation: (number | null)[];
  algorithmicDamping: (number | null)[];
  /** Null if every step is stable, and 0 if none is. */
  criticalOmegaDt: number | null;
}

export interface AccuracyResult {
  warnings: string[];
  runs: AccuracyRun[];
}

export function analyseAccuracy(
  scenario: Scenario,
  analysis: AnalysisOf<'accuracy'>,
  { cache }: Context,
): AccuracyResult {
  const { omegaDt, dampingRatio = 0 } = analysis;
  const runs = required(scenario, 'methods').map((method) =>
    cache.get('accuracy', [method, analysis], (): AccuracyRun => {
      const integrator = integratorFor(method);
      const points = omegaDt.map((value) => distortionAt(integrator, value, dampingRatio));
      const limit = stabilityLimit(integrator, dampingRatio);
      return {
        spectralRadius: points.map((point) => point.spectralRadius),
        periodElongation: points.map((point) => point.periodElongation),
        algorithmicDamping: points.map((point) => point.algorithmicDamping),
        criticalOmegaDt: limit === Infinity ? null : limit,
      };
    }),
  );
  const warnings =
    dampingRatio < 1 ? [] : ['At or above critical damping nothing oscillates, so there is no period.'];
  return { warnings, runs };
}

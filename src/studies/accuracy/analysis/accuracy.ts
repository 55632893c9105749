import {
  amplificationMatrix,
  exactRoots,
  exactTransition,
  firstStepMatrix,
  rootsAt,
  spectralRadius,
} from '../../../engine/accuracy/amplification';
import { distortionAt, distortions, type Distortion } from '../../../engine/accuracy/distortion';
import { bifurcation, type Roots } from '../../../engine/accuracy/roots';
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor } from '../../../engine/integrators/registry';
import type { Complex } from '../../../math/complex/complex';
import { seriesOf } from '../../../math/lists';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { required } from '../../../model/require';
import type { AccuracyAnalysis, AmplificationAnalysis, ConverterAnalysis } from '../study';
import { methodsWith, OMEGA_DT } from '../test-problems';

export interface AccuracyRun {
  spectralRadius: number[];
  periodElongation: (number | null)[];
  algorithmicDamping: (number | null)[];
  /** Null if every step is stable, and 0 if none is. */
  criticalOmegaDt: number | null;
  /** Null if the principal roots never become real. */
  bifurcationOmegaDt: number | null;
  /** Null if the spectral radius grows without bound. */
  rhoInfinity: number | null;
  roots?: Roots[];
}

export interface AccuracyResult {
  warnings: string[];
  runs: AccuracyRun[];
}

/** At this ωΔt the slowest method, whose radius closes in as Ω^(−2/3), is within 2·10⁻⁴ of its limit, which damping does not change. */
const NEARLY_INFINITE = 1e6;

const overdamped = (ratio: number) =>
  ratio < 1 ? [] : ['At or above critical damping nothing oscillates, so there is no period.'];

export function analyseAccuracy(
  scenario: Scenario,
  analysis: AccuracyAnalysis,
  { cache }: Context,
): AccuracyResult {
  const { omegaDt = OMEGA_DT, dampingRatio = 0 } = analysis;
  const runs = required(scenario, 'methods').map((method) =>
    cache.get('accuracy', [method, analysis], (): AccuracyRun => {
      const integrator = integratorFor(method);
      const points = distortions(integrator, omegaDt, dampingRatio);
      const limit = stabilityLimit(integrator, dampingRatio);
      const farRadius = spectralRadius(rootsAt(integrator, NEARLY_INFINITE, 0));
      return {
        ...seriesOf(points, 'spectralRadius', 'periodElongation', 'algorithmicDamping'),
        criticalOmegaDt: limit === Infinity ? null : limit,
        bifurcationOmegaDt: bifurcation(integrator, dampingRatio),
        rhoInfinity: farRadius < NEARLY_INFINITE / 100 ? Number(farRadius.toFixed(3)) : null,
        ...(analysis.roots && seriesOf(points, 'roots')),
      };
    }),
  );
  return { warnings: overdamped(dampingRatio), runs };
}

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

export interface AmplificationResult {
  warnings: string[];
  exact: { matrix: number[][]; roots: Complex[] };
  runs: (Distortion & {
    /** What the method carries from step to step, in TeX. */
    state: string[];
    matrix: number[][];
    /** Where the first step takes (u, v), to set beside the exact matrix. */
    firstStep: number[][];
  })[];
}

/** The matrices are for ω = 1, which is to say on u, v/ω and a/ω². */
export function analyseAmplification(
  scenario: Scenario,
  { omegaDt, dampingRatio = 0 }: AmplificationAnalysis,
): AmplificationResult {
  const exact = { matrix: exactTransition(omegaDt, dampingRatio), roots: exactRoots(omegaDt, dampingRatio) };
  const runs = required(scenario, 'methods').map((method) => {
    const integrator = integratorFor(method);
    return {
      ...distortionAt(integrator, omegaDt, dampingRatio),
      ...(integrator.scheme.isExact
        ? { state: ['u', 'v'], matrix: exact.matrix }
        : amplificationMatrix(integrator, 1, omegaDt, dampingRatio)),
      firstStep: firstStepMatrix(integrator, omegaDt, dampingRatio),
    };
  });
  return { warnings: overdamped(dampingRatio), exact, runs };
}

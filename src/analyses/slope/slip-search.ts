import { SLOPE_DEFAULTS, SLOPE_LIMITS } from '../../engine/ground/slope/limits';
import type { Mesh } from '../../engine/ground/slope/mesh';
import { peakOf } from '../../engine/ground/slope/reduction';
import { searchSlips } from '../../engine/ground/slope/slip-search';
import type { Slip } from '../../engine/ground/slope/slip-surface';
import { stressField } from '../../engine/ground/slope/stress-field';
import { plural } from '../../scenario/numbers';
import type { AnalysisOf, Scenario } from '../../scenario/schema';
import type { Context } from '../context';
import { prepareSlope, type PreparedSlope } from './prepared-slope';
import { reduceStrength } from './strength-reduction';
import { formatFactor, NO_EQUILIBRIUM, NO_FAILURE, safetyFactorOf, verdictOn } from './verdict';

export interface SlipSearchResult {
  safetyFactor: number | null;
  message: string;
  elements: number;
  /** How many surfaces were tried. */
  surfaces: number;
  critical?: Slip;
  warnings: string[];
  /** Trial circles, the least safe first. */
  detail?: { mesh: Mesh; trials: Pick<Slip, 'points' | 'factor'>[] };
}

type Stresses = NonNullable<AnalysisOf<'slip-search'>['stresses']>;

/** Trials this many times as safe as the critical surface are of no interest. */
const TRIAL_RANGE = 2;

const UNDERRATED =
  'Short of collapse, a free surface can follow high stresses along which the soil cannot slide, and underrate the slope. Check it with the stresses at collapse.';

/** A slope that does not stand has no stresses as it is: it gets those at collapse, and `fallsAt`. */
function stressesIn(
  slope: PreparedSlope,
  stresses: Stresses,
  context: Context,
): { stress: Float64Array; fallsAt?: number } {
  const { corrector, inputs } = slope;
  if (stresses === 'elastic') return corrector.elastic;
  const standing =
    stresses === 'plastic' && context.cache.get('slope loaded', inputs, () => corrector.load(1)).state;
  if (standing) return standing;
  const reduction = reduceStrength(slope, context);
  const factor = safetyFactorOf(reduction) ?? Infinity;
  const { stress } = reduction.outcome === 'falls' ? corrector.elastic : peakOf(reduction.path);
  return { stress, ...(factor < 1 && { fallsAt: factor }) };
}

function judge(
  critical: Slip | undefined,
  count: number,
  fallsAt?: number,
): Pick<SlipSearchResult, 'safetyFactor' | 'message' | 'warnings'> {
  const unusual = (safetyFactor: number | null, message: string) => ({
    safetyFactor,
    message,
    warnings: [message],
  });
  if (fallsAt === 0) return unusual(0, NO_EQUILIBRIUM);
  if (fallsAt && (critical?.factor ?? Infinity) >= 1)
    return unusual(
      fallsAt,
      `${verdictOn(fallsAt)}. That comes from strength reduction: no trial surface follows its collapse.`,
    );
  if (!critical) return unusual(null, NO_FAILURE);
  return {
    safetyFactor: critical.factor,
    message: `${verdictOn(critical.factor)}: on the worst of ${plural(count, 'trial surface')}, the strength is ${formatFactor(critical.factor)} times the shear stress.`,
    warnings: fallsAt
      ? ['It does not stand as it is, so the stresses are those of soil just strong enough to hold it.']
      : [],
  };
}

export function analyseSlipSearch(
  scenario: Scenario,
  analysis: AnalysisOf<'slip-search'>,
  context: Context,
): SlipSearchResult {
  const { stresses = SLOPE_DEFAULTS.stresses, shape = SLOPE_DEFAULTS.shape } = analysis;
  const slope = prepareSlope(scenario, analysis, context.cache);
  const { layout, mesh, soils } = slope;
  const { stress, fallsAt } = stressesIn(slope, stresses, context);
  const search = searchSlips(layout, stressField(mesh, stress), soils, shape === 'free');
  const isFound = fallsAt !== 0 && (search.critical?.factor ?? Infinity) < SLOPE_LIMITS.factor.most;
  const critical = isFound ? search.critical : undefined;
  const trials = search.trials
    .filter(({ factor }) => critical && factor < TRIAL_RANGE * critical.factor)
    .map(({ points, factor }) => ({ points, factor }));
  const verdict = judge(critical, search.count, fallsAt);
  const mayUnderrate = critical && shape === 'free' && stresses !== 'collapse' && fallsAt === undefined;
  return {
    ...verdict,
    warnings: mayUnderrate ? [...verdict.warnings, UNDERRATED] : verdict.warnings,
    elements: mesh.regions.length,
    surfaces: search.count,
    critical,
    ...(context.withDetail && { detail: { mesh, trials } }),
  };
}

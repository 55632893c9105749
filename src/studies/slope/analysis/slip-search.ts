import { SLOPE_DEFAULTS, SLOPE_LIMITS } from '../../../engine/soil/slope/limits';
import { distance } from '../../../math/polygon';
import { peakOf } from '../../../engine/soil/slope/reduction';
import { searchSlips } from '../../../engine/soil/slope/slip-search';
import type { Slip } from '../../../engine/soil/slope/slip-surface';
import type { Soil } from '../../../engine/soil/plasticity/soil';
import { stressField } from '../../../engine/soil/slope/stress-field';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { remediesOf, warningsOf } from '../../../model/ground-cautions';
import { collapseCautions, searchCautions, type SlopeCaution } from './cautions';
import { prepareSlope, type PreparedSlope } from './prepared-slope';
import { refineToCollapse, type Collapse } from './refinement';
import { formatFactor, NO_EQUILIBRIUM, NO_FAILURE, stabilityAt, verdictOn } from './verdict';
import type { SearchAnalysis } from '../study';

interface Found {
  critical?: Slip;
  /** How many surfaces were tried. */
  surfaces: number;
  /** The safety factor by strength reduction, against which the search is checked. */
  collapseFactor: number | null;
}

type Stresses = NonNullable<SearchAnalysis['stresses']>;

/** Trials this many times as safe as the critical surface are of no interest. */
const TRIAL_RANGE = 2;

const FALLEN = 'It does not stand as it is, so the stresses are those of soil just strong enough to hold it.';

/** A slope that does not stand has no stresses as it is: it gets those at collapse, and `fallsAt`. */
function stressesIn(
  { corrector, reduction, safetyFactor }: Collapse,
  stresses: Stresses,
): { stress: Float64Array; fallsAt?: number } {
  if (stresses === 'elastic' || reduction.outcome === 'falls') return corrector.elastic;
  const { path } = reduction;
  if (safetyFactor !== null && safetyFactor < 1) return { ...peakOf(path), fallsAt: safetyFactor };
  if (stresses === 'collapse') return peakOf(path);
  // The path of a slope that barely stands starts below 1, and its first state past 1 is the nearest.
  return path.find(({ state }) => state.factor >= 1)?.state ?? peakOf(path);
}

/** A surface of the normal form on the slope as it was given, where it runs with the soil on its left. */
function slipAsGiven({ given }: PreparedSlope, { points, factor, shear, strength }: Slip): Slip {
  const inOrder = <T>(list: T[]) => (given.isMirrored ? list.toReversed() : list);
  const stresses = (list: number[]) => inOrder(list).map((value) => given.stress * value);
  const corners = inOrder(points).map(given.point);
  let length = 0;
  const along = corners.slice(1).map((to, i) => {
    const piece = distance(corners[i], to);
    return (length += piece) - piece / 2;
  });
  return { points: corners, factor, along, shear: stresses(shear), strength: stresses(strength) };
}

/** `fallsAt` is the reduction's factor, where that is below 1 and the stresses come from it. */
function judge(
  analysis: SearchAnalysis,
  soils: Soil[],
  { critical, surfaces, collapseFactor }: Found,
  fallsAt?: number,
): { safetyFactor: number | null; message: string; cautions: SlopeCaution[] } {
  const unusual = (safetyFactor: number | null, message: string) => ({
    safetyFactor,
    message,
    cautions: [{ text: message }],
  });
  if (collapseFactor === 0) return unusual(0, NO_EQUILIBRIUM);
  if (collapseFactor && (!critical || (fallsAt && critical.factor >= 1)))
    return unusual(
      collapseFactor,
      `${verdictOn(collapseFactor)}. That comes from strength reduction: no trial surface follows its collapse.`,
    );
  if (!critical) return unusual(null, NO_FAILURE);
  const { factor } = critical;
  const finding = `the worst of ${plural(surfaces, 'trial surface')}, the strength is ${formatFactor(factor)} times the shear stress.`;
  const doubts = collapseFactor ? searchCautions(analysis, soils, factor, collapseFactor) : [];
  const check = collapseFactor ? ` Strength reduction gives ${formatFactor(collapseFactor)}.` : '';
  return {
    safetyFactor: factor,
    message:
      doubts.length > 0
        ? `${stabilityAt(collapseFactor ?? factor)}. On ${finding}`
        : `${verdictOn(factor)}: on ${finding}${check}`,
    cautions: [...doubts, ...(fallsAt ? [{ text: FALLEN }] : [])],
  };
}

export function analyseSlipSearch(scenario: Scenario, analysis: SearchAnalysis, context: Context) {
  const { stresses = SLOPE_DEFAULTS.stresses, shape = SLOPE_DEFAULTS.shape } = analysis;
  const slope = prepareSlope(scenario, analysis);
  const { layout, soils, given } = slope;
  const { collapse, study } = refineToCollapse(slope, analysis, context);
  const { mesh, safetyFactor: collapseFactor } = collapse;
  const { stress, fallsAt } = stressesIn(collapse, stresses);
  const search = searchSlips(layout, stressField(mesh, stress), soils, shape === 'free');
  const least = collapseFactor === 0 ? undefined : search.critical;
  const critical = least && least.factor < SLOPE_LIMITS.factor.most ? slipAsGiven(slope, least) : undefined;
  /** Circles, the least safe first. */
  const trials = search.trials
    .filter(({ factor }) => critical && factor < TRIAL_RANGE * critical.factor)
    .map(({ points, factor }) => ({ points: points.map(given.point), factor }));
  const found: Found = { critical, surfaces: search.count, collapseFactor };
  const { cautions, ...verdict } = judge(analysis, soils, found, fallsAt);
  if (collapseFactor) cautions.push(...collapseCautions(analysis, collapse, study));
  return {
    ...verdict,
    warnings: warningsOf(cautions),
    elements: mesh.regions.length,
    ...study,
    ...found,
    ...(context.withDetail && { detail: { mesh: given.mesh(mesh), trials, remedies: remediesOf(cautions) } }),
  };
}

export type SlipSearchResult = ReturnType<typeof analyseSlipSearch>;

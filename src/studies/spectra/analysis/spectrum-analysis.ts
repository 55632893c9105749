/** Response-spectrum analysis: each mode's peak from a spectrum, and the rules that combine them. */
import { InputError } from '../../../math/errors';
import { dot, peakIndex } from '../../../math/linalg/vector';
import { present, recordOf, sumOf } from '../../../math/lists';
import { combiner, RULES } from '../../../engine/spectra/combination';
import { designValue, type DesignSpectrum } from '../../../engine/spectra/design-spectrum';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { gravityOf } from '../../../scenario/units';
import type { Context } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import { historyPeaks } from './history-peaks';
import { linearisedWarnings } from '../../../model/model-checks';
import { modalOrdinates } from './record-spectrum';
import { required } from '../../../model/require';
import { across, momentNames, modalQuantities, type Quantities } from './response-quantities';
import { reportedDofs, usualDofOf, watchedDofs } from '../../../model/sampling';
import type { SpectrumAnalysis } from '../study';
import { hasHeights } from '../../../scenario/storeys';
import { product } from '../../../math/linalg/sparse';

/** Building codes ask for modes that hold this share of the mass. */
const ENOUGH_MASS = 0.9;

/** A design spectrum is drawn for damped structures, and its correction for none doubles it. */
function undampedWarning(design: DesignSpectrum, mode: { period: number; dampingRatio: number }) {
  const given = design.curves[0].dampingRatio;
  if (mode.dampingRatio > 0 || given === 0) return undefined;
  const factor = designValue(design, mode.period, 0) / designValue(design, mode.period, given) || 1;
  return `The structure has no damping, so the design spectrum, which is for ${formatPercent(given)}, is multiplied by ${formatNumber(factor)}. Give the structure ${formatPercent(given)} modal damping to use the spectrum as it stands.`;
}

export function analyseSpectrum(scenario: Scenario, analysis: SpectrumAnalysis, context: Context) {
  const {
    source = scenario.ground || !scenario.designSpectrum ? 'ground' : 'design',
    signed = false,
    timeHistory = false,
  } = analysis;
  const dynamics = dynamicsOf(scenario, context.cache);
  const { structure, modeCount, usualCount } = dynamics;
  const direction = analysis.direction ?? scenario.ground?.direction ?? 'x';
  const freeMass = dynamics.freeMass()[direction];
  if (freeMass === 0) throw new InputError(`No mass is free to move along ${direction}.`, 'model');
  const watch = context.withDetail
    ? watchedDofs(scenario, dynamics, true)
    : reportedDofs(scenario, structure, [usualDofOf(dynamics)]);
  const { shapes } = dynamics.lowestModes(analysis.modes ?? usualCount);
  const oscillators = dynamics.lowestOscillators(shapes.length);
  if (oscillators[0].omega === 0)
    throw new InputError(
      'The model can move without straining, so a spectrum says nothing about it. Support it.',
      'model',
    );

  const design = source === 'design' ? required(scenario, 'designSpectrum') : undefined;
  const recorded = design ? [] : modalOrdinates(scenario, oscillators, context.cache);
  const { quantities: asked = [] } = scenario;
  const names = present(...asked, direction === 'x' && hasHeights(dynamics.model) && 'overturningMoment');
  const quantitiesOf = modalQuantities(dynamics, watch, names, direction);
  const units = shapes.map((shape, i) => quantitiesOf(oscillators[i].omega, shape));
  const swaying = dynamics.isSmall
    ? structure.dofs.flatMap((name, dof) =>
        structure.influence[direction][dof] && structure.inertia[direction][dof] ? { name, dof } : [],
      )
    : [];
  const participations = shapes.map((shape) => dot(shape, structure.inertia[direction]));
  const modes = oscillators.map((oscillator, i) => {
    const { omega, dampingRatio } = oscillator;
    const period = (2 * Math.PI) / omega;
    const pseudoAcceleration = design ? designValue(design, period, dampingRatio) : recorded[i];
    const participation = participations[i];
    const amplitude = (participation * pseudoAcceleration * gravityOf(scenario)) / omega ** 2;
    const peaks = across([units[i]], ([unit]) => amplitude * unit);
    const inertia = product(structure.M, shapes[i]);
    return {
      ...oscillator,
      period,
      pseudoAcceleration,
      /** The mode's effective mass over the free mass. */
      massShare: participation ** 2 / freeMass,
      /** Signed. */
      peaks,
      quantities: peaks.quantities,
      /** Γ M φ A, at the DOFs with mass that move in the direction of shaking. A large model has none. */
      forces: Object.fromEntries(
        swaying.map(({ name, dof }) => [name, amplitude * omega ** 2 * inertia[dof]]),
      ),
    };
  });

  const { matrix, combine } = combiner(oscillators);
  const dominant = peakIndex(modes.map(({ massShare }) => massShare));
  const signs = across([modes[dominant].peaks], ([peak]) => (signed && peak < 0 ? -1 : 1));
  const withSigns = (sizes: Quantities<number>) => across([sizes, signs], ([size, sign]) => sign * size);
  const combined = across(
    modes.map(({ peaks }) => peaks),
    combine,
  );
  const peaks = recordOf(RULES, (rule) => withSigns(across([combined], ([all]) => all[rule])));

  const share = sumOf(modes, ({ massShare }) => massShare);
  const warnings = present(
    share < ENOUGH_MASS && `These modes hold only ${formatPercent(share)} of the mass. Take more of them.`,
    design &&
      modes[0].period > design.periods[design.periods.length - 1] &&
      'The first period lies beyond the design spectrum’s table, which is continued at its last slope if that falls, and level otherwise.',
    design && undampedWarning(design, modes[dominant]),
    !!scenario.supportMotions?.length &&
      'The support motions are left out: a spectrum shakes all supports alike.',
    asked.some((name) => /\.(velocity|acceleration)$/.test(name)) &&
      'A spectrum gives no relative velocity or acceleration. The pseudo-velocity and the total acceleration stand in for them.',
    ...linearisedWarnings(dynamics),
    ...dynamics.modeWarnings(),
  );
  const shaken = timeHistory && scenario.ground && { ...scenario, ground: { ...scenario.ground, direction } };
  const history = shaken ? historyPeaks(shaken, oscillators, units, participations, context) : undefined;
  return {
    warnings: [...warnings, ...(history?.warnings ?? [])],
    modeCount,
    modes,
    correlation: matrix,
    peaks,
    ...(context.withDetail && { detail: { moments: momentNames(dynamics.model) } }),
    // The true peaks of the same modes under the ground motion, signed if the others are.
    ...(history && { timeHistory: withSigns(history.peaks) }),
  };
}

export type SpectrumAnalysisResult = ReturnType<typeof analyseSpectrum>;

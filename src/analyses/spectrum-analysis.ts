/** Response-spectrum analysis: each mode's peak from a spectrum, and the rules that combine them. */
import type { Oscillator } from '../engine/accuracy/stability';
import { InputError } from '../engine/errors';
import { march } from '../engine/integrators/march';
import { integratorFor } from '../engine/integrators/registry';
import { bilinear } from '../engine/linalg/sparse';
import { addScaled, maxAbs, peakIndex, vectors } from '../engine/linalg/vector';
import { combiner, RULES, type Rule } from '../engine/spectra/combination';
import { designValue } from '../engine/spectra/design-spectrum';
import { formatPercent } from '../scenario/numbers';
import type { AnalysisOf, Scenario } from '../scenario/schema';
import { gravityOf } from '../scenario/units';
import type { Context } from './context';
import { dynamicsOf } from './dynamics';
import { problemOf } from './problem';
import { groundSpectrum } from './record-spectrum';
import { required } from './require';
import { across, quantitiesOf, type Quantities } from './response-quantities';
import { watchedDofs } from './sampling';

export interface SpectrumAnalysisResult {
  warnings: string[];
  modeCount: number;
  /** `massShare` is the mode's effective mass over the free mass, and `peaks` are signed. */
  modes: (Oscillator & {
    period: number;
    pseudoAcceleration: number;
    massShare: number;
    peaks: Quantities<number>;
  })[];
  correlation: number[][];
  peaks: Record<Rule, Quantities<number>>;
  /** The true peaks of the same modes under the ground motion, signed if the others are. */
  timeHistory?: Quantities<number>;
}

/** Building codes ask for modes that hold this share of the mass. */
const ENOUGH_MASS = 0.9;

const HISTORY_STEPS = 12_000;

/** Each mode's exact displacement history, read finely enough for its peak. */
function modalHistories(
  scenario: Scenario,
  modes: Oscillator[],
  { cache, onProgress }: Context,
): Float64Array[] {
  const shaken = { ...scenario, loads: undefined, initial: undefined, supportMotions: undefined };
  const { posed, key } = problemOf(shaken, cache);
  const period = (2 * Math.PI) / modes[0].omega;
  const duration = groundSpectrum(scenario).end + period;
  const steps = Math.min(HISTORY_STEPS, Math.ceil(8 * duration * modes[modes.length - 1].omega) + 1000);
  return cache.get('modal histories', [key, modes.length, duration], () => {
    const histories = vectors(modes.length, steps + 1);
    march(
      posed.reduced({ modes: modes.length, needsMass: true }),
      integratorFor({ scheme: 'exact' }),
      duration / steps,
      steps,
      (k, { u }) => {
        for (let i = 0; i < histories.length; i++) histories[i][k] = u[i];
        if (k % 256 === 0) onProgress(k / steps);
      },
    );
    return histories;
  });
}

export function analyseSpectrum(
  scenario: Scenario,
  analysis: AnalysisOf<'spectrum-analysis'>,
  context: Context,
): SpectrumAnalysisResult {
  const {
    source = scenario.ground || !scenario.designSpectrum ? 'ground' : 'design',
    signed = false,
    timeHistory = false,
  } = analysis;
  const dynamics = dynamicsOf(scenario, context.cache);
  const {
    structure: { M, influence },
    modeCount,
    usualCount,
  } = dynamics;
  const direction = analysis.direction ?? scenario.ground?.direction ?? 'x';
  const freeMass = bilinear(influence[direction], M, influence[direction]);
  if (freeMass === 0) throw new InputError(`No mass is free to move along ${direction}.`, { field: 'model' });
  const watch = watchedDofs(scenario, dynamics, true);
  const { shapes } = dynamics.lowestModes(analysis.modes ?? usualCount);
  const oscillators = dynamics.lowestOscillators(shapes.length);
  if (oscillators[0].omega === 0)
    throw new InputError(
      'The model can move without straining, so a spectrum says nothing about it. Support it.',
      { field: 'model' },
    );

  const design = source === 'design' ? required(scenario, 'designSpectrum') : undefined;
  const record = design ? undefined : groundSpectrum(scenario);
  const units = shapes.map((shape) => quantitiesOf(dynamics, watch, direction, shape));
  const modes = oscillators.map((oscillator, i) => {
    const { omega, dampingRatio } = oscillator;
    const period = (2 * Math.PI) / omega;
    const pseudoAcceleration = design
      ? designValue(design, period, dampingRatio)
      : (record?.at(period, dampingRatio).pseudoAcceleration ?? 0);
    const participation = bilinear(shapes[i], M, influence[direction]);
    const amplitude = (participation * pseudoAcceleration * gravityOf(scenario)) / omega ** 2;
    return {
      ...oscillator,
      period,
      pseudoAcceleration,
      massShare: participation ** 2 / freeMass,
      peaks: across([units[i]], ([unit]) => amplitude * unit),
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
  const peaks = Object.fromEntries(
    RULES.map((rule) => [rule, withSigns(across([combined], ([all]) => all[rule]))]),
  ) as SpectrumAnalysisResult['peaks'];

  const warnings: string[] = [];
  const share = modes.reduce((sum, { massShare }) => sum + massShare, 0);
  if (share < ENOUGH_MASS)
    warnings.push(`These modes hold only ${formatPercent(share)} of the mass. Take more of them.`);
  if (design && modes[0].period > design.periods[design.periods.length - 1])
    warnings.push(
      'The first period lies beyond the design spectrum’s table, which is continued at its last slope if that falls, and level otherwise.',
    );
  const result = { warnings, modeCount, modes, correlation: matrix, peaks };
  if (!timeHistory || !scenario.ground) return result;

  const histories = modalHistories(
    { ...scenario, ground: { ...scenario.ground, direction } },
    oscillators,
    context,
  );
  const sum = new Float64Array(histories[0].length);
  const truePeaks = across(units, (weights) => {
    sum.fill(0);
    histories.forEach((history, i) => addScaled(sum, weights[i], history));
    return maxAbs(sum);
  });
  return { ...result, timeHistory: withSigns(truePeaks) };
}

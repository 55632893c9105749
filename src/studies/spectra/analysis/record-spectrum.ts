import type { Oscillator } from '../../../engine/accuracy/stability';
import { oscillatorPeaks, peakOfHistory } from '../../../engine/spectra/response-spectrum';
import { toHistory } from '../../../scenario/history';
import type { Scenario } from '../../../scenario/schema/schema';
import { gravityOf } from '../../../scenario/units';
import type { Cache, Context } from '../../../model/context';
import { required } from '../../../model/require';
import { ORDINATES, PERIODS } from '../periods';
import type { RecordAnalysis } from '../study';
import { seriesOf } from '../../../math/lists';
import { straightened } from '../../../engine/loads/cubics';

/** Displacement and velocity are in the model's units, and the accelerations in g. */
export type Spectrum = Record<(typeof ORDINATES)[number], number[]> & { dampingRatio: number };

/** The scenario's ground motion, and the function that gives one oscillator's peaks under it. */
export function groundSpectrum(scenario: Scenario) {
  const ground = required(scenario, 'ground');
  const given = toHistory(ground.history, scenario.time?.duration, 'ground.history');
  const last = given.knots[given.knots.length - 1];
  // A history without an end lasts as long as the run does.
  const end = last < Infinity ? last : required(scenario, 'time').duration;
  const history = straightened(given, end);
  const [scale, g] = [Math.abs(ground.scale ?? 1), gravityOf(scenario)];

  function at(period: number, ratio: number) {
    if (period === 0) {
      const peak = scale * peakOfHistory(history, end);
      return { displacement: 0, pseudoVelocity: 0, pseudoAcceleration: peak, acceleration: peak };
    }
    const omega = (2 * Math.PI) / period;
    const peaks = oscillatorPeaks(history, end, period, ratio);
    const displacement = scale * g * peaks.displacement;
    return {
      displacement,
      pseudoVelocity: omega * displacement,
      pseudoAcceleration: (omega ** 2 * displacement) / g,
      acceleration: scale * peaks.acceleration,
    };
  }
  return { at, end };
}

/** The pseudo-acceleration of each mode under the scenario's ground motion, in g. */
export function modalOrdinates(scenario: Scenario, modes: Oscillator[], cache: Cache): number[] {
  const { at, end } = groundSpectrum(scenario);
  const { history, scale } = required(scenario, 'ground');
  return cache.get('ordinates', [history, scale, end, modes], () =>
    modes.map(({ omega, dampingRatio }) => at((2 * Math.PI) / omega, dampingRatio).pseudoAcceleration),
  );
}

export function analyseRecordSpectrum(
  scenario: Scenario,
  analysis: RecordAnalysis,
  { cache, onProgress }: Context,
) {
  const { periods = PERIODS, dampingRatio, moreDampingRatios } = analysis;
  const { at, end } = groundSpectrum(scenario);
  const ratios = [dampingRatio, ...(moreDampingRatios ?? [])];
  const [first, ...more] = ratios.map((ratio, index) =>
    cache.get('spectrum', [scenario.ground, end, gravityOf(scenario), periods, ratio], (): Spectrum => {
      const points = periods.map((period, i) => {
        onProgress((index + i / periods.length) / ratios.length);
        return at(period, ratio);
      });
      return { dampingRatio: ratio, ...seriesOf(points, ...ORDINATES) };
    }),
  );
  return { warnings: [] as string[], ...first, ...(moreDampingRatios && { more }) };
}

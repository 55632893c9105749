import type { Oscillator } from '../../../engine/accuracy/stability';
import { largestStrength } from '../../../engine/spectra/constant-ductility';
import { elastoplasticOscillator } from '../../../engine/spectra/elastoplastic';
import { inField } from '../../../math/errors';
import { oscillatorPeaks, peakOfHistory } from '../../../engine/spectra/response-spectrum';
import { toHistory } from '../../../scenario/history';
import type { Scenario } from '../../../scenario/schema/schema';
import { gravityOf } from '../../../scenario/units';
import type { Cache, Context } from '../../../model/context';
import { required, requiredAcceleration } from '../../../model/require';
import { ORDINATES, PERIODS } from '../periods';
import type { RecordAnalysis } from '../study';
import { present, seriesOf } from '../../../math/lists';
import { straightened } from '../../../engine/loads/cubics';

/** Displacement and velocity are in the model's units, and the accelerations and the strength in g. */
export type Spectrum = Record<(typeof ORDINATES)[number], number[]> & {
  dampingRatio: number;
  yieldStrength?: number[];
};

/** The scenario's ground motion, and the functions that give one oscillator's response to it. */
export function groundSpectrum(scenario: Scenario) {
  const ground = requiredAcceleration(scenario, 'ground');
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

  /** A rigid oscillator that yields at all has an infinite ductility, so it needs its elastic strength. */
  function strengthAt(period: number, ratio: number, ductility: number): number {
    const elastic = at(period, ratio).pseudoAcceleration;
    if (period === 0 || elastic === 0 || ductility === 1) return elastic;
    const oscillator = inField('analysis.periods', () =>
      elastoplasticOscillator(history, end, period, ratio),
    );
    return scale * largestStrength(elastic / scale, ductility, oscillator);
  }

  /** The displacement of the elastoplastic oscillator of a strength in g. */
  function yieldingAt(period: number, ratio: number, strength: number) {
    const [time, u] = [[history.knots[0]], [0]];
    if (period > 0 && strength > 0) {
      elastoplasticOscillator(
        history,
        end,
        period,
        ratio,
      )(strength / scale, Infinity, (t, value) => {
        time.push(t);
        u.push((ground.scale ?? 1) * g * value);
      });
    }
    const yieldDisplacement = strength * g * (period / (2 * Math.PI)) ** 2;
    return { yieldDisplacement, time: Float64Array.from(time), u: Float64Array.from(u) };
  }
  return { at, strengthAt, yieldingAt, end };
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
  { cache, onProgress, withDetail }: Context,
) {
  const { periods = PERIODS, dampingRatio, moreDampingRatios, ductility } = analysis;
  const { at, strengthAt, yieldingAt, end } = groundSpectrum(scenario);
  const ratios = [dampingRatio, ...(moreDampingRatios ?? [])];
  const inputs = [scenario.ground, end, gravityOf(scenario), periods, ductility];
  const spectra = ratios.map((ratio, index) =>
    cache.get('spectrum', [inputs, ratio], (): Spectrum => {
      const points = periods.map((period, i) => {
        onProgress((index + i / periods.length) / ratios.length);
        return { ...at(period, ratio), strength: ductility ? strengthAt(period, ratio, ductility) : 0 };
      });
      return {
        dampingRatio: ratio,
        ...seriesOf(points, ...ORDINATES),
        ...(ductility && { yieldStrength: points.map(({ strength }) => strength) }),
      };
    }),
  );
  const [first, ...more] = spectra;
  const isSilent = !!ductility && at(0, 0).acceleration === 0;
  const warnings = present<string>(
    isSilent && 'The ground does not move, so no oscillator yields. The strength is given as 0.',
  );

  /** Of a single period, for each damping ratio. */
  const oscillators = () =>
    spectra.flatMap(({ dampingRatio, pseudoAcceleration: [elasticStrength], yieldStrength = [] }) =>
      yieldStrength.map((strength) => ({
        dampingRatio,
        elasticStrength,
        strength,
        ...yieldingAt(periods[0], dampingRatio, strength),
      })),
    );
  return {
    warnings,
    ...first,
    ...(moreDampingRatios && { more }),
    ...(withDetail && periods.length === 1 && { detail: { oscillators: oscillators() } }),
  };
}

export type YieldingOscillator = NonNullable<
  ReturnType<typeof analyseRecordSpectrum>['detail']
>['oscillators'][number];

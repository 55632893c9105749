/** The equivalent-linear response of a soil column to the motion of its rock. */
import { InputError } from '../../../math/errors';
import {
  interfaceDepths,
  shearVelocityOf,
  waveField,
  type Column,
  type MotionKind,
} from '../../../engine/soil/column';
import { magnitudes } from '../../../math/complex/complex';
import { equivalentLinear, softened } from '../../../engine/soil/equivalent-linear';
import { toTime, type Samples } from '../../../math/fourier';
import { naturalPeriod } from '../../../engine/soil/period';
import { logSpace, maxAbs } from '../../../math/linalg/vector';
import { oscillatorPeaks } from '../../../engine/spectra/response-spectrum';
import { polyline } from '../../../engine/loads/history';
import { formatNumber } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { siteSettings } from '../settings';
import { gravityOf } from '../../../scenario/units';
import type { Context } from '../../../model/context';
import { checkLayering } from '../../../model/site/layering';
import { describeColumn } from './site-detail';
import { siteProblem, type Site } from '../../../model/site/site-problem';
import { siteWarnings, thickLayers } from '../../../model/site/site-warnings';
import { springScenario, stepSprings } from './spring-model';
import type { SiteAnalysis } from '../study';

/** Of the response spectra, in s. */
const PERIODS = logSpace(0.04, 5, 100);
const SPECTRUM_DAMPING = 0.05;

/** In Hz. It widens for a column whose first frequency is near an end. */
const BAND = [0.1, 25];
const FREQUENCIES = 600;

/** The histories go on after the record until the surface stays below this share of its peak. */
const AT_REST = 0.01;

/** The pseudo-acceleration at each period, in the motion's units. */
function spectrumOf({ step, values }: Samples): number[] {
  const history = polyline(Array.from(values, (value, i) => [i * step, value]));
  const end = (values.length - 1) * step;
  return PERIODS.map(
    (period) =>
      ((2 * Math.PI) / period) ** 2 * oscillatorPeaks(history, end, period, SPECTRUM_DAMPING).displacement,
  );
}

function countUntilRest(surface: Float64Array, recorded: number): number {
  const threshold = AT_REST * maxAbs(surface);
  const firstHalf = surface.subarray(0, Math.ceil((recorded + surface.length) / 2));
  return Math.max(recorded, 1 + firstHalf.findLastIndex((value) => Math.abs(value) > threshold));
}

function outputPoint({ layers }: Site, { depth, kind = 'within' }: { depth: number; kind?: MotionKind }) {
  const depths = interfaceDepths(layers);
  const height = depths[layers.length];
  // The sum of the thicknesses carries round-off, which must not move a depth to the layer above.
  const snapped = depths.find((top) => Math.abs(top - depth) <= 1e-9 * height) ?? depth;
  if (snapped <= height) return { depth: snapped, kind };
  throw new InputError(
    `The depth ${formatNumber(depth)} is below the top of the rock, at ${formatNumber(height)}.`,
    'analysis.output.depth',
  );
}

export function analyseSiteResponse(scenario: Scenario, analysis: SiteAnalysis, context: Context) {
  const { cache, onProgress, withDetail } = context;
  const settings = siteSettings(analysis);
  const { input, strainRatio } = settings;
  const { site, acceleration, maxLength, warnings } = siteProblem(scenario, input);
  const point = analysis.output && outputPoint(site, analysis.output);
  const { step } = acceleration;
  const g = gravityOf(scenario);
  const motionKey = [scenario.bedrockMotion ?? scenario.ground, scenario.time?.duration, g];
  const key = [site, motionKey, settings];

  const solved = cache.get('iterations', key, () =>
    equivalentLinear(site, acceleration, { ...settings, maxLength }, onProgress),
  );
  const { iterations, last, isConverged, column, waves } = solved;
  const { states, peakStrains } = last;
  if (!Number.isFinite(maxAbs([...peakStrains, maxAbs(waves.surface)])))
    throw new InputError('The column’s properties differ too much in size to compute with.', 'model');

  const count = countUntilRest(waves.surface, acceleration.values.length);
  function historyOf(values: Float64Array) {
    const inG = new Float64Array(count).map((_, i) => (values.at(i) ?? 0) / g);
    return { peakAcceleration: maxAbs(inG), acceleration: inG };
  }
  const historyAt = (depth: number, kind: MotionKind) =>
    historyOf(toTime(waves.spectrum, waves.field.motionAt(depth, kind)));

  const period = { smallStrain: naturalPeriod(site.layers), compatible: naturalPeriod(column.layers) };
  const frequencies = logSpace(
    Math.min(BAND[0], 1 / (4 * period.compatible)),
    Math.max(BAND[1], 4 / period.smallStrain),
    FREQUENCIES,
  );
  const omegas = Float64Array.from(frequencies, (frequency) => 2 * Math.PI * frequency);
  const transferOf = (layered: Column, depth = 0, kind?: MotionKind) =>
    magnitudes(waveField(layered, omegas, input).motionAt(depth, kind));
  const described = (history: ReturnType<typeof historyOf>, name: string, inputs: unknown) => ({
    ...history,
    spectrum: cache.get(name, inputs, () => spectrumOf({ step, values: history.acceleration })),
  });

  const rock = {
    ...historyOf(acceleration.values),
    spectrum: cache.get('rock', motionKey, () =>
      spectrumOf({ step, values: acceleration.values.map((value) => value / g) }),
    ),
  };
  const surface = described(historyOf(waves.surface), 'surface', key);
  const depths = interfaceDepths(site.layers);
  const height = depths[site.layers.length];
  const springs = springScenario(column, input, step, count);
  const timeStepping = analysis.timeStepping
    ? stepSprings(springs, { step, values: rock.acceleration }, surface.acceleration, context)
    : undefined;
  const layering = cache.get('layering', key, () =>
    checkLayering(site, solved, acceleration, { ...settings, maxLength }),
  );
  const thick = thickLayers(site, last, layering);
  return {
    warnings: [
      ...warnings,
      ...siteWarnings(site, solved, strainRatio, timeStepping?.misfit),
      ...thick.warnings,
    ],
    status: isConverged ? ('converged' as const) : ('not-converged' as const),
    period,
    step,
    periods: PERIODS,
    frequencies,
    input: rock,
    surface: {
      ...surface,
      transfer: transferOf(column),
      smallStrainTransfer: transferOf(softened(site, iterations[0].states)),
    },
    output: point && {
      ...point,
      ...described(historyAt(point.depth, point.kind), 'output', [key, point]),
      transfer: transferOf(column, point.depth, point.kind),
    },
    layers: column.layers.map((layer, m) => ({
      top: depths[m],
      ...states[m],
      peakStrain: peakStrains[m],
      peakStress: layer.modulus * peakStrains[m],
      shearVelocity: shearVelocityOf(layer),
      peakAcceleration: historyAt(depths[m], 'within').peakAcceleration,
    })),
    bedrock: {
      top: height,
      within: historyAt(height, 'within').peakAcceleration,
      outcrop: historyAt(height, 'outcrop').peakAcceleration,
    },
    iterations,
    /** How much halving the layers that soften changes the surface's peak, as a share of it. */
    layeringChange: layering.change,
    timeStepping,
    detail: withDetail
      ? {
          springs,
          thickLayers: thick.indices,
          ...cache.get('inside', key, () => describeColumn(solved, count, g)),
        }
      : undefined,
  };
}

export type SiteResponseResult = ReturnType<typeof analyseSiteResponse>;

/** Any kind of history as evenly spaced samples, which is what a Fourier transform takes. */
import { InputError } from '../../math/errors';
import type { Samples } from '../../math/fourier';
import { maxAbs } from '../../math/linalg/vector';
import { peakOfHistory } from '../../engine/spectra/response-spectrum';
import { valueAt } from '../../engine/loads/history';
import { HISTORIES, valuesOf } from '../../engine/loads/registry';
import { toHistory } from '../../scenario/history';
import { formatNumber, plural } from '../../scenario/numbers';
import type { Scenario } from '../../scenario/schema/schema';
import { SITE_LIMITS } from '../../scenario/schema/site-limits';
import { gravityOf } from '../../scenario/units';
import { required, requiredAcceleration } from '../require';

/** A short motion is followed by stillness up to this time, in s, so that the column is seen to ring. */
const SHORTEST_DURATION = 4;
const MOST_STILL_SAMPLES = 4000;

/** The share of a history's peak that its samples must reach. */
const CAUGHT_PEAK = 0.9;

/** The acceleration of the rock, in the scenario's units, and the field that holds it. */
export function inputMotion(scenario: Scenario): {
  acceleration: Samples;
  field: string;
  warnings: string[];
} {
  const field = scenario.bedrockMotion ? 'bedrockMotion' : 'ground';
  const { history: spec, scale = 1, direction } = requiredAcceleration(scenario, field);
  const step = HISTORIES[spec.kind].sampleStep?.(valuesOf(spec));
  if (step === undefined) {
    throw new InputError(
      `A "${spec.kind}" acceleration never ends, so it has no Fourier transform. Use a record, a pulse or a sine.`,
      `${field}.history`,
    );
  }
  const history = toHistory(spec, scenario.time?.duration, `${field}.history`);
  const lastKnot = history.knots[history.knots.length - 1];
  const end = lastKnot < Infinity ? lastKnot : required(scenario, 'time').duration;
  const last = Math.round(end / step);
  const count = Math.max(last, Math.min(Math.round(SHORTEST_DURATION / step), MOST_STILL_SAMPLES)) + 1;
  if (count > SITE_LIMITS.samples) {
    const needed = `${plural(count, 'sample')} at ${formatNumber(step)} s`;
    throw new InputError(
      `This "${spec.kind}" history needs ${needed}, and a site takes ${plural(SITE_LIMITS.samples, 'sample')}. Use a shorter or a smoother motion.`,
      `${field}.history`,
    );
  }
  const factor = scale * gravityOf(scenario);
  const values = new Float64Array(count);
  for (let i = 0; i <= last; i++) values[i] = factor * valueAt(history, i * step);
  const warnings = direction === 'y' ? ['The motion is vertical, but a site is shaken sideways by it.'] : [];
  if (spec.kind === 'table' && maxAbs(values) < CAUGHT_PEAK * Math.abs(factor) * peakOfHistory(history, end))
    warnings.push(
      `The table’s peak falls between samples ${formatNumber(step)} s apart, or before t = 0. Space its points evenly.`,
    );
  return { acceleration: { step, values }, field, warnings };
}

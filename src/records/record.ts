import { InputError } from '../engine/errors';
import { maxAbs } from '../engine/linalg/vector';
import { formatNumber } from '../scenario/numbers';
import type { HistorySpec } from '../scenario/schema';
import { STANDARD_GRAVITY } from '../scenario/units';

/** In m/s². */
export const ACCELERATION_UNITS = {
  g: STANDARD_GRAVITY,
  'm/s2': 1,
  'cm/s2': 0.01,
  gal: 0.01,
  'in/s2': 0.0254,
};

export type AccelerationUnit = keyof typeof ACCELERATION_UNITS;

export const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as AccelerationUnit[];

/** A series as its file gives it. */
export interface RawRecord {
  times: number[];
  values: number[];
  /** Only if the file states it. */
  unit?: AccelerationUnit;
  warnings: string[];
}

/** No earthquake on record has shaken the ground harder, in g. */
const PLAUSIBLE_PEAK = 5;

/** The record in g: as samples if its times are even from zero, and as a table if not. */
export function toGroundHistory({ times, values, unit: stated, warnings }: RawRecord, unit = stated) {
  if (!unit) {
    throw new InputError(`The file does not state its unit. Give one of ${UNIT_NAMES.join(', ')}.`);
  }
  const inG =
    unit === 'g' ? values : values.map((value) => (value * ACCELERATION_UNITS[unit]) / STANDARD_GRAVITY);
  const duration = times[times.length - 1];
  const step = Number(((duration - times[0]) / (times.length - 1)).toPrecision(12));
  const isEven = times.every((t, i) => Math.abs(t - i * step) < 1e-3 * step);
  const history: HistorySpec = isEven
    ? { kind: 'samples', step, values: inG }
    : { kind: 'table', points: times.map((t, i) => [t, inG[i]]) };
  const peak = maxAbs(inG);
  const doubt = `The peak is ${formatNumber(peak)} g, more than any recorded earthquake. Is the unit really ${unit}?`;
  return { history, step, duration, peak, warnings: peak > PLAUSIBLE_PEAK ? [...warnings, doubt] : warnings };
}

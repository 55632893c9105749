/** From a file and the user's answers to a series, or to the questions that still stand in its way. */
import { InputError } from '../engine/errors';
import { maxAbs } from '../engine/linalg/vector';
import { formatNumber, plural } from '../scenario/numbers';
import { STANDARD_GRAVITY } from '../scenario/units';
import { quote } from '../scenario/validation';
import type { Channel, RecordFile, Series } from './record';
import { isEven, meanStep } from './times';
import { ACCELERATION_UNITS, unitText, type AccelerationUnit } from './units';

export type Purpose = 'ground' | 'load';

export const LAYOUTS = ['columns', 'rows'] as const;

export interface Answers {
  unit?: AccelerationUnit;
  step?: number;
  /** From 1. */
  channel?: number;
  layout?: (typeof LAYOUTS)[number];
}

export interface Question {
  about: keyof Answers;
  text: string;
}

interface Doubts {
  questions: Question[];
  warnings: string[];
}

export interface Reading extends Doubts {
  /** In g once there is a unit, and against the sample's number until there is a step. */
  series: Series;
  channel: number;
  step?: number;
  unit?: AccelerationUnit;
}

/** No earthquake on record has shaken the ground harder, in g. */
const PLAUSIBLE_PEAK = 5;
/** A bare grid wider than an instrument's three components is as likely one series along the rows. */
const LIKELY_COLUMNS = 3;
/** Up to this many points, a table may be a sketch with whole seconds between them. */
const SKETCH_POINTS = 10;

function chooseChannel(
  { channels, alongRows }: RecordFile,
  purpose: Purpose,
  answers: Answers,
  doubts: Doubts,
) {
  if (answers.layout === 'rows' && alongRows) return { number: 1, channel: alongRows };
  if (answers.layout === 'rows' && channels.length > 1) {
    throw new InputError('This file has separate channels, and cannot be read along its rows.');
  }
  const wanted = purpose === 'ground' ? 'acceleration' : 'force';
  const fitting = [wanted, undefined].map((kind) => channels.findIndex(({ quantity }) => quantity === kind));
  const number = answers.channel ?? (fitting.find((index) => index >= 0) ?? 0) + 1;
  const channel = channels.at(number - 1);
  if (!channel)
    throw new InputError(
      `There is no channel ${number}: the file has ${plural(channels.length, 'channel')}.`,
    );
  if (answers.channel === undefined && channels.length > 1) {
    if (alongRows && !answers.layout && channels.length > LIKELY_COLUMNS) {
      const text = `Are these ${channels.length} columns separate channels, or one series that runs along the rows?`;
      doubts.questions.push({ about: 'layout', text });
    } else {
      doubts.warnings.push(
        `The file has ${channels.length} channels; this is channel ${number}, ${quote(channel.name)}.`,
      );
    }
  }
  return { number, channel };
}

function checkQuantity({ quantity = 'acceleration' }: Channel, purpose: Purpose, doubts: Doubts): void {
  if (quantity === 'acceleration') return;
  if (purpose === 'ground') {
    const text = `This is a ${quantity} record. A ground motion needs the acceleration.`;
    doubts.questions.push({ about: 'channel', text });
  } else if (quantity !== 'force')
    doubts.warnings.push(`This is a ${quantity} record; its numbers are used as they are.`);
}

function timesOf(
  channel: Channel,
  purpose: Purpose,
  given: number | undefined,
  { questions, warnings }: Doubts,
) {
  const { clock, values } = channel;
  const written = clock && meanStep(clock.times);
  // Whole numbers without a unit may be milliseconds, or count the rows.
  const isDoubtful = written !== undefined && written >= 1 && !clock?.hasUnit;
  const stated = isDoubtful ? channel.step : (written ?? channel.step);
  const mustAsk = !isDoubtful || (purpose === 'ground' && values.length > SKETCH_POINTS);
  const step = given ?? stated ?? (mustAsk ? undefined : written);
  const overruled = [stated, channel.step].find(
    (other) => other && step && Math.abs(other / step - 1) > 1e-3,
  );
  if (step && overruled) {
    warnings.push(
      `The file states a step of ${formatNumber(overruled, 6)} s; ${formatNumber(step, 6)} s is used.`,
    );
  }
  if (!step) {
    const text = isDoubtful
      ? `The times go up by ${formatNumber(written)}, with no unit: they may be milliseconds or row numbers. What is the step in seconds?`
      : 'The file does not state its time step.';
    questions.push({ about: 'step', text });
  } else if (!given && !stated) warnings.push('The times have no unit, and were taken as seconds.');
  if (!clock || !written || !step) return { step, times: values.map((_, i) => i * (step ?? 1)) };

  if (clock.repeatedAt && purpose === 'ground') {
    throw new InputError(`Line ${clock.repeatedAt}: the time is the same as the one before.`);
  }
  const [start] = clock.times;
  const isShifted = start < 0 || (purpose === 'ground' && start > 1.5 * written);
  if (isShifted)
    warnings.push(`The times start at ${formatNumber(start, 10)}, and were moved to start at 0.`);
  if (purpose === 'ground' && !isEven(clock.times)) {
    warnings.push(
      'The time steps are uneven. The points keep their own times, and the step given is their mean.',
    );
  }
  // A column that only numbers the rows starts the record at its first row, whether that is 0 or 1.
  const origin = isShifted || (written === 1 && step !== 1) ? start : 0;
  return { step, times: clock.times.map((t) => (t - origin) * (step / written)) };
}

function valuesOf(
  channel: Channel,
  purpose: Purpose,
  given: Answers['unit'],
  { questions, warnings }: Doubts,
) {
  const unit = given ?? channel.unit;
  if (!unit) {
    const isAcceleration = channel.quantity ? channel.quantity === 'acceleration' : purpose === 'ground';
    const text = `The file does not state its unit. Its largest value is ${formatNumber(maxAbs(channel.values))}.`;
    if (isAcceleration) questions.push({ about: 'unit', text });
    return { values: channel.values };
  }
  if (channel.unit && ACCELERATION_UNITS[channel.unit] !== ACCELERATION_UNITS[unit]) {
    warnings.push(`The file states ${unitText(channel.unit)}; ${unitText(unit)} is used.`);
  }
  const factor = ACCELERATION_UNITS[unit] / STANDARD_GRAVITY;
  const values = channel.values.map((value) => value * factor);
  const peak = maxAbs(values);
  if (peak > PLAUSIBLE_PEAK) {
    const text = `The peak would be ${formatNumber(peak)} g, more than any recorded earthquake. Is the unit really ${unitText(unit)}?`;
    if (given) warnings.push(text);
    else questions.push({ about: 'unit', text });
  }
  return { unit, values };
}

export function interpret(file: RecordFile, purpose: Purpose, answers: Answers): Reading {
  const doubts: Doubts = { questions: [], warnings: [] };
  const { number, channel } = chooseChannel(file, purpose, answers, doubts);
  doubts.warnings.push(...channel.warnings);
  checkQuantity(channel, purpose, doubts);
  const { step, times } = timesOf(channel, purpose, answers.step, doubts);
  const { unit, values } = valuesOf(channel, purpose, answers.unit, doubts);
  if (maxAbs(values) === 0) doubts.warnings.push('Every value is zero.');
  return { series: { times, values }, channel: number, step, unit, ...doubts };
}

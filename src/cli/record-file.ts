import * as z from 'zod';
import { InputError } from '../engine/errors';
import { interpret, LAYOUTS, type Answers, type Purpose } from '../records/interpret';
import { readRecord } from '../records/read';
import { checkSeries, summarise } from '../records/series';
import { UNIT_NAMES } from '../records/units';
import { count, positive } from '../scenario/fields';
import { parseNumber } from '../scenario/numbers';
import { STANDARD_GRAVITY } from '../scenario/units';
import { validate } from '../scenario/validation';
import { readBytes } from './read-file';

export const answersSchema = z.strictObject({
  unit: z.enum(UNIT_NAMES).optional(),
  step: positive.optional(),
  channel: count.optional(),
  layout: z.enum(LAYOUTS).optional(),
});

const CHOICES = { unit: `one of ${UNIT_NAMES.join(', ')}`, step: 'seconds', layout: LAYOUTS.join(' or ') };

/** A question that is still open is an error. `spell` names the flag or the field that answers it. */
export function readRecordFile(
  path: string,
  purpose: Purpose,
  answers: Answers,
  spell: (key: string) => string,
) {
  const { series, questions, warnings } = interpret(readRecord(readBytes(path)), purpose, answers);
  const asked = questions.map(({ about, text }) =>
    about === 'channel' ? text : `${text} Give ${spell(about)} (${CHOICES[about]}).`,
  );
  if (asked.length > 0) throw new InputError(asked.join(' '));
  checkSeries(series);
  return { series, warnings };
}

/** The peak is in m/s². */
export function describeRecord(path: string, flags: Partial<Record<keyof Answers, string>>) {
  const { shape } = answersSchema;
  const number = (text?: string) => text && (parseNumber(text) ?? text);
  const answers = {
    unit: validate(shape.unit, flags.unit, ['--unit']),
    step: validate(shape.step, number(flags.step), ['--step']),
    channel: validate(shape.channel, number(flags.channel), ['--channel']),
    layout: validate(shape.layout, flags.layout, ['--layout']),
  };
  const { series, warnings } = readRecordFile(path, 'ground', answers, (key) => `--${key}`);
  const { step, count, peak, peakTime } = summarise(series);
  return { step, count, peak: Number((peak * STANDARD_GRAVITY).toPrecision(12)), peakTime, warnings };
}

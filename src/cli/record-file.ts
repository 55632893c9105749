import { toDigits } from '../math/scalars';
import { InputError } from '../math/errors';
import { LayoutError } from '../records/errors';
import { interpret, type Purpose } from '../records/interpret';
import { isMarked } from '../records/layout';
import type { RecordOptions } from '../records/options-schema';
import { readRecord } from '../records/read';
import { checkSeries, summarise } from '../records/series';
import { readSheets } from '../records/files/sheets';
import { UNIT_NAMES } from '../records/units';
import { STANDARD_GRAVITY } from '../scenario/units';
import { readBytes } from './read-file';
import { flagOf, optionsOfFlags } from './record-options';

const CHOICES = { unit: `one of ${UNIT_NAMES.join(', ')}`, step: 'seconds', layout: 'columns or rows' };

/** Names the flag or the field that gives an option. */
type Spell = (option: keyof RecordOptions) => string;

async function readChannels(path: string, purpose: Purpose, options: RecordOptions, spell: Spell) {
  try {
    const file = readRecord(await readSheets(readBytes(path)), options);
    return { file, ...interpret(file, purpose, options) };
  } catch (error) {
    if (!(error instanceof LayoutError) || isMarked(options)) throw error;
    throw new InputError(
      `${error.message} If the file is sound, say where its numbers are with ${spell('firstLine')} and ${spell('lastLine')}, ` +
        `and what they are with ${spell('timeColumn')} and ${spell('valueColumn')}, or ${spell('layout')}.`,
    );
  }
}

/** A question that is still open is an error. */
export async function readRecordFile(path: string, purpose: Purpose, options: RecordOptions, spell: Spell) {
  const reading = await readChannels(path, purpose, options, spell);
  const asked = reading.questions.map(({ about, text }) =>
    about === 'channel' ? text : `${text} Give ${spell(about)} (${CHOICES[about]}).`,
  );
  if (asked.length > 0) throw new InputError(asked.join(' '));
  checkSeries(reading.series);
  return reading;
}

/** The peak is in m/s². */
export async function describeRecord(path: string, flags: Record<string, unknown>) {
  const spell: Spell = (option) => `--${flagOf(option)}`;
  const { file, channel, series, warnings } = await readRecordFile(
    path,
    'ground',
    optionsOfFlags(flags),
    spell,
  );
  const { step, count, peak, peakTime } = summarise(series);
  return {
    step,
    count,
    peak: toDigits(peak * STANDARD_GRAVITY, 12),
    peakTime,
    format: file.format,
    channel,
    channels: file.channels.map(({ name }) => name),
    warnings,
  };
}

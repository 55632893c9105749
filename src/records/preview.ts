/** A file's record as the user has chosen it: one channel, trimmed and scaled. */
import { faultOf } from '../math/errors';
import { interpret, type Answers, type Purpose, type Reading } from './interpret';
import type { RecordFile, Series } from './record';
import { checkSeries, scaleToPeak, trim } from './series';

export interface Choices extends Answers {
  from?: number;
  to?: number;
  peak?: number;
}

export interface Preview {
  reading?: Reading;
  /** Trimmed and scaled. */
  series?: Series;
  /** The time in the whole record at which the series starts. */
  offset?: number;
  problem?: string;
}

export function previewOf(file: RecordFile, purpose: Purpose, choices: Choices): Preview {
  let reading: Reading | undefined;
  try {
    reading = interpret(file, purpose, choices);
    if (reading.questions.length > 0) return { reading };
    const kept = trim(reading.series, choices.from, choices.to);
    const series = choices.peak ? scaleToPeak(kept, choices.peak) : kept;
    checkSeries(series);
    return { reading, series, offset: kept.offset };
  } catch (error) {
    return { reading, problem: faultOf(error).message };
  }
}

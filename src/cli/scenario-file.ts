import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { faultOf, InputError } from '../engine/errors';
import { decodeText, encodingWarnings } from '../records/decode';
import type { Purpose } from '../records/interpret';
import { seriesHistory } from '../records/series';
import { parseJson } from '../scenario/json';
import { restoreScenario } from '../scenario/restore';
import type { Scenario } from '../scenario/schema';
import { isRecord, quote, validate } from '../scenario/validation';
import { readBytes } from './read-file';
import { answersSchema, readRecordFile } from './record-file';

const fileHistory = answersSchema.extend({ kind: z.literal('file'), path: z.string() });

/** Reads a scenario, with each `file` history replaced by its record. */
export function readScenarioFile(path: string): { scenario: Scenario; warnings: string[] } {
  const bytes = readBytes(path);
  const value = parseJson(decodeText(bytes));
  const warnings = encodingWarnings(bytes);

  function inlineRecord(owner: unknown, field: string, purpose: Purpose): void {
    if (!isRecord(owner) || !isRecord(owner.history) || owner.history.kind !== 'file') return;
    const spec = validate(fileHistory, owner.history, [field]);
    try {
      const record = readRecordFile(resolve(dirname(path), spec.path), purpose, spec, quote);
      owner.history = seriesHistory(record.series);
      warnings.push(...record.warnings.map((warning) => `${spec.path}: ${warning}`));
    } catch (error) {
      throw new InputError(faultOf(error).message, { field });
    }
  }

  if (isRecord(value)) {
    for (const field of ['ground', 'bedrockMotion']) inlineRecord(value[field], `${field}.history`, 'ground');
    if (Array.isArray(value.supportMotions))
      value.supportMotions.forEach((motion, i) =>
        inlineRecord(motion, `supportMotions[${i}].history`, 'ground'),
      );
    if (Array.isArray(value.loads))
      value.loads.forEach((load, i) => inlineRecord(load, `loads[${i}].history`, 'load'));
  }
  return { scenario: restoreScenario(value), warnings };
}

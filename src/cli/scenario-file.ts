import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { faultOf, InputError } from '../math/errors';
import { decodeText, encodingWarnings } from '../records/files/decode';
import type { Purpose } from '../records/interpret';
import { recordOptions } from '../records/options-schema';
import { seriesHistory } from '../records/series';
import { parseJson } from '../scenario/files/json';
import { restoreScenario, type CheckedScenario } from '../catalogue/restore';
import { isRecord, quote, validate } from '../scenario/schema/validation';
import { readBytes } from './read-file';
import { readRecordFile } from './record-file';

const fileHistory = recordOptions.extend({ kind: z.literal('file'), path: z.string() });

const LISTS = [
  ['supportMotions', 'ground'],
  ['loads', 'load'],
] as const;

/** Reads a scenario, with each `file` history replaced by its record. */
export async function readScenarioFile(
  path: string,
): Promise<{ scenario: CheckedScenario; warnings: string[] }> {
  const bytes = readBytes(path);
  const value = parseJson(decodeText(bytes));
  const warnings = encodingWarnings(bytes);

  async function inlineRecord(owner: unknown, field: string, purpose: Purpose): Promise<void> {
    if (!isRecord(owner) || !isRecord(owner.history) || owner.history.kind !== 'file') return;
    const spec = validate(fileHistory, owner.history, [field]);
    try {
      const record = await readRecordFile(resolve(dirname(path), spec.path), purpose, spec, quote);
      owner.history = seriesHistory(record.series);
      warnings.push(...record.warnings.map((warning) => `${spec.path}: ${warning}`));
    } catch (error) {
      throw new InputError(faultOf(error).message, field);
    }
  }

  if (isRecord(value)) {
    for (const field of ['ground', 'bedrockMotion'])
      await inlineRecord(value[field], `${field}.history`, 'ground');
    for (const [field, purpose] of LISTS) {
      const owners: unknown[] = Array.isArray(value[field]) ? value[field] : [];
      for (const [i, owner] of owners.entries()) await inlineRecord(owner, `${field}[${i}].history`, purpose);
    }
  }
  return { scenario: restoreScenario(value), warnings };
}

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { faultOf, InputError } from '../engine/errors';
import { readCsv } from '../records/csv';
import { checkFileSize, decodeText } from '../records/decode';
import { toGroundHistory, UNIT_NAMES } from '../records/record';
import { isRecord, parseJson, restoreScenario } from '../scenario/restore';
import type { Scenario } from '../scenario/schema';
import { validate } from '../scenario/validation';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function readText(path: string): string {
  try {
    checkFileSize(statSync(path).size);
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot read ${path}: ${CAUSES[code] ?? code}.`) : error;
  }
}

const fileHistory = z.strictObject({
  kind: z.literal('file'),
  path: z.string(),
  unit: z.enum(UNIT_NAMES).optional(),
});

/** Reads a scenario, with each `file` history replaced by its record. */
export function readScenarioFile(path: string): { scenario: Scenario; warnings: string[] } {
  const value = parseJson(readText(path));
  const warnings: string[] = [];

  function inlineRecord(owner: unknown, field: string): void {
    if (!isRecord(owner) || !isRecord(owner.history) || owner.history.kind !== 'file') return;
    const spec = validate(fileHistory, owner.history, [field]);
    try {
      const record = toGroundHistory(readCsv(readText(resolve(dirname(path), spec.path))), spec.unit);
      owner.history = record.history;
      warnings.push(...record.warnings);
    } catch (error) {
      throw new InputError(faultOf(error).message, { field });
    }
  }

  if (isRecord(value)) {
    inlineRecord(value.ground, 'ground.history');
    if (Array.isArray(value.loads))
      value.loads.forEach((load, i) => inlineRecord(load, `loads[${i}].history`));
  }
  return { scenario: restoreScenario(value), warnings };
}

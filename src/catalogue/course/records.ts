/** From the names of a course's records back to their numbers. */
import * as z from 'zod';
import { InputError, problemOf } from '../../math/errors';
import { getOrCompute } from '../../math/lists';
import { decodeText } from '../../records/files/decode';
import { recordOptions } from '../../records/options-schema';
import { previewOf } from '../../records/preview';
import { roundedHistory } from '../../records/series';
import { parseJson } from '../../scenario/files/json';
import {
  checksumOf,
  isTabulated,
  nameOf,
  nameRecord,
  namesRecords,
  ownersIn,
} from '../../scenario/links/named-records';
import { positive, real } from '../../scenario/schema/fields';
import { validate } from '../../scenario/schema/validation';
import { cite, isJson, nameBeside, titleFrom, type Folder } from './folder';
import { hash } from '../../math/hash';

const referenceSchema = recordOptions.extend({
  kind: z.literal('course'),
  name: z.string(),
  check: z.string().optional(),
  purpose: z.enum(['ground', 'load']).optional(),
  from: real.optional(),
  to: real.optional(),
  peak: positive.optional(),
});

export type Reference = z.infer<typeof referenceSchema>;

/** A short link could otherwise keep the page reading, or fill its memory. */
const MOST = { records: 50, points: 5e6 };

/** A history of fewer points is short enough to stay in a link. */
const NAMED_POINTS = 100;

const MISSING = ' (missing)';

function pointsIn({ values, points }: { values?: unknown; points?: unknown }): number {
  const list = values ?? points;
  return Array.isArray(list) ? list.length : 0;
}

const readJson = async (folder: Folder, name: string) => parseJson(decodeText(await folder.read(name)));

/**
 * The JSON of a scenario or a lesson. Each path to a record becomes that record's name. A record that the file holds
 * itself is from now on named after the file.
 */
export async function readCourseFile(folder: Folder, name: string): Promise<unknown> {
  const content = await readJson(folder, name);
  for (const { owner, history } of ownersIn(content)) {
    const { path, ...options } = history;
    if (history.kind === 'file' && typeof path === 'string')
      owner.history = { ...options, kind: 'course', name: nameBeside(name, path) };
    else if (isTabulated(history) && pointsIn(history) >= NAMED_POINTS && !nameOf(history))
      nameRecord(history, { kind: 'course', name, check: checksumOf(history) });
  }
  return content;
}

async function readHistory(folder: Folder, reference: Reference): Promise<object> {
  const { name, check, purpose = 'ground' } = reference;
  if (isJson(name)) {
    const histories = ownersIn(await readJson(folder, name)).map(({ history }) => history);
    const held = histories.find((history) => isTabulated(history) && checksumOf(history) === check);
    if (held) return held;
    throw new InputError('That file has changed, and no longer holds this record.');
  }
  const { file, refusal } = await folder.parseRecord(new Blob([await folder.read(name)]), reference);
  if (!file) throw new InputError(refusal?.message ?? 'It holds no record.');
  const { series, reading, problem } = previewOf(file, purpose, reference);
  if (series) return roundedHistory(series);
  throw new InputError(problem ?? reading?.questions.map(({ text }) => text).join(' ') ?? '');
}

/** Zeros, under the name of the record, so that the address keeps that name. Their step tells one from another. */
function standInFor(reference: Reference): object {
  const history = { kind: 'samples', step: 1 + hash(JSON.stringify(reference)) / 2 ** 32, values: [0, 0] };
  nameRecord(history, reference);
  return history;
}

/** A motion's label says when it is a stand-in, since the notice can be dismissed. */
function relabel(motion: Record<string, unknown>, name: string, isMissing: boolean): void {
  const label = typeof motion.label === 'string' ? motion.label.replace(MISSING, '') : undefined;
  motion.label = isMissing ? (label ?? titleFrom(name)).slice(0, 130) + MISSING : label;
}

export interface Filled<T> {
  content: T;
  /** Names each record that is missing or has changed. */
  problems: string[];
}

/**
 * A scenario, a document or a lesson, as JSON, with numbers in the place of each name of a record. If it `isStrict`,
 * a record that cannot be read is an InputError.
 */
export async function fillRecords<T>(
  folder: Folder,
  given: T,
  { isStrict = false } = {},
): Promise<Filled<T>> {
  if (!namesRecords(given)) return { content: given, problems: [] };
  const content = structuredClone(given);
  const problems = new Set<string>();
  const readings = new Map<string, Promise<object>>();
  let points = 0;

  async function historyFor(reference: Reference): Promise<object> {
    const { name, check } = reference;
    const history = await getOrCompute(readings, JSON.stringify(reference), () => {
      if (readings.size < MOST.records) return readHistory(folder, reference);
      throw new InputError(`At most ${MOST.records} records can be named at once.`);
    });
    points += pointsIn(history);
    if (points > MOST.points)
      throw new InputError(`The records have more than ${MOST.points / 1e6} million points in all.`);
    if (check !== undefined && check !== checksumOf(history)) {
      problems.add(
        `The course’s record ${cite(name)} has changed since this link was made. It is used as it is now, so the results may differ.`,
      );
    }
    nameRecord(history, { ...reference, check: checksumOf(history) });
    return history;
  }

  for (const { owner, history, list } of ownersIn(content)) {
    if (history.kind !== 'course') continue;
    const name = String(history.name);
    const named = { purpose: list === 'loads' ? 'load' : undefined, ...history };
    let reference: Reference | undefined;
    let found: object | undefined;
    try {
      reference = validate(referenceSchema, named);
      found = await historyFor(reference);
    } catch (error) {
      const problem = `The course’s record ${cite(name)} was not read. ${problemOf(error)}`;
      if (isStrict) throw new InputError(problem);
      problems.add(`${problem} Zeros stand in for it, and all else is as it was.`);
    }
    owner.history = found ?? standInFor(reference ?? { kind: 'course', name });
    if (list === 'ground' || list === 'bedrockMotion') relabel(owner, name, !found);
  }
  return { content, problems: [...problems] };
}

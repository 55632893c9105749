/** The index of the course folder. A static host lists no directory, so this file does. */
import * as z from 'zod';
import { inField, InputError, problemOf } from '../../math/errors';
import { decodeText, encodingWarnings } from '../../records/files/decode';
import { parseJson } from '../../scenario/files/json';
import { isRecord, validate } from '../../scenario/schema/validation';
import { checkName, titleFrom } from './folder';

export const INDEX_FILE = 'index.json';
export const INDEX_VERSION = 1;

export const INDEX_LIMITS = { bytes: 2e6, entries: 500, title: 200, summary: 300 };

export interface Entry {
  name: string;
  title: string;
  summary?: string;
}

export type Listing = Record<'records' | 'scenarios' | 'lessons', Entry[]>;

export const EMPTY_LISTING: Listing = { records: [], scenarios: [], lessons: [] };

const list = z.array(z.unknown()).max(INDEX_LIMITS.entries).default([]);

const indexSchema = z.strictObject({
  course: z.literal(INDEX_VERSION),
  records: list,
  scenarios: list,
  lessons: list,
});

const entrySchema = z.strictObject({
  name: z.string(),
  title: z.string().trim().max(INDEX_LIMITS.title).optional(),
  summary: z.string().trim().max(INDEX_LIMITS.summary).optional(),
});

/** A faulty entry is left out and named in `problems`. Any other fault throws an InputError. */
export function readListing(bytes: Uint8Array): Listing & { problems: string[] } {
  const content = parseJson(decodeText(bytes));
  if (isRecord(content) && typeof content.course === 'number' && content.course > INDEX_VERSION)
    throw new InputError('It was made by a newer Timestep Lab.');
  const index = validate(indexSchema, content);
  const problems = encodingWarnings(bytes);

  function entriesOf(kind: keyof Listing): Entry[] {
    const entries = new Map<string, Entry>();
    for (const [i, given] of index[kind].entries()) {
      try {
        const entry = validate(entrySchema, typeof given === 'string' ? { name: given } : given, [kind, i]);
        const name = inField(`${kind}[${i}].name`, () => checkName(entry.name.trim()));
        entries.set(name, { ...entry, name, title: entry.title || titleFrom(name) });
      } catch (error) {
        problems.push(problemOf(error));
      }
    }
    return [...entries.values()];
  }
  return {
    records: entriesOf('records'),
    scenarios: entriesOf('scenarios'),
    lessons: entriesOf('lessons'),
    problems,
  };
}

/**
 * The user's own scenarios, in IndexedDB. An entry is never changed: a save puts a new entry in place of
 * the one that it grew from. So two tabs that edit one entry end with two entries, and overwrite nothing.
 */
import { createStore, del, get, keys, promisifyRequest, set } from 'idb-keyval';
import * as z from 'zod';
import { InputError, problemOf } from '../../math/errors';
import { compact, expand } from '../../scenario/compact';
import { LABS } from '../../scenario/links/link';
import { restoreRunnable } from '../../catalogue/restore';
import { isRecord, validate } from '../../scenario/schema/validation';
import type { Screen } from '../../catalogue/screen';

const ENTRY_VERSION = 1;

const entrySchema = z.object({
  version: z.literal(ENTRY_VERSION),
  savedAt: z.int().min(0).max(8e15),
  lab: z.enum(LABS).catch(LABS[0]),
  view: z.unknown().optional(),
  scenario: z.unknown(),
});

export interface Readable {
  key: string;
  title: string;
  savedAt: number;
  page: Screen;
}

export interface Unreadable {
  key: string;
  title: string;
  problem: string;
  /** As much of the scenario as there is. */
  content: unknown;
}

export type Entry = Readable | Unreadable;

const shelf = createStore('timestep-lab', 'scenarios');

/** Keys sort by time. */
export const newKey = (time = Date.now()) => `${time}-${Math.random().toString(36).slice(2)}`;

/** Stores a page, and removes `replaced` in the same transaction. Returns whether that was still there. */
export function putEntry(key: string, { lab, scenario, view }: Screen, replaced?: string): Promise<boolean> {
  return shelf('readwrite', async (store) => {
    store.put(
      { version: ENTRY_VERSION, savedAt: parseInt(key), lab, view, scenario: compact(scenario) },
      key,
    );
    const count = replaced ? store.count(replaced) : undefined;
    if (replaced) store.delete(replaced);
    await promisifyRequest(store.transaction);
    return count?.result === 1;
  });
}

/** Returns the function that puts the entry back. */
export async function deleteEntry(key: string): Promise<() => Promise<void>> {
  const stored: unknown = await get(key, shelf);
  await del(key, shelf);
  return () => set(key, stored, shelf);
}

/** A view that cannot be read is no reason to lose the scenario. */
function restoreWork(scenario: unknown, view: unknown) {
  try {
    return restoreRunnable({ scenario, view });
  } catch {
    return restoreRunnable({ scenario });
  }
}

function restoreEntry(key: string, stored: unknown): Entry {
  const content = isRecord(stored) ? (stored.scenario ?? stored) : stored;
  const title = (isRecord(content) && typeof content.title === 'string' && content.title) || 'Untitled';
  try {
    if (isRecord(stored) && Number(stored.version) > ENTRY_VERSION) {
      throw new InputError('It was saved by a newer Timestep Lab.');
    }
    const { savedAt, lab, view, scenario } = validate(entrySchema, stored);
    return { key, title, savedAt, page: { lab, ...restoreWork(scenario, view) } };
  } catch (error) {
    return { key, title, content, problem: problemOf(error) };
  }
}

export async function readEntry(key: string): Promise<Entry | undefined> {
  const stored: unknown = await get(key, shelf);
  return stored === undefined ? undefined : restoreEntry(key, expand(stored));
}

/** The newest first. */
export async function listEntries(limit = Infinity): Promise<Entry[]> {
  const newest = (await keys<string>(shelf)).reverse().slice(0, limit);
  return (await Promise.all(newest.map(readEntry))).filter((entry) => entry !== undefined);
}

export function storageProblem(error: unknown): string {
  return error instanceof DOMException && error.name === 'QuotaExceededError'
    ? 'The browser’s storage is full.'
    : 'The browser does not let this page use its storage.';
}

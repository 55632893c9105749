/**
 * A link names a record of the site's course folder in place of holding its numbers. A scenario always holds the
 * numbers, and a record is known by their checksum. So it keeps its name through any edit that leaves them as they are.
 */
import { mapInside } from '../compact';
import { isRecord } from '../schema/validation';
import { hash } from '../../math/hash';

/** It stands in the place of a history. Any further fields say how the file is read. */
export interface RecordName {
  kind: 'course';
  /** The file's path within the folder. */
  name: string;
  /** The checksum of the history. */
  check?: string;
}

/** Before a file's name, in a link's `example` or `lesson`. */
export const COURSE_PREFIX = 'course:';

type Node = Record<string, unknown>;

/** By checksum: the records that this page has read from the folder. */
const names = new Map<string, RecordName>();

const checksums = new WeakMap<object, string>();

/** Whether a value is a history that is given point by point. */
export const isTabulated = (value: unknown): value is Node =>
  isRecord(value) && (value.kind === 'samples' || value.kind === 'table');

/** Released links hold this, so it must not change. */
export function checksumOf(history: object): string {
  const { step, values, points } = history as Node;
  const checksum = checksums.get(history) ?? hash(JSON.stringify(points ?? [step, values])).toString(36);
  checksums.set(history, checksum);
  return checksum;
}

/** From now on, links give this name for a history with these numbers. */
export function nameRecord<Name extends RecordName>(history: object, name: Name): void {
  names.set(checksumOf(history), name);
}

export const nameOf = (history: unknown) =>
  names.size > 0 && isTabulated(history) ? names.get(checksumOf(history)) : undefined;

/** Whatever has a history, in a scenario, a document or a lesson. `list` is the field that holds it. */
export function ownersIn(value: unknown, list = ''): { owner: Node; history: Node; list: string }[] {
  if (Array.isArray(value)) return value.flatMap((item) => ownersIn(item, list));
  if (!isRecord(value)) return [];
  if (isRecord(value.history)) return [{ owner: value, history: value.history, list }];
  return Object.entries(value).flatMap(([key, item]) => ownersIn(item, key));
}

export const namesRecords = (content: unknown) =>
  ownersIn(content).some(({ history }) => history.kind === 'course');

export function withRecordsNamed<T>(content: T): T {
  const named = (value: unknown): unknown =>
    isTabulated(value) ? (nameOf(value) ?? value) : mapInside(value, named);
  return names.size > 0 ? (named(content) as T) : content;
}

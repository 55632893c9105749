/** A course folder on disk. */
import { readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { checkName, isJson, NOT_IN_FOLDER, titleFrom, type Folder } from '../catalogue/course/folder';
import {
  INDEX_FILE,
  INDEX_LIMITS,
  INDEX_VERSION,
  readListing,
  type Entry,
  type Listing,
} from '../catalogue/course/listing';
import { fillRecords, readCourseFile } from '../catalogue/course/records';
import { restoreScenario, type CheckedScenario } from '../catalogue/restore';
import { InputError, problemOf, unlessFaulty } from '../math/errors';
import { encodingWarnings } from '../records/files/decode';
import { OpenedFile } from '../records/files/opened-file';
import { previewOf } from '../records/preview';
import { summarise } from '../records/series';
import { toJsonFile } from '../scenario/files/file';
import { formatNumber, plural } from '../scenario/numbers';
import { isRecord } from '../scenario/schema/validation';
import { readBytes } from './read-file';

/** Throws an InputError if there is no such folder. A symbolic link that leads out of it is not followed. */
export function folderAt(directory: string): Folder {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`There is no folder ${directory}.`);
  const root = join(realpathSync(directory), sep);
  return {
    async read(name) {
      const path = await realpath(join(root, checkName(name))).catch(() => undefined);
      if (!path?.startsWith(root)) throw new InputError(NOT_IN_FOLDER);
      return new Uint8Array(readBytes(path));
    },
    parseRecord: (file, layout) => new OpenedFile(file).read(layout),
  };
}

/** In the order that a person expects: week2 before week10. */
function* namesIn(directory: string, within = ''): Generator<string> {
  const found = readdirSync(join(directory, within), { withFileTypes: true });
  found.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  for (const entry of found.filter(({ name }) => !name.startsWith('.'))) {
    if (entry.isDirectory()) yield* namesIn(directory, `${within}${entry.name}/`);
    else yield within + entry.name;
  }
}

async function scenarioFrom(folder: Folder, given: unknown, warnings: string[]): Promise<CheckedScenario> {
  const { content, problems } = await fillRecords(folder, given, { isStrict: true });
  warnings.push(...problems);
  return restoreScenario(content);
}

/** A scenario of the folder, as the page reads it. A link to it then names its records. */
export async function readCourseScenario(directory: string, path: string) {
  const folder = folderAt(directory);
  const warnings = encodingWarnings(readBytes(path));
  const name = relative(directory, path).replaceAll(sep, '/');
  if (name.startsWith('../')) throw new InputError(`${path} is not in the course folder ${directory}.`);
  return { scenario: await scenarioFrom(folder, await readCourseFile(folder, name), warnings), warnings };
}

interface Described extends Partial<Entry> {
  kind: keyof Listing;
  warnings: string[];
}

const firstSentence = (text?: string) => text?.trim().split(/(?<=[.?!])\s/)[0];

async function describeJson(folder: Folder, name: string): Promise<Described> {
  const content = await readCourseFile(folder, name);
  const warnings = encodingWarnings(await folder.read(name));
  if (isRecord(content) && 'lesson' in content) {
    const { title, steps } = content;
    const summary = Array.isArray(steps) ? `A lesson of ${plural(steps.length, 'step')}.` : undefined;
    return { kind: 'lessons', title: typeof title === 'string' ? title : undefined, summary, warnings };
  }
  const { title, note } = await scenarioFrom(folder, content, warnings);
  return { kind: 'scenarios', title, summary: firstSentence(note), warnings };
}

async function describeRecord(folder: Folder, name: string): Promise<Described> {
  const { file, refusal } = await folder.parseRecord(new Blob([await folder.read(name)]), {});
  if (!file) throw new InputError(refusal?.message ?? 'It holds no record.');
  const { series, reading, problem } = previewOf(file, 'ground', {});
  if (!series) {
    const doubts = reading?.questions.map(({ text }) => text).join(' ') || problem;
    return {
      kind: 'records',
      warnings: [`Whoever takes it as a ground motion will be asked about this: ${doubts}`],
    };
  }
  const { peak, duration } = summarise(series);
  return { kind: 'records', summary: `${formatNumber(peak)} g, ${formatNumber(duration)} s`, warnings: [] };
}

/** The index of the files that are there now. A record's file has no title, so it keeps the one in the last index. */
export async function listCourse(directory: string) {
  const folder = folderAt(directory);
  const last = unlessFaulty(() => readListing(readBytes(join(directory, INDEX_FILE))));
  const listing: Listing = { records: [], scenarios: [], lessons: [] };
  const warnings: string[] = [];
  for (const name of namesIn(directory)) {
    if (name === INDEX_FILE) continue;
    try {
      const file = await (isJson(name) ? describeJson : describeRecord)(folder, name);
      if (listing[file.kind].length === INDEX_LIMITS.entries)
        throw new InputError(`A course may have up to ${INDEX_LIMITS.entries} ${file.kind}.`);
      const title = file.title?.trim() || last?.records.find((record) => record.name === name)?.title;
      listing[file.kind].push({
        name,
        title: (title ?? titleFrom(name)).slice(0, INDEX_LIMITS.title),
        summary: file.summary?.slice(0, INDEX_LIMITS.summary),
      });
      warnings.push(...file.warnings.map((warning) => `${name}: ${warning}`));
    } catch (error) {
      warnings.push(`${name} is left out. ${problemOf(error)}`);
    }
  }
  return { listing, text: toJsonFile({ course: INDEX_VERSION, ...listing }), warnings };
}

/** The command `course`. */
export async function writeCourseIndex(directory: string): Promise<void> {
  const { listing, text, warnings } = await listCourse(directory);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  const path = join(directory, INDEX_FILE);
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as NodeJS.ErrnoException).code}.`);
  }
  const [records, scenarios, lessons] = Object.entries(listing).map(([kind, { length }]) =>
    plural(length, kind.slice(0, -1)),
  );
  console.log(`${path} lists ${records}, ${scenarios} and ${lessons}.`);
}

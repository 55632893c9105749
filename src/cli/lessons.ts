/** The commands that take a lesson. */
import { readFile, writeFile } from 'node:fs/promises';
import { analyse } from '../catalogue/analyse';
import { restoreWithRecords } from '../lessons/format';
import { lessonTitle, markedQuestionsOf, type Lesson } from '../lessons/lesson';
import { collect, type Received, type Rejected } from '../lessons/marking/collect';
import { markHandIn, marksTable, problemsOf, type Marked } from '../lessons/marking/marks';
import type { Solve } from '../lessons/results';
import { scormPackage } from '../lessons/scorm/package';
import { faultOf, InputError, problemOf } from '../math/errors';
import { decodeText } from '../records/files/decode';
import { toCsv } from '../scenario/files/csv';
import { parseJson } from '../scenario/files/json';
import { readBytes } from './read-file';
import { fillRecords } from '../catalogue/course/records';
import { folderAt } from './course';

const solve: Solve = (scenario) => Promise.resolve(analyse(scenario));

/** `course` is the folder with any records that the lesson names. */
export async function readLesson(path: string, course?: string): Promise<Lesson> {
  const bytes = readBytes(path);
  try {
    return await restoreWithRecords(parseJson(decodeText(bytes)), (content) => {
      if (course === undefined)
        throw new InputError('It names a record of a course. Give its folder with --course.');
      return fillRecords(folderAt(course), content, { isStrict: true });
    });
  } catch (error) {
    throw new InputError(`${path} was not read. ${problemOf(error)}`);
  }
}

/** A student's name must not be able to write to the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ');

/** Gives the marks as CSV, and a line for all that was not marked. */
export async function markFiles(lesson: Lesson, paths: string[]) {
  if (markedQuestionsOf(lesson).length === 0)
    throw new InputError(`“${printable(lessonTitle(lesson))}” has no question that gives points.`);
  const unread: Rejected[] = [];
  const files = paths.flatMap((name): Received[] => {
    try {
      return [{ name, bytes: readBytes(name) }];
    } catch (error) {
      unread.push({ source: name, cause: faultOf(error).message });
      return [];
    }
  });
  const { handIns, rejected } = collect(lesson, files);
  const students: Marked[] = [];
  for (const handIn of handIns) students.push(await markHandIn(lesson, handIn, solve));
  const warnings = [
    ...[...unread, ...rejected].map(({ source, cause }) => `${source} is not marked. ${cause}`),
    ...students.flatMap((marked) => problemsOf(marked).map((problem) => `${marked.student.id}: ${problem}`)),
  ];
  return {
    csv: students.length > 0 ? toCsv(marksTable(lesson, students)) : undefined,
    warnings: warnings.map(printable),
  };
}

export async function writeScorm(lesson: Lesson, path: string): Promise<void> {
  if (!/\.zip$/i.test(path)) throw new InputError(`The package is a ZIP file, so ${path} must end in .zip.`);
  const zip = await scormPackage(lesson, (name) => readFile(new URL(`../app/${name}`, import.meta.url)));
  await writeFile(path, zip).catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot write ${path}: ${code === 'ENOENT' ? 'there is no such folder' : code}.`);
  });
}

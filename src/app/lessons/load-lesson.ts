import { packLesson, restoreWithRecords } from '../../lessons/format';
import type { Lesson } from '../../lessons/lesson';
import { checkFileSize, decodeText } from '../../records/files/decode';
import { parseJson } from '../../scenario/files/json';
import { unpack } from '../../scenario/links/link';
import { COURSE_PREFIX } from '../../scenario/links/named-records';
import { fillCourseRecords, readCourseLesson } from '../../state/course';
import { lessonFrom } from '../../studies/lessons';

const lessonIn = (content: unknown) => restoreWithRecords(content, (named) => fillCourseRecords(named, true));

/** `source` is the value of `lesson` in a link: a packed lesson, a file of the course, or the id of a guided one. */
export async function loadLesson(source: string): Promise<Lesson> {
  if (/^\d/.test(source)) return lessonIn(unpack(source));
  if (source.startsWith(COURSE_PREFIX))
    return lessonIn(await readCourseLesson(source.slice(COURSE_PREFIX.length)));
  return lessonFrom(source);
}

export async function readLessonFile(file: File): Promise<Lesson> {
  checkFileSize(file.size);
  return lessonIn(parseJson(decodeText(new Uint8Array(await file.arrayBuffer()))));
}

export async function sourceOf(content: unknown): Promise<string> {
  return packLesson(await lessonIn(content));
}

import { restoreLesson } from '../../lessons/format';
import type { Lesson } from '../../lessons/lesson';
import { checkFileSize, decodeText } from '../../records/files/decode';
import { parseJson } from '../../scenario/files/json';
import { lessonFrom } from '../../studies/lessons';

/** `source` is the value of `lesson` in a link. */
export async function loadLesson(source: string): Promise<Lesson> {
  return lessonFrom(source);
}

export async function readLessonFile(file: File): Promise<Lesson> {
  checkFileSize(file.size);
  return restoreLesson(parseJson(decodeText(new Uint8Array(await file.arrayBuffer()))));
}

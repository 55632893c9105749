/** The answers that this browser keeps: for each lesson, those of every student who has used it here. */
import * as z from 'zod';
import type { Lesson } from '../../lessons/lesson';
import { normalId } from '../../lessons/variants';
import { keyOf, NO_WORK, studentSchema, workSchema, type Student, type Work } from '../../lessons/work';

const entrySchema = z.object({
  version: z.literal(1),
  /** The one who worked last. */
  student: studentSchema.optional(),
  works: z.array(z.tuple([z.string(), workSchema])),
});

type Entry = z.infer<typeof entrySchema>;

/** A guided lesson keeps its progress when a release rewords it. */
const itemOf = (lesson: Lesson & { id?: string }) => `timestep-lab-answers ${lesson.id ?? keyOf(lesson)}`;

function readEntry(lesson: Lesson): Entry {
  try {
    return entrySchema.parse(JSON.parse(localStorage.getItem(itemOf(lesson)) ?? ''));
  } catch {
    return { version: 1, works: [] };
  }
}

export const lastStudent = (lesson: Lesson) => readEntry(lesson).student;

export const storedWork = (lesson: Lesson, student?: Student): Work =>
  new Map(readEntry(lesson).works).get(normalId(student?.id ?? '')) ?? NO_WORK;

/** Returns whether the browser has taken it. */
export function storeWork(lesson: Lesson, student: Student | undefined, work: Work): boolean {
  const works = [...new Map(readEntry(lesson).works).set(normalId(student?.id ?? ''), work)];
  try {
    localStorage.setItem(itemOf(lesson), JSON.stringify({ version: 1, student, works } satisfies Entry));
    return true;
  } catch {
    return false;
  }
}

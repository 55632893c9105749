/** A hand-in is a code such as `handin[1.eJy…]`. It holds the answers and no marks, as those are worked out again. */
import * as z from 'zod';
import { faultOf, InputError, unlessFaulty } from '../../math/errors';
import { pack, unpack } from '../../scenario/links/link';
import { validate } from '../../scenario/schema/validation';
import { lessonTitle, questionsOf, type Lesson } from '../lesson';
import { LESSON_LIMITS } from '../schema';
import { keyOf, studentSchema, valueSchema, type Student, type Work } from '../work';

const HAND_IN_VERSION = 1;

/** A mail program may break a code over several lines, and put > before each. */
const CODE = /handin\[([^[\]]*)(\]?)/g;
const ADDED_BY_MAIL = /[\s>]/g;

const handInSchema = z.object({
  lesson: z.string().max(20),
  title: z.string().max(LESSON_LIMITS.title),
  student: studentSchema,
  /** By the student's own clock. */
  at: z.iso.datetime(),
  answers: z.array(valueSchema.nullable()).max(LESSON_LIMITS.questions),
});

export type HandIn = z.infer<typeof handInSchema>;

export function handInCode(lesson: Lesson, student: Student, { answers }: Work, at: Date): string {
  const handIn: HandIn = {
    lesson: keyOf(lesson),
    title: lessonTitle(lesson),
    student,
    at: at.toISOString(),
    answers: questionsOf(lesson).map(({ index }) => answers[index]?.value ?? null),
  };
  return `handin[${pack(JSON.stringify({ handIn: HAND_IN_VERSION, ...handIn }))}]`;
}

/** The lines above the code are for people. Only the code is read. */
export const handInFile = (lesson: Lesson, { id, name }: Student, code: string) =>
  `Timestep Lab hand-in\n${[lessonTitle(lesson), name, id].join('\n').replaceAll('handin[', 'handin [')}\n\n${code}\n`;

/** Every code in a text, as the function that reads it or throws an InputError. */
export const codesIn = (text: string) =>
  Array.from(text.matchAll(CODE), ([, packed, end]) => (): HandIn => {
    if (!end) throw new InputError('Its code is cut off.');
    const content = unlessFaulty(() => unpack(packed.replace(ADDED_BY_MAIL, '')));
    if (!content) throw new InputError('Its code is damaged.');
    if (Number(content.handIn) > HAND_IN_VERSION)
      throw new InputError('It was made by a newer Timestep Lab.');
    try {
      return validate(handInSchema, content);
    } catch (error) {
      const { field, message } = faultOf(error);
      throw new InputError(`Its code has a fault in ${field}. ${message}`);
    }
  });

/** A lecturer's own lesson as a file and in a link. Both hold the same JSON. */
import * as z from 'zod';
import { faultOf, InputError } from '../math/errors';
import { LIMITS } from '../scenario/schema/limits';
import { LABS, pack, unpack } from '../scenario/links/link';
import { structureIn } from '../scenario/model';
import { restoreDocument } from '../catalogue/restore';
import { isRecord, validate } from '../scenario/schema/validation';
import type { Lesson, Step } from './lesson';
import { written } from '../scenario/parameters/expressions';

const LESSON_VERSION = 1;

export const LESSON_LIMITS = { steps: 50, title: 200, note: 5000 };

const stepSchema = z.strictObject({
  note: z.string().max(LESSON_LIMITS.note).default(''),
  lab: z.enum(LABS),
  scenario: z.unknown(),
  view: z.unknown().optional(),
});

const lessonSchema = z.strictObject({
  lesson: z.literal(LESSON_VERSION),
  title: z.string().max(LESSON_LIMITS.title).default(''),
  steps: z.array(stepSchema).min(1).max(LESSON_LIMITS.steps),
});

export const lessonTitle = ({ title }: Lesson) => title.trim() || 'Untitled lesson';

export function toContent({ title, steps }: Lesson) {
  return {
    lesson: LESSON_VERSION,
    title,
    steps: steps.map(({ note, screen }) => ({ note, ...screen, scenario: written(screen.scenario) })),
  };
}

function restoreStep({ note, lab, ...doc }: z.infer<typeof stepSchema>, index: number): Step {
  try {
    const { scenario, view } = restoreDocument(doc);
    const { time, methods } = scenario;
    const model = structureIn(scenario);
    if (!model || !time || !methods?.length)
      throw new InputError('Its scenario needs a model of a structure, a time and a method.');
    return { note, screen: { lab, view, scenario: { ...scenario, model, time, methods } } };
  } catch (error) {
    const { message, field } = faultOf(error);
    throw new InputError(`Step ${index + 1} has a fault${field ? ` in ${field}` : ''}. ${message}`);
  }
}

/** The one way in for a lesson from outside. */
export function restoreLesson(content: unknown): Lesson {
  if (isRecord(content) && typeof content.lesson === 'number' && content.lesson > LESSON_VERSION)
    throw new InputError('This lesson was made by a newer Timestep Lab.');
  if (isRecord(content) && typeof content.lesson === 'string') {
    throw new InputError(
      `Its field "lesson" is the format's version, and must be the number ${LESSON_VERSION}. Write numbers without quotes.`,
    );
  }
  const { title, steps } = validate(lessonSchema, content);
  return { title, steps: steps.map(restoreStep) };
}

/** Refuses a text that would be too large to open again. */
export function checkLessonSize(text: string): string {
  const limit = Math.min(LIMITS.unpackedLinkBytes, LIMITS.fileBytes);
  if (new Blob([text]).size <= limit) return text;
  throw new InputError(
    `This lesson is larger than ${limit / 1e6} MB. Remove a step that holds a long record.`,
  );
}

export const packLesson = (lesson: Lesson) => pack(checkLessonSize(JSON.stringify(toContent(lesson))));

export const unpackLesson = (value: string) => restoreLesson(unpack(value));

/** A lesson as a file and in a link. Both hold the same JSON. */
import * as z from 'zod';
import { restoreDocument, restoreScenario } from '../catalogue/restore';
import { faultOf, InputError } from '../math/errors';
import { LABS, pack } from '../scenario/links/link';
import { structureIn } from '../scenario/model';
import { name } from '../scenario/schema/fields';
import { LIMITS } from '../scenario/schema/limits';
import { FORMAT_VERSION } from '../scenario/schema/schema';
import { isRecord, validate } from '../scenario/schema/validation';
import { questionsOf, type Lesson, type Step } from './lesson';
import { LESSON_LIMITS, questionSchema, rangeSchema, resultSchema, text } from './schema';
import { fromPlainText } from './texts';
import { shortDocument, withoutDefaults } from '../scenario/links/short';
import { namesRecords } from '../scenario/links/named-records';

const LESSON_VERSION = 2;

const parts = z.array(name.toLowerCase()).max(500).default([]);

const stepSchema = z.strictObject({
  note: text.default(''),
  lab: z.enum(LABS),
  scenario: z.unknown(),
  view: z.unknown().optional(),
  questions: z.array(questionSchema).default([]),
  results: z.array(resultSchema).max(LESSON_LIMITS.results).default([]),
  hide: parts,
  hideUntilAnswered: parts,
  explanation: text.default(''),
});

const lessonSchema = z.strictObject({
  lesson: z.literal([1, LESSON_VERSION]),
  title: z.string().max(LESSON_LIMITS.title).default(''),
  variants: z.array(rangeSchema).max(LIMITS.parameters).default([]),
  steps: z.array(stepSchema).min(1).max(LESSON_LIMITS.steps),
});

const withoutEmpty = <T extends Record<string, string | unknown[]>>(fields: T) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value.length > 0)) as Partial<T>;

/** With every record whole, unless `documentOf` names those of the course. */
export function toContent({ title, variants, steps }: Lesson, documentOf = withoutDefaults) {
  return {
    lesson: LESSON_VERSION,
    title,
    ...withoutEmpty({ variants }),
    steps: steps.map(({ screen, ...step }) => ({
      ...withoutEmpty(step),
      lab: screen.lab,
      ...documentOf(screen),
    })),
  };
}

function restoreStep({ lab, scenario: given, view: shown, ...step }: z.infer<typeof stepSchema>): Step {
  const { scenario, view } = restoreDocument({ scenario: given, view: shown });
  const { time, methods } = scenario;
  const model = structureIn(scenario);
  if (!model || !time || !methods?.length)
    throw new InputError('Its scenario needs a model of a structure, a time and a method.');
  for (const result of step.results)
    if (result.kind === 'field' && result.analysis)
      restoreScenario({ version: FORMAT_VERSION, analysis: result.analysis });
  return { ...step, screen: { lab, view, scenario: { ...scenario, model, time, methods } } };
}

function inStep<T>(index: number, compute: () => T): T {
  try {
    return compute();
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
      `Its field "lesson" is the format's version, and must be a number such as ${LESSON_VERSION}. Write numbers without quotes.`,
    );
  }
  const { lesson: version, steps, ...rest } = validate(lessonSchema, content);
  // The notes of version 1 are plain text.
  const noteOf = version === 1 ? fromPlainText : String;
  const lesson = {
    ...rest,
    steps: steps.map((step, i) => inStep(i, () => restoreStep({ ...step, note: noteOf(step.note) }))),
  };
  if (questionsOf(lesson).length > LESSON_LIMITS.questions)
    throw new InputError(`A lesson has at most ${LESSON_LIMITS.questions} questions.`);
  return lesson;
}

/** Refuses a text that would be too large to open again. */
export function checkLessonSize(json: string): string {
  const limit = Math.min(LIMITS.unpackedLinkBytes, LIMITS.fileBytes);
  if (new Blob([json]).size <= limit) return json;
  throw new InputError(
    `This lesson is larger than ${limit / 1e6} MB. Remove a step that holds a long record.`,
  );
}

/** For a link, which names the course's records unless it is to open on any site. */
export const packLesson = (lesson: Lesson, documentOf = shortDocument) =>
  pack(checkLessonSize(JSON.stringify(toContent(lesson, documentOf))));

/**
 * `fill` puts in the course's records, rejects if one is missing, and tells of those that have changed. The lesson
 * is refused in both cases, since its answers would be wrong.
 */
export async function restoreWithRecords(
  given: unknown,
  fill: (content: unknown) => Promise<{ content: unknown; problems: string[] }>,
): Promise<Lesson> {
  const { content, problems } = namesRecords(given) ? await fill(given) : { content: given, problems: [] };
  if (problems.length > 0)
    throw new InputError(
      'A record in the course folder has changed since this link was made. Ask for a new link.',
    );
  return restoreLesson(content);
}

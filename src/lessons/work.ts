/** What one student has done in a lesson. */
import * as z from 'zod';
import { sumOf } from '../math/lists';
import { markedQuestionsOf, pointsOf, questionsOf, type Lesson, type Question } from './lesson';
import { moveSchema } from './schema';
import { hash } from '../math/hash';

export const valueSchema = z.union([z.number(), moveSchema]);

/** A course system may send an ID or a name of this many characters. */
const LONGEST_NAME = 255;

export const studentSchema = z.object({
  id: z.string().max(LONGEST_NAME),
  name: z.string().max(LONGEST_NAME),
});

const answerSchema = z.object({
  /** A course system may have had no room for it. */
  value: valueSchema.optional(),
  /** Missing until the answer has been judged. Only then does it count as a try. */
  isRight: z.boolean().optional(),
  tries: z.int().min(0),
});

export const workSchema = z.object({
  /** By the question's index in the lesson. */
  answers: z.record(z.string(), answerSchema.optional()),
  /** The indices of the steps that have ever been done. */
  done: z.array(z.int()),
});

export type Student = z.infer<typeof studentSchema>;
export type Answer = z.infer<typeof answerSchema>;
export type Work = z.infer<typeof workSchema>;

export const NO_WORK: Work = { answers: {}, done: [] };

/**
 * Names a lesson by what it asks. A lecturer may correct a note, an answer or a tolerance, and the stored answers
 * and the hand-ins still belong to it. Both hold this key, so it must never change.
 */
export function keyOf(lesson: Lesson): string {
  const ranges = lesson.variants.map(({ id, min, max, step }) => [id, min, max, step]);
  const asked = questionsOf(lesson).map(({ question }) => [
    question.kind,
    question.text,
    ...('options' in question ? question.options : []),
  ]);
  return hash(JSON.stringify([lesson.title, ranges, asked])).toString(36);
}

export const attemptsLeft = (question: Question, answer?: Answer) =>
  (('attempts' in question && question.attempts) || Infinity) - (answer?.tries ?? 0);

/** Whether the question needs nothing more. A prediction is judged only when its step is done. */
export const isSettled = (question: Question, answer?: Answer) =>
  !!answer && (question.kind === 'prediction' || answer.isRight || attemptsLeft(question, answer) <= 0);

export function scoreOf(lesson: Lesson, isRight: (index: number) => boolean | undefined) {
  const marked = markedQuestionsOf(lesson);
  const tidy = (sum: number) => Number(sum.toFixed(6));
  const points = tidy(sumOf(marked, ({ question, index }) => (isRight(index) ? pointsOf(question) : 0)));
  const outOf = tidy(sumOf(marked, ({ question }) => pointsOf(question)));
  return { points, outOf, percent: Number(((100 * points) / (outOf || 1)).toFixed(2)) };
}

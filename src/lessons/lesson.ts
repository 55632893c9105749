/** What a lesson is made of, be it built in or a lecturer's own. */
import type * as z from 'zod';
import type { Screen } from '../catalogue/screen';
import type { moveSchema, questionSchema, rangeSchema, resultSchema } from './schema';

export type Question = z.infer<typeof questionSchema>;
export type QuestionOf<K extends Question['kind']> = Extract<Question, { kind: K }>;

/** A question that is answered with the lab's own controls. */
export type Task = QuestionOf<'goal' | 'method'>;

export type NamedResult = z.infer<typeof resultSchema>;

/** The values that a parameter takes in the variants. */
export type Range = z.infer<typeof rangeSchema>;

/** The changes that lead from a step's scenario to another. */
export type Move = z.infer<typeof moveSchema>;

export interface Step {
  screen: Screen;
  note: string;
  questions: Question[];
  results: NamedResult[];
  /** The ids of the parts of the page that are left out, and of those that wait for the answers. */
  hide: string[];
  hideUntilAnswered: string[];
  /** Shown once the step is done. */
  explanation: string;
}

export interface Lesson {
  title: string;
  variants: Range[];
  steps: Step[];
}

export const stepOn = (screen: Screen): Step => ({
  screen,
  note: '',
  questions: [],
  results: [],
  hide: [],
  hideUntilAnswered: [],
  explanation: '',
});

export const lessonTitle = ({ title }: Lesson) => title.trim() || 'Untitled lesson';

export const isTask = (question: Question): question is Task =>
  question.kind === 'goal' || question.kind === 'method';

export const pointsOf = (question: Question) => (question.kind === 'prediction' ? 0 : question.points);

/** Every question, with the index of its step and its own `index` in the whole lesson. */
export const questionsOf = ({ steps }: Lesson) =>
  steps
    .flatMap(({ questions }, step) => questions.map((question) => ({ question, step })))
    .map((placed, index) => ({ ...placed, index }));

/** The questions that give points. They alone have a `number`, from 1. */
export const markedQuestionsOf = (lesson: Lesson) =>
  questionsOf(lesson)
    .filter(({ question }) => pointsOf(question) > 0)
    .map((placed, i) => ({ ...placed, number: i + 1 }));

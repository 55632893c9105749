/** Tries a lesson for many students before any of them meets it. */
import { InputError, unlessFaulty } from '../math/errors';
import { namesIn, parseExpression } from '../math/expression/parse';
import { expectedOf, judge } from './judge';
import { isTask, markedQuestionsOf, type Lesson, type Question, type Step, type Task } from './lesson';
import { outcomeOf, placeholdersOf, poseStep, scopeOf, type PosedStep } from './posed-step';
import { solveField, type Solve } from './results';
import { variantFor, variantWith, type Variant } from './variants';
import { getOrCompute, present } from '../math/lists';
import { formatValue } from './texts';

const SAMPLE_STUDENTS = 40;

/** The ID of a sample student, counted from 1. */
export const sampleStudent = (number: number) => `student-${number}`;

/** The ends of this many ranges are tried in every combination. */
const CORNER_RANGES = 4;

export interface Trial {
  /** A corner of the ranges is no student's. */
  student?: string;
  variant: Variant;
  /** For each question of the lesson, its answer if that is a number. */
  answers: (number | undefined)[];
  problems: string[];
}

/** There are none while a range is faulty. */
export function samplesOf({ variants }: Lesson): Pick<Trial, 'student' | 'variant'>[] {
  if (variants.some(({ min, max }) => min >= max)) return [];
  if (variants.length === 0) return [{ student: sampleStudent(1), variant: {} }];
  const students = Array.from({ length: SAMPLE_STUDENTS }, (_, i) => sampleStudent(i + 1));
  const corners = Array.from({ length: 2 ** Math.min(variants.length, CORNER_RANGES) }, (_, corner) => ({
    variant: variantWith(variants, (_, i) => (corner >> (i % CORNER_RANGES)) & 1),
  }));
  return [...students.map((student) => ({ student, variant: variantFor(variants, student) })), ...corners];
}

async function tryTask(task: Task, step: PosedStep, solve: Solve): Promise<undefined> {
  if (task.kind === 'goal' && task.conditions.length === 0) throw new InputError('It has no condition.');
  if (task.kind === 'goal' && task.conditions.some(({ atLeast, atMost }) => !atLeast && !atMost))
    throw new InputError('A condition has no bound.');
  if ((await judge(task, [], step, solve)).isRight) throw new InputError('It is met before any change.');
  if (!task.solution) throw new InputError('It has no solution yet, so nothing shows that it can be met.');
  const { isRight, problem, checks = [] } = await judge(task, task.solution, step, solve);
  const missed = checks.filter(({ isMet }) => !isMet).map(({ label }) => `“${label}”`);
  if (!isRight) throw new InputError(`Your solution misses ${missed.join(', ')}. ${problem ?? ''}`.trim());
}

async function tryQuestion(question: Question, step: PosedStep, solve: Solve): Promise<number | undefined> {
  if (!question.text.trim()) throw new InputError('It has no text.');
  if (isTask(question)) return tryTask(question, step, solve);
  const expected = await expectedOf(question, scopeOf(step, solve));
  if (question.kind !== 'number') {
    if (question.options.some((option) => !option.trim())) throw new InputError('An option has no text.');
  } else if (!question.absolute && Math.abs(expected) < 1e-12) {
    throw new InputError(
      'Its answer is 0, which a tolerance in per cent cannot widen. Give one in its unit.',
    );
  }
  return expected;
}

async function tryScreen(given: Step, variant: Variant, solve: Solve): Promise<PosedStep> {
  const step = poseStep(given, variant);
  await solveField({}, step.start, solve);
  const scope = scopeOf(step, solve);
  for (const expression of placeholdersOf(step)) await scope(expression);
  return step;
}

export async function tryVariant(lesson: Lesson, variant: Variant, solve: Solve) {
  const answers: Trial['answers'] = [];
  const problems: string[] = [];
  for (const [i, given] of lesson.steps.entries()) {
    const { value: step, problem } = await outcomeOf(() => tryScreen(given, variant, solve));
    if (problem) problems.push(`Step ${i + 1}: ${problem}`);
    for (const [j, question] of given.questions.entries()) {
      const outcome = step && (await outcomeOf(() => tryQuestion(question, step, solve)));
      if (outcome?.problem) problems.push(`Step ${i + 1}, question ${j + 1}: ${outcome.problem}`);
      answers.push(outcome?.value);
    }
  }
  return { answers, problems };
}

/** Each problem once, with the first variant that has it. */
export function findingsOf(trials: Trial[]): string[] {
  const placeOf = (problem: string) => problem.replace(/\d[\d.e−-]*(?![^:]*:)/g, '');
  const failures = trials.flatMap(({ variant, problems }) =>
    problems.map((problem) => ({ variant, problem })),
  );
  const groups = new Map<string, typeof failures>();
  for (const failure of failures) getOrCompute(groups, placeOf(failure.problem), () => []).push(failure);
  return Array.from(groups.values(), ({ 0: { problem, variant }, length }) => {
    const values = Object.entries(variant).map(([id, value]) => `${id} = ${formatValue(value)}`);
    return length === trials.length
      ? problem
      : `${problem} This is so in ${length} of ${trials.length} variants, as with ${values.join(', ')}.`;
  });
}

/** What is wrong whatever the numbers. */
export function faultsOf(lesson: Lesson): string[] {
  const { title, variants, steps } = lesson;
  const used = steps.flatMap((step) => [
    ...(step.screen.scenario.parameters ?? []).map(({ id }) => id),
    ...placeholdersOf(step).flatMap((text) =>
      namesIn(unlessFaulty(() => parseExpression(text)) ?? 0).map(({ name }) => name),
    ),
  ]);
  return [
    ...present(
      !title.trim() && markedQuestionsOf(lesson).length > 0 && 'It has no title to name its hand-ins by.',
    ),
    ...variants.flatMap(({ id, min, max }) =>
      present(
        min >= max && `The range of ${id} must end above its start.`,
        !used.includes(id) && `No step has a parameter ${id} or shows its value, so students cannot know it.`,
      ),
    ),
  ];
}

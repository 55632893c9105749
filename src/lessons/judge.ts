/** Whether an answer is right. The player, the marking and the composer's trial all ask here. */
import { InputError } from '../math/errors';
import type { Runnable } from '../scenario/examples/shorthand';
import { formatNumber } from '../scenario/numbers';
import { isTask, type Move, type Question, type QuestionOf, type Task } from './lesson';
import { checkMethod, onMethods } from './method-checks';
import { afterMove, controlName, controlsOf, moveBetween, parameterControl } from './moves';
import { checkNames, outcomeOf, scopeOf, type PosedStep, type Scope } from './posed-step';
import { atLeastAtMost, type Check } from './checks';
import type { Solve } from './results';
import { LESSON_LIMITS } from './schema';

/** The number of an option, a number, or the move that meets a task. */
export type Value = number | Move;

export interface Verdict {
  isRight: boolean;
  /** Of a task. */
  checks?: Check[];
  /** Why a task's checks could not be made, or why one has no reading. */
  problem?: string;
  /** Of the other questions. */
  expected?: number;
}

const LIST = new Intl.ListFormat('en-GB');

/** Rejects with an InputError if the question is at fault. */
export async function expectedOf(question: Exclude<Question, Task>, scope: Scope): Promise<number> {
  const expected = await scope(question.answer);
  if (!Number.isFinite(expected)) throw new InputError('Its answer is not a finite number.');
  if (question.kind !== 'number' && !(expected - 1 in question.options))
    throw new InputError(`Its answer, ${formatNumber(expected)}, is not the number of an option.`);
  return expected;
}

/** The slack keeps an answer that lies exactly on the edge from being lost to round-off. */
const isNear = (value: number, expected: number, { tolerance, absolute }: QuestionOf<'number'>) =>
  Math.abs(value - expected) <= tolerance * (absolute ? 1 : Math.abs(expected)) + 1e-12 * Math.abs(expected);

/** The answer to a task that the page gives. */
export function moveFor({ kind }: Task, start: Runnable, end: Runnable): Move {
  const move = moveBetween(start, end);
  return kind === 'method' ? onMethods(move) : move;
}

/** The controls that a goal lets a student change. A drawn parameter is never among them. */
export const allowedBy = ({ controls }: QuestionOf<'goal'>, { variant }: PosedStep) =>
  controls.filter((control) => !Object.keys(variant).map(parameterControl).includes(control));

/** Why a move is no answer to a task at all, if it is not. */
export function refusalOf(task: Task, move: Move, step: PosedStep): string | undefined {
  const remedy = 'Start the step again: your answers stay.';
  if (move.length > LESSON_LIMITS.changes) return `Too much has changed. ${remedy}`;
  if (task.kind === 'method') return undefined;
  const allowed = allowedBy(task, step);
  const others = controlsOf(move, step.start).filter((control) => !allowed.includes(control));
  const [may, has] = [allowed, others].map((list) => LIST.format(list.map(controlName)));
  return has ? `You have changed ${has}, but only ${may || 'nothing'} may change here. ${remedy}` : undefined;
}

async function judgeGoal(
  goal: QuestionOf<'goal'>,
  move: Move,
  step: PosedStep,
  solve: Solve,
): Promise<Verdict> {
  // The bounds are those of the step as it starts, so that "half of today's peak" stands still.
  const atStart = scopeOf(step, solve);
  const bound = (expression?: string) => (expression ? atStart(expression) : undefined);
  const moved = await outcomeOf(() => {
    const refusal = refusalOf(goal, move, step);
    if (refusal) throw new InputError(refusal);
    return Promise.resolve(scopeOf(step, solve, afterMove(step.start, move)));
  });
  const checks: Check[] = [];
  let { problem } = moved;
  for (const { label, value, unit, atLeast, atMost } of goal.conditions) {
    checkNames(step, value);
    const bounds = { atLeast: await bound(atLeast), atMost: await bound(atMost) };
    const reading = moved.value && (await outcomeOf(() => moved.value(value)));
    problem ??= reading?.problem;
    checks.push(atLeastAtMost(label || value, reading?.value, bounds, unit));
  }
  return { checks, problem, isRight: checks.length > 0 && checks.every(({ isMet }) => isMet) };
}

/** Rejects with an InputError if the question is at fault. A faulty answer is only wrong. */
export async function judge(
  question: Question,
  value: Value,
  step: PosedStep,
  solve: Solve,
): Promise<Verdict> {
  if (!isTask(question)) {
    const expected = await expectedOf(question, scopeOf(step, solve));
    if (typeof value !== 'number') return { isRight: false, expected };
    return {
      isRight: question.kind === 'number' ? isNear(value, expected, question) : value === expected,
      expected,
    };
  }
  if (typeof value === 'number') return { isRight: false };
  if (question.kind === 'goal') return judgeGoal(question, value, step, solve);
  const refusal = refusalOf(question, value, step);
  if (refusal) return { isRight: false, problem: refusal };
  const { checks, problem } = await checkMethod(question, value, step, solve);
  return { checks, problem, isRight: checks.every(({ isMet }) => isMet) };
}

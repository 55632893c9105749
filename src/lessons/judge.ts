/** Whether an answer is right. The player, the marking and the composer's trial all ask here. */
import { InputError } from '../math/errors';
import type { Runnable } from '../scenario/examples/shorthand';
import { formatNumber } from '../scenario/numbers';
import { isTask, type Move, type Question, type QuestionOf, type Task } from './lesson';
import { checkMethod, onMethods } from './method-checks';
import { afterMove, controlName, controlsOf, moveBetween, parameterControl } from './moves';
import { outcomeOf, scopeOf, type PosedStep, type Scope } from './posed-step';
import { atLeastAtMost, type Check } from './checks';
import type { Solve } from './results';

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

function checkControls({ controls }: QuestionOf<'goal'>, move: Move, { start, variant }: PosedStep): void {
  const drawn = Object.keys(variant).map(parameterControl);
  const allowed = controls.filter((control) => !drawn.includes(control));
  const others = controlsOf(move, start).filter((control) => !allowed.includes(control));
  if (others.length === 0) return;
  const [may, has] = [allowed, others].map((list) => LIST.format(list.map(controlName)));
  throw new InputError(
    `You have changed ${has}, but only ${may || 'nothing'} may change. Start the step again.`,
  );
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
    checkControls(goal, move, step);
    return Promise.resolve(scopeOf(step, solve, afterMove(step.start, move)));
  });
  const checks: Check[] = [];
  let { problem } = moved;
  for (const { label, value, unit, atLeast, atMost } of goal.conditions) {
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
  const { checks, problem } = await checkMethod(question, value, step, solve);
  return { checks, problem, isRight: checks.every(({ isMet }) => isMet) };
}

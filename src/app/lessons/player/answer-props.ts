import { useMemo } from 'react';
import { expectedOf, type Value } from '../../../lessons/judge';
import type { Question, Task } from '../../../lessons/lesson';
import { scopeOf, type PosedStep } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import type { Answer } from '../../../lessons/work';
import { useWorkedOut } from '../use-worked-out';

export interface AnswerProps<Q extends Question> {
  question: Q;
  step: PosedStep;
  answer?: Answer;
  /** Why the question could not be judged. */
  fault?: string;
  onSubmit: (value: Value, isRight?: boolean) => void;
}

export const isBeingJudged = ({ answer, fault }: Pick<AnswerProps<Question>, 'answer' | 'fault'>) =>
  !!answer && answer.isRight === undefined && !fault;

/** The right answer, once the question is closed. */
export function useExpected({ question, step }: AnswerProps<Exclude<Question, Task>>, isClosed: boolean) {
  const job = useMemo(
    () => (isClosed ? (solve: Solve) => expectedOf(question, scopeOf(step, solve)) : undefined),
    [isClosed, question, step],
  );
  return useWorkedOut(job).value;
}

import { useMemo, useState } from 'react';
import { judge } from '../../../lessons/judge';
import type { Question, Task } from '../../../lessons/lesson';
import type { PosedStep } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import type { Answer } from '../../../lessons/work';
import { useWorkedOut } from '../use-worked-out';

export interface AnswerProps<Q extends Question> {
  question: Q;
  step: PosedStep;
  answer?: Answer;
  onAnswer: (answer: Answer) => void;
}

/** Judges each number that is submitted. A stored one is judged again, as the lecturer may have corrected the lesson. */
export function useAttempt({ question, step, answer, onAnswer }: AnswerProps<Exclude<Question, Task>>) {
  const stored = typeof answer?.value === 'number' ? answer.value : undefined;
  const [value, submit] = useState(stored);
  const job = useMemo(
    () => (value === undefined ? undefined : (solve: Solve) => judge(question, value, step, solve)),
    [question, value, step],
  );
  const {
    value: verdict,
    problem,
    isCurrent,
  } = useWorkedOut(job, (outcome) => {
    const tries = answer?.tries ?? 0;
    // A fault of the question costs no attempt. The answer is kept, for a corrected lesson to mark.
    if (outcome.value)
      onAnswer({
        value,
        isRight: outcome.value.isRight,
        tries: Math.max(1, tries + Number(value !== stored)),
      });
    else if (value !== stored) onAnswer({ value, isRight: false, tries });
  });
  return { value, submit, expected: verdict?.expected, problem, isWaiting: !!job && !isCurrent };
}

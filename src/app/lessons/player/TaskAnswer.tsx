import { CircleCheck, Wand2 } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { judge, moveFor } from '../../../lessons/judge';
import type { Task } from '../../../lessons/lesson';
import { asPosed } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { isEqual } from '../../../scenario/is-equal';
import { useScenario, useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { useWorkedOut } from '../use-worked-out';
import type { AnswerProps } from './use-attempt';
import { showMove } from './use-step-on-page';

/** Watches the page. Each state in which the controls come to rest is an attempt, and the first that passes counts. */
export function TaskAnswer({ question, step, answer, onAnswer }: AnswerProps<Task>) {
  const scenario = useScenario();
  const isDragging = useStore((state) => state.isDragging);
  const job = useMemo(
    () => async (solve: Solve) => {
      const move = moveFor(question, step.start, asPosed(step, scenario));
      return { move, ...(await judge(question, move, step, solve)) };
    },
    [question, step, scenario],
  );
  const { value: verdict, problem, isCurrent } = useWorkedOut(job);
  const settled = isCurrent && !isDragging ? verdict : undefined;

  const record = useEffectEvent(({ move, isRight, problem: refusal }: NonNullable<typeof settled>) => {
    // Lines with a fault are worth keeping, but not a change that a goal does not allow.
    const isSound = question.kind === 'method' ? move.length <= LESSON_LIMITS.changes : !refusal;
    const isAttempt = isRight || (move.length > 0 && isSound);
    const isStored = isEqual(move, answer?.value);
    if (isStored ? isRight !== answer?.isRight : isAttempt && !answer?.isRight)
      onAnswer({ value: move, isRight, tries: 1 });
  });
  useEffect(() => settled && record(settled), [settled]);

  const isMarked = question.points > 0;
  return (
    <>
      <ul className="checks stack" aria-live="off">
        {verdict?.checks?.map(({ label, demand, reading, isMet }, i) => (
          <li key={i} className={`gauge row ${isMet ? 'met' : ''}`}>
            <span className="grow">
              {label}
              {isMarked && demand && <span className="soft demand">{demand}</span>}
            </span>
            <strong>{reading ?? 'no result'}</strong>
            {isMet && <CircleCheck role="img" aria-label="Reached" />}
          </li>
        )) ??
          (!problem && <li className="gauge">…</li>)}
      </ul>
      {problem && <p className="problem">This question cannot be checked. Tell your lecturer: {problem}</p>}
      {verdict?.problem && !answer?.isRight && <p className="problem">{verdict.problem}</p>}
      {isMarked && answer?.isRight && (
        <p className="outcome row right">
          <CircleCheck aria-hidden />
          Reached. That answer is kept.
        </p>
      )}
      {!isMarked && question.solution && (
        <Button className="start" icon={Wand2} onClick={() => showMove(step, question.solution)}>
          Show me
        </Button>
      )}
    </>
  );
}

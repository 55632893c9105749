import { CircleCheck, Wand2 } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { judge, moveFor, refusalOf } from '../../../lessons/judge';
import type { Task } from '../../../lessons/lesson';
import { asPosed } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import { useScenario, useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { useWorkedOut } from '../use-worked-out';
import type { AnswerProps } from './answer-props';
import { showMove } from './use-step-on-page';
import { QuestionFault } from './AttemptLine';
import { useControlInView } from './use-control-in-view';

/** Watches the page. Each state in which the controls come to rest is an attempt, and the first that passes counts. */
export function TaskAnswer({ question, step, answer, onSubmit }: AnswerProps<Task>) {
  const scenario = useScenario();
  const isDragging = useStore((state) => state.isDragging);
  const move = useMemo(
    () => moveFor(question, step.start, asPosed(step, scenario)),
    [question, step, scenario],
  );
  const {
    value: verdict,
    problem,
    isCurrent,
  } = useWorkedOut(
    useMemo(() => (solve: Solve) => judge(question, move, step, solve), [question, move, step]),
  );
  const isRight = isCurrent && !isDragging ? verdict?.isRight : undefined;

  useControlInView(question, step, !!verdict);

  const submit = useEffectEvent(() => {
    if (isRight || (move.length > 0 && !refusalOf(question, move, step))) onSubmit(move, isRight);
  });
  useEffect(() => {
    if (isRight !== undefined) submit();
  }, [isRight, move]);
  // A student may move on before the verdict is in. Practice need not be kept.
  const isMarked = question.points > 0;
  useEffect(() => (isMarked ? () => submit() : undefined), [isMarked]);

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
      {problem && <QuestionFault fault={problem} />}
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

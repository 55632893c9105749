import { Check, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { QuestionOf } from '../../../lessons/lesson';
import { expectedOf } from '../../../lessons/judge';
import { scopeOf } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import { isSettled } from '../../../lessons/work';
import { Button } from '../../../ui/controls/Button';
import { useWorkedOut } from '../use-worked-out';
import { AttemptLine } from './AttemptLine';
import { Prose } from './Prose';
import { useAttempt, type AnswerProps } from './use-attempt';

interface Props extends AnswerProps<QuestionOf<'choice' | 'prediction'>> {
  isStepDone: boolean;
}

/** A prediction is made at one press, and can be changed until its step is done. A choice waits for Check. */
export function ChoiceAnswer({ isStepDone, ...props }: Props) {
  const { question, step, answer } = props;
  const { value, submit, problem, isWaiting } = useAttempt(props);
  const [chosen, setChosen] = useState(value);
  const isPrediction = question.kind === 'prediction';
  const isClosed = isPrediction ? isStepDone : isSettled(question, answer);
  const { value: expected } = useWorkedOut(
    useMemo(
      () => (isClosed ? (solve: Solve) => expectedOf(question, scopeOf(step, solve)) : undefined),
      [isClosed, question, step],
    ),
  );

  function choose(number: number): void {
    if (isClosed || isWaiting) return;
    setChosen(number);
    if (isPrediction) submit(number);
  }

  function option(text: string, i: number) {
    const number = i + 1;
    const isJudged = isClosed && expected !== undefined;
    const mark = !isJudged ? '' : number === expected ? 'right' : number === chosen ? 'wrong' : '';
    return (
      <button
        key={i}
        type="button"
        className={`option row ${mark}`}
        aria-pressed={number === chosen}
        aria-disabled={isClosed}
        onClick={() => choose(number)}
      >
        <Prose className="grow" isInline>
          {text}
        </Prose>
        {mark === 'right' && <Check role="img" aria-label="The right answer" />}
        {mark === 'wrong' && <X role="img" aria-label="Not right" />}
      </button>
    );
  }

  return (
    <>
      <div
        className="options stack"
        role="group"
        aria-label={isPrediction ? 'Your prediction' : 'Your choice'}
      >
        {question.options.map(option)}
      </div>
      {!isPrediction && !isClosed && (
        <Button className="start" disabled={chosen === value || isWaiting} onClick={() => submit(chosen)}>
          Check
        </Button>
      )}
      {(!isPrediction || problem) && <AttemptLine {...{ question, answer, problem }} />}
    </>
  );
}

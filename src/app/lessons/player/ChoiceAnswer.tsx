import { Check, X } from 'lucide-react';
import { useState } from 'react';
import type { QuestionOf } from '../../../lessons/lesson';
import { isSettled } from '../../../lessons/work';
import { Button } from '../../../ui/controls/Button';
import { AttemptLine } from './AttemptLine';
import { Prose } from './Prose';
import { isBeingJudged, useExpected, type AnswerProps } from './answer-props';

interface Props extends AnswerProps<QuestionOf<'choice' | 'prediction'>> {
  isStepDone: boolean;
}

/** A prediction is made at one press, and can be changed until its step is done. A choice waits for Check. */
export function ChoiceAnswer({ isStepDone, ...props }: Props) {
  const { question, answer, fault, onSubmit } = props;
  const [pending, setPending] = useState<number>();
  const isPrediction = question.kind === 'prediction';
  const isClosed = isPrediction ? isStepDone : isSettled(question, answer);
  const chosen = (isClosed ? undefined : pending) ?? answer?.value;
  const expected = useExpected(props, isClosed);

  function choose(number: number): void {
    if (!isClosed) (isPrediction ? onSubmit : setPending)(number);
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
        <Button
          className="start"
          disabled={chosen === answer?.value || isBeingJudged(props)}
          onClick={() => pending && onSubmit(pending)}
        >
          Check
        </Button>
      )}
      {(!isPrediction || fault) && <AttemptLine {...{ question, answer, fault }} />}
    </>
  );
}

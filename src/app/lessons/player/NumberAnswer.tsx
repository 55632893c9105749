import { useId, useState, type FormEvent } from 'react';
import type { QuestionOf } from '../../../lessons/lesson';
import { formatValue } from '../../../lessons/texts';
import { isSettled } from '../../../lessons/work';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { real } from '../../../scenario/schema/fields';
import { Button } from '../../../ui/controls/Button';
import { commitNumber } from '../../../ui/controls/commit-number';
import { AttemptLine } from './AttemptLine';
import { isBeingJudged, useExpected, type AnswerProps } from './answer-props';

const LABEL = 'Your answer';

export function NumberAnswer(props: AnswerProps<QuestionOf<'number'>>) {
  const { question, answer, fault, onSubmit } = props;
  const { unit = '', tolerance, absolute } = question;
  const [text, setText] = useState(typeof answer?.value === 'number' ? formatNumber(answer.value, 10) : '');
  const [refusal, setRefusal] = useState<string>();
  const noteId = useId();
  const isClosed = isSettled(question, answer);
  const expected = useExpected(props, isClosed && !answer?.isRight);

  /** A text that is no number costs no attempt. */
  function check(event: FormEvent): void {
    event.preventDefault();
    if (isClosed || isBeingJudged(props)) return;
    const typed = text.trim();
    const number = unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed;
    const cause = commitNumber(number, { label: LABEL, rule: real, onChange: onSubmit });
    setRefusal(cause ? `${cause}${unit && ` The unit is ${unit}.`}` : undefined);
  }

  const within = absolute ? `${formatValue(tolerance)} ${unit}`.trim() : formatPercent(tolerance);
  const solution =
    expected === undefined ? '' : `The answer is ${`${formatValue(expected)} ${unit}`.trim()}.`;
  return (
    <>
      <form className="row" onSubmit={check}>
        <input
          className="input grow"
          aria-label={unit ? `${LABEL} (${unit})` : LABEL}
          aria-describedby={noteId}
          aria-invalid={!!refusal}
          autoComplete="off"
          placeholder={tolerance > 0 ? `Within ${within}` : undefined}
          readOnly={isClosed}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {unit && <span className="answer-unit">{unit}</span>}
        <Button type="submit" disabled={isClosed || !text.trim()}>
          Check
        </Button>
      </form>
      <div id={noteId}>
        {refusal ? (
          <p className="problem">{refusal}</p>
        ) : (
          <AttemptLine {...{ question, answer, fault, solution }} />
        )}
      </div>
    </>
  );
}

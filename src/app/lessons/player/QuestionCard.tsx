import { Lightbulb } from 'lucide-react';
import { useState } from 'react';
import { isTask, pointsOf, type Question } from '../../../lessons/lesson';
import { isSettled } from '../../../lessons/work';
import { plural } from '../../../scenario/numbers';
import { Button } from '../../../ui/controls/Button';
import { ChoiceAnswer } from './ChoiceAnswer';
import { NumberAnswer } from './NumberAnswer';
import { Prose } from './Prose';
import { TaskAnswer } from './TaskAnswer';
import type { AnswerProps } from './answer-props';

interface Props extends AnswerProps<Question> {
  /** Of a question that gives points. */
  number?: number;
  isStepDone: boolean;
}

export function QuestionCard({ question, number, isStepDone, ...props }: Props) {
  const { answer } = props;
  const { text, hints = [] } = question;
  const [hintCount, setHintCount] = useState(0);
  const isPrediction = question.kind === 'prediction';
  const heading = number
    ? `Question ${number}`
    : isPrediction
      ? 'Predict'
      : isTask(question)
        ? 'Try it'
        : 'Question';
  const feedback = !isPrediction && answer?.isRight === false && question.feedback;
  return (
    <section className="question stack" aria-label={heading}>
      <div className="row">
        <h3 className="grow">{heading}</h3>
        {number && <span className="soft">{plural(pointsOf(question), 'point')}</span>}
      </div>
      <Prose>{text}</Prose>
      {isTask(question) ? (
        <TaskAnswer {...props} question={question} />
      ) : question.kind === 'number' ? (
        <NumberAnswer {...props} question={question} />
      ) : (
        <ChoiceAnswer {...props} {...{ question, isStepDone }} />
      )}
      {feedback && <Prose className="aside">{feedback}</Prose>}
      {hints.slice(0, hintCount).map((hint, i) => (
        <Prose key={i} className="aside hint">
          {hint}
        </Prose>
      ))}
      {hintCount < hints.length && !isSettled(question, answer) && (
        <Button look="quiet" className="start" icon={Lightbulb} onClick={() => setHintCount(hintCount + 1)}>
          {hintCount === 0 ? 'Hint' : 'Another hint'}
        </Button>
      )}
    </section>
  );
}

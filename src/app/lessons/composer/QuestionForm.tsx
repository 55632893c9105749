import { ArrowUp, Trash2 } from 'lucide-react';
import type { Lesson, Question, QuestionOf } from '../../../lessons/lesson';
import { LESSON_LIMITS, points } from '../../../lessons/schema';
import { PER_CENT } from '../../../scenario/parameters/factors';
import { count, nonNegative } from '../../../scenario/schema/fields';
import { bindTo } from '../../../ui/bind';
import { Button } from '../../../ui/controls/Button';
import { LabelledNumber, LabelledSelect } from '../../../ui/controls/Fields';
import { FormGroup } from '../../../ui/editor/FormGroup';
import { OptionalNumber } from '../../../ui/OptionalNumber';
import { ExpressionField, LabelledArea, ShortText, TextArea, TextList } from './fields';
import { QUESTION_KINDS } from './new-questions';
import { editStep } from './step-context';
import { GoalFields, MethodFields, type FieldsProps } from './TaskFields';

function NumberFields({ question, update }: FieldsProps<QuestionOf<'number'>>) {
  const field = bindTo(question, update);
  const { absolute, unit } = question;
  return (
    <>
      <ExpressionField label="Answer" placeholder="2*pi*sqrt(m/k), or a named result" {...field('answer')} />
      <div className="row">
        <ShortText label="Unit" {...field('unit')} />
        <LabelledNumber
          label="Tolerance"
          rule={nonNegative}
          factor={absolute ? undefined : PER_CENT}
          {...field('tolerance')}
        />
        <LabelledSelect
          label="Tolerance in"
          value={absolute ? 'unit' : 'share'}
          options={[
            ['share', '%'],
            ['unit', unit || 'its unit'],
          ]}
          onChange={(choice) => update({ absolute: choice === 'unit' || undefined })}
        />
      </div>
    </>
  );
}

function OptionFields({ question, update }: FieldsProps<QuestionOf<'choice' | 'prediction'>>) {
  const { options, answer } = question;
  /** The right option keeps its place when one above it goes. */
  const answerWithout = (removed = Infinity) =>
    Number(answer) > removed + 1 ? String(Number(answer) - 1) : answer;
  return (
    <>
      <TextList
        name="option"
        texts={options}
        most={LESSON_LIMITS.options}
        lead={(i) => <span className="soft">{i + 1}</span>}
        onChange={(next, removed) => update({ options: next, answer: answerWithout(removed) })}
      />
      <ExpressionField
        label="Number of the right option"
        placeholder="2, or 1 + (dt > limit)"
        {...bindTo(question, update)('answer')}
      />
    </>
  );
}

interface Props {
  lesson: Lesson;
  question: Question;
  /** Of the step, and of the question within it. */
  index: number;
  number: number;
}

export function QuestionForm({ lesson, question, index, number }: Props) {
  const name = `question ${number + 1}`;
  const edit = (change: (questions: Question[]) => unknown) =>
    editStep(index, ({ questions }) => change(questions));
  const update = (change: object) => edit((questions) => Object.assign(questions[number], change));
  const shared = { update, lesson, step: lesson.steps[index] };

  function remove(): void {
    if (!question.text || confirm(`Remove ${name}?`)) edit((questions) => questions.splice(number, 1));
  }

  return (
    <div className="draft-card stack" role="group" aria-label={`Question ${number + 1}`}>
      <div className="row">
        <h3 className="grow">
          {number + 1}. {QUESTION_KINDS.find(({ blank }) => blank.kind === question.kind)?.text}
        </h3>
        <Button
          look="quiet"
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={number === 0}
          onClick={() => edit((questions) => questions.splice(number - 1, 0, ...questions.splice(number, 1)))}
        />
        <Button look="quiet" icon={Trash2} label={`Remove ${name}`} onClick={remove} />
      </div>
      <TextArea
        label="Question"
        placeholder="What do you ask?"
        value={question.text}
        onChange={(text) => update({ text })}
      />
      {question.kind === 'number' ? (
        <NumberFields {...shared} question={question} />
      ) : question.kind === 'goal' ? (
        <GoalFields {...shared} question={question} />
      ) : question.kind === 'method' ? (
        <MethodFields {...shared} question={question} />
      ) : (
        <OptionFields {...shared} question={question} />
      )}
      <FormGroup title={question.kind === 'prediction' ? 'Hints' : 'Points, hints and feedback'} open={false}>
        {question.kind !== 'prediction' && (
          <>
            <div className="row">
              <LabelledNumber label="Points" rule={points} {...bindTo(question, update)('points')} />
              {(question.kind === 'number' || question.kind === 'choice') && (
                <OptionalNumber
                  label="Attempts"
                  rule={count}
                  placeholder="any"
                  {...bindTo(question, update)('attempts')}
                />
              )}
            </div>
            <LabelledArea label="Feedback on a wrong attempt" {...bindTo(question, update)('feedback')} />
          </>
        )}
        <TextList
          name="hint"
          texts={question.hints ?? []}
          most={LESSON_LIMITS.hints}
          onChange={(hints) => update({ hints })}
        />
      </FormGroup>
    </div>
  );
}

import { Camera, Eye } from 'lucide-react';
import { useState } from 'react';
import { asShown } from '../../../catalogue/screen';
import { moveFor } from '../../../lessons/judge';
import type { Lesson, QuestionOf, Step, Task } from '../../../lessons/lesson';
import { controlName, CONTROLS, controlsOf, parameterControl } from '../../../lessons/moves';
import { asPosed, poseStep } from '../../../lessons/posed-step';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { count } from '../../../scenario/schema/fields';
import { useStore } from '../../../state/store';
import { bindTo } from '../../../ui/bind';
import { Button } from '../../../ui/controls/Button';
import { Check, Checks } from '../../../ui/controls/Fields';
import { AddButton, RemoveButton } from '../../../ui/editor/FormGroup';
import { OptionalNumber } from '../../../ui/OptionalNumber';
import { showMove } from '../player/use-step-on-page';
import { ExpressionField, ShortText } from './fields';
import { BLANK_CONDITION } from './new-questions';

export interface FieldsProps<Q> {
  lesson: Lesson;
  step: Step;
  question: Q;
  update: (change: Partial<Q>) => void;
}

interface SolutionProps {
  step: Step;
  question: Task;
  update: (change: Pick<Task, 'solution'> & { controls?: string[] }) => void;
}

/** The solution shows that the task can be met. A goal allows whatever its solution changes. */
function Solution({ step, question, update }: SolutionProps) {
  const [problem, setProblem] = useState<string>();
  function take(): void {
    const start = asShown(step.screen);
    const solution = moveFor(question, start, asPosed(step, useStore.getState().scenario));
    if (solution.length === 0)
      return setProblem('The page is still as the step starts. Solve the task there first.');
    if (solution.length > LESSON_LIMITS.changes)
      return setProblem('The page shows another model than the step.');
    setProblem(undefined);
    if (question.kind === 'method') return update({ solution });
    update({ solution, controls: [...new Set([...question.controls, ...controlsOf(solution, start)])] });
  }
  return (
    <>
      <div className="row wrap">
        <Button icon={Camera} onClick={take}>
          {question.solution ? 'Replace the solution' : 'Take the page as the solution'}
        </Button>
        {question.solution && (
          <Button
            look="quiet"
            icon={Eye}
            label="Show the solution"
            onClick={() => showMove(poseStep(step, {}), question.solution)}
          />
        )}
      </div>
      <p className={problem ? 'problem' : 'soft'}>
        {problem ??
          (question.kind === 'goal'
            ? 'The values above are those of the step as it starts. Reach the goal yourself first. To serve every variant, type an expression, such as T/20 for Δt.'
            : 'Write a method that passes first. Students start from the lines in the step’s screen.')}
      </p>
    </>
  );
}

export function GoalFields({ lesson, step, question, update }: FieldsProps<QuestionOf<'goal'>>) {
  const { conditions, controls } = question;
  const free = (step.screen.scenario.parameters ?? []).filter(
    ({ id }) => !lesson.variants.some((range) => range.id === id),
  );
  return (
    <>
      {conditions.map((condition, i) => {
        const field = bindTo(condition, (change) =>
          update({ conditions: conditions.with(i, { ...condition, ...change }) }),
        );
        return (
          <div key={i} className="stack condition" role="group" aria-label={`Condition ${i + 1}`}>
            <div className="row">
              <ShortText label="Name of the reading" placeholder="Period error" {...field('label')} />
              <ShortText label="Unit" {...field('unit')} />
              <RemoveButton
                label={`Remove condition ${i + 1}`}
                onClick={() => update({ conditions: conditions.toSpliced(i, 1) })}
              />
            </div>
            <ExpressionField
              label="Reading"
              placeholder="An expression in the named results"
              {...field('value')}
            />
            <div className="row">
              <ExpressionField label="At least" {...field('atLeast')} />
              <ExpressionField label="At most" {...field('atMost')} />
            </div>
          </div>
        );
      })}
      {conditions.length < LESSON_LIMITS.conditions && (
        <AddButton look="quiet" onClick={() => update({ conditions: [...conditions, BLANK_CONDITION] })}>
          Add a condition
        </AddButton>
      )}
      <Solution {...{ step, question, update }} />
      <fieldset className="row wrap">
        <legend className="soft">The student may change</legend>
        <Checks
          value={controls}
          options={[...free.map(({ id }) => parameterControl(id)), ...Object.keys(CONTROLS)]}
          textOf={controlName}
          onChange={(next) => update({ controls: next })}
        />
      </fieldset>
    </>
  );
}

export function MethodFields({ step, question, update }: FieldsProps<QuestionOf<'method'>>) {
  const { properties } = question;
  const field = bindTo(properties, (change) => update({ properties: { ...properties, ...change } }));
  return (
    <>
      <div className="row wrap">
        <Check {...field('explicit', false)}>Explicit</Check>
        <Check {...field('unconditional', false)}>Stable at any step</Check>
      </div>
      <div className="row">
        <OptionalNumber label="Order, at least" rule={count} {...field('order')} />
        <OptionalNumber label="Solves, at most" rule={count} {...field('solves')} />
      </div>
      <div className="row">
        <ExpressionField label="Limit on ωΔt, at least" {...field('limit')} />
        <ExpressionField label="ρ∞, within 0.01" {...field('rhoInfinity')} />
      </div>
      <Solution {...{ step, question, update }} />
    </>
  );
}

import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { isTask, markedQuestionsOf, pointsOf, questionsOf } from '../../../lessons/lesson';
import { outcomeOf, placeholdersOf, scopeOf, type PosedStep } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import { isSettled } from '../../../lessons/work';
import { goToStep } from '../../../state/lesson';
import { Alert } from '../../../ui/layout/Banner';
import { EditCopyButton } from '../composer/EditCopyButton';
import { useWorkedOut } from '../use-worked-out';
import { closingOf, LessonDock, type PageProps } from './LessonDock';
import { Prose, TextValues } from './Prose';
import { QuestionCard } from './QuestionCard';
import { useClicker } from './use-clicker';
import { useReveal } from './use-reveal';
import { showMove, usePosedStep, useStepOnPage } from './use-step-on-page';
import { hiddenParts } from '../../../lessons/hidden-parts';
import { OtherModelCaution, YourNumbers } from './Givens';

async function textValuesOf(step: PosedStep, solve: Solve) {
  const scope = scopeOf(step, solve);
  const values = new Map<string, number>();
  for (const expression of placeholdersOf(step)) {
    const { value } = await outcomeOf(() => scope(expression));
    if (value !== undefined) values.set(expression, value);
  }
  return values;
}

export function StepPage(page: PageProps) {
  const { lesson, desk, session } = page;
  const { student, work, faults } = useStore(desk.store);
  const { value: step, problem } = usePosedStep(lesson, session.step, student?.id);
  const texts = useWorkedOut(useMemo(() => step && ((solve: Solve) => textValuesOf(step, solve)), [step]));
  // A presenter may go on without a prediction.
  const [hasSkipped, setSkipped] = useState(false);

  const marked = markedQuestionsOf(lesson);
  const own = questionsOf(lesson)
    .filter((placed) => placed.step === session.step)
    .map((placed) => ({ ...placed, answer: work.answers[placed.index] }));
  const open = own.filter(
    ({ question, answer }) => !isSettled(question, answer) && !(hasSkipped && question.kind === 'prediction'),
  );
  const prediction = open.find(({ question }) => question.kind === 'prediction');
  const shown = own.filter(({ index }) => index <= (prediction?.index ?? Infinity));
  const isDone = session.isShown && open.length === 0;

  useStepOnPage(step, session, {
    hidden: hiddenParts(lesson, session.step, work, hasSkipped),
    // Practice starts anew at each visit. Work for points stays.
    onShow() {
      const practice = own.filter(({ question }) => pointsOf(question) === 0);
      desk.update(({ answers }) => practice.forEach(({ index }) => delete answers[index]));
      const moves = own.flatMap(({ question, answer }) =>
        pointsOf(question) > 0 && Array.isArray(answer?.value) ? [answer.value] : [],
      );
      return session.isAfresh ? undefined : moves.at(-1);
    },
  });
  useEffect(() => {
    if (isDone) desk.update(({ done }) => done.includes(session.step) || done.push(session.step));
  }, [isDone, desk, session.step]);

  /** One key walks through the whole lesson: the task, the move, and the next step. */
  function advance(): void {
    const { question } = open.at(0) ?? {};
    if (question?.kind === 'prediction') setSkipped(true);
    else if (step && question && isTask(question) && question.points === 0 && question.solution)
      showMove(step, question.solution);
    else if (session.step < lesson.steps.length - 1) goToStep(session, session.step + 1);
  }
  useClicker(advance, () => goToStep(session, Math.max(session.step - 1, 0)));

  const predicted = own.find(({ question }) => question.kind === 'prediction')?.answer;
  const isExplained = isDone && !!step?.explanation;
  const ref = useReveal(shown.length + Number(isExplained), !!texts.value);
  return (
    <LessonDock {...page} isDone={isDone}>
      {(problem ?? texts.problem) && <Alert tone="error">{problem ?? texts.problem}</Alert>}
      <div className="lesson-step stack" ref={ref} aria-live="polite">
        {step && texts.value && session.isShown && (
          <TextValues value={texts.value}>
            {step.note && <Prose className={own.length > 0 ? '' : 'lesson-note'}>{step.note}</Prose>}
            <YourNumbers step={step} />
            <OtherModelCaution step={step} />
            {shown.map(({ question, answer, index }) => (
              <QuestionCard
                key={index}
                {...{ question, answer, step }}
                number={marked.find((placed) => placed.index === index)?.number}
                isStepDone={isDone}
                fault={faults?.[index]}
                onSubmit={(value, isRight) => desk.submit(index, value, isRight)}
              />
            ))}
            {isExplained && (
              <section className="stack">
                <h3>
                  {!predicted
                    ? 'Why'
                    : predicted.isRight
                      ? 'Why you were right'
                      : 'Why it turned out otherwise'}
                </h3>
                <Prose>{step.explanation}</Prose>
              </section>
            )}
          </TextValues>
        )}
      </div>
      {marked.length === 0 && isDone && closingOf(session) && <EditCopyButton lesson={lesson} />}
    </LessonDock>
  );
}

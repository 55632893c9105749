import { Circle, CircleCheck, CircleX, Download } from 'lucide-react';
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { lessonTitle, markedQuestionsOf, pointsOf } from '../../../lessons/lesson';
import { handInCode, handInFile } from '../../../lessons/marking/hand-in';
import { scoreOf, type Answer, type Student } from '../../../lessons/work';
import { plural } from '../../../scenario/numbers';
import { goToStep } from '../../../state/lesson';
import { Button } from '../../../ui/controls/Button';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { download } from '../../../ui/export/download';
import { LinkField } from '../../share/LinkField';
import { LessonDock, type PageProps } from './LessonDock';
import { useClicker } from './use-clicker';
import { usePosedStep, useStepOnPage } from './use-step-on-page';
import { hiddenParts } from '../../../lessons/hidden-parts';

function stateOf(answer?: Answer) {
  if (answer?.isRight) return { Icon: CircleCheck, text: 'Right', className: 'right' };
  if (answer?.isRight === false) return { Icon: CircleX, text: 'Not right', className: 'wrong' };
  return { Icon: Circle, text: answer ? 'Not checked yet' : 'Not answered', className: '' };
}

function HandIn({ lesson, desk, student }: Pick<PageProps, 'lesson' | 'desk'> & { student: Student }) {
  const work = useStore(desk.store, (state) => state.work);
  const code = useMemo(() => handInCode(lesson, student, work, new Date()), [lesson, student, work]);
  const save = () =>
    download(`${lessonTitle(lesson)} ${student.id}`, 'txt', handInFile(lesson, student, code));
  return (
    <section className="stack">
      <h3>Hand in</h3>
      <p>Nothing has been sent yet. Give your lecturer the file or the code.</p>
      <div className="row wrap">
        <Button look="primary" icon={Download} onClick={save}>
          Save the file
        </Button>
        <CopyButton text={code}>Copy the code</CopyButton>
      </div>
      <LinkField label="Hand-in code" link={code} />
    </section>
  );
}

/** The page after the last step of a lesson that gives points. */
export function Summary(page: PageProps) {
  const { lesson, desk, session } = page;
  const { student, work, problem } = useStore(desk.store);
  const last = lesson.steps.length - 1;
  useStepOnPage(usePosedStep(lesson, last, student?.id).value, session, {
    hidden: hiddenParts(lesson, last, work),
  });
  useClicker(
    () => {},
    () => goToStep(session, last),
  );
  const { points, outOf } = scoreOf(lesson, (index) => work.answers[index]?.isRight);
  const isReported = desk.keeper === 'course-system' && !problem;
  return (
    <LessonDock {...page} isDone={false}>
      <div className="lesson-step stack">
        <p className="score">
          <strong>{points}</strong> of {plural(outOf, 'point')}
        </p>
        {isReported ? (
          <p>The course system has your score.</p>
        ) : (
          student && <HandIn {...{ lesson, desk, student }} />
        )}
        <ol className="options stack" aria-label="Your answers">
          {markedQuestionsOf(lesson).map(({ question, step, index, number }) => {
            const { Icon, text, className } = stateOf(work.answers[index]);
            return (
              <li key={index} className="stack">
                <button type="button" className="option row" onClick={() => goToStep(session, step)}>
                  <span className="grow">
                    Question {number} <span className="soft">· {plural(pointsOf(question), 'point')}</span>
                  </span>
                  <span className={`outcome row ${className}`}>
                    {text} <Icon aria-hidden />
                  </span>
                </button>
              </li>
            );
          })}
        </ol>
      </div>
    </LessonDock>
  );
}

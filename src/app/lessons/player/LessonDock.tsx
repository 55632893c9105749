import { ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { lessonTitle, markedQuestionsOf, type Lesson } from '../../../lessons/lesson';
import { currentEmbed } from '../../../state/embed';
import {
  closeLesson,
  goToStep,
  openComposer,
  openLesson,
  packagedLesson,
  type Playing,
} from '../../../state/lesson';
import { LESSONS } from '../../../studies/lessons';
import { Button } from '../../../ui/controls/Button';
import { Alert } from '../../../ui/layout/Banner';
import { Dock } from '../Dock';
import { LessonFiles } from '../LessonFiles';
import { ShareLesson } from '../ShareLesson';
import type { Desk } from './desk';

export interface PageProps {
  lesson: Lesson;
  desk: Desk;
  session: Playing;
  /** Lets another student take over, where that is possible. */
  onSignIn?: () => void;
}

/** Where the lesson is all that the page is for, nothing could open it again. */
export const closingOf = ({ previewAs }: Playing) =>
  currentEmbed() || packagedLesson() ? undefined : previewAs === undefined ? closeLesson : openComposer;

function onwardOf({ lesson, desk, session }: PageProps): [text: string, go: () => void] | undefined {
  const next = () => goToStep(session, session.step + 1);
  const stepsLeft = lesson.steps.length - 1 - session.step;
  if (stepsLeft > 0) return ['Next', next];
  if (stepsLeft === 0 && markedQuestionsOf(lesson).length > 0)
    return [desk.keeper === 'course-system' ? 'Score' : 'Hand in', next];
  const close = closingOf(session);
  const following = LESSONS.find((_, i) => LESSONS[i - 1] === lesson);
  return (
    close &&
    (following
      ? ['Next lesson', () => openLesson(following.id)]
      : [stepsLeft < 0 ? 'Close' : 'Finish', close])
  );
}

/** The frame of a step and of the summary. */
export function LessonDock({
  isDone,
  children,
  ...page
}: PageProps & { isDone: boolean; children: ReactNode }) {
  const { lesson, desk, session, onSignIn } = page;
  const { student, problem } = useStore(desk.store);
  const { step, source } = session;
  const [onward, goOn] = onwardOf(page) ?? [];
  const isStep = step < lesson.steps.length;
  return (
    <Dock
      label="Lesson"
      title={lessonTitle(lesson)}
      onClose={closingOf(session)}
      footer={
        <>
          <Button
            icon={ChevronLeft}
            label="Previous step"
            disabled={step === 0}
            onClick={() => goToStep(session, step - 1)}
          />
          {isStep && (
            <Button
              look="quiet"
              icon={RotateCcw}
              label="Start this step again"
              onClick={() => goToStep(session, step, true)}
            />
          )}
          {closingOf(session) && (
            <ShareLesson lesson={lesson} source={source}>
              {markedQuestionsOf(lesson).length === 0 && <LessonFiles lesson={lesson} />}
            </ShareLesson>
          )}
          <span className="soft grow step-count" aria-live="polite">
            {isStep && (
              <>
                <span>Step </span>
                {step + 1} of {lesson.steps.length}
              </>
            )}
          </span>
          {onward && (
            <Button look={isDone ? 'primary' : 'plain'} onClick={goOn}>
              {onward}
              <ChevronRight aria-hidden />
            </Button>
          )}
        </>
      }
    >
      {problem && <Alert tone="caution">{problem}</Alert>}
      {children}
      {student && (
        <p className="soft student">
          {desk.keeper === 'nobody' ? 'Preview as' : 'Working as'}{' '}
          {student.name ? `${student.name} (${student.id})` : student.id}.{' '}
          {onSignIn && (
            <button type="button" onClick={onSignIn}>
              Change
            </button>
          )}
        </p>
      )}
    </Dock>
  );
}

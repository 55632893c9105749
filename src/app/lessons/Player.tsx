import { ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { faultOf } from '../../math/errors';
import { lessonTitle } from '../../lessons/format';
import { afterMove, type Lesson } from '../../lessons/lesson';
import { lessonFrom, LESSONS } from '../../studies/lessons';
import { openPage } from '../../state/storage/autosave';
import { closeLesson, openLesson, useLesson, type Playing } from '../../state/lesson';
import { showNotices } from '../../state/notices';
import { Button } from '../../ui/controls/Button';
import { Dock } from './Dock';
import { EditCopyButton } from './EditCopyButton';
import { ExerciseCard, type Progress } from './ExerciseCard';
import { ShareLesson } from './ShareLesson';
import { useClicker } from './use-clicker';

const UNTRIED: Progress = { stage: 'predict' };

function OpenLesson({ lesson, source, step, isShown, visit, notices }: Playing & { lesson: Lesson }) {
  const { screen, note, exercise } = lesson.steps[step];
  const [kept, setKept] = useState({ visit, progress: UNTRIED });
  const progress = kept.visit === visit ? kept.progress : UNTRIED;
  const setProgress = (next: Progress) => setKept({ visit, progress: next });
  const isLast = step === lesson.steps.length - 1;
  const following = LESSONS.find((_, i) => LESSONS[i - 1] === lesson);
  const isDone = !exercise || progress.stage === 'explain';

  useEffect(() => {
    if (isShown) return;
    openPage(screen, undefined, ...notices);
    useLesson.setState({ isShown: true });
  }, [isShown, screen, visit, notices]);

  function show(): void {
    if (exercise) openPage(afterMove(screen, exercise.move));
  }

  function back(): void {
    openLesson(source, Math.max(step - 1, 0));
  }

  /** One key walks through the whole lesson: the task, the move, and the next step. */
  function advance(): void {
    if (!isDone && progress.stage === 'predict') setProgress({ stage: 'move' });
    else if (!isDone) show();
    else if (!isLast) openLesson(source, step + 1);
  }
  useClicker(advance, back);

  function next(): void {
    if (!isLast) openLesson(source, step + 1);
    else if (following) openLesson(following.id);
    else closeLesson();
  }

  return (
    <Dock
      label="Lesson"
      title={lessonTitle(lesson)}
      footer={
        <>
          <Button icon={ChevronLeft} label="Previous step" disabled={step === 0} onClick={back} />
          <Button
            look="quiet"
            icon={RotateCcw}
            label="Start this step again"
            onClick={() => openLesson(source, step)}
          />
          <ShareLesson lesson={lesson} id={exercise && source} />
          <span className="soft grow step-count" aria-live="polite">
            Step {step + 1} of {lesson.steps.length}
          </span>
          <Button look={isDone ? 'primary' : 'plain'} onClick={next}>
            {!isLast ? 'Next' : following ? 'Next lesson' : 'Finish'}
            <ChevronRight aria-hidden />
          </Button>
        </>
      }
    >
      {exercise ? (
        isShown && (
          <ExerciseCard
            key={visit}
            {...{ exercise, screen }}
            {...progress}
            onProgress={setProgress}
            onShow={show}
          />
        )
      ) : (
        <>
          <p className="lesson-note grow" aria-live="polite">
            {note}
          </p>
          <EditCopyButton lesson={lesson} />
        </>
      )}
    </Dock>
  );
}

function read(source: string): Lesson | string {
  try {
    return lessonFrom(source);
  } catch (error) {
    const { message, field } = faultOf(error);
    return `The lesson was not opened. ${field ? `It has a fault in ${field}. ` : ''}${message}`;
  }
}

export default function Player(session: Playing) {
  const lesson = useMemo(() => read(session.source), [session.source]);
  useEffect(() => {
    if (typeof lesson !== 'string') return;
    showNotices({ tone: 'error', text: lesson });
    closeLesson();
  }, [lesson]);
  if (typeof lesson === 'string') return null;
  return <OpenLesson {...session} lesson={lesson} step={Math.min(session.step, lesson.steps.length - 1)} />;
}

import { FilePlus2, Play, Plus, Undo2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { faultOf } from '../../math/errors';
import { LESSON_LIMITS, packLesson } from '../../lessons/format';
import type { Lesson, Step } from '../../lessons/lesson';
import { openLesson } from '../../state/lesson';
import { editDraft, loadDraft, useDraft } from './lesson-draft';
import { currentScreen } from '../../state/store';
import { Button } from '../../ui/controls/Button';
import { Labelled } from '../../ui/controls/Fields';
import { Alert } from '../../ui/layout/Banner';
import { Dock } from './Dock';
import { DraftStep } from './DraftStep';
import { replaceDraft } from './replace-draft';
import { ShareLesson } from './ShareLesson';

function play(lesson: Lesson): void {
  try {
    openLesson(packLesson(lesson));
  } catch (error) {
    useDraft.setState({ problem: faultOf(error).message });
  }
}

export default function Composer() {
  const { lesson, problem } = useDraft();
  const [removed, setRemoved] = useState<{ step: Step; index: number }>();
  useEffect(() => void loadDraft(), []);
  if (!lesson) return null;
  const { title, steps } = lesson;
  const isFull = steps.length >= LESSON_LIMITS.steps;

  function remove(index: number): void {
    setRemoved({ step: steps[index], index });
    editDraft((draft) => draft.steps.splice(index, 1));
  }

  function putBack(): void {
    if (removed) editDraft((draft) => draft.steps.splice(removed.index, 0, removed.step));
    setRemoved(undefined);
  }

  return (
    <Dock
      label="Lesson composer"
      title="Your lesson"
      footer={
        <>
          <Button
            look="primary"
            className="grow"
            icon={Plus}
            disabled={isFull}
            onClick={() => editDraft((draft) => draft.steps.push({ screen: currentScreen(), note: '' }))}
          >
            Add this screen
          </Button>
          <Button icon={Play} disabled={steps.length === 0} onClick={() => play(lesson)}>
            Play
          </Button>
          <ShareLesson lesson={lesson} />
          <Button
            look="quiet"
            icon={FilePlus2}
            label="Start a new lesson"
            onClick={() => void replaceDraft()}
          />
        </>
      }
    >
      {problem && <Alert tone="error">{problem}</Alert>}
      <Labelled label="Title of the lesson">
        <input
          className="input"
          maxLength={LESSON_LIMITS.title}
          value={title}
          onChange={({ target }) => editDraft((draft) => (draft.title = target.value))}
        />
      </Labelled>
      <ol className="stack">
        {steps.map((step, index) => (
          <DraftStep
            key={index}
            {...{ step, index }}
            isLast={index === steps.length - 1}
            onRemove={() => remove(index)}
          />
        ))}
      </ol>
      {removed && !isFull && (
        <Button icon={Undo2} onClick={putBack}>
          Put the removed step back
        </Button>
      )}
      <p className="soft">
        {isFull
          ? `A lesson holds at most ${LESSON_LIMITS.steps} steps.`
          : 'Set up any lab as your students should see it, add the screen, and write a note. The draft stays in this browser.'}
      </p>
    </Dock>
  );
}

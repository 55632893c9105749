import { Ellipsis, Play, Plus, Undo2, Users } from 'lucide-react';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { stepOn, type Step } from '../../../lessons/lesson';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { splitFragment } from '../../../scenario/links/link';
import { closeLesson } from '../../../state/lesson';
import { addForMarking } from '../../../state/marking';
import { currentScreen } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/DialogButton';
import { Labelled } from '../../../ui/controls/Fields';
import { pickFile } from '../../../ui/controls/pick-file';
import { Menu } from '../../../ui/controls/Popups';
import '../../../ui/editor/editor.css';
import { Alert } from '../../../ui/layout/Banner';
import { Dock } from '../Dock';
import { LessonFiles } from '../LessonFiles';
import { loadLesson, readLessonFile } from '../load-lesson';
import { ShareLesson } from '../ShareLesson';
import './composer.css';
import { DraftStep } from './DraftStep';
import { editDraft, loadDraft, playDraft, useDraft } from './lesson-draft';
import { openAsDraft, replaceDraft } from './replace-draft';
import { TrialDialog, TrialLine } from './Trial';
import { VariantsForm } from './VariantsForm';

function openLink(): void {
  const link = prompt('Paste the link to the lesson.');
  const source = link && splitFragment(link.trim().replace(/^[^#]*/, '')).parameters.get('lesson');
  if (link) void openAsDraft(() => loadLesson(source ?? link));
}

const MORE = [
  {
    items: [
      { text: 'Start a new lesson', onSelect: () => void replaceDraft() },
      {
        text: 'Edit a lesson file…',
        onSelect: () => pickFile((file) => openAsDraft(() => readLessonFile(file))),
      },
      { text: 'Edit a lesson from its link…', onSelect: openLink },
      { text: 'Mark hand-ins…', onSelect: () => addForMarking() },
    ],
  },
];

/** The step whose questions are on show. It outlasts a preview. */
const useOpenIndex = create<number | undefined>(() => undefined);
const setOpenIndex = (index?: number) => useOpenIndex.setState(index, true);

export default function Composer() {
  const { lesson, problem } = useDraft();
  const openIndex = useOpenIndex();
  const [removed, setRemoved] = useState<{ step: Step; index: number }>();
  useEffect(() => void loadDraft(), []);
  if (!lesson) return null;
  const { title, steps } = lesson;
  const isFull = steps.length >= LESSON_LIMITS.steps;

  function add(): void {
    setOpenIndex(steps.length);
    editDraft((draft) => draft.steps.push(stepOn(currentScreen())));
  }

  function remove(index: number): void {
    setRemoved({ step: steps[index], index });
    setOpenIndex(undefined);
    editDraft((draft) => draft.steps.splice(index, 1));
  }

  function putBack(): void {
    if (removed) editDraft((draft) => draft.steps.splice(removed.index, 0, removed.step));
    setOpenIndex(undefined);
    setRemoved(undefined);
  }

  return (
    <Dock
      label="Lesson composer"
      title="Your lesson"
      onClose={closeLesson}
      footer={
        <>
          <Button look="primary" className="grow" icon={Plus} disabled={isFull} onClick={add}>
            Add this screen
          </Button>
          <Button icon={Play} disabled={steps.length === 0} onClick={() => playDraft()}>
            Play
          </Button>
          <ShareLesson lesson={lesson}>
            <LessonFiles lesson={lesson} />
            <TrialLine lesson={lesson} />
          </ShareLesson>
          <Menu trigger={<Button look="quiet" icon={Ellipsis} label="More" />} groups={MORE} />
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
        {steps.map((_, index) => (
          <DraftStep
            key={index}
            {...{ lesson, index }}
            isOpen={index === openIndex}
            onOpen={setOpenIndex}
            onRemove={() => remove(index)}
          />
        ))}
      </ol>
      {removed && !isFull && (
        <Button icon={Undo2} onClick={putBack}>
          Put the removed step back
        </Button>
      )}
      {steps.length > 0 && (
        <>
          <VariantsForm lesson={lesson} />
          <DialogButton className="start" icon={Users} dialog={TrialDialog}>
            {lesson.variants.length > 0 ? 'Try the variants' : 'Check the lesson'}
          </DialogButton>
        </>
      )}
      <p className="soft">
        {isFull
          ? `A lesson holds at most ${LESSON_LIMITS.steps} steps.`
          : 'Set up any lab as your students should see it, and add the screen. Then write a note, and add questions if you wish. The draft stays in this browser.'}
      </p>
    </Dock>
  );
}

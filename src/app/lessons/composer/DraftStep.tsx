import { ArrowDown, ArrowUp, Camera, ChevronDown, ChevronRight, Trash2, type LucideIcon } from 'lucide-react';
import { questionsOf, type Lesson } from '../../../lessons/lesson';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { titleOf } from '../../../scenario/files/file';
import { plural } from '../../../scenario/numbers';
import { openPage } from '../../../state/storage/autosave';
import { currentScreen } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { Menu } from '../../../ui/controls/Popups';
import { AddButton, FormGroup } from '../../../ui/editor/FormGroup';
import { LabelledArea, TextArea } from './fields';
import { editDraft } from './lesson-draft';
import { addQuestion, QUESTION_KINDS } from './new-questions';
import { PartsButton } from './PartsDialog';
import { QuestionForm } from './QuestionForm';
import { ResultsForm } from './ResultsForm';
import { editStep, Sample, useSampleOf } from './step-context';
import { studyOn } from '../../../catalogue/screen';

interface Props {
  lesson: Lesson;
  index: number;
  isOpen: boolean;
  onOpen: (index?: number) => void;
  onRemove: () => void;
}

function StepForm({ lesson, index }: Pick<Props, 'lesson' | 'index'>) {
  const step = lesson.steps[index];
  const items = QUESTION_KINDS.map(({ text, detail, blank }) => ({
    text,
    detail,
    onSelect: () => addQuestion(index, blank),
  }));
  return (
    <Sample value={useSampleOf(lesson, step)}>
      <p className="soft">Texts take Markdown, $TeX$, and a value as {'{{k/m}}'}.</p>
      {step.questions.map((question, number) => (
        <QuestionForm key={number} {...{ lesson, question, index, number }} />
      ))}
      <div className="row wrap">
        {questionsOf(lesson).length < LESSON_LIMITS.questions && (
          <Menu trigger={<AddButton>Add a question</AddButton>} groups={[{ items }]} />
        )}
        <PartsButton {...{ step, index }} />
      </div>
      {step.questions.length > 0 && (
        <LabelledArea
          label="Explanation, once the step is done"
          value={step.explanation}
          onChange={(text) => editStep(index, (draft) => (draft.explanation = text))}
        />
      )}
      <FormGroup title="Named results" open={step.results.length + step.questions.length > 0}>
        <ResultsForm {...{ step, index }} />
      </FormGroup>
    </Sample>
  );
}

export function DraftStep({ lesson, index, isOpen, onOpen, onRemove }: Props) {
  const { screen, note, questions } = lesson.steps[index];
  const number = index + 1;
  const Chevron = isOpen ? ChevronDown : ChevronRight;

  function toggle(): void {
    if (!isOpen) openPage(screen);
    onOpen(isOpen ? undefined : index);
  }

  function moveBy(offset: number): void {
    editDraft(({ steps }) => steps.splice(index + offset, 0, ...steps.splice(index, 1)));
    onOpen(isOpen ? index + offset : undefined);
  }

  const recapture = () => editStep(index, (step) => (step.screen = currentScreen()));
  const action = (label: string, icon: LucideIcon, onClick: () => void, disabled = false) => (
    <Button look="quiet" {...{ label, icon, onClick, disabled }} />
  );
  return (
    <li className="draft-step stack">
      <div className="row">
        <button
          type="button"
          className="grow row"
          title="Show this step’s screen and questions"
          aria-expanded={isOpen}
          onClick={toggle}
        >
          <Chevron aria-hidden />
          <span className="truncate">
            {number}. {screen.lab === 'integrate' ? titleOf(screen.scenario) : studyOn(screen).name}
          </span>
        </button>
        {action(`Put this screen in step ${number}`, Camera, recapture)}
        {action(`Move step ${number} up`, ArrowUp, () => moveBy(-1), index === 0)}
        {action(`Move step ${number} down`, ArrowDown, () => moveBy(1), number === lesson.steps.length)}
        {action(`Remove step ${number}`, Trash2, onRemove)}
      </div>
      <TextArea
        label={`Note of step ${number}`}
        placeholder="A note: what to look at, or what to try"
        value={note}
        onChange={(text) => editStep(index, (step) => (step.note = text))}
      />
      {isOpen ? (
        <StepForm {...{ lesson, index }} />
      ) : (
        questions.length > 0 && <p className="soft">{plural(questions.length, 'question')}</p>
      )}
    </li>
  );
}

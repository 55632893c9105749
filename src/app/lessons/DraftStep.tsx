import { ArrowDown, ArrowUp, Camera, Trash2, type LucideIcon } from 'lucide-react';
import { LESSON_LIMITS } from '../../lessons/format';
import type { Step } from '../../lessons/lesson';
import { titleOf } from '../../scenario/files/file';
import { openPage } from '../../state/storage/autosave';
import { currentScreen } from '../../state/store';
import { editDraft } from './lesson-draft';
import { Button } from '../../ui/controls/Button';

interface Props {
  step: Step;
  index: number;
  isLast: boolean;
  onRemove: () => void;
}

export function DraftStep({ step: { screen, note }, index, isLast, onRemove }: Props) {
  const number = index + 1;
  const moveBy = (offset: number) =>
    editDraft(({ steps }) => steps.splice(index + offset, 0, ...steps.splice(index, 1)));
  const recapture = () => editDraft(({ steps }) => (steps[index].screen = currentScreen()));
  const action = (label: string, icon: LucideIcon, onClick: () => void, disabled = false) => (
    <Button look="quiet" {...{ label, icon, onClick, disabled }} />
  );
  return (
    <li className="draft-step stack">
      <div className="row">
        <button
          type="button"
          className="grow truncate"
          title="Show this step’s screen"
          onClick={() => openPage(screen)}
        >
          {number}. {titleOf(screen.scenario)}
        </button>
        {action(`Put this screen in step ${number}`, Camera, recapture)}
        {action(`Move step ${number} up`, ArrowUp, () => moveBy(-1), index === 0)}
        {action(`Move step ${number} down`, ArrowDown, () => moveBy(1), isLast)}
        {action(`Remove step ${number}`, Trash2, onRemove)}
      </div>
      <textarea
        className="input"
        rows={3}
        aria-label={`Note of step ${number}`}
        placeholder="What to look at, or what to try"
        maxLength={LESSON_LIMITS.note}
        value={note}
        onChange={({ target }) => editDraft(({ steps }) => (steps[index].note = target.value))}
      />
    </li>
  );
}

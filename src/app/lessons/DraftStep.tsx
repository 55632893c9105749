import { ArrowDown, ArrowUp, Camera, Trash2 } from 'lucide-react';
import { LESSON_LIMITS } from '../../lessons/format';
import type { Step } from '../../lessons/lesson';
import { titleOf } from '../../scenario/files/file';
import { openPage } from '../../state/storage/autosave';
import { editDraft } from './lesson-draft';
import { Button } from '../../ui/controls/Button';
import type { Screen } from '../../catalogue/screen';

interface Props {
  step: Step;
  index: number;
  isLast: boolean;
  capture: () => Screen;
  onRemove: () => void;
}

export function DraftStep({ step: { screen, note }, index, isLast, capture, onRemove }: Props) {
  const number = index + 1;
  const moveBy = (offset: number) =>
    editDraft(({ steps }) => steps.splice(index + offset, 0, ...steps.splice(index, 1)));
  return (
    <li className="draft-step stack">
      <div className="row">
        <button
          type="button"
          className="bare grow truncate"
          title="Show this step’s screen"
          onClick={() => openPage(screen)}
        >
          {number}. {titleOf(screen.scenario)}
        </button>
        <Button
          look="quiet"
          icon={Camera}
          label={`Put this screen in step ${number}`}
          onClick={() => editDraft(({ steps }) => (steps[index].screen = capture()))}
        />
        <Button
          look="quiet"
          icon={ArrowUp}
          label={`Move step ${number} up`}
          disabled={index === 0}
          onClick={() => moveBy(-1)}
        />
        <Button
          look="quiet"
          icon={ArrowDown}
          label={`Move step ${number} down`}
          disabled={isLast}
          onClick={() => moveBy(1)}
        />
        <Button look="quiet" icon={Trash2} label={`Remove step ${number}`} onClick={onRemove} />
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

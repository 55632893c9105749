import { Pencil } from 'lucide-react';
import { isEqual } from '../../../scenario/is-equal';
import type { Lesson } from '../../../lessons/lesson';
import { openComposer } from '../../../state/lesson';
import { loadDraft, useDraft } from './lesson-draft';
import { Button } from '../../../ui/controls/Button';
import { replaceDraft } from './replace-draft';
import { toContent } from '../../../lessons/format';

/** Takes a lesson into the composer, unless it is the draft already. */
export function EditCopyButton({ lesson: { title, variants, steps } }: { lesson: Lesson }) {
  const lesson = { title, variants, steps };
  async function edit(): Promise<void> {
    await loadDraft();
    const draft = useDraft.getState().lesson;
    if ((draft && isEqual(toContent(draft), toContent(lesson))) || (await replaceDraft(lesson)))
      openComposer();
  }
  return (
    <Button look="quiet" icon={Pencil} onClick={() => void edit()}>
      Edit this lesson
    </Button>
  );
}

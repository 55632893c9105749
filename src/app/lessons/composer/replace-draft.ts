import { lessonTitle, type Lesson } from '../../../lessons/lesson';
import { loadDraft, setDraft, useDraft } from './lesson-draft';
import { outcomeOf } from '../../../lessons/posed-step';

/** Asks before a draft with steps is given up. Without a lesson, the draft starts empty. */
export async function replaceDraft(lesson?: Lesson): Promise<boolean> {
  await loadDraft();
  const before = useDraft.getState().lesson;
  const isAgreed = !before?.steps.length || confirm(`Give up your draft “${lessonTitle(before)}”?`);
  if (isAgreed) setDraft(lesson);
  return isAgreed;
}

/** Makes a lesson from a file or a link the draft, or says why it cannot. */
export async function openAsDraft(read: () => Promise<Lesson>): Promise<void> {
  const { value: lesson, problem } = await outcomeOf(read);
  if (lesson) await replaceDraft(lesson);
  else useDraft.setState({ problem: `The lesson was not opened. ${problem}` });
}

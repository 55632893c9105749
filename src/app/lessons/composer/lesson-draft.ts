/** The lesson that a lecturer is writing. Each edit is stored in the browser. */
import { createStore, get, set } from 'idb-keyval';
import { produce } from 'immer';
import { create } from 'zustand';
import { faultOf, InputError } from '../../../math/errors';
import { packLesson, restoreLesson, toContent } from '../../../lessons/format';
import type { Lesson } from '../../../lessons/lesson';
import { requestPersistenceQuietly } from '../../../state/storage/persistence';
import { openLesson } from '../../../state/lesson';
import { sampleStudent } from '../../../lessons/trial';

interface Draft {
  /** Missing until the stored draft has been read. */
  lesson?: Lesson;
  problem?: string;
}

/** Whom a preview is for, unless another is named. */
export const SAMPLE_STUDENT = sampleStudent(1);

const KEY = 'draft';
const BLANK: Lesson = { title: '', variants: [], steps: [] };

const storage = createStore('timestep-lab-lesson', 'drafts');

export const useDraft = create<Draft>(() => ({}));

/** Tabs share the one draft, so each tells the others to read it again. */
const tabs = joinTabs();
tabs?.addEventListener('message', () => void readDraft());

function joinTabs(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('timestep-lab-lesson-draft');
  } catch {
    // Firefox refuses a channel where storage is blocked. There is then no draft to share.
    return undefined;
  }
}

async function readDraft(): Promise<void> {
  try {
    const content = await get<ReturnType<typeof toContent>>(KEY, storage);
    const lesson = content?.steps.length ? restoreLesson(content) : { ...BLANK, title: content?.title ?? '' };
    useDraft.setState({ lesson });
  } catch (error) {
    const problem =
      error instanceof InputError
        ? `The stored draft cannot be read, and an edit replaces it. ${error.message}`
        : undefined;
    useDraft.setState({ lesson: BLANK, problem });
  }
}

let reading: Promise<void> | undefined;

export const loadDraft = () => (reading ??= readDraft());

async function store(lesson: Lesson): Promise<void> {
  try {
    await set(KEY, toContent(lesson), storage);
    tabs?.postMessage(KEY);
    requestPersistenceQuietly();
    useDraft.setState({ problem: undefined });
  } catch {
    useDraft.setState({
      problem: 'The browser does not store this draft. Save it as a file before you leave.',
    });
  }
}

export function setDraft(lesson = BLANK): void {
  useDraft.setState({ lesson });
  void store(lesson);
}

export function editDraft(change: (draft: Lesson) => unknown): void {
  setDraft(produce(useDraft.getState().lesson ?? BLANK, (draft) => void change(draft)));
}

export function playDraft(previewAs = SAMPLE_STUDENT): void {
  try {
    openLesson(packLesson(useDraft.getState().lesson ?? BLANK), { previewAs });
  } catch (error) {
    useDraft.setState({ problem: faultOf(error).message });
  }
}

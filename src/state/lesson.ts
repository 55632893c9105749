/** Which lesson is open. The lessons themselves load with their panel. */
import { create } from 'zustand';
import type { Notice } from './notices';

export interface Playing {
  mode: 'playing';
  /** The value of `lesson` in a link. */
  source: string;
  step: number;
  /** Whether the step's screen has been put on the page. */
  isShown: boolean;
  /** Counts the steps opened, so that one that starts again forgets its answers. */
  visit: number;
  /** Shown with the step's screen. */
  notices: Notice[];
}

type Session = Playing | { mode: 'composing' };

const KEY = 'timestep-lab-lesson';

export const useLesson = create<Session | undefined>(() => undefined);

let visits = 0;

export function openLesson(source: string, step = 0, isShown = false, notices: Notice[] = []): void {
  useLesson.setState({ mode: 'playing', source, step, isShown, visit: visits++, notices }, true);
}

/** The link parameters that name a lesson and its step. */
export const LESSON_PARAMETERS = ['lesson', 'step'];

export function openLinkedLesson(parameters: URLSearchParams): void {
  const source = parameters.get('lesson');
  const step = Number.parseInt(parameters.get('step') ?? '');
  if (source !== null) openLesson(source, step > 0 ? step - 1 : 0);
}

/** The ids of the parts of the page that the open step leaves out. */
export const useHiddenByLesson = create<string[]>(() => []);

export const openComposer = () => useLesson.setState({ mode: 'composing' }, true);

export const closeLesson = () => useLesson.setState(undefined, true);

/** A reload keeps the lesson at its step. The address bar keeps the screen, as the student left it. */
export function keepLessonOverReload(): void {
  const [navigation] = performance.getEntriesByType('navigation') as Partial<PerformanceNavigationTiming[]>;
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Session;
    if (navigation?.type === 'reload' && kept.mode === 'composing') openComposer();
    if (navigation?.type === 'reload' && kept.mode === 'playing')
      openLesson(kept.source, kept.step, kept.isShown);
  } catch {
    // Storage that is blocked has kept nothing.
  }
  addEventListener('pagehide', () => {
    try {
      sessionStorage.removeItem(KEY);
      sessionStorage.setItem(KEY, JSON.stringify(useLesson.getState() ?? {}));
    } catch {
      // The lesson then opens again from its link or file.
    }
  });
}

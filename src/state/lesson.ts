/** Which lesson is open. The lessons themselves load with their panel. */
import { create } from 'zustand';
import type { Screen } from '../catalogue/screen';
import { PACKAGED_LESSON } from '../scenario/links/packaged';
import type { Notice } from './notices';
import { currentScreen } from './store';
import { isEqual } from '../scenario/is-equal';

interface Opening {
  /** One past the last is the summary of the answers. */
  step: number;
  /** Whether the step's screen has been put on the page. */
  isShown: boolean;
  /** Whether that screen is to be the step's own, and not the one that the student left. */
  isAfresh?: boolean;
  /** Shown with the step's screen. */
  notices: Notice[];
  /** The student whose numbers a lecturer is trying. Nothing is then stored. */
  previewAs?: string;
}

export interface Playing extends Opening {
  mode: 'playing';
  /** The value of `lesson` in a link. */
  source: string;
  /** Counts the steps opened, so that one that starts again is a new one. */
  visit: number;
}

type Session = Playing | { mode: 'composing' };

const KEY = 'timestep-lab-lesson';

export const useLesson = create<Session | undefined>(() => undefined);

let visits = 0;

export function openLesson(source: string, opening?: Partial<Opening>): void {
  const usual = { step: 0, isShown: false, notices: [] };
  useLesson.setState({ ...usual, ...opening, mode: 'playing', source, visit: visits++ }, true);
}

export function goToStep({ source, previewAs }: Playing, step: number, isAfresh = false): void {
  openLesson(source, { step, previewAs, isAfresh });
}

/** The link parameters that name a lesson and its step. */
export const LESSON_PARAMETERS = ['lesson', 'step'];

/** A link with a step may bring a screen of its own too, which then stays. */
export function openLinkedLesson(parameters: URLSearchParams): void {
  const source = parameters.get('lesson');
  const step = Number.parseInt(parameters.get('step') ?? '');
  if (source !== null) openLesson(source, step > 0 ? { step: step - 1, isShown: parameters.has('s') } : {});
}

export const sourceQuery = (source: string) => `lesson=${encodeURIComponent(source).replaceAll('%3A', ':')}`;

/** The screen as the open step has set it up. */
export const useStepScreen = create<Screen | undefined>(() => undefined);

/** What to append to a link to keep the open lesson, at its step. */
export function lessonQuery(): string {
  const session = useLesson.getState();
  return session?.mode === 'playing' ? `&${sourceQuery(session.source)}&step=${session.step + 1}` : '';
}

/** The page's link with the open lesson. A screen that is still the step's own need not travel. */
export function withOpenLesson(fragment: string): string {
  const [screen, query] = [currentScreen(), lessonQuery()];
  return query && isEqual(screen, useStepScreen.getState())
    ? `#/${screen.lab}?${query.slice(1)}`
    : fragment + query;
}

/** The lesson that a SCORM package has put into the home page. */
export const packagedLesson = () =>
  document.querySelector(`meta[name=${PACKAGED_LESSON}]`)?.getAttribute('content') ?? undefined;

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
      openLesson(kept.source, { ...kept, notices: [] });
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

/** Saves each edit to the library. What has only been opened is not saved, as it can be opened again. */
import { create } from 'zustand';
import type { Runnable } from '../../scenario/examples/shorthand';
import { titleOf } from '../../scenario/files/file';
import { newKey, putEntry, storageProblem } from './library';
import { addNotice, showNotices, type Notice } from '../notices';
import { requestPersistenceQuietly } from './persistence';
import { rewind } from '../playback';
import { useStore } from '../store';
import type { Screen } from '../../catalogue/screen';

/** A scenario from its opening on, through all its edits. */
interface Work {
  /** The version that was last opened or sent to the library, and its key there. */
  latest: Runnable;
  key?: string;
  /** The entry that the next save replaces. It lags behind `key` while a save is under way or has failed. */
  storedKey?: string;
}

export interface Unsaved {
  work: Work;
  scenario: Runnable;
  cause: string;
}

/** Work that the browser would not store. It stays here, whatever is opened next. */
export const useUnsaved = create<Unsaved[]>(() => []);

/** Undo can step back across an opening, so each version remembers the work that it belongs to. */
const works = new WeakMap<Runnable, Work>();
let queue = Promise.resolve();
let waiting = 0;

const currentWork = () => works.get(useStore.getState().scenario);

/** The key of the open scenario in the library. */
export const currentKey = () => currentWork()?.key;

/** Whether the library has the open scenario as it is now. */
export const isStored = () => currentKey() !== undefined && currentKey() === currentWork()?.storedKey;

/** Resolves when every edit so far has been saved, or has failed to be. */
export const saved = () => queue;

export function dismissUnsaved(work: Work): void {
  useUnsaved.setState((all) => all.filter((other) => other.work !== work), true);
}

/** For an entry that the user has deleted: a further edit starts a new one. */
export function forgetEntry(key: string): void {
  const work = currentWork();
  if (work?.key === key) work.key = work.storedKey = undefined;
}

/** The one way to put another scenario on the page. `key` is its entry in the library, if it has one. */
export function openPage(
  page: Omit<Screen, 'lab'> & Partial<Screen>,
  key?: string,
  ...notices: Notice[]
): void {
  // A copy, since one example can start any number of works.
  const scenario = { ...page.scenario };
  works.set(scenario, { latest: scenario, key, storedKey: key });
  showNotices(...notices);
  useStore.setState(({ opening }) => ({ ...page, scenario, view: rewind(page.view), opening: opening + 1 }));
}

async function write(work: Work, key: string, page: Screen): Promise<void> {
  if (work.key !== key) return;
  const { scenario } = page;
  try {
    const wasThere = await putEntry(key, page, work.storedKey);
    if (work.storedKey && !wasThere) {
      addNotice({
        tone: 'info',
        text: `The saved “${titleOf(scenario)}” had changed since this version, perhaps in another tab. Your edit is kept as a separate entry under File, My scenarios.`,
      });
    }
    work.storedKey = key;
    dismissUnsaved(work);
    requestPersistenceQuietly();
  } catch (error) {
    const unsaved = { work, scenario, cause: storageProblem(error) };
    useUnsaved.setState((all) => [unsaved, ...all.filter((other) => other.work !== work)], true);
  }
}

export function startAutosave(): void {
  useStore.subscribe((state, before) => {
    const { scenario } = state;
    const work = works.get(scenario) ?? works.get(before.scenario);
    if (!work) return;
    works.set(scenario, work);
    if (state.isDragging || scenario === work.latest) return;
    const key = newKey();
    Object.assign(work, { latest: scenario, key });
    waiting++;
    queue = queue.then(() => write(work, key, state)).finally(() => waiting--);
  });
  addEventListener('beforeunload', (event) => {
    if (waiting > 0 || useUnsaved.getState().length > 0) event.preventDefault();
  });
}

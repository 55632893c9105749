/**
 * Keeps the address bar and the store equal. A new scenario or lab is a history entry; a new view is not.
 * A scenario too large to pack at every edit is held in the history entry's state, and the address names it.
 */
import { isQuickToPack, splitFragment, toFragment } from '../scenario/link';
import { isRecord } from '../scenario/restore';
import { currentKey, openPage } from './autosave';
import { newKey } from './library';
import { openLink } from './open-link';
import { useStore, type Page } from './store';

/** A held scenario is copied whole at each write, so a burst of changes is written once. */
const HOLD_DELAY_MS = 400;

const isHeld = (fragment: string) => splitFragment(fragment).parameters.has('held');

/** Call it after `startAutosave`, which gives an edit the key that is written here. */
export function syncAddress(): void {
  let written: Page | undefined;
  let writtenFragment: string | undefined;
  let isReading = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write({ lab, scenario, view }: Page, isNewEntry: boolean): void {
    const held = isQuickToPack(scenario) ? undefined : { scenario, view };
    writtenFragment = held ? `#/${lab}?held=${newKey()}` : toFragment(lab, { scenario, view });
    const method = isNewEntry && writtenFragment !== location.hash ? 'pushState' : 'replaceState';
    try {
      history[method]({ key: currentKey(), held }, '', writtenFragment);
    } catch {
      // Browsers limit how often the history may change, and how much it may hold.
      location.replace(writtenFragment);
    }
  }

  function read(): void {
    if (location.hash === writtenFragment) return;
    clearTimeout(timer);
    const state: unknown = history.state;
    const { key, held } = isRecord(state) ? state : {};
    const { page, problems } = openLink(location.hash, useStore.getState(), held);
    isReading = true;
    openPage(
      page,
      typeof key === 'string' && problems.length === 0 ? key : undefined,
      ...problems.map((text) => ({ tone: 'error' as const, text })),
    );
    isReading = false;
    write((written = useStore.getState()), false);
  }

  read();
  addEventListener('hashchange', read);
  useStore.subscribe((state) => {
    if (state.isDragging || isReading) return;
    const isNewEntry = state.scenario !== written?.scenario || state.lab !== written.lab;
    if (!isNewEntry && state.view === written?.view) return;
    written = state;
    clearTimeout(timer);
    if (isHeld(location.hash) && !isQuickToPack(state.scenario)) {
      timer = setTimeout(() => write(state, false), HOLD_DELAY_MS);
    } else write(state, isNewEntry);
  });
}

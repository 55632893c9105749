/** Keeps the address bar and the store equal. A new scenario or lab is a history entry; a new view is not. */
import { toFragment } from '../scenario/link';
import { showNotices } from './notices';
import { openLink } from './open-link';
import { rewind } from './playback';
import { useStore, type Page } from './store';

export function syncAddress(): void {
  let written: Page | undefined;
  let writtenFragment = '';

  function write(page: Page, isNewEntry: boolean): void {
    written = page;
    writtenFragment = toFragment(page.lab, page);
    if (writtenFragment === location.hash) return;
    try {
      history[isNewEntry ? 'pushState' : 'replaceState'](null, '', writtenFragment);
    } catch {
      // Safari limits how often the history may change.
      location.replace(writtenFragment);
    }
  }

  function read(): void {
    if (written && location.hash === writtenFragment) return;
    const { page, problems } = openLink(location.hash, useStore.getState());
    page.view = rewind(page.view);
    write(page, false);
    useStore.setState(page);
    showNotices(...problems.map((text) => ({ tone: 'error' as const, text })));
  }

  read();
  addEventListener('hashchange', read);
  useStore.subscribe((state) => {
    if (state.isDragging) return;
    const isNewEntry = state.scenario !== written?.scenario || state.lab !== written.lab;
    if (isNewEntry || state.view !== written?.view) write(state, isNewEntry);
  });
}

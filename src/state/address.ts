/**
 * Keeps the address bar and the store equal. A new scenario or lab is a history entry; a new view is not.
 * A scenario too large to pack at every edit is held by the history entry's state instead: as its key in the
 * library, or whole if the library does not have it.
 */
import { compact, expand } from '../scenario/compact';
import { embedQuery } from '../scenario/links/embed';
import { isQuickToPack, splitFragment, toFragment } from '../scenario/links/link';
import { isRecord } from '../scenario/schema/validation';
import { currentKey, isStored, openPage, saved } from './storage/autosave';
import { currentEmbed } from './embed';
import { openLinkedHelp } from './help';
import { createHistoryWriter, type HistoryEntry } from './history-writer';
import { lessonQuery, openLinkedLesson, packagedLesson } from './lesson';
import { newKey, readEntry } from './storage/library';
import { formerNames, rememberNames } from './storage/course-names';
import { fetchFromCourse, openLink, type Fetched } from './open-link';
import { useStore } from './store';
import type { Screen } from '../catalogue/screen';
import type { Example } from '../catalogue/example';
import { loadPart } from './missing-parts';

/** A held scenario may be copied whole, so a burst of changes is written once. */
const HOLD_DELAY_MS = 400;

const writer = createHistoryWriter();

/** Writes a change that is still waiting for its turn. */
export const flushAddress = writer.flush;

const isHeld = (fragment: string) => splitFragment(fragment).parameters.has('held');

/** Call it after `startAutosave`, which gives an edit the key that is written here. Resolves once the first address is read. */
export async function syncAddress(): Promise<void> {
  const embedded = embedQuery(currentEmbed());
  let written: Screen | undefined;
  let writtenFragment: string | undefined;
  let isReading = false;
  let examples: Example[] | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function entryFor({ lab, scenario, view }: Screen): HistoryEntry {
    const isLarge = !isQuickToPack(scenario);
    const held = isLarge ? compact({ view, scenario: isStored() ? undefined : scenario }) : undefined;
    writtenFragment = isLarge ? `#/${lab}?held=${newKey()}` : toFragment(lab, { scenario, view });
    // An embedded page has no other way to keep its lesson over a reload.
    if (embedded) writtenFragment += lessonQuery() + embedded;
    if (!embedded) rememberNames(scenario);
    return { fragment: writtenFragment, state: { key: currentKey(), held } };
  }

  function stage(page: Screen, isNewEntry: boolean): void {
    written = page;
    // An iframe shares its history with the page around it, whose Back button must still leave that page.
    writer.stage(() => entryFor(page), isNewEntry && !embedded && !packagedLesson());
  }

  function open(held: unknown, key?: string, fetched?: Fetched): void {
    const { screen, problems } = openLink(location.hash, useStore.getState(), { held, examples, fetched });
    const { parameters } = splitFragment(location.hash);
    isReading = true;
    openPage(
      screen,
      problems.length === 0 ? key : undefined,
      ...problems.map((text) => ({ tone: 'error' as const, text })),
    );
    isReading = false;
    writtenFragment = location.hash;
    stage(useStore.getState(), false);
    writer.send();
    openLinkedLesson(parameters);
    openLinkedHelp(parameters);
  }

  async function openFromLibrary(key: string, view: unknown): Promise<void> {
    const fragment = location.hash;
    const entry = await readEntry(key).catch(() => undefined);
    if (location.hash === fragment) open(entry && 'page' in entry && { ...entry.page, view }, key);
  }

  async function read(): Promise<void> {
    if (location.hash === writtenFragment) return;
    if (embedQuery(currentEmbed()) !== embedded) return location.reload();
    writer.discard();
    const fragment = location.hash;
    const { parameters } = splitFragment(fragment);
    const fetching = fetchFromCourse(parameters);
    if (!fetching && !examples && parameters.has('example')) {
      // If they do not arrive, the address stays as it is for a reload.
      examples = (await loadPart(import('../catalogue/examples')).catch(() => undefined))?.EXAMPLES;
      return examples && read();
    }
    const state: unknown = expand(history.state);
    const { key, held } = isRecord(state) ? state : {};
    if (fetching) {
      const fetched = await fetching.catch(() => undefined);
      if (fetched && location.hash === fragment)
        open(held, typeof key === 'string' ? key : undefined, fetched);
    } else if (typeof key !== 'string') open(held);
    else if (isRecord(held) && !held.scenario) void openFromLibrary(key, held.view);
    else open(held, key);
  }

  /** A scenario from the library or a file gets back the names of its records, if the folder still has them. */
  async function recallNames(): Promise<void> {
    const names = formerNames(useStore.getState().scenario);
    if (names.length === 0) return;
    const course = await loadPart(import('./course')).catch(() => undefined);
    await course?.fillCourseRecords(names.map((history) => ({ history })));
    if (location.hash !== writtenFragment || useStore.getState().isDragging) return;
    stage(useStore.getState(), false);
    writer.send();
  }

  useStore.subscribe((state, before) => state.opening !== before.opening && void recallNames());
  await read();
  addEventListener('hashchange', () => void read());
  useStore.subscribe((state) => {
    if (state.isDragging || isReading) return;
    const isNewEntry = state.scenario !== written?.scenario || state.lab !== written.lab;
    if (!isNewEntry && state.view === written?.view) return;
    const isStillHeld = isHeld(location.hash) && !isQuickToPack(state.scenario);
    stage(state, isNewEntry && !isStillHeld);
    clearTimeout(timer);
    if (!isStillHeld) return writer.send();
    timer = setTimeout(() => void saved().then(() => written === state && writer.send()), HOLD_DELAY_MS);
  });
}

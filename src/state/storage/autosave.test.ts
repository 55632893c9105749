import 'fake-indexeddb/auto';
import { clear, createStore, get, set } from 'idb-keyval';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { exampleScreen } from '../../catalogue/example';
import { EXAMPLES } from '../../catalogue/examples';
import frozen from '../fixtures/v1-entry.json';

const shelf = createStore('timestep-lab', 'scenarios');

/** A fresh page over the same storage. */
async function openTab() {
  vi.resetModules();
  const listeners = {};
  vi.stubGlobal('addEventListener', (type, listener) => (listeners[type] = listener));
  vi.stubGlobal('navigator', { userAgent: '', vendor: '' });
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  const tab = {
    ...(await import('../store')),
    ...(await import('./autosave')),
    ...(await import('./library')),
    ...(await import('../notices')),
    ...(await import('../open-link')),
    ...(await import('./resume')),
    ...(await import('../undo')),
  };
  const openExample = (index) => tab.openPage(exampleScreen(EXAMPLES[index]));
  tab.startAutosave();
  openExample(0);
  tab.startUndoHistory();
  return {
    ...tab,
    openExample,
    rename(title) {
      tab.editScenario((draft) => (draft.title = title));
      return tab.saved();
    },
    async titles() {
      await tab.saved();
      return (await tab.listEntries()).map(({ title }) => title).sort();
    },
    warnsOnLeaving() {
      const event = new Event('beforeunload', { cancelable: true });
      listeners.beforeunload(event);
      return event.defaultPrevented;
    },
  };
}

beforeEach(() => clear(shelf));
afterEach(() => vi.restoreAllMocks());

it('saves nothing for looking, and one entry for each example that is edited', async () => {
  const tab = await openTab();
  tab.openExample(1);
  tab.setView({ quantity: 'v' });
  expect(await tab.titles()).toEqual([]);
  void tab.rename('a');
  void tab.rename('b');
  tab.openExample(1);
  await tab.rename('c');
  expect(await tab.titles()).toEqual(['b', 'c']);
  expect(tab.warnsOnLeaving()).toBe(false);
});

it('returns to the earlier entry when an opening is undone', async () => {
  const tab = await openTab();
  await tab.rename('first');
  tab.openExample(2);
  await tab.rename('second');
  tab.undo();
  tab.undo();
  await tab.rename('first, again');
  expect(await tab.titles()).toEqual(['Free oscillator', 'first, again']);
});

it('saves a drag when it ends', async () => {
  const tab = await openTab();
  tab.setDragging(true);
  await tab.rename('dragged');
  expect(await tab.titles()).toEqual([]);
  tab.setDragging(false);
  expect(await tab.titles()).toEqual(['dragged']);
});

it('keeps both versions, and says so, when two tabs edit one entry', async () => {
  const one = await openTab();
  await one.rename('shared');
  const two = await openTab();
  await two.offerLastWork();
  two.useNotices.getState()[0].action.run();
  await two.rename('from two');
  expect(await two.titles()).toEqual(['from two']);
  await one.rename('from one');
  expect(await one.titles()).toEqual(['from one', 'from two']);
  expect(one.useNotices.getState()[0].text).toContain('another tab');
});

it('holds on to work that does not fit, and to its last saved version', async () => {
  const tab = await openTab();
  await tab.rename('small');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  await tab.rename('large');
  tab.openExample(2);
  expect(tab.useUnsaved.getState()).toMatchObject([
    { scenario: { title: 'large' }, cause: expect.stringContaining('full') },
  ]);
  expect([await tab.titles(), tab.warnsOnLeaving()]).toEqual([['small'], true]);

  put.mockRestore();
  tab.undo();
  await tab.rename('fits');
  expect([await tab.titles(), tab.warnsOnLeaving()]).toEqual([['fits'], false]);
});

it.each([
  { kind: 'springs', masses: [], links: [] },
  { kind: 'frame', nodes: [], sections: [], members: [] },
])('keeps a half-built $kind model', async (model) => {
  const tab = await openTab();
  tab.editScenario((draft) => (draft.model = model));
  await tab.saved();
  expect((await tab.listEntries())[0].page.scenario.model).toEqual(model);
});

it('reads an entry of version 1', async () => {
  await set('1790000000000-a', frozen, shelf);
  const [{ savedAt, page }] = await (await openTab()).listEntries();
  expect([savedAt, page.lab, page.view.quantity]).toEqual([frozen.savedAt, 'accuracy', 'v']);
  expect(page.scenario).toEqual(frozen.scenario);
});

it('reads the packed lists of version 1', async () => {
  const points = { packed: Float64Array.of(0, 1, 2, 3), width: 2 };
  const scenario = { ...frozen.scenario, ground: { history: { kind: 'table', points } } };
  await set('1-a', { ...frozen, scenario }, shelf);
  const [{ page }] = await (await openTab()).listEntries();
  expect(page.scenario.ground.history.points).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

it.each([
  [{ ...frozen, version: 2 }, 'Water tower', /newer/],
  [
    { ...frozen, scenario: { ...frozen.scenario, time: { step: -1, duration: 2 } } },
    'Water tower',
    /time\.step/,
  ],
  ['scraps', 'Untitled', /Must be an object/],
])('names an entry that it cannot read, and leaves it as it is: %#', async (stored, title, problem) => {
  await set('1-a', stored, shelf);
  const tab = await openTab();
  await tab.rename('new');
  expect((await tab.listEntries())[1]).toMatchObject({ title, problem: expect.stringMatching(problem) });
  expect(await get('1-a', shelf)).toEqual(stored);
});

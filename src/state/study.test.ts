import { beforeEach, expect, it } from 'vitest';
import { exampleScreen } from '../catalogue/example';
import { EXAMPLES } from '../catalogue/examples';
import { studyById } from '../catalogue/studies';
import { useStore } from './store';
import { setSettings } from './study';
import { redo, undo } from './undo';

const [site, slope] = ['site', 'slope'].map(studyById);
const scenario = () => useStore.getState().scenario;

beforeEach(() => useStore.setState(exampleScreen(EXAMPLES[0])));

it('undo and redo reach a setting after an edit in another study', () => {
  setSettings(site, { input: 'within' });
  setSettings(slope, { kind: 'slip-search' });
  undo();
  undo();
  expect(site.settings(scenario()).input).toBeUndefined();
  redo();
  redo();
  expect(site.settings(scenario()).input).toBe('within');
});

it('an edit of the sample site leaves the sample as it was', () => {
  setSettings(site, {}, (draft) => (draft.site.layers[0].thickness = 99));
  expect(scenario().site.layers[0].thickness).toBe(99);
  expect(site.samples(EXAMPLES[0].scenario).site.layers[0].thickness).toBe(4);
});

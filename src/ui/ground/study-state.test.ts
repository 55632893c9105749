import { beforeEach, expect, it } from 'vitest';
import { EXAMPLES } from '../../catalogue/examples';
import { viewSchema } from '../../catalogue/view';
import { exampleDocument } from '../../state/open-link';
import { useStore } from '../../state/store';
import { redo, undo } from '../../state/undo';
import { setSettings as setSection } from '../../studies/soil-structure/view/section-state';
import { editInSiteStudy } from './use-site';
import { setSettings as setSite } from '../../studies/site/view/site-state';
import { setAnalysis as setSlope } from '../../studies/slope/view/slope-state';
import { settingsIn, subjectOf } from './study-state';

const settings = (study) => settingsIn(useStore.getState(), study);

beforeEach(() => {
  const { scenario, view } = exampleDocument(EXAMPLES.find(({ id }) => id === 'embankment'));
  useStore.setState({ scenario: { ...scenario }, view });
});

it('each study keeps its settings, and the title its subject, through edits in the others and a link', () => {
  setSlope({ kind: 'slip-search', elements: 200 });
  setSection({ iterate: false });
  setSite({ maxIterations: 3 });
  const { scenario, view } = useStore.getState();
  useStore.setState({ view: viewSchema.parse(JSON.parse(JSON.stringify(view))) });
  expect(scenario.analysis).toEqual({ kind: 'site-response', maxIterations: 3 });
  expect(settings('section')).toEqual({ kind: 'soil-structure', iterate: false });
  expect(settings('slope')).toEqual({ kind: 'slip-search', elements: 200 });
  expect(subjectOf(useStore.getState())).toBe('slope');
});

it('the site and the section agree on where the motion was recorded', () => {
  setSite({ input: 'within' });
  expect(settings('section').input).toBe('within');
  setSection({ input: undefined });
  setSlope({ kind: 'slip-search' });
  expect(settings('site')).toEqual({ kind: 'site-response' });
});

it('undo and redo reach a setting that another study has displaced', () => {
  setSite({ input: 'within' });
  setSlope({ kind: 'slip-search' });
  undo();
  undo();
  expect(settings('site').input).toBeUndefined();
  redo();
  redo();
  expect(settings('site').input).toBe('within');
});

it('an edit of the sample site leaves the sample as it was', () => {
  const thicknessAfter = (change) => {
    useStore.setState({ scenario: { ...EXAMPLES[0].scenario } });
    editInSiteStudy(change);
    return useStore.getState().scenario.site.layers[0].thickness;
  };
  expect(thicknessAfter(({ site }) => (site.layers[0].thickness = 99))).toBe(99);
  expect(thicknessAfter(() => {})).toBe(4);
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../math/errors';
import { makeRunnable } from '../scenario/examples/runnable';
import { toJsonFile } from '../scenario/files/file';
import { splitFragment } from '../scenario/links/link';
import { check } from '../studies/tests/fixtures/helpers';
import { analyse } from './analyse';
import { KINDS, resultTable } from './analysers';
import { exampleScreen } from './example';
import { EXAMPLES } from './examples';
import { restoreDocument, restoreScenario, unpackDocument } from './restore';
import { asShown, homeScreen, shownBy, studyOn, titleIn, withSettings } from './screen';
import { FOLDERS, STUDIES, studyById } from './studies';
import { renamePoint } from '../scenario/edits/edits';

const example = (id) => exampleScreen(EXAMPLES.find((each) => each.id === id));
const inStudy = (screen, { id, lab }) => ({ ...screen, lab, view: { ...screen.view, [lab]: id } });
const throughFile = (scenario) => restoreScenario(JSON.parse(toJsonFile(scenario)));
const openFile = (scenario) => homeScreen(makeRunnable(throughFile({ version: 1, ...scenario })));
const settingsOf = (scenario) =>
  Object.fromEntries(STUDIES.map((study) => [study.id, study.settings(scenario)]));

/** For each study, settings that differ from its usual ones. */
const CHANGES = {
  response: { energy: true },
  curves: { dampingRatio: 0.1 },
  roots: { fixedOmegaDt: 3 },
  'stability-map': { vertical: 'gamma', horizontal: 'omegaDt', ranges: { gamma: [0, 2] } },
  convergence: { zeroAcceleration: true },
  'critical-step': {},
  overshoot: { step: 3, from: 'velocity' },
  decay: { step: 0.01 },
  converter: { rhoInfinity: 0.6 },
  waves: { courant: 0.5, elements: 20, massMatrix: 'consistent' },
  'mass-scaling': { targetStep: 0.05, scaling: 'selective' },
  modes: { count: 2, normalise: 'largest' },
  matrices: { keep: ['floor4', 'mast'], element: 2 },
  rayleigh: { shape: { kind: 'values', values: { floor4: 1 } }, iterations: 2 },
  buckling: { count: 2 },
  frequency: { range: [0.5, 3], modes: 2 },
  record: { ratios: [0.03], ductility: 1.5 },
  analysis: { modes: 3, signed: true },
  harmonic: { mode: 2, dampingRatios: [0, 0.2] },
  decrement: { peaks: [4, 2], release: 0.05 },
  path: { control: 'load', steps: 7, loadFactor: 2, variant: 'riks', until: { at: 'mast', displacement: 1 } },
  sweep: { parameter: 'F', values: [1, 2], quantity: 'baseShear' },
  relaxation: { dampingRatio: 0.9 },
  element: { degrees: 20, centred: false },
  site: { maxIterations: 2 },
  section: { iterate: false, maxFrequency: 3 },
  slope: { kind: 'slip-search', elements: 100, adaptive: false, stresses: 'elastic' },
  fill: { mesh: { columns: 3, rows: 2, poisson: 0.2, courant: 5 } },
  tree: {},
  iterations: {},
  cost: { largest: 1000 },
};

const loaded = {
  ...example('close-modes').scenario,
  loads: [{ at: 'floor4', scale: 10, history: { kind: 'constant' } }],
  parameters: [{ id: 'F', value: 10 }],
  expressions: [{ at: ['loads', 0, 'scale'], text: 'F' }],
};
const edited = (studies) =>
  studies.reduce((scenario, study) => withSettings(scenario, study, CHANGES[study.id]), loaded);

it('the studies have ids of their own, and show every kind of analysis', () => {
  expect(STUDIES.map(({ id }) => id).sort()).toEqual(Object.keys(CHANGES).sort());
  expect(new Set(STUDIES.flatMap(({ kinds }) => kinds))).toEqual(new Set(KINDS));
});

it('no two studies share a link key or a field of the view', () => {
  const fields = Object.values(FOLDERS).flatMap(({ view }) => Object.keys(view));
  for (const names of [fields, STUDIES.flatMap(({ linkKeys = [] }) => linkKeys)])
    expect(names).toEqual([...new Set(names)]);
});

describe.each(STUDIES)('saved from $id', (study) => {
  const screen = inStudy({ ...example('close-modes'), scenario: edited(STUDIES) }, study);

  it('a file opens on the same analysis, and keeps the settings and the note of every study', () => {
    const opened = openFile(asShown(screen));
    // The tree is another picture of the fill's analysis.
    expect(studyOn(opened).id).toBe(study.id === 'tree' ? 'fill' : study.id);
    expect(shownBy(studyOn(opened), opened)).toEqual(shownBy(study, screen));
    expect(settingsOf(opened.scenario)).toMatchObject(CHANGES);
    for (const each of STUDIES)
      expect(titleIn(each, opened.scenario)).toEqual(titleIn(each, screen.scenario));
  });

  it('a file solves by itself, with samples for what the scenario lacks, and has a table', () => {
    // Springs cannot buckle.
    const scenario = throughFile(asShown(study.id === 'buckling' ? example('euler-column') : screen));
    const { header, rows } = resultTable(scenario, analyse(scenario));
    expect(rows[0]).toHaveLength(header.length);
    expect(rows.flat().some((cell) => Number.isFinite(cell)) || study.id === 'critical-step').toBe(true);
  });
});

it('the order of the edits does not matter', () => {
  const orders = fc.shuffledSubarray(STUDIES, { minLength: STUDIES.length });
  check(
    fc.property(
      orders,
      (order) => void expect(settingsOf(throughFile(edited(order)))).toMatchObject(CHANGES),
    ),
    30,
  );
});

it.each([
  [
    { kind: 'static-path', control: 'displacement', steps: 9, until: { at: 'floor4', displacement: 0.1 } },
    'path',
  ],
  [{ kind: 'modes', range: [1, 4], solver: 'lanczos' }, 'modes'],
  [{ kind: 'accuracy', omegaDt: [1, 2], dampingRatio: 0.2 }, 'curves'],
  [{ kind: 'amplification', omegaDt: 2 }, 'roots'],
  [{ kind: 'convergence', halvings: 2 }, 'convergence'],
  [{ kind: 'record-spectrum', periods: [0, 1], dampingRatio: 0.02 }, 'record'],
  [{ kind: 'frequency-response', frequencies: [1, 2] }, 'frequency'],
  [{ kind: 'frequency-response', frequencies: [1, 2], modes: 1 }, 'frequency'],
  [{ kind: 'response', energy: true }, 'response'],
  [{ kind: 'relaxation' }, 'relaxation'],
  [{ kind: 'spectrum-analysis', timeHistory: true }, 'analysis'],
])('a file that asks for %j opens in %s, and saved again gives the same result', (analysis, id) => {
  const given = { ...loaded, time: { step: 0.01, duration: 1 }, analysis };
  const opened = openFile(given);
  expect(studyOn(opened).id).toBe(id);
  expect(analyse(throughFile(asShown(opened)))).toEqual(analyse(given));
});

it('a file that asks for the working of a step opens the inspector there', () => {
  const { lab, view } = openFile({
    ...example('two-masses').scenario,
    analysis: { kind: 'inspection', method: 2, step: 3 },
  });
  expect({ lab, ...view }).toMatchObject({ lab: 'integrate', inspect: true, focus: 1, pausedAt: 3 * 0.28 });
});

it('a file keeps the sides of the soil, and drops a watched DOF that does not exist', () => {
  const screen = inStudy(example('two-masses'), studyById('section'));
  const scenario = { ...screen.scenario, watch: ['m1', 'nope'] };
  const opened = openFile(
    asShown({ ...screen, scenario, view: { ...screen.view, section: { boundary: 'fixed' } } }),
  );
  expect([opened.view.section.boundary, opened.scenario.watch]).toEqual(['fixed', ['m1']]);
});

it('the target of a path follows its mass when that is renamed', () => {
  const scenario = structuredClone(edited([studyById('path')]));
  renamePoint(scenario, 'mast', 'pole');
  expect(settingsOf(scenario).path.until.at).toBe('pole');
});

it('the site and the section agree on where the motion was recorded', () => {
  const [site, section] = ['site', 'section'].map(studyById);
  const within = withSettings(loaded, site, { input: 'within' });
  expect(section.settings(within).input).toBe('within');
  expect(site.settings(withSettings(within, section, { input: undefined })).input).toBeUndefined();
});

describe('a note', () => {
  const studiesShowing = (scenario) =>
    STUDIES.filter((study) => titleIn(study, scenario).note === scenario.note).map(({ id }) => id);

  it.each([
    ['two-masses', ['response']],
    ['snapping-truss', ['path']],
    ['embankment', ['slope']],
    ['frame-fill', ['fill']],
    ['multigrid', ['fill', 'tree', 'iterations', 'cost']],
  ])('of the example %s shows in %j', (id, studies) => {
    expect(studiesShowing(example(id).scenario)).toEqual(studies);
  });

  it('without a subject shows wherever the structure does, also after an edit of the ground', () => {
    const scenario = withSettings({ ...loaded, subject: undefined }, studyById('slope'));
    expect(studiesShowing(scenario)).toEqual(STUDIES.filter((study) => !study.heading).map(({ id }) => id));
  });
});

describe('a released link with settings in its view', () => {
  const link = readFileSync(new URL('fixtures/v1-settings-in-view.link', import.meta.url), 'utf8');

  it('opens with all of them', () => {
    const { scenario, view } = unpackDocument(splitFragment(link).parameters.get('s'));
    expect(view).toMatchObject({
      accuracy: 'overshoot',
      spectra: 'record',
      statics: 'relaxation',
      ground: 'section',
      solvers: 'tree',
      equations: { front: 2 },
      massDirection: 'y',
      component: '22',
    });
    expect(settingsOf(scenario)).toMatchObject({
      curves: { dampingRatio: 0.1 },
      convergence: { zeroAcceleration: true },
      overshoot: { step: 4, from: 'velocity', dampingRatio: 0.1 },
      converter: { rhoInfinity: 0.6 },
      modes: { count: undefined, range: [1, 50], solver: 'lanczos', normalise: 'largest' },
      frequency: { range: [0.5, 9], modes: 3, residualVectors: true },
      record: { ratios: [0.03, 0.07] },
      analysis: { source: 'design', direction: 'y', modes: 2, signed: true },
      path: {
        control: 'load',
        variant: 'riks',
        steps: 12,
        loadFactor: 3,
        until: { at: 'B.y', displacement: -0.4 },
      },
      relaxation: { dampingRatio: 2, loadFactor: 3 },
      element: { stretch: 2, shear: 0, degrees: 30, increments: 9, centred: false },
      site: { maxIterations: 3 },
      slope: { kind: 'slip-search', elements: 200 },
    });
    expect(titleIn(studyById('relaxation'), scenario).note).toBe('Press it down.');
  });

  it('shows what the released page showed, whatever analysis its scenario asks for', () => {
    const open = (analysis, view) =>
      restoreDocument({
        scenario: { ...loaded, subject: undefined, analysis },
        view: { modeCount: 6, ...view },
      });
    const { modes } = settingsOf(open({ kind: 'modes', range: [2, 9] }, { modeCount: 2 }).scenario);
    expect([modes.count, modes.range]).toEqual([2, undefined]);
    expect(open({ kind: 'solver-scaling' }).view.solvers).toBe('cost');
    const { scenario } = open({ kind: 'equations', mesh: { columns: 6 } });
    expect(['fill', 'response'].map((id) => titleIn(studyById(id), scenario).note === loaded.note)).toEqual([
      false,
      true,
    ]);
  });

  it('is refused by name, or opens, whatever those fields hold', () => {
    const fields =
      'dampingRatio modeRange sweep sweepModes spectrumRatios until control arcVariant loadFactor element displaced solvers study source';
    const views = fc.dictionary(fc.constantFrom(...fields.split(' ')), fc.jsonValue({ maxDepth: 2 }), {
      maxKeys: 2,
    });
    const property = fc.property(views, (view) => {
      try {
        restoreScenario(restoreDocument({ scenario: example('snapping-truss').scenario, view }).scenario);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    check(property, 500);
  });
});

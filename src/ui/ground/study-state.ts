/**
 * What the three studies share. An edit makes the scenario's analysis that of its study, so that a saved file solves
 * to what the study shows. The analysis that it displaces is kept in the view, for the way back.
 */
import { useShallow } from 'zustand/react/shallow';
import type { Runnable } from '../../scenario/examples/example';
import { STUDY_OF } from '../../catalogue/home';
import type { Analysis, AnalysisOf } from '../../scenario/schema/schema';
import type { SlopeAnalysis } from '../../scenario/schema/slope-schema';
import type { View } from '../../catalogue/view';
import { editScenario, setView, useStore, type Page } from '../../state/store';

export interface Settings {
  site: AnalysisOf<'site-response'>;
  section: AnalysisOf<'soil-structure'>;
  slope: SlopeAnalysis;
}

export type Study = keyof Settings;

export type StudyView<S extends Study> = Partial<NonNullable<View[S]>>;

const DEFAULTS: Settings = {
  site: { kind: 'site-response' },
  section: { kind: 'soil-structure' },
  slope: { kind: 'strength-reduction' },
};

const NO_VIEW = {};

const isOf = <S extends Study>(analysis: Analysis, ...studies: S[]): analysis is Settings[S] =>
  studies.some((study) => STUDY_OF[analysis.kind] === study);

/** The latest first. */
const analysesIn = ({ scenario, view }: Page) => [scenario.analysis, ...(view.displaced?.analyses ?? [])];

const latestOf = <S extends Study>(page: Page, ...studies: S[]) =>
  analysesIn(page).find((analysis) => isOf(analysis, ...studies));

export const hasSettings = (page: Page, study: Study) => !!latestOf(page, study);

/** The site and the section stand on one free field, so both take its settings from the one edited last. */
export function settingsIn<S extends Study>(page: Page, study: S): Settings[S] {
  const own = latestOf(page, study) ?? DEFAULTS[study];
  const shared = latestOf(page, 'site', 'section');
  if (study === 'slope' || !shared) return own;
  const entries = Object.entries({ ...own, input: shared.input, strainRatio: shared.strainRatio });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Settings[S];
}

export const useSettings = <S extends Study>(study: S) =>
  useStore(useShallow((page) => settingsIn(page, study)));

/** The study that the scenario's title and note are about. */
export const subjectOf = ({ scenario, view: { displaced } }: Page) =>
  displaced ? displaced.subject : STUDY_OF[scenario.analysis.kind];

export const useStudyView = <S extends Study>(study: S): StudyView<S> =>
  useStore(({ view }) => view[study] ?? NO_VIEW);

export function setStudyView<S extends Study>(study: S, change: StudyView<S>): void {
  setView({ [study]: { ...useStore.getState().view[study], ...change } });
}

/** Edits the scenario, whose analysis becomes this one. */
export function editWith(analysis: Analysis, change: (draft: Runnable) => unknown): void {
  const page = useStore.getState();
  const study = STUDY_OF[analysis.kind];
  const others = (Object.keys(DEFAULTS) as Study[]).flatMap((each) =>
    each === study ? [] : (latestOf(page, each) ?? []),
  );
  const order = analysesIn(page);
  const analyses = others.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const displaces = study !== STUDY_OF[page.scenario.analysis.kind];
  editScenario(
    (draft) => {
      draft.analysis = analysis;
      change(draft);
    },
    displaces ? { displaced: { subject: subjectOf(page), analyses } } : {},
  );
}

/** Undo and redo restore the scenario alone, so each version of it remembers what it had displaced. */
const displacedBy = new WeakMap<Runnable, View['displaced']>();

useStore.subscribe(({ scenario }, before) => {
  if (scenario === before.scenario) return;
  displacedBy.set(before.scenario, before.view.displaced);
  if (displacedBy.has(scenario)) setView({ displaced: displacedBy.get(scenario) });
});

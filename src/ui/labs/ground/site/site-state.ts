/** The study's edits of the scenario and of the view. */
import type { AnalysisOf } from '../../../../scenario/schema';
import type { View } from '../../../../scenario/view';
import { setView, useStore, type Page } from '../../../../state/store';
import { editSite, type SiteEdit } from './use-site';

export type SiteAnalysis = AnalysisOf<'site-response'>;

export type SiteView = NonNullable<View['site']>;

const NO_VIEW: SiteView = {};
const NO_SETTINGS: SiteAnalysis = { kind: 'site-response' };

const analysisIn = ({ scenario: { analysis } }: Page) =>
  analysis.kind === 'site-response' ? analysis : NO_SETTINGS;

export const useSiteAnalysis = () => useStore(analysisIn);

export const useSiteView = () => useStore(({ view }) => view.site ?? NO_VIEW);

export function setSiteView(change: SiteView): void {
  setView({ site: { ...useStore.getState().view.site, ...change } });
}

/** Whether the scenario's title and note are about its site. */
export const isAboutSite = ({ scenario, view }: Page) =>
  scenario.analysis.kind === 'site-response' && !view.site?.isGuest;

/** The scenario becomes one of a site's response, so that its file solves to what the study shows. */
export const editStudy: SiteEdit = (change) => {
  const page = useStore.getState();
  if (!isAboutSite(page)) setSiteView({ isGuest: true });
  editSite((draft) => {
    draft.analysis = analysisIn(page);
    change(draft);
  });
};

export function setSettings(change: Partial<SiteAnalysis>): void {
  const analysis = { ...analysisIn(useStore.getState()), ...change };
  editStudy((draft) => (draft.analysis = analysis));
}

/** The index of the layer that is edited. One past the last is the rock. */
export const useChosenLayer = (layerCount: number) => Math.min((useSiteView().layer ?? 1) - 1, layerCount);

export const chooseLayer = (index: number) => setSiteView({ layer: index + 1 });

/** The study's edits of the scenario and of the view. A sample stands in for a missing section until the first edit. */
import { useMemo } from 'react';
import type { Runnable } from '../../../../examples/example';
import { sampleStructure } from '../../../../examples/sample-section';
import type { Analysis, AnalysisOf } from '../../../../scenario/schema';
import type { SectionSpec, SectionStructure } from '../../../../scenario/section-schema';
import type { View } from '../../../../scenario/view';
import { setView, useScenario, useStore, type Page } from '../../../../state/store';
import { editSite, siteScale, type SiteEdit } from '../site/use-site';

export type Settings = AnalysisOf<'soil-structure'>;

type SectionView = NonNullable<View['section']>;

export type Picture = NonNullable<SectionView['picture']>;

/** Coming from the site's study, what the two have in common is kept. */
function settingsIn(analysis: Analysis): Settings {
  if (analysis.kind === 'soil-structure') return analysis;
  const { input, strainRatio } = analysis.kind === 'site-response' ? analysis : {};
  return { kind: 'soil-structure', ...(input && { input }), ...(strainRatio && { strainRatio }) };
}

function sectionIn({
  section,
  analysis,
  units,
  gravity,
}: Pick<Runnable, 'section' | 'analysis' | 'units' | 'gravity'>): SectionSpec {
  return (
    section ??
    (analysis.kind === 'soil-structure' ? {} : { structure: sampleStructure(siteScale({ units, gravity })) })
  );
}

export function useSection() {
  const { section, analysis, units, gravity } = useScenario();
  return useMemo(
    () => ({ section: sectionIn({ section, analysis, units, gravity }), settings: settingsIn(analysis) }),
    [section, analysis, units, gravity],
  );
}

export function useSectionView() {
  const {
    boundary = 'transmitting',
    picture,
    chart = 'transfer',
    frequency,
  } = useStore(({ view }) => view.section) ?? {};
  // Without a structure there are no waves of its own to show.
  const shown = useSection().section.structure
    ? (picture ?? 'waves')
    : !picture || picture === 'waves'
      ? 'steady'
      : picture;
  return { boundary, picture: shown, chart, frequency };
}

export function setSectionView(change: SectionView): void {
  setView({ section: { ...useStore.getState().view.section, ...change } });
}

/** Whether the scenario's title and note are about its section. */
export const isAboutSection = ({ scenario, view }: Page) =>
  scenario.analysis.kind === 'soil-structure' && !view.section?.isGuest;

/** The scenario becomes one of a section, so that its file solves to what the study shows. */
export const editStudy: SiteEdit = (change) => {
  const page = useStore.getState();
  if (!isAboutSection(page)) setSectionView({ isGuest: true });
  editSite((draft) => {
    draft.section = sectionIn(page.scenario);
    draft.analysis = settingsIn(page.scenario.analysis);
    change(draft);
  });
};

export function setSection(change: SectionSpec): void {
  const section = { ...sectionIn(useStore.getState().scenario), ...change };
  editStudy((draft) => (draft.section = section));
}

export function setStructure(change: Partial<SectionStructure>): void {
  const { structure } = sectionIn(useStore.getState().scenario);
  setSection({ structure: structure && { ...structure, ...change } });
}

export function setSettings(change: Partial<Settings>): void {
  const settings = { ...settingsIn(useStore.getState().scenario.analysis), ...change };
  editStudy((draft) => (draft.analysis = settings));
}

/** The study's edits of the scenario and of the view. A sample stands in for a missing section until the first edit. */
import { sampleStructure } from '../../../../examples/sample-section';
import type { SectionSpec, SectionStructure } from '../../../../scenario/section-schema';
import { useStore, type Page } from '../../../../state/store';
import { sampleOf } from '../sample-scale';
import { hasSettings, settingsIn, useSettings, useStudyView, type Settings } from '../study-state';
import { editSite, type SiteEdit } from '../use-site';

const SOIL_ALONE: SectionSpec = {};

const sectionSample = sampleOf((scale): SectionSpec => ({ structure: sampleStructure(scale) }));

/** A scenario that asks for this analysis and has no section means the soil alone. */
const sectionIn = (page: Page) =>
  page.scenario.section ?? (hasSettings(page, 'section') ? SOIL_ALONE : sectionSample(page.scenario));

const currentSection = () => sectionIn(useStore.getState());

export const useSection = () => ({ section: useStore(sectionIn), settings: useSettings('section') });

export function useSectionView() {
  const { boundary = 'transmitting', picture, chart = 'transfer', frequency } = useStudyView('section');
  // Without a structure there are no waves of its own to show.
  const shown = useSection().section.structure
    ? (picture ?? 'waves')
    : !picture || picture === 'waves'
      ? 'steady'
      : picture;
  return { boundary, picture: shown, chart, frequency };
}

export const editStudy: SiteEdit = (change) => {
  const section = currentSection();
  editSite(settingsIn(useStore.getState(), 'section'), (draft) => {
    draft.section = section;
    change(draft);
  });
};

export function setSection(change: SectionSpec): void {
  const section = { ...currentSection(), ...change };
  editStudy((draft) => (draft.section = section));
}

export function setStructure(change: Partial<SectionStructure>): void {
  const { structure } = currentSection();
  setSection({ structure: structure && { ...structure, ...change } });
}

export function setSettings(change: Partial<Settings['section']>): void {
  const settings = { ...settingsIn(useStore.getState(), 'section'), ...change };
  editStudy((draft) => (draft.analysis = settings));
}

/** The study's edits of the scenario and of the view. A sample stands in for a missing section until the first edit. */
import { useMemo } from 'react';
import type { Runnable } from '../../../../examples/example';
import { sampleStructure } from '../../../../examples/sample-section';
import type { SectionSpec, SectionStructure } from '../../../../scenario/section-schema';
import { useScenario, useStore } from '../../../../state/store';
import { hasSettings, settingsIn, useSettings, useStudyView, type Settings } from '../study-state';
import { editSite, siteScale, type SiteEdit } from '../use-site';

/** A scenario that asks for this analysis and has no section means the soil alone. */
const sectionOf = (
  { section, ...units }: Pick<Runnable, 'section' | 'units' | 'gravity'>,
  isAskedFor: boolean,
): SectionSpec => section ?? (isAskedFor ? {} : { structure: sampleStructure(siteScale(units)) });

function currentSection(): SectionSpec {
  const page = useStore.getState();
  return sectionOf(page.scenario, hasSettings(page, 'section'));
}

export function useSection() {
  const { section: own, units, gravity } = useScenario();
  const isAskedFor = useStore((page) => hasSettings(page, 'section'));
  const section = useMemo(
    () => sectionOf({ section: own, units, gravity }, isAskedFor),
    [own, units, gravity, isAskedFor],
  );
  return { section, settings: useSettings('section') };
}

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

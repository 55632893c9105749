/** The study's edits of the scenario and of the view. */
import type { SectionSpec, SectionStructure } from '../../../scenario/schema/section-schema';
import { useStore, useViewPart } from '../../../state/store';
import { editSite } from '../../../ui/ground/use-site';
import { sectionIn } from '../study';

export const useSection = () => useStore(({ scenario }) => sectionIn(scenario));

export function useSectionView() {
  const { boundary = 'transmitting', picture, chart = 'transfer', frequency } = useViewPart('section');
  // Without a structure there are no waves of its own to show.
  const shown = useSection().structure
    ? (picture ?? 'waves')
    : !picture || picture === 'waves'
      ? 'steady'
      : picture;
  return { boundary, picture: shown, chart, frequency };
}

export const setSection = (change: SectionSpec) =>
  editSite((draft) => (draft.section = { ...draft.section, ...change }));

export const setStructure = (change: Partial<SectionStructure>) =>
  editSite(({ section }) => section?.structure && Object.assign(section.structure, change));

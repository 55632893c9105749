/** Finds what a "?" opens. Each lab has a page in `docs/panels`, whose comments name the studies and panels. */
import { studyById } from '../../catalogue/studies';
import { addressIn, locate } from './pages';

/** A panel that several studies of a lab share is described once, under the first. An unknown one gets its study. */
export function paragraphOn(studyId: string, panel?: string): string | undefined {
  const { page } = locate(`panels/${studyById(studyId).lab}`);
  const start = page?.sections.findIndex(({ study }) => study === studyId) ?? -1;
  if (!page || start < 0) return undefined;
  const [study, ...later] = page.sections.slice(start);
  const end = later.findIndex(({ level }) => level <= study.level);
  const own = end < 0 ? later : later.slice(0, end);
  const section = [...own, ...page.sections].find(({ panels }) => panel && panels.includes(panel));
  return addressIn(page, section ?? study);
}

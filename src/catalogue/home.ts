import type { Lab } from '../scenario/links/link';
import type { Analysis, Scenario } from '../scenario/schema/schema';
import { DEFAULT_VIEW, type View } from './view';

/** The study of the Ground lab that shows an analysis. */
export const STUDY_OF: Partial<Record<Analysis['kind'], View['ground']>> = {
  'site-response': 'site',
  'soil-structure': 'section',
  'strength-reduction': 'slope',
  'slip-search': 'slope',
};

/** Where a scenario from a file is shown. One of a structure can be shown in any lab, and names none. */
export function homeOf({ analysis: { kind } }: Scenario): { lab?: Lab; view: View } {
  const ground = STUDY_OF[kind];
  if (ground) return { lab: 'ground', view: { ...DEFAULT_VIEW, ground } };
  return {
    ...((kind === 'equations' || kind === 'solver-scaling') && { lab: 'solvers' }),
    view: DEFAULT_VIEW,
  };
}

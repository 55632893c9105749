import type { Lab } from './link';
import type { Analysis, Scenario } from './schema';
import { DEFAULT_VIEW, type View } from './view';

const GROUND_STUDIES: Partial<Record<Analysis['kind'], View['ground']>> = {
  'site-response': 'site',
  'soil-structure': 'section',
  'strength-reduction': 'slope',
  'slip-search': 'slope',
};

/** Where a scenario from a file is shown. One of a structure can be shown in any lab, and names none. */
export function homeOf({ analysis: { kind } }: Scenario): { lab?: Lab; view: View } {
  const ground = GROUND_STUDIES[kind];
  if (ground) return { lab: 'ground', view: { ...DEFAULT_VIEW, ground } };
  return {
    ...((kind === 'equations' || kind === 'solver-scaling') && { lab: 'solvers' }),
    view: DEFAULT_VIEW,
  };
}

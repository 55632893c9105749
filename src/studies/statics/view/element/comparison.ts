/** The measures that the study compares. */
import type { Measures, PathPoint } from '../../../../engine/statics/continuum';
import type { Stroke } from '../../../../ui/charts/figure';

export interface Measure extends Stroke {
  key: keyof Measures;
  name: string;
  isIntegrated?: boolean;
}

export const STRAINS: Measure[] = [
  { key: 'small', name: 'Small strain ε', color: 'method-2' },
  { key: 'green', name: 'Green strain E', color: 'method-1', dash: [7, 4] },
  { key: 'integrated', name: 'Integrated rate e', color: 'method-3', isIntegrated: true },
];

/** Each has the look of the strain that it does work on, if that is shown. */
export const STRESSES: Measure[] = [
  { key: 'cauchy', name: 'Cauchy σ', color: 'method-4' },
  { key: 'piola', name: 'Second Piola–Kirchhoff S', color: 'method-1', dash: [7, 4] },
  { key: 'jaumann', name: 'Jaumann σᴶ', color: 'method-3', isIntegrated: true },
];

export const endOf = (path: PathPoint[]) => path[path.length - 1];

export const withoutRoundOff = (value: number) => (Math.abs(value) < 1e-12 ? 0 : value);

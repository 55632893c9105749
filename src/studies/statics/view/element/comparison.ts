/** The measures that the study compares, along the path that its settings describe. */
import {
  deformationPath,
  stagesOf,
  type Measures,
  type PathPoint,
  type Stage,
} from '../../../../engine/statics/continuum';
import type { View } from '../../../../catalogue/view';
import type { Stroke } from '../../../../ui/charts/figure';

export type Settings = View['element'];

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

/** Where each component is in a tensor. */
export const COMPONENTS = [
  ['11', 0],
  ['22', 3],
  ['12', 1],
] as const;

/** Stresses come out in units of G, and Poisson's ratio is 1/4. */
const MATERIAL = { G: 1, lame: 1 };

const CONVERGED = { increments: 600, isCentred: true };

export interface Comparison {
  stages: Stage[];
  /** In the chosen increments. */
  path: PathPoint[];
  converged: PathPoint[];
}

export function compare({ stretch, shear, degrees, increments, isCentred }: Settings): Comparison {
  const target = { stretch, shear, rotation: (degrees * Math.PI) / 180 };
  return {
    stages: stagesOf(target),
    path: deformationPath(target, MATERIAL, { increments, isCentred }),
    converged: deformationPath(target, MATERIAL, CONVERGED),
  };
}

export const endOf = (path: PathPoint[]) => path[path.length - 1];

export const withoutRoundOff = (value: number) => (Math.abs(value) < 1e-12 ? 0 : value);

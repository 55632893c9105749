/** Measures of strain and stress in one square element, along a path of stretch, shear and rotation. */
import { deformationPath, stagesOf } from '../../../engine/statics/continuum';
import type { ElementAnalysis } from '../study';

/** Stresses come out in units of G, and Poisson's ratio is 1/4. */
const MATERIAL = { G: 1, lame: 1 };

export function analyseElement(
  _: unknown,
  { stretch, shear, degrees, increments, centred }: ElementAnalysis,
) {
  const target = { stretch, shear, rotation: (degrees * Math.PI) / 180 };
  const path = deformationPath(target, MATERIAL, { increments, isCentred: centred });
  const converged = deformationPath(target, MATERIAL, { increments: 600, isCentred: true });
  const [stress, truth] = [path, converged].map((points) => points[points.length - 1].jaumann);
  const peak = Math.max(...converged.map(({ jaumann }) => Math.hypot(...jaumann)));
  /** Of the Jaumann stress at the end, over its peak. Null if nothing is stressed. */
  const stressError = peak < 1e-12 ? null : Math.hypot(...stress.map((value, i) => value - truth[i])) / peak;
  return { warnings: [] as string[], stages: stagesOf(target), path, converged, stressError };
}

export type ElementResult = ReturnType<typeof analyseElement>;

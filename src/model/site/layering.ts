/** A whole layer takes the strain at its middle. Solving again with thinner layers shows what that costs. */
import { travelTime } from '../../engine/soil/column';
import {
  equivalentLinear,
  type ColumnSettings,
  type SolvedColumn,
} from '../../engine/soil/equivalent-linear';
import type { Samples } from '../../math/fourier';
import { maxAbs } from '../../math/linalg/vector';
import type { Site } from './site-problem';

export interface Layering {
  /** The indices of the layers that were halved. */
  halved: number[];
  /** How much that changes the surface's peak, as a share of it. */
  change: number;
}

/** In s: a layer that a wave crosses sooner than this holds under a quarter of a wave of 25 Hz. */
const THIN = 0.01;

/** A layer whose G/Gmax stays above this is as good as linear, however its strain varies. */
const LINEAR = 0.9;

/** The check needs the peak to about a per cent. */
const ROUGH = { tolerance: 0.01, maxIterations: 20 };

export function checkLayering(
  site: Site,
  { column: softened, last: { states }, isConverged, waves }: SolvedColumn,
  acceleration: Samples,
  settings: ColumnSettings,
): Layering {
  const halved = site.layers.flatMap(({ curve }, m) =>
    states[m].modulusRatio < LINEAR * curve.modulusRatio[0] && travelTime(softened.layers[m]) > THIN ? m : [],
  );
  // Without convergence, the change would be that of the further iterations.
  if (halved.length === 0 || !isConverged) return { halved, change: 0 };
  const parents = site.layers.flatMap((_, m) => (halved.includes(m) ? [m, m] : m));
  const layers = parents.map((m) => {
    const layer = site.layers[m];
    return halved.includes(m) ? { ...layer, thickness: layer.thickness / 2 } : layer;
  });
  const start = parents.map((m) => states[m]);
  const finer = equivalentLinear({ ...site, layers }, acceleration, { ...settings, ...ROUGH, start });
  return { halved, change: maxAbs(finer.waves.surface) / maxAbs(waves.surface) - 1 };
}

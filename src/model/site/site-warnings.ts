/** Where an equivalent-linear answer is not to be trusted. */
import { totalTravelTime, travelTime } from '../../engine/soil/column';
import type { Iteration, SolvedColumn } from '../../engine/soil/equivalent-linear';
import { peakIndex } from '../../math/linalg/vector';
import { present } from '../../math/lists';
import { plural, roughPercent } from '../../scenario/numbers';
import type { Layering } from './layering';
import type { Site } from './site-problem';

/** Past this peak strain, soil is near failure and one modulus cannot stand for a whole record. */
export const VALID_STRAIN = 0.01;

/** The share of its peak above which a response that wraps round can be seen. */
const VISIBLE_RINGING = 0.01;

/** A layer that takes more than this share of a wave's travel time, and has softened below this, is too coarse. */
const [COARSE_SHARE, SOFTENED] = [0.5, 0.8];

/** The layers are too thick if halving them changes the surface's peak by more than this share. */
const LAYERING_ERROR = 0.05;

/** Properties that still change by more than this have not settled, whatever the tolerance. */
export const UNSETTLED = 0.05;

/** Past this misfit, the springs' history no longer follows that of the waves. */
const POOR_FIT = 0.3;

export function strainWarnings({ layers }: Site, { peakStrains }: Iteration, strainRatio: number) {
  const varies = layers.map(({ curve }) => curve.strain.length > 1);
  const worst = peakIndex(peakStrains.map((strain, m) => (varies[m] ? strain : 0)));
  const beyond = layers.findIndex(
    ({ curve }, m) => varies[m] && strainRatio * peakStrains[m] > Math.max(...curve.strain),
  );
  return present(
    varies[worst] &&
      peakStrains[worst] > VALID_STRAIN &&
      `Layer ${worst + 1} strains by ${roughPercent(peakStrains[worst])}. Past ${roughPercent(VALID_STRAIN)} the equivalent-linear method is unreliable. Weaken the motion, or use a nonlinear analysis.`,
    beyond >= 0 &&
      `Layer ${beyond + 1} strains past the end of its curve, and keeps the last point’s values. Extend the curve.`,
  );
}

/** The layers that are too thick, and the warning that names them. */
export function thickLayers({ layers }: Site, { states }: Iteration, { halved, change }: Layering) {
  if (Math.abs(change) > LAYERING_ERROR) {
    const warning = `The layers are too thick for the strain at the middle to stand for a whole layer: halving them ${change > 0 ? 'raises' : 'lowers'} the surface’s peak by ${roughPercent(Math.abs(change))}. Split ${halved.length > 1 ? 'layers' : 'layer'} ${halved.map((m) => m + 1).join(', ')}.`;
    return { indices: halved, warnings: [warning] };
  }
  // The peak alone can agree by chance where one layer makes up most of the column.
  const whole = totalTravelTime(layers);
  const indices = halved.filter(
    (m) => travelTime(layers[m]) > COARSE_SHARE * whole && states[m].modulusRatio < SOFTENED,
  );
  const warnings = indices.map(
    (m) => `Layer ${m + 1} is too thick for the strain at its middle to stand for all of it. Split it.`,
  );
  return { indices, warnings };
}

/** `misfit` is that of time stepping, if it was asked for. */
export function siteWarnings(site: Site, solved: SolvedColumn, strainRatio: number, misfit = 0) {
  const { iterations, last, isConverged } = solved;
  const { ringing } = solved.waves;
  return present(
    !isConverged &&
      `After ${plural(iterations.length, 'iteration')} the properties still change by ${roughPercent(last.change)}. Allow more iterations, or weaken the motion.`,
    isConverged &&
      last.change > UNSETTLED &&
      `The iteration stopped while the properties still change by ${roughPercent(last.change)}. Lower the tolerance.`,
    ...strainWarnings(site, last, strainRatio),
    ringing > VISIBLE_RINGING &&
      `The column still rings at ${roughPercent(ringing)} of its peak when the Fourier transform wraps round, and the histories are wrong by about as much. Add damping, or stiffen the soil.`,
    misfit > POOR_FIT &&
      `The springs miss this column’s history by ${roughPercent(misfit)}. Rely on the waves.`,
  );
}

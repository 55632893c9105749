/** Where an equivalent-linear answer is not to be trusted. */
import { totalTravelTime, travelTime } from '../../engine/ground/column';
import type { Iteration } from '../../engine/ground/equivalent-linear';
import { peakIndex } from '../../engine/linalg/vector';
import { formatPercent, plural } from '../../scenario/numbers';
import type { Site } from './site-problem';

/** Past this peak strain, soil is near failure and one modulus cannot stand for a whole record. */
const VALID_STRAIN = 0.01;

/** The share of its peak above which a response that wraps round can be seen. */
const VISIBLE_RINGING = 0.01;

/** A layer that takes more than this share of a wave's travel time, and has softened below this, is too coarse. */
const [COARSE_SHARE, SOFTENED] = [0.5, 0.8];

export const percent = (ratio: number) => formatPercent(ratio, 2);

export function strainWarnings({ layers }: Site, { states, peakStrains }: Iteration, strainRatio: number) {
  const varies = layers.map(({ curve }) => curve.strain.length > 1);
  const warnings: string[] = [];
  const worst = peakIndex(peakStrains.map((strain, m) => (varies[m] ? strain : 0)));
  if (varies[worst] && peakStrains[worst] > VALID_STRAIN) {
    warnings.push(
      `Layer ${worst + 1} strains by ${percent(peakStrains[worst])}. Past ${percent(VALID_STRAIN)} the equivalent-linear method is unreliable.`,
    );
  }
  const beyond = layers.findIndex(
    ({ curve }, m) => varies[m] && strainRatio * peakStrains[m] > Math.max(...curve.strain),
  );
  if (beyond >= 0)
    warnings.push(
      `Layer ${beyond + 1} strains past the end of its curve, and keeps the last point’s values.`,
    );
  const whole = totalTravelTime(layers);
  const coarse = layers.findIndex(
    (layer, m) => travelTime(layer) > COARSE_SHARE * whole && varies[m] && states[m].modulusRatio < SOFTENED,
  );
  if (coarse >= 0)
    warnings.push(
      `Layer ${coarse + 1} is too thick for the strain at its middle to stand for all of it. Split it.`,
    );
  return warnings;
}

interface Outcome {
  iterations: Iteration[];
  isConverged: boolean;
  strainRatio: number;
  ringing: number;
}

export function siteWarnings(site: Site, { iterations, isConverged, strainRatio, ringing }: Outcome) {
  const last = iterations[iterations.length - 1];
  const warnings: string[] = [];
  if (!isConverged) {
    warnings.push(
      `After ${plural(iterations.length, 'iteration')} the properties still change by ${percent(last.change)}. Allow more iterations, or weaken the motion.`,
    );
  }
  warnings.push(...strainWarnings(site, last, strainRatio));
  if (ringing > VISIBLE_RINGING) {
    warnings.push(
      `The column still rings at ${percent(ringing)} of its peak when the Fourier transform wraps round, and the histories are wrong by about as much. Add damping, or stiffen the soil.`,
    );
  }
  return warnings;
}

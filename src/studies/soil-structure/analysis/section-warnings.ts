/** Where the answer of a section is not to be trusted. */
import { impedanceOf } from '../../../engine/soil/column';
import { magnitude } from '../../../math/complex/complex';
import { present } from '../../../math/lists';
import { formatNumber, plural, roughPercent } from '../../../scenario/numbers';
import type { SectionStructure } from '../../../scenario/schema/section-schema';
import { UNSETTLED, VALID_STRAIN } from '../../../model/site/site-warnings';
import { LEAST_DAMPING, type SectionProblem } from './section-problem';
import type { Solution } from './solve-section';

/** Accelerations are in g. */
interface Outcome {
  columnPeak: number;
  freeFieldPeak: number;
  /** Of the structure, with transmitting sides. */
  swing?: { peakAcceleration: number; period: number | null };
  ringing: number;
}

/** The share of its peak that a response may still have when it wraps round. */
const RINGING = 0.05;

/** The share by which the mesh's free field may miss the column's peak. */
const FREE_FIELD_ERROR = 0.02;

/** Rock that is less than this many times the soil's impedance would take a good part of the structure's waves. */
const HARD_ROCK = 2;

/** In widths: a rigid strip on elastic soil lifts at one edge once its load is this far off centre. */
const LIFTING_ECCENTRICITY = 1 / 4;

/** Between concrete and soil: about tan 30°. */
const BASE_FRICTION = 0.6;

/** Where the soil lengthens the period by less than this ratio, the footing's shape hardly matters. */
const FELT_LENGTHENING = 1.05;

function ofSoil({ solved, section }: SectionProblem, { isConverged, changes, strains }: Solution): string[] {
  const change = changes.at(-1) ?? 0;
  const softens = (m: number) => solved.site.layers[m].curve.strain.length > 1;
  const inLayers = solved.peakStrains.filter((_, m) => softens(m));
  const inElements = strains.filter((_, e) => softens(section.mesh.layerOfRow[section.elements[e].row]));
  const strain = Math.max(...inElements);
  return present(
    (!isConverged || change > UNSETTLED) &&
      `After ${plural(changes.length, 'iteration')} an element’s properties still change by ${roughPercent(change)}. ${isConverged ? 'Lower the tolerance' : 'Weaken the motion, or widen the footing'}.`,
    strain > VALID_STRAIN &&
      Math.max(...inLayers) <= VALID_STRAIN &&
      `Soil in the section strains by ${roughPercent(strain)}. Past ${roughPercent(VALID_STRAIN)} the equivalent-linear method is unreliable. Weaken the motion, or widen the footing.`,
    solved.states.some(({ dampingRatio }) => dampingRatio < LEAST_DAMPING) &&
      `A section cannot be solved without damping, so every layer was given at least ${roughPercent(LEAST_DAMPING)}.`,
  );
}

function ofStructure(
  { solved, maxFrequency }: SectionProblem,
  { period, height, width, length, embedment = 0 }: SectionStructure,
  { peakAcceleration: peak, period: onSoil }: NonNullable<Outcome['swing']>,
): string[] {
  const { layers, rock } = solved.column;
  const contrast = magnitude(impedanceOf(rock)) / magnitude(impedanceOf(layers[layers.length - 1]));
  // The moment m a h about the ground, over the weight m g.
  const lifts = peak * height > LIFTING_ECCENTRICITY * width;
  const slides = embedment === 0 && peak > BASE_FRICTION;
  return present(
    period * maxFrequency < 1 &&
      `On a fixed base the structure resonates above ${formatNumber(maxFrequency)} Hz, the highest frequency that is kept. Raise the highest frequency.`,
    contrast < HARD_ROCK &&
      'The rock is hardly stiffer than the soil, yet it reflects all the structure’s waves. Add some of it as a layer.',
    (lifts || slides) &&
      `At ${formatNumber(peak, 2)} g the structure’s own weight would not keep the footing from ${lifts ? 'lifting at its edge' : 'sliding'}, but the model bonds it to the soil. ${lifts ? 'Widen' : 'Embed'} the footing, or weaken the motion.`,
    length <= width &&
      (onSoil ?? period) > FELT_LENGTHENING * period &&
      'The footing is no longer than it is wide, but a plane section makes it an infinite strip, which is softer and radiates more. Take the period and the damping as upper estimates.',
  );
}

export function sectionWarnings(
  problem: SectionProblem,
  solution: Solution,
  structure: SectionStructure | undefined,
  { columnPeak, freeFieldPeak, swing, ringing }: Outcome,
): string[] {
  const gap = Math.abs(freeFieldPeak / columnPeak - 1);
  return present(
    ...problem.solved.warnings,
    ...ofSoil(problem, solution),
    gap > FREE_FIELD_ERROR &&
      `Up to ${formatNumber(problem.maxFrequency)} Hz the mesh’s free field misses the column’s peak by ${roughPercent(gap)}. Raise the highest frequency, or refine the mesh.`,
    ...(structure && swing ? ofStructure(problem, structure, swing) : []),
    ringing > RINGING &&
      `A response still has ${roughPercent(ringing)} of its peak when it wraps round to the start. Add damping, or zeros after the motion.`,
  );
}

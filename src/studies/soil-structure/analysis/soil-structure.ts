import { toDigits } from '../../../math/scalars';
import { complex, magnitude, magnitudes, times, type Complex } from '../../../math/complex/complex';
import { leftRinging } from '../../../math/fourier';
import { cutoffOmega } from '../../../engine/soil/domain/free-field';
import { replacementOscillator, swing } from '../../../engine/soil/domain/oscillator';
import { historyOf, type Response } from '../../../engine/soil/domain/response';
import { maxAbs } from '../../../math/linalg/vector';
import { recordOf, seriesOf } from '../../../math/lists';
import type { Scenario } from '../../../scenario/schema/schema';
import { BOUNDARIES } from '../../../scenario/schema/section-limits';
import { gravityOf } from '../../../scenario/units';
import type { Context } from '../../../model/context';
import { sectionProblem, type SectionProblem } from './section-problem';
import { sectionWarnings } from './section-warnings';
import { earthquakeFrames, steadyShape, type Frames, type SteadyShape } from './shapes';
import { solveSection, type Solution } from './solve-section';
import type { SoilStructureAnalysis } from '../study';

/** Accelerations are total, and in g. */
export interface PointMotion {
  peakAcceleration: number;
  acceleration: Float64Array;
  /** The size of the transfer function: from the input for the ground, from the free surface for the structure. */
  transfer: Float64Array;
}

export interface StructureMotion extends PointMotion {
  /** The stretch of its spring. */
  peakDrift: number;
  /** Of its resonance. Null if that lies above the highest frequency. */
  period: number | null;
  dampingRatio: number | null;
}

export interface SectionRun {
  solvedFrequencies: number[];
  /** The middle of the surface, or of the footing. */
  ground: PointMotion;
  structure?: StructureMotion;
  /** The damping ratio of the soil as a spring for the mass, at each frequency. */
  footingDamping?: Float64Array;
}

function describe(
  { shaking, solved, oscillator, columnTransfer }: SectionProblem,
  { responses }: Solution,
  g: number,
) {
  const { omegas, surface, transfer: fromInput } = shaking;
  const { step, values } = solved.acceleration;
  const frequencies = omegas.map((omega) => omega / (2 * Math.PI));
  let ringing = 0;

  function motionOf(ratios: Complex[], transfer = ratios): PointMotion {
    const history = historyOf(surface, ratios).map((a) => a / g);
    ringing = Math.max(ringing, leftRinging(history, values.length));
    return {
      peakAcceleration: maxAbs(history),
      acceleration: history.slice(0, values.length),
      transfer: Float64Array.from(transfer, magnitude),
    };
  }
  const groundOf = (ratios: Complex[]) =>
    motionOf(
      ratios,
      ratios.map((ratio, i) => times(ratio, fromInput[i])),
    );
  function swingOf(swings: ReturnType<typeof swing>[]) {
    const { drift, acceleration } = seriesOf(swings, 'drift', 'acceleration');
    return { peakDrift: maxAbs(historyOf(surface, drift)), ...motionOf(acceleration) };
  }

  function runOf({ sweep, states }: Response): SectionRun {
    const run = {
      solvedFrequencies: sweep.solved.map((i) => frequencies[i]),
      ground: groundOf(states.map(({ ground }) => ground)),
    };
    if (!oscillator) return run;
    const swings = states.flatMap(({ mass }) => mass ?? []);
    const soil = swings.map(({ compliance }) => compliance);
    return {
      ...run,
      structure: {
        period: null,
        dampingRatio: null,
        ...replacementOscillator(oscillator, omegas, soil),
        ...swingOf(swings),
      },
      // Udaka's stiffness leads by the angle 2 arcsin ζ.
      footingDamping: Float64Array.from(soil, ({ re, im }) => Math.sin(Math.abs(Math.atan2(im, re)) / 2)),
    };
  }

  const motions = {
    /** The surface of the site on its own, as `site-response` gives it. */
    column: { peakAcceleration: solved.peak / g, transfer: magnitudes(columnTransfer) },
    /** The same on the rows of the mesh, up to the highest frequency. */
    freeField: groundOf(fromInput.map(() => complex(1))),
    ...(oscillator && {
      /** The structure on rigid ground that moves as the free field's surface. */
      fixedBase: {
        period: oscillator.period,
        dampingRatio: oscillator.dampingRatio,
        ...swingOf(Array.from(omegas, (omega) => swing(oscillator, omega, complex(1), complex(0)))),
      },
    }),
    boundaries: recordOf(BOUNDARIES, (boundary) => runOf(responses[boundary])),
    time: values.map((_, i) => i * step),
    frequencies,
  };
  return { motions, ringing };
}

export function analyseSoilStructure(scenario: Scenario, analysis: SoilStructureAnalysis, context: Context) {
  const { cache } = context;
  const problem = sectionProblem(scenario, analysis, cache);
  const solution = solveSection(problem, analysis, context);
  const { section, maxFrequency } = problem;
  const key = [problem.key, problem.oscillator, analysis.iterate, analysis.tolerance];
  const described = cache.get('section motions', key, () => describe(problem, solution, gravityOf(scenario)));
  const { motions } = described;
  const cutoffFrequency = cutoffOmega(section.rows) / (2 * Math.PI);

  function animation(asked: NonNullable<typeof analysis.shape>): { shape?: SteadyShape; film?: Frames } {
    const { boundary, inTime, frequency } = asked;
    if (inTime)
      return {
        film: cache.get('section film', [key, boundary], () => earthquakeFrames(problem, solution, boundary)),
      };
    // Left to itself, it shows the site's resonance, or waves that are short enough to be seen leaving.
    const telling = toDigits((problem.oscillator ? 2.5 : 1) * cutoffFrequency, 2);
    const shown = Math.min(frequency ?? telling, maxFrequency);
    return { shape: steadyShape(problem, solution, boundary, shown) };
  }

  return {
    warnings: sectionWarnings(problem, solution, scenario.section?.structure, {
      columnPeak: motions.column.peakAcceleration,
      freeFieldPeak: motions.freeField.peakAcceleration,
      swing: motions.boundaries.transmitting.structure,
      ringing: described.ringing,
    }),
    maxFrequency,
    /** Below it the layers carry no wave sideways. */
    cutoffFrequency,
    mesh: section.mesh,
    /** The largest change of any element's properties after each iteration. */
    iterations: solution.changes,
    ...motions,
    /** With transmitting sides. */
    elements: section.elements.map(({ row, column }, e) => ({
      row,
      column,
      peakStrain: solution.strains[e],
      ...solution.states[e],
    })),
    ...(analysis.shape && animation(analysis.shape)),
  };
}

export type SoilStructureResult = ReturnType<typeof analyseSoilStructure>;

/** The equivalent-linear iteration of a section, and its response with each kind of side. */
import { magnitude, type ComplexVector } from '../../../math/complex/complex';
import type { SoilState } from '../../../engine/soil/curves';
import { iterateOnCurves } from '../../../engine/soil/equivalent-linear';
import { transmittingStiffness, viscousStiffness } from '../../../engine/soil/domain/boundaries';
import { domainSolver } from '../../../engine/soil/domain/equations';
import type { Row } from '../../../engine/soil/domain/free-field';
import { peakStrains } from '../../../engine/soil/domain/histories';
import { responseOf, type Response } from '../../../engine/soil/domain/response';
import { adaptiveSweep, type Sweep } from '../../../engine/soil/domain/sweep';
import { peakIndex } from '../../../math/linalg/vector';
import { getOrCompute, recordOf } from '../../../math/lists';
import {
  BOUNDARIES,
  SECTION_LIMITS,
  SECTION_TOLERANCE,
  type Boundary,
} from '../../../scenario/schema/section-limits';
import { partOf, type Context } from '../../../model/context';
import { LEAST_DAMPING, type SectionProblem } from './section-problem';
import type { SoilStructureAnalysis } from '../study';

export const SIDES: Record<Boundary, (rows: Row[], omega: number) => ComplexVector | undefined> = {
  transmitting: transmittingStiffness,
  viscous: viscousStiffness,
  fixed: () => undefined,
};

/** How well a new frequency must have been predicted: for the strains of an iteration, and for the result. */
const [ROUGH, FINE] = [0.3, 0.05];

/** The plain iteration creeps up on its limit from one side, so each step in log strain is this much longer. */
const OVERSHOOT = 1.4;

/** The iterations that progress allows for. */
const USUAL_ITERATIONS = 4;

export function solveSection(
  { key, section, shaking, solved, oscillator }: SectionProblem,
  { iterate = true, tolerance = SECTION_TOLERANCE }: SoilStructureAnalysis,
  context: Context,
) {
  const { cache } = context;
  const { mesh, rows, elements } = section;
  const { omegas } = shaking;
  // These outlast a change of the oscillator: the sides' matrices, and the sweeps with the free field's properties.
  const sides = cache.get('section sides', [rows, omegas[1]], () => new Map<number, ComplexVector>());
  const sweeps = cache.get('section sweeps', key, () => new Map<string, Sweep>());

  const layerOf = elements.map(({ row }) => mesh.layerOfRow[row]);
  const start = layerOf.map((m) => solved.states[m]);
  const solverFor = (states: SoilState[]) =>
    domainSolver(
      section,
      states.map(({ modulusRatio, dampingRatio }, e) => ({
        modulus: modulusRatio * solved.site.layers[layerOf[e]].modulus,
        dampingRatio: Math.max(dampingRatio, LEAST_DAMPING),
      })),
    );

  function respond(
    states: SoilState[],
    boundary: Boundary,
    last: number,
    accuracy: number,
    part: number,
  ): Response {
    const sideAt = (i: number) =>
      boundary === 'transmitting'
        ? getOrCompute(sides, i, () => transmittingStiffness(rows, omegas[i]))
        : SIDES[boundary](rows, omegas[i]);
    const sweep = () => {
      const solve = solverFor(states);
      const onProgress = partOf(context, part, USUAL_ITERATIONS + BOUNDARIES.length);
      return adaptiveSweep(last, (i) => solve(omegas[i], sideAt(i)), accuracy, onProgress);
    };
    const known = states === start ? getOrCompute(sweeps, [boundary, last, accuracy].join(), sweep) : sweep();
    return responseOf(mesh, known, shaking, oscillator);
  }

  const last = omegas.length - 1;

  function iterateElements() {
    // Strains come from the resonances of the site and the structure, so half of the frequencies are often enough.
    const ofSite = omegas[peakIndex(shaking.transfer.map(magnitude))];
    const isLow =
      1.5 * Math.max(ofSite, oscillator ? (2 * Math.PI) / oscillator.period : 0) < omegas[last] / 2;
    let strains: number[] | undefined;
    return iterateOnCurves(
      layerOf.map((m) => solved.site.layers[m].curve),
      (states, index) => {
        const part = Math.min(index, USUAL_ITERATIONS - 1);
        const response = respond(states, 'transmitting', isLow ? Math.ceil(last / 2) : last, ROUGH, part);
        const peaks = peakStrains(section, response, shaking);
        // The column gives a whole layer the strain at its middle. An element adds to that what it has beyond its
        // row of the free field, so far from the structure it keeps the properties of the layers outside.
        strains = elements.map(({ row }, e) => {
          const inColumn = solved.peakStrains[layerOf[e]];
          const found = Math.max(0, inColumn + peaks.elements[e] - peaks.rows[row]);
          const assumed = strains?.[e] ?? inColumn;
          return assumed > 0 ? assumed * (found / assumed) ** OVERSHOOT : found;
        });
        return strains;
      },
      { strainRatio: solved.strainRatio, tolerance, maxIterations: SECTION_LIMITS.iterations },
      start,
    );
  }

  return cache.get('section solution', [key, oscillator, iterate, tolerance], () => {
    const { iterations, isConverged } = iterate ? iterateElements() : { iterations: [], isConverged: true };
    const states = iterations.at(-1)?.states ?? start;
    const responses = recordOf(BOUNDARIES, (boundary, i) =>
      respond(states, boundary, last, FINE, USUAL_ITERATIONS + i),
    );
    return {
      changes: iterations.map(({ change }) => change),
      isConverged,
      states,
      strains: peakStrains(section, responses.transmitting, shaking).elements,
      solve: solverFor(states),
      responses,
    };
  });
}

export type Solution = ReturnType<typeof solveSection>;

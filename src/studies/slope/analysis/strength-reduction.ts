import type { State } from '../../../engine/soil/slope/body';
import { SLOPE_DEFAULTS } from '../../../engine/soil/slope/limits';
import type { Mesh } from '../../../engine/soil/slope/mesh/mesh';
import type { Reduction } from '../../../engine/soil/slope/reduction';
import { atCorners } from '../../../engine/soil/slope/mesh/triangle';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { remediesOf, warningsOf, type Remedy } from '../../../model/ground-cautions';
import { collapseCautions, STALLED } from './cautions';
import { prepareSlope } from './prepared-slope';
import { refineToCollapse, type MeshStudy } from './refinement';
import { formatFactor, NO_EQUILIBRIUM, NO_FAILURE, verdictOn } from './verdict';
import type { ReductionAnalysis, SlopeAnalysis } from '../study';
import { difference } from '../../../math/linalg/vector';

/** The slope at one step. */
export interface SlopeFrame {
  /** x and y of each node, since the first step. */
  movement: Float64Array;
  /** At the corners of each element. */
  plasticStrain: Float64Array;
  /** xx, yy, xy and zz at the three Gauss points of each element. */
  stress: Float64Array;
}

export interface StrengthReductionResult extends MeshStudy {
  safetyFactor: number | null;
  outcome: Reduction['outcome'];
  message: string;
  elements: number;
  /** For each step: the factor, the largest displacement since the first step, and the iterations. */
  factor: number[];
  displacement: number[];
  iterations: number[];
  failedFactors: number[];
  warnings: string[];
  detail?: { mesh: Mesh; frames: SlopeFrame[]; remedies: Remedy<SlopeAnalysis>[] };
}

function messageOf(factor: number | null, change: number | null): string {
  if (factor === null) return NO_FAILURE;
  if (factor === 0) return NO_EQUILIBRIUM;
  const verdict =
    factor < 1
      ? `${verdictOn(factor)}: to stand, its soil would have to be ${formatFactor(Math.max(1 / factor, 1.01))} times as strong.`
      : `${verdictOn(factor)}: it collapses once cohesion and tan φ are divided by that much.`;
  if (change === null) return verdict;
  return `${verdict} The last refinement of the mesh ${change > 0 ? 'raised' : 'lowered'} the factor by ${(100 * Math.abs(change)).toFixed(1)} %.`;
}

function largestOf(movement: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < movement.length; i += 2)
    largest = Math.max(largest, Math.hypot(movement[i], movement[i + 1]));
  return largest;
}

export function analyseStrengthReduction(
  scenario: Scenario,
  analysis: ReductionAnalysis,
  context: Context,
): StrengthReductionResult {
  const { control = SLOPE_DEFAULTS.control, step = SLOPE_DEFAULTS.step } = analysis;
  const slope = prepareSlope(scenario, analysis);
  const { given } = slope;
  const { collapse, study } = refineToCollapse(
    slope,
    analysis,
    context,
    control === 'stepping' ? step : undefined,
  );
  const { mesh, body, safetyFactor, reduction } = collapse;
  const { outcome, path, failures } = reduction;
  const states = path.map(({ state }) => state);
  const movements = states.map(({ u }) => given.displacements(body.atNodes(difference(u, states[0].u))));
  const frameOf = ({ stress, plasticStrain }: State, i: number): SlopeFrame => ({
    movement: movements[i],
    plasticStrain: atCorners(mesh, (point) => given.strain * plasticStrain[point]),
    stress: given.stresses(stress),
  });
  const message = messageOf(safetyFactor, study.meshChange);
  const cautions = safetyFactor
    ? [...(outcome === 'stalled' ? [{ text: STALLED }] : []), ...collapseCautions(analysis, collapse, study)]
    : [{ text: message }];
  return {
    safetyFactor,
    outcome,
    message,
    elements: mesh.regions.length,
    ...study,
    factor: states.map(({ factor }) => factor),
    displacement: movements.map(largestOf),
    iterations: path.map(({ iterations }) => iterations),
    failedFactors: failures,
    warnings: warningsOf(cautions),
    ...(context.withDetail && {
      detail: { mesh: given.mesh(mesh), frames: states.map(frameOf), remedies: remediesOf(cautions) },
    }),
  };
}

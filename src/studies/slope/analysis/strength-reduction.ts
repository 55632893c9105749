import type { State } from '../../../engine/soil/slope/body';
import { SLOPE_DEFAULTS } from '../../../engine/soil/slope/limits';
import { atCorners } from '../../../engine/soil/slope/mesh/triangle';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { remediesOf, warningsOf } from '../../../model/ground-cautions';
import { collapseCautions, STALLED } from './cautions';
import { prepareSlope } from './prepared-slope';
import { refineToCollapse } from './refinement';
import { formatFactor, NO_EQUILIBRIUM, NO_FAILURE, verdictOn } from './verdict';
import type { ReductionAnalysis } from '../study';
import { difference } from '../../../math/linalg/vector';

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

export function analyseStrengthReduction(scenario: Scenario, analysis: ReductionAnalysis, context: Context) {
  const { control = SLOPE_DEFAULTS.control, step = SLOPE_DEFAULTS.step } = analysis;
  const slope = prepareSlope(scenario, analysis);
  const { given } = slope;
  const stepped = control === 'stepping' ? step : undefined;
  const { collapse, study } = refineToCollapse(slope, analysis, context, stepped);
  const { mesh, body, safetyFactor, reduction } = collapse;
  const { outcome, path, failures } = reduction;
  const states = path.map(({ state }) => state);
  const movements = states.map(({ u }) => given.displacements(body.atNodes(difference(u, states[0].u))));
  const frameOf = ({ stress, plasticStrain }: State, i: number) => ({
    /** x and y of each node, since the first step. */
    movement: movements[i],
    /** At the corners of each element. */
    plasticStrain: atCorners(mesh, (point) => given.strain * plasticStrain[point]),
    /** xx, yy, xy and zz at the three Gauss points of each element. */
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
    /** For each step: the factor, the largest displacement since the first step, and the iterations. */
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

export type StrengthReductionResult = ReturnType<typeof analyseStrengthReduction>;

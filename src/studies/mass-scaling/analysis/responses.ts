/** The displacements of the true model, and of the scaled one by an explicit method. */

import { mapValues, present } from '../../../math/lists';
import { clamp } from '../../../math/scalars';
import type { Context } from '../../../model/context';
import type { Dynamics } from '../../../model/dynamics';
import { required } from '../../../model/require';
import { analyseResponse } from '../../../model/runs/response';
import type { Run } from '../../../model/runs/run';
import { usualDofOf } from '../../../model/sampling';
import { isNonlinear } from '../../../scenario/model';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import type { Scenario } from '../../../scenario/schema/schema';

const RESPONSE = { kind: 'response' } as const;

/** Of the implicit run that stands in where there is no exact or fine-step solution. */
const REFERENCE_STEPS = 1000;

/** Steps times the entries of K: about a second's work, for a linear model. */
const BUDGET = 4e7;

/** How many times as much a step of a nonlinear model takes. */
const NONLINEAR_COST = 10;

const [LEAST_STEPS, MOST_STEPS] = [200, 200_000];

function runnable(
  scenario: Scenario,
  dynamics: Dynamics,
  method: ScenarioMethod,
  step: number,
  duration: number,
) {
  const watch = scenario.watch?.length ? scenario.watch : [usualDofOf(dynamics)];
  return { ...scenario, watch, quantities: undefined, methods: [method], time: { step, duration } };
}

export const displacementsOf = ({ time, dofs }: Run) => ({ time, dofs: mapValues(dofs, ({ u }) => u) });

export function trueResponse(scenario: Scenario, dynamics: Dynamics, context: Context) {
  const { duration } = required(scenario, 'time');
  const implicit = runnable(scenario, dynamics, { scheme: 'bathe' }, duration / REFERENCE_STEPS, duration);
  const { runs, detail } = analyseResponse(implicit, RESPONSE, { ...context, withDetail: true });
  const reference = detail?.reference;
  const kind = !reference ? 'implicit' : reference.fineStep ? 'fine-step' : 'exact';
  const run = reference?.run ?? runs[0];
  const warnings = present(
    kind === 'implicit' &&
      `This model has no exact solution that can follow live. Bathe’s implicit method stands in, with ${plural(REFERENCE_STEPS, 'step')}.`,
    reference?.fineStep?.isConverged === false &&
      'The fine-step solution of the true model has not converged.',
    run.status !== 'ok' && 'The run of the true model does not get to the end.',
  );
  return { kind, run, warnings } as const;
}

/** `context` holds the scaled structure. A run that would take too long to follow an edit ends early. */
export function scaledResponse(
  scenario: Scenario,
  dynamics: Dynamics,
  method: ScenarioMethod,
  longestStep: number,
  context: Context,
) {
  const { duration } = required(scenario, 'time');
  const step = Math.min(longestStep, duration / 10);
  const cost = dynamics.structure.K.values.length * (isNonlinear(dynamics.model) ? NONLINEAR_COST : 1);
  const allowed = clamp(Math.round(BUDGET / cost), LEAST_STEPS, MOST_STEPS);
  const end = Math.min(duration, allowed * step);
  const { runs, warnings } = analyseResponse(runnable(scenario, dynamics, method, step, end), RESPONSE, {
    ...context,
    withDetail: false,
  });
  const isCut =
    end < duration && `The scaled run ends at ${formatNumber(end)} s, after ${plural(allowed, 'step')}.`;
  return {
    step,
    run: runs[0],
    warnings: present(...warnings.map((warning) => warning.replace(/^Method 1\. /, '')), isCut),
  };
}

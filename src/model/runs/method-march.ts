/** One method's states, step by step, for those who want more of them than a run records. */
import { marchThrough } from '../../engine/adaptive/variable-stepper';
import type { Working } from '../../engine/integrators/march';
import { integratorFor } from '../../engine/integrators/registry';
import { timeOf } from '../../engine/integrators/time-grid';
import type { State } from '../../engine/structure/system';
import { InputError } from '../../math/errors';
import type { Scenario } from '../../scenario/schema/schema';
import type { Context } from '../context';
import { problemOf } from '../problem';
import { required } from '../require';
import { spanOf } from '../sampling';
import { iterationFor } from './adaptive-steps';
import { gridOf } from './method-outcome';
import { refusalOf } from './refusal';

/**
 * Sets up one march of the scenario's method `index`, in the model's own DOFs and at the steps that its run takes.
 * It throws if the method is refused.
 */
export function methodMarch(scenario: Scenario, index: number, context: Context) {
  const { posed, dynamics, key: problemKey } = problemOf(scenario, context.cache);
  const method = required(scenario, 'methods')[index];
  const refused = refusalOf(method, dynamics);
  if (refused) throw new InputError(refused.sentence, `methods[${index}]`);
  const span = spanOf(scenario, index, dynamics.structure.dofs.length, 1);
  const grid = gridOf(method, span, { posed, problemKey }, context);
  const integrator = integratorFor(method);
  const stepping = posed.nonlinear?.().stepping(integrator, iterationFor(method));
  const problem =
    stepping?.problem ?? (integrator.scheme.isExact ? posed.problemFor(integrator) : posed.physical());

  /** Shows `observe` each state up to the accepted step `last`, the first included. Returns the steps completed. */
  const march = (last: number, observe: (k: number, state: State, t: number) => void, working?: Working) =>
    marchThrough(
      problem,
      stepping?.integrator ?? integrator,
      { ...grid, steps: Math.min(last, grid.steps) },
      (k, state) => observe(k, state, timeOf(grid, k)),
      working,
    );
  return { grid, problem, stepping, march };
}

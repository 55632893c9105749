import { elementFrequencies } from '../../../engine/accuracy/element-bound';
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor } from '../../../engine/integrators/registry';
import { maxAbs } from '../../../math/linalg/vector';
import { contactsOf, partsOf } from '../../../scenario/model';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import { linearisedWarnings } from '../../../model/model-checks';
import { required, requiredStructure } from '../../../model/require';
import { refusal, stabilityOf } from '../../../model/stability';

const finite = (value: number) => (value < Infinity ? value : null);

/** A step is null if every step is stable, and 0 if none is. */
export function analyseCriticalStep(scenario: Scenario, _: unknown, { cache }: Context) {
  const dynamics = dynamicsOf(scenario, cache);
  const model = requiredStructure(scenario);
  const modes = dynamics.oscillators();
  const connections = partsOf(model);
  const omegas = cache.get('element frequencies', dynamics.key, () => {
    // A contact that is closed at rest has stiffness too.
    const highest = [...connections, ...contactsOf(model)].map(() => 0);
    for (const {
      element: { part },
      omega,
    } of connections.length > 0 ? elementFrequencies(dynamics.structure) : []) {
      if (part !== undefined) highest[part] = Math.max(highest[part], omega);
    }
    return highest;
  });
  const bound = connections.length > 0 ? omegas.reduce((a, b) => Math.max(a, b)) : Infinity;
  const explicitBound = maxAbs(omegas.filter((_, i) => connections.at(i)?.explicit));
  const noBound =
    connections.length === 0
      ? 'The element-wise bound needs links or members, and this model has none.'
      : 'An element has stiffness on a DOF without mass, so its own frequency is infinite and gives no bound.';

  return {
    warnings: [...linearisedWarnings(dynamics), ...(bound < Infinity ? [] : [noBound])],
    modes,
    omegaMax: modes[modes.length - 1].omega,
    /** The highest frequency among the elements of each link or member. Null where it is infinite. */
    parts: connections.map(({ from, to }, i) => ({ name: `${from}–${to}`, omega: finite(omegas[i]) })),
    /** Irons and Treharne's bound on ω_max. Null if there is none. */
    omegaBound: finite(bound),
    runs: required(scenario, 'methods').map((method) => {
      const integrator = integratorFor(method);
      const limit = stabilityLimit(integrator);
      const step = refusal(integrator, dynamics) ? 0 : stabilityOf(integrator, dynamics, cache).criticalStep;
      return {
        criticalOmegaDt: finite(limit),
        criticalStep: finite(step),
        boundStep:
          limit === Infinity
            ? null
            : finite(limit / (integrator.scheme.splitCriticalStep ? explicitBound : bound)),
      };
    }),
  };
}

export type CriticalStepResult = ReturnType<typeof analyseCriticalStep>;

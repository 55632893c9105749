/** A structure's modes, each as an oscillator of its own. */
import { product } from '../../../math/linalg/sparse';
import { addScaled, dot, maxAbs } from '../../../math/linalg/vector';
import type { Dynamics } from '../../../model/dynamics';
import { reportedDofs, usualDofOf } from '../../../model/sampling';
import type { Scenario } from '../../../scenario/schema/schema';

/** A smaller damping ratio is round-off. */
const UNDAMPED = 1e-12;

/** The shapes have a unit modal mass. */
export function lowestModes(dynamics: Dynamics, count: number) {
  const { shapes } = dynamics.lowestModes(count);
  return dynamics.lowestOscillators(count).map(({ dampingRatio, ...mode }, i) => ({
    ...mode,
    dampingRatio: dampingRatio < UNDAMPED ? 0 : dampingRatio,
    shape: shapes[i],
  }));
}

export type Mode = ReturnType<typeof lowestModes>[number];

/** The first that is watched. */
export const observedDof = (scenario: Scenario, dynamics: Dynamics) =>
  reportedDofs(scenario, dynamics.structure, [usualDofOf(dynamics)])[0];

/** Whether the DOF is more than a node of the mode. */
export const movesAt = ({ shape }: Mode, dof: number) => Math.abs(shape[dof]) > 1e-6 * maxAbs(shape);

/** A mode is an oscillator of its own only if the dashpots' forces are in proportion to its inertia: C φ = c M φ. */
export function couplingWarnings({ structure: { M, C } }: Dynamics, { mode, shape }: Mode): string[] {
  const drag = product(C, shape);
  const size = maxAbs(drag);
  addScaled(drag, -dot(shape, drag), product(M, shape));
  return maxAbs(drag) > 1e-3 * size && size > 1e-9 * maxAbs(C.values) * maxAbs(shape)
    ? [`The dashpots couple mode ${mode} to other motions, so its damping ratio is only approximate.`]
    : [];
}

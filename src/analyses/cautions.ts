/** What a user should know about a run that is not wrong, but may not be what they expect. */
import type { Integrator } from '../engine/integrators/scheme';
import { combine } from '../engine/linalg/sparse';
import { splitByRank, unitBasis } from '../engine/linalg/subspace';
import { maxAbs } from '../engine/linalg/vector';
import type { Structure } from '../engine/structure/assembly';
import { hasModalDamping } from '../engine/structure/damping';
import { valueAt, type History } from '../engine/structure/history';
import { splitDof } from '../scenario/dofs';
import { hasPlasticHinge, isLarge, partsOf, pointsOf } from '../scenario/model';
import { formatNumber } from '../scenario/numbers';
import type { Dynamics } from './dynamics';
import type { PosedProblem } from './problem';
import type { RunRequest } from './run';

/** Beside a stiffness or a mass this many times larger, an element's own is lost in round-off. */
const SAFE_CONTRAST = 1e11;

const CONTRASTS = [
  ['K', 'stiffnesses', 'A millionth of that is rigid enough.'],
  ['M', 'masses', 'Make a mass that does not matter exactly 0.'],
] as const;

export function contrastCautions({ elements }: Structure): string[] {
  return CONTRASTS.flatMap(([matrix, name, remedy]) => {
    const sizes = elements.map((element) => element[matrix]?.[0][0] ?? 0).filter((size) => size > 0);
    const contrast = maxAbs(sizes) * maxAbs(sizes.map((size) => 1 / size));
    return contrast > SAFE_CONTRAST
      ? `The ${name} differ by a factor of ${formatNumber(contrast, 1)}, so round-off may spoil any result, even the exact one. ${remedy}`
      : [];
  });
}

/** Whether the steps miss the history: it is over within one, swings within two, or peaks unseen. */
export function isSkipped(history: History, dt: number, steps: number): boolean {
  const { omega, knots, values } = history;
  const end = steps * dt;
  if (knots[0] >= end) return false;
  if (knots[knots.length - 1] - knots[0] < 0.999 * dt || omega * dt > 0.999 * Math.PI) return true;
  const peak = maxAbs(values.filter((_, i) => knots[i] >= 0 && knots[i] <= end));
  for (let k = 0; k <= steps; k++) if (Math.abs(valueAt(history, k * dt)) >= peak / 2) return false;
  return true;
}

/** Whether every motion that strains no spring works a dashpot, as when a soil column stands on its rock's. */
function isHeldByDashpots({ C, K }: Structure): boolean {
  const [damping, stiffness] = [maxAbs(C.values), maxAbs(K.values)];
  if (damping === 0) return false;
  const resistance = combine([1 / damping, C], [1 / (stiffness || 1), K]);
  return splitByRank(resistance, unitBasis(K.size)).nullSpace.length === 0;
}

/** The DOFs that can move with nothing to resist them. */
export function driftingDofs({ mechanism, structure }: Dynamics): string[] {
  return mechanism().length > 0 && isHeldByDashpots(structure) ? [] : mechanism();
}

export function cautions(
  dynamics: Dynamics,
  posed: PosedProblem,
  integrators: Integrator[],
  { dt, steps, watch }: RunRequest,
): string[] {
  const found = contrastCautions(dynamics.structure);
  const owners = new Set(
    (dynamics.isSmall && !posed.nonlinear ? driftingDofs(dynamics) : []).map(
      (dof) => splitDof(dynamics.model, dof).owner,
    ),
  );
  const moving = pointsOf(dynamics.model)
    .map(({ id }) => id)
    .filter((id) => owners.has(id));
  if (moving.length > 0) {
    const names = moving.slice(0, 4).join(', ') + (moving.length > 4 ? ' and more' : '');
    found.push(
      `${names} can move without straining anything: the model is unsupported or a mechanism. Brace or support it, unless you mean it to drift.`,
    );
  }
  if (isLarge(dynamics.model) && (dynamics.damping.stiffness > 0 || hasModalDamping(dynamics.damping)))
    found.push('This damping belongs to the shape as drawn, so it also resists large rigid rotations.');
  if (hasPlasticHinge(dynamics.model) && dynamics.damping.stiffness > 0) {
    found.push(
      'Damping in proportion to stiffness acts on a plastic hinge even after it yields, and overstates the moment there. Use modal or mass-proportional damping.',
    );
  }
  if (integrators.every(({ scheme }) => scheme.isExact && !scheme.reduction)) return found;
  if (posed.loads.some(({ history }) => isSkipped(history, dt, steps))) {
    found.push(
      'The step is too long for the load: a method sees the load only at its steps, and misses what happens between them.',
    );
  }
  if (
    integrators.some(({ scheme }) => scheme.splitCriticalStep) &&
    !partsOf(dynamics.model).some(({ explicit }) => explicit)
  ) {
    found.push('Nothing is marked explicit, so the implicit–explicit method is wholly implicit.');
  }
  const viscous = new Set(dynamics.partition.viscous.map(([[dof]]) => dof));
  const [name] = watch.find(([, dof]) => viscous.has(dof)) ?? [];
  if (name)
    found.push(
      `${name} has no mass, so no equation holds its acceleration, which may ring after a sudden load.`,
    );
  return found;
}

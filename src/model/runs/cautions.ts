/** What a user should know about a run that is not wrong, but may not be what they expect. */
import { integratorFor, type Method } from '../../engine/integrators/registry';
import { combine } from '../../math/linalg/sparse';
import { splitByRank, unitBasis } from '../../math/linalg/subspace';
import { maxAbs } from '../../math/linalg/vector';
import { present } from '../../math/lists';
import { hasEntries, type Structure } from '../../engine/structure/assembly';
import { hasModalDamping } from '../../engine/structure/damping';
import { valueAt, type History } from '../../engine/loads/history';
import { splitDof } from '../../scenario/dofs';
import { hasPlasticHinge, isLarge, partsOf, pointsOf } from '../../scenario/model';
import type { Damping, Scenario } from '../../scenario/schema/schema';
import type { Dynamics } from '../dynamics';
import { contactWarnings, modelWarnings } from '../model-checks';
import type { PosedProblem } from '../problem';
import { required } from '../require';
import { reportedDofs, usualDofOf, type Span } from '../sampling';
import { hasOwnSteps } from '../../scenario/method-steps';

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

/** Adaptive steps miss no load, and neither does the exact solution. */
export function missesLoad(method: Method, { dt, steps }: Span, { loads }: PosedProblem): boolean {
  const { scheme } = integratorFor(method);
  if (method.adaptive || (scheme.isExact && !scheme.reduction)) return false;
  return loads.some(({ history }) => isSkipped(history, dt, steps));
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

/** Where damping that is built on the linearised model acts on motion that is no vibration of it. */
function dampingWarnings({ model, damping, structure }: Dynamics, given?: Damping): string[] {
  const isModal = hasModalDamping(damping);
  const isBuiltOnModes = isModal || (given?.kind === 'rayleigh' && !!given.modes);
  const hasClosed = structure.springs.some(
    ({ K, displaced }) => displaced && hasEntries(K) && !hasEntries(displaced.materialK),
  );
  return present(
    isLarge(model) &&
      isModal &&
      'Modal damping belongs to the shape at rest, so it also resists large rigid rotations. Rayleigh’s stiffness term turns with the members.',
    hasPlasticHinge(model) &&
      damping.stiffness > 0 &&
      'Damping in proportion to stiffness acts on a plastic hinge even after it yields, and overstates the moment there. Use modal or mass-proportional damping, or give the members their own.',
    hasClosed &&
      isBuiltOnModes &&
      'The damping is built on the settled model, whose contacts or gaps are closed, and it still acts when they slide or open. Give the members their own damping instead.',
  );
}

/** What can be told before any run. `spans` follow the scenario's methods. */
export function setUpWarnings(scenario: Scenario, posed: PosedProblem, spans: Span[]): string[] {
  const { dynamics } = posed;
  const methods = required(scenario, 'methods');
  const integrators = methods.map(integratorFor);
  const usesModes =
    dynamics.isSmall || hasModalDamping(dynamics.damping) || integrators.some(({ scheme }) => scheme.isExact);
  const found = [
    ...modelWarnings(dynamics),
    ...(usesModes ? dynamics.modeWarnings() : []),
    ...posed.warnings(),
    ...contactWarnings(dynamics.model),
    ...dampingWarnings(dynamics, scenario.damping),
  ];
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
  if (integrators.every(({ scheme }) => scheme.isExact && !scheme.reduction)) return found;
  const viscous = new Set(dynamics.partition.viscous.map(([[dof]]) => dof));
  const watch = reportedDofs(scenario, dynamics.structure, [usualDofOf(dynamics)]);
  const ringing = watch.find(([, dof]) => viscous.has(dof));
  const missing = methods.flatMap((method, i) => (missesLoad(method, spans[i], posed) ? i + 1 : []));
  const whose = methods.some(hasOwnSteps) ? ` of method ${missing.join(' and ')}` : '';
  return present(
    ...found,
    missing.length > 0 &&
      `The step${whose} is too long for the load: a method sees the load only at its steps, and misses what happens between them.`,
    integrators.some(({ scheme }) => scheme.splitCriticalStep) &&
      !partsOf(dynamics.model).some(({ explicit }) => explicit) &&
      'Nothing is marked explicit, so the implicit–explicit method is wholly implicit.',
    ringing &&
      `${ringing[0]} has no mass, so no equation holds its acceleration, which may ring after a sudden load.`,
  );
}

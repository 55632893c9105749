/** Which DOFs a run reports, and at how many steps. */
import { InputError } from '../math/errors';
import type { Structure } from '../engine/structure/assembly';
import { usualDof } from '../scenario/dofs';
import { LIMITS } from '../scenario/schema/limits';
import { formatNumber, plural } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema/schema';
import { mapInside } from '../scenario/compact';
import type { Dynamics } from './dynamics';
import { dofFinder } from './structure';
import { required } from './require';
import { stepOf } from '../scenario/method-steps';

export type Watch = [name: string, index: number][];

/** Without `watch`, a model up to this size reports every DOF. */
const WATCH_ALL_DOFS = 12;

/** The scenario's `watch`. Without it, the `usual` DOFs, followed by all the others of a small model. */
export function reportedDofs({ watch }: Scenario, structure: Structure, usual: string[] = []): Watch {
  const { dofs } = structure;
  const findDof = dofFinder(structure);
  const names = watch?.length ? watch : [...usual, ...(dofs.length <= WATCH_ALL_DOFS ? dofs : [])];
  return [...new Map(names.map((name, i) => [name, findDof(name, `watch[${i}]`)]))];
}

export const usualDofOf = ({ model, structure }: Dynamics) =>
  usualDof(model, structure.dofs) ?? structure.dofs[0];

/** For series, of which the page draws one without `watch`. A large model must otherwise name its DOFs, or quantities. */
export function watchedDofs(scenario: Scenario, dynamics: Dynamics, withDetail: boolean): Watch {
  const { structure } = dynamics;
  if (withDetail && !scenario.watch?.length)
    return reportedDofs({ ...scenario, watch: [usualDofOf(dynamics)] }, structure);
  if (structure.dofs.length > WATCH_ALL_DOFS && !scenario.quantities?.length) required(scenario, 'watch');
  return reportedDofs(scenario, structure);
}

const allowedSteps = (dofs: number, seriesCount: number) =>
  Math.floor(Math.min(LIMITS.steps, LIMITS.work / dofs, LIMITS.storedValues / seriesCount));

export function checkSteps(
  step: number,
  duration: number,
  dofs: number,
  seriesCount: number,
  field = 'time',
): number {
  const steps = Math.round(duration / step);
  const allowed = allowedSteps(dofs, seriesCount);
  const given = `${formatNumber(duration)} s at Δt = ${formatNumber(step)} s`;
  if (steps < 1)
    throw new InputError(`${given} makes no steps. Shorten the step or lengthen the duration.`, field);
  if (steps > allowed) {
    throw new InputError(
      `${given} takes ${formatNumber(steps)} steps, and this scenario allows ${plural(allowed, 'step')}. Lengthen the step or shorten the duration.`,
      field,
    );
  }
  return steps;
}

/** A method's Δt and its count of such steps. If it adapts them, it runs to the duration, or to the most steps. */
export type Span = Record<'dt' | 'steps' | 'duration' | 'mostSteps', number>;

/** Of the scenario's method `index`. */
export function spanOf(scenario: Scenario, index: number, dofs: number, seriesCount: number): Span {
  const time = required(scenario, 'time');
  const { duration } = time;
  const method = required(scenario, 'methods')[index];
  const dt = Math.min(stepOf(method, time), method.adaptive ? duration : Infinity);
  const field = method.step === undefined ? 'time' : `methods[${index}].step`;
  const steps = checkSteps(dt, duration, dofs, seriesCount, field);
  return { dt, steps, duration, mostSteps: allowedSteps(dofs, seriesCount) };
}

/** The same, with every series inside it cut to a length. */
export function cutAll<T extends object>(series: T, length: number): T {
  function cut(value: unknown) {
    if (value instanceof Float64Array) return value.length > length ? value.slice(0, length) : value;
    return value instanceof Object ? cutAll(value, length) : value;
  }
  return mapInside(series, cut) as T;
}

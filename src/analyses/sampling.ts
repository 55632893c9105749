/** Which DOFs a run reports, and at how many steps. */
import { InputError } from '../engine/errors';
import { usualDof } from '../scenario/dofs';
import { LIMITS } from '../scenario/limits';
import { formatNumber, plural } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema';
import type { Dynamics } from './dynamics';
import { dofFinder } from './model';
import { required } from './require';

export type Watch = [name: string, index: number][];

/** Without `watch`, a model up to this size reports every DOF. The page shows one. */
const WATCH_ALL_DOFS = 12;

export function watchedDofs(scenario: Scenario, { structure, model }: Dynamics, withDetail: boolean): Watch {
  const { dofs } = structure;
  const findDof = dofFinder(structure);
  if (!scenario.watch?.length) {
    const usual = usualDof(model) ?? dofs[0];
    if (withDetail) return [[usual, findDof(usual, 'watch')]];
    if (dofs.length <= WATCH_ALL_DOFS) return dofs.map((name, i) => [name, i]);
  }
  return [...new Map(required(scenario, 'watch').map((name, i) => [name, findDof(name, `watch[${i}]`)]))];
}

export function checkSteps(step: number, duration: number, dofs: number, seriesCount: number): number {
  const steps = Math.round(duration / step);
  const allowed = Math.floor(Math.min(LIMITS.steps, LIMITS.work / dofs, LIMITS.storedValues / seriesCount));
  const given = `${formatNumber(duration)} s at Δt = ${formatNumber(step)} s`;
  if (steps < 1)
    throw new InputError(`${given} makes no steps. Shorten the step or lengthen the duration.`, {
      field: 'time',
    });
  if (steps > allowed) {
    throw new InputError(
      `${given} takes ${formatNumber(steps)} steps, and this scenario allows ${plural(allowed, 'step')}. Lengthen the step or shorten the duration.`,
      { field: 'time' },
    );
  }
  return steps;
}

export function countSteps(scenario: Scenario, dofs: number, seriesCount: number): number {
  const { step, duration } = required(scenario, 'time');
  return checkSteps(step, duration, dofs, seriesCount);
}

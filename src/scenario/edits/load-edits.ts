/** Edits of the loads. Each function changes a draft in place. */
import { InputError } from '../../math/errors';
import { startingHistory } from '../history';
import { isNodal, partNames } from '../model';
import { plural } from '../numbers';
import { LIMITS } from '../schema/limits';
import type { LoadSpec } from '../schema/load-schema';
import type { Scenario } from '../schema/schema';
import { gravityOf } from '../units';
import { setSum } from './carried-expressions';
import { tidyInitial } from './initial-edits';
import type { WithModel } from './references';
import { dropStarters, hasStarterLoad } from './starters';
import { mayBeDead, twinsOf } from './dead-loads';

export function removeStaticLoad(scenario: Scenario, index: number): void {
  scenario.initial?.static?.loads?.splice(index, 1);
  tidyInitial(scenario);
}

export function setDead(scenario: Scenario, index: number, isDead: boolean): void {
  const [load, twin] = [scenario.loads?.at(index), twinsOf(scenario)[index]];
  if (load && isDead && twin < 0) (((scenario.initial ??= {}).static ??= {}).loads ??= []).push({ ...load });
  if (isDead || twin < 0) return;
  removeStaticLoad(scenario, twin);
  dropStarters(scenario);
}

/** Uniform, constant and downwards. */
export const isWeight = (load: LoadSpec) =>
  load.kind === 'distributed' &&
  load.direction === 'y' &&
  load.scale < 0 &&
  load.end === undefined &&
  mayBeDead(load);

const memberNamed = ({ model }: WithModel, name?: string) =>
  model.kind === 'frame' ? model.members[partNames(model.members).indexOf(name ?? '')] : undefined;

const memberNameOf = (load?: LoadSpec) => (load && 'on' in load ? load.on : undefined);

const weightsOn = ({ loads = [] }: Scenario, name?: string) =>
  loads.filter((load) => memberNameOf(load) === name && isWeight(load));

/** Whether a member's added mass is that of the weights on it. */
export function hasMassOfWeights(scenario: WithModel, name?: string): boolean {
  const weight = weightsOn(scenario, name).reduce((sum, { scale }) => sum - scale, 0);
  const mass = memberNamed(scenario, name)?.massPerLength ?? 0;
  return mass > 0 && Math.abs(mass * gravityOf(scenario) - weight) <= 1e-9 * weight;
}

/** m = w / g */
export function setMassOfWeights(scenario: WithModel, name: string | undefined, isOn: boolean): void {
  const member = memberNamed(scenario, name);
  const terms = weightsOn(scenario, name).map((load) => [-1, load, 'scale'] as const);
  if (member && isOn && terms.length > 0) setSum(member, 'massPerLength', terms, gravityOf(scenario));
  else delete member?.massPerLength;
}

export function checkLoadCount({ loads, initial }: Scenario): void {
  if ([loads, initial?.static?.loads].some((list = []) => list.length > LIMITS.loads))
    throw new InputError(`A scenario may have up to ${plural(LIMITS.loads, 'load')}.`);
}

export function addLoad(scenario: WithModel, load: LoadSpec, isDead = false): void {
  if (!isDead) dropStarters(scenario);
  const hasMass = hasMassOfWeights(scenario, memberNameOf(load));
  setDead(scenario, (scenario.loads ??= []).push(load) - 1, isDead);
  checkLoadCount(scenario);
  if (hasMass) setMassOfWeights(scenario, memberNameOf(load), true);
}

/** The load's twin follows, and so does the mass that was made from it. */
export function updateLoad(scenario: WithModel, index: number, change: (load: LoadSpec) => unknown): void {
  const load = scenario.loads?.at(index);
  if (!load) return;
  const [twin, before] = [twinsOf(scenario)[index], memberNameOf(load)];
  const hasMass = isWeight(load) && hasMassOfWeights(scenario, before);
  change(load);
  if (hasMass) for (const name of [before, memberNameOf(load)]) setMassOfWeights(scenario, name, true);
  if (twin < 0) return;
  if (mayBeDead(load)) return void scenario.initial?.static?.loads?.splice(twin, 1, { ...load });
  removeStaticLoad(scenario, twin);
  dropStarters(scenario);
}

export function removeLoad(scenario: WithModel, index: number): void {
  const [twin, name] = [twinsOf(scenario)[index], memberNameOf(scenario.loads?.at(index))];
  const hasMass = hasMassOfWeights(scenario, name);
  scenario.loads?.splice(index, 1);
  if (twin >= 0) removeStaticLoad(scenario, twin);
  if (hasMass) setMassOfWeights(scenario, name, true);
}

/** The index of the first load on a DOF, and that load; or the index that a new one would get. */
export function loadAt(scenario: Scenario, dof: string): { index: number; load?: LoadSpec } {
  const { loads = [] } = scenario;
  const index = loads.findIndex((load) => isNodal(load) && load.at === dof);
  return index < 0
    ? { index: loads.length - Number(hasStarterLoad(scenario)) }
    : { index, load: loads[index] };
}

/** Sets the size of the first load on a DOF. A size of zero removes it, and a new one is a short pulse. */
export function setLoad(scenario: WithModel, at: string, scale: number): void {
  const { index, load } = loadAt(scenario, at);
  const history = startingHistory('half-sine', scenario.time?.duration ?? 1);
  if (load && scale === 0) removeLoad(scenario, index);
  else if (load) updateLoad(scenario, index, (draft) => (draft.scale = scale));
  else if (scale !== 0) addLoad(scenario, { at, scale, history });
}

/** The loads that the page starts from on members. Each function changes a draft in place. */
import { sumOf } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import { partNames } from '../model';
import type { LoadSpec } from '../schema/load-schema';
import type { Scenario } from '../schema/schema';
import { scaleOf } from '../units';
import { addLoad, hasMassOfWeights, setMassOfWeights } from './load-edits';
import { twinsOf } from './dead-loads';
import type { FrameScenario } from './member-edits';
import { spanOf, straightRoute } from './route-finding';

/** In SI units. The strain is that of steel or concrete some 20 K warmer. */
const USUAL = { force: 1e4, perLength: 1e4, strain: 2e-4 };

export type MemberLoadKind = Exclude<LoadSpec['kind'], 'nodal' | undefined>;

/** Downwards. */
export const usualForce = (scenario: Scenario) => -toDigits(USUAL.force / scaleOf(scenario).newtons, 1);

/** The index of the first line load on a member, or −1. */
export const lineLoadOn = ({ loads = [] }: Scenario, name: string) =>
  loads.findIndex((load) => load.kind === 'distributed' && load.on === name);

/** Gives each of the members that has no line load one like the last, or else a dead load. */
export function loadMembers(scenario: FrameScenario, indices: readonly number[]): void {
  const names = partNames(scenario.model.members);
  const index = scenario.loads?.findLastIndex(({ kind }) => kind === 'distributed') ?? -1;
  const last = scenario.loads?.[index];
  const isDead = twinsOf(scenario)[index] >= 0;
  for (const i of indices) {
    const on = names[i];
    if (lineLoadOn(scenario, on) >= 0) continue;
    if (last?.kind !== 'distributed') {
      addMemberLoad(scenario, 'distributed', i);
      continue;
    }
    addLoad(scenario, { ...last, on }, isDead);
    if (hasMassOfWeights(scenario, last.on) && !scenario.model.members[i].massPerLength)
      setMassOfWeights(scenario, on, true);
  }
}

/** A moving load crosses the member and those in line with it, in half of the run. */
export function addMemberLoad(scenario: FrameScenario, kind: MemberLoadKind, index: number): void {
  const { model, time } = scenario;
  const { metres, newtons } = scaleOf(scenario);
  const names = partNames(model.members);
  const [on, history] = [names[index], { kind: 'constant' } as const];
  const force = { direction: 'y', scale: usualForce(scenario), history } as const;
  if (kind === 'distributed') {
    const scale = -toDigits((USUAL.perLength * metres) / newtons, 1);
    addLoad(scenario, { kind, on, ...force, scale }, true);
  } else if (kind === 'moving') {
    const route = straightRoute(model, index);
    const length = sumOf(route, (i) => Math.hypot(...spanOf(model, model.members[i]))) || 1;
    const speed = toDigits((2 * length) / (time?.duration ?? 1), 1);
    addLoad(scenario, { kind, along: route.map((i) => names[i]), speed, ...force });
  } else {
    addLoad(
      scenario,
      kind === 'point' ? { kind, on, position: 0.5, ...force } : { kind, on, scale: USUAL.strain, history },
    );
  }
}

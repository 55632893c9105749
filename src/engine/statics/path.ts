/** The equilibrium path under load control, displacement control and arc length. */
import { norm } from '../../math/linalg/vector';
import type { ArcVariant } from './path-constraints';
import { between, type StaticProblem } from './path-corrector';
import {
  createWalker,
  displacementOf,
  LOAD_FACTOR,
  type Measure,
  type PathPoint,
  type Walker,
} from './path-walker';

/**
 * Why a path ends early: the load cannot rise any more, the controlled DOF turns back, no step converges, or the
 * steps have run out.
 */
export type PathFailure = 'collapse' | 'snap-back' | 'stuck' | 'endless';

export interface Path {
  points: PathPoint[];
  failure?: PathFailure;
}

type Progress = (fraction: number) => void;

/** A detour gives up after so many arcs, or so many times as far from the start as it began. */
const [DETOUR_ARCS, DETOUR_REACH] = [600, 1e4];

/**
 * Gets to a goal that one step could not reach, by arcs. Only the extremes on the way are kept. Past a limit point
 * load control has no equilibrium nearby, so it lands where the path next carries that load.
 */
function detour(walker: Walker, lead: Measure, goal: number, stride: number, points: PathPoint[]) {
  const reachOf = () => norm(between(points[0], walker.here()));
  const farthest = DETOUR_REACH * (reachOf() + stride);
  const sense = Math.sign(goal - lead.of(walker.here()));
  let highest = walker.here();
  let takeOff: PathPoint | undefined;
  for (let arcs = 0; arcs < DETOUR_ARCS && reachOf() < farthest; arcs++) {
    const aim = takeOff ? lead.of(takeOff) : goal;
    const point = walker.arc(Math.max(stride, reachOf() / 8), aim);
    if (!point) break;
    if (takeOff) {
      if (!walker.hasReached(aim) || sense * lead.rate(point) < 0) continue;
      points.push((highest = { ...point, isLanding: true }));
      takeOff = undefined;
    } else if (walker.hasReached(goal)) {
      points.push(point);
      return undefined;
    } else if (point.extreme) {
      points.push((highest = point));
      if (point.extreme !== lead.extreme || sense * lead.rate(point) > 0) continue;
      if (lead !== LOAD_FACTOR) return 'snap-back';
      takeOff = point;
    } else if (sense * (lead.of(point) - lead.of(highest)) > 1e-9 * Math.abs(goal)) {
      highest = point;
    }
  }
  if (highest !== points.at(-1)) points.push(highest);
  if (takeOff) return 'collapse';
  if (reachOf() < farthest) return 'stuck';
  return lead === LOAD_FACTOR ? 'collapse' : 'endless';
}

function prescribe(
  problem: StaticProblem,
  lead: Measure,
  end: number,
  steps: number,
  report: Progress,
): Path {
  const origin = lead.dof === undefined ? 0 : problem.start[lead.dof];
  const walker = createWalker(problem, lead, Math.sign(end - origin), 'crisfield');
  const points = [walker.here()];
  let stride = Math.abs((end - origin) / steps / (lead === LOAD_FACTOR ? points[0].slope : 1));
  for (let step = 1; step <= steps; step++) {
    const goal = step === steps ? end : origin + ((end - origin) * step) / steps;
    const point = walker.stepTo(goal);
    if (point) points.push(point);
    const failure = point ? undefined : detour(walker, lead, goal, stride, points);
    if (failure) return { points, failure };
    stride = norm(between(points[points.length - 2], walker.here()));
    report(step / steps);
  }
  return { points };
}

export function controlLoad(problem: StaticProblem, end: number, steps: number, report: Progress): Path {
  return prescribe(problem, LOAD_FACTOR, end, steps, report);
}

export interface Target {
  dof: number;
  displacement: number;
  steps: number;
}

export function controlDisplacement(problem: StaticProblem, target: Target, report: Progress): Path {
  return prescribe(problem, displacementOf(target.dof), target.displacement, target.steps, report);
}

export interface Arcs {
  variant: ArcVariant;
  /** The DOFs in the target's unit. An arc is so long that none of them moves by more than the target's share. */
  peers: readonly number[];
  mostSteps: number;
}

export function controlArcLength(
  problem: StaticProblem,
  { dof, displacement, steps }: Target,
  { variant, peers, mostSteps }: Arcs,
  report: Progress,
): Path {
  const distance = displacement - problem.start[dof];
  const walker = createWalker(problem, displacementOf(dof), Math.sign(distance), variant);
  const points = [walker.here()];
  while (!walker.hasReached(displacement)) {
    if (points.length > mostSteps) return { points, failure: 'endless' };
    const { direction, u } = walker.here();
    const fastest = peers.reduce((most, peer) => Math.max(most, Math.abs(direction[peer])), 1e-3);
    const point = walker.arc(Math.abs(distance) / steps / fastest, displacement);
    if (!point) return { points, failure: 'stuck' };
    points.push(point);
    report(Math.max(points.length / mostSteps, (u[dof] - problem.start[dof]) / distance));
  }
  return { points };
}

/** Where no load reaches a DOF, nothing moves while the load factor rises. */
export function stillPath({ internal, start, settlement, observe }: StaticProblem, end = 1): Path {
  const points = [0, end].map((loadFactor): PathPoint => {
    const u = start.slice();
    if (settlement) internal.impose(settlement.map((motion) => loadFactor * motion));
    internal.trial(u);
    observe?.({ u, loadFactor });
    return {
      u,
      loadFactor,
      direction: u,
      slope: 0,
      unstableModes: 0,
      isSingular: false,
      iterations: 0,
      imbalance: 0,
    };
  });
  return { points };
}

/** Walks along an equilibrium path. Its steps shorten where the path bends, and end on each extreme. */
import { dot, norm } from '../../math/linalg/vector';
import { createStepControl } from '../nonlinear/step-control';
import { arcConstraint, holdDof, holdLoad, type ArcVariant } from './path-constraints';
import { between, createCorrector, type PathState, type StaticProblem } from './path-corrector';

/** At a limit point the load factor turns back, and at a turning point the DOF that is followed does. */
export type Extreme = 'limit' | 'turning';

export interface PathPoint extends PathState {
  extreme?: Extreme;
  /** The structure got here by a jump from the point before. */
  isLanding?: boolean;
}

/** What a control prescribes: the load factor, or one displacement. */
export interface Measure {
  dof?: number;
  extreme: Extreme;
  of: (state: PathState) => number;
  /** Its derivative along the path. */
  rate: (state: PathState) => number;
}

export const LOAD_FACTOR: Measure = {
  extreme: 'limit',
  of: ({ loadFactor }) => loadFactor,
  rate: ({ slope }) => slope,
};

export const displacementOf = (dof: number): Measure => ({
  dof,
  extreme: 'turning',
  of: ({ u }) => u[dof],
  rate: ({ direction }) => direction[dof],
});

/** A step is smooth if its chord is within 11° of the tangents, and they predict its load to this share. */
const [LEAST_COSINE, LOAD_ERROR] = [0.98, 0.1];
/** Shares of the longest arc: one that is this short may cross a kink, and none may be shorter than the last. */
const [KINK_ARC, SHORTEST_ARC] = [2 ** -14, 2 ** -40];
const LOCATING_HALVINGS = 22;
/** A measure that changes by less than this share of its size is level, and not turning. */
const LEVEL = 1e-7;

export type Walker = ReturnType<typeof createWalker>;

/** Sets out so that `lead` changes with the sign `sense`, and watches it and the load factor for extremes. */
export function createWalker(problem: StaticProblem, lead: Measure, sense: number, variant: ArcVariant) {
  const { first, correct, commit } = createCorrector(problem);
  const isReversed = sense * lead.rate(first) < (lead === LOAD_FACTOR ? 0 : -LEVEL);
  let here: PathPoint = isReversed
    ? { ...first, slope: -first.slope, direction: first.direction.map((value) => -value) }
    : first;
  let largestFactor = 0;
  // Its length is the share of the longest arc.
  const control = createStepControl(1);
  const measures = [...new Set([LOAD_FACTOR, lead])];

  /** The sign of a measure's rate, or 0 where it is level. */
  function trend(measure: Measure, state: PathState): number {
    if (measure === LOAD_FACTOR && state.isSingular) return 0;
    const travelled = norm(between(first, state));
    const factor = Math.max(largestFactor, Math.abs(state.loadFactor));
    const level = LEVEL * (measure === LOAD_FACTOR ? factor / (travelled || 1) : 1);
    return Math.abs(measure.rate(state)) > level ? Math.sign(measure.rate(state)) : 0;
  }
  const headings = new Map(measures.map((measure) => [measure, trend(measure, here)]));
  const headingOf = (measure: Measure) => headings.get(measure) ?? 0;
  const turnedAt = (state: PathState) =>
    measures.filter((measure) => trend(measure, state) * headingOf(measure) < 0);

  function isSmooth(next: PathState): boolean {
    const startsPlateau = trend(LOAD_FACTOR, next) === 0 && trend(LOAD_FACTOR, here) !== 0 && !here.extreme;
    if (startsPlateau) return false;
    const chord = between(here, next);
    const length = norm(chord);
    const allowed = LOAD_ERROR * Math.max(largestFactor, Math.abs(next.loadFactor));
    return [here, next].every(
      ({ direction, slope, isSingular }) =>
        dot(chord, direction) >= LEAST_COSINE * length &&
        (isSingular || Math.abs(next.loadFactor - here.loadFactor - slope * length) <= allowed),
    );
  }

  function moveTo(next: PathPoint): PathPoint {
    commit(next);
    largestFactor = Math.max(largestFactor, Math.abs(next.loadFactor));
    for (const measure of measures) {
      const heading = headingOf(measure);
      headings.set(measure, next.extreme === measure.extreme ? -heading : heading || trend(measure, next));
    }
    return (here = next);
  }

  function tryArc(length: number): PathState | undefined {
    const predictor = here.direction.map((value) => length * value);
    return correct(here, predictor, here.loadFactor + length * here.slope, arcConstraint(variant, predictor));
  }

  /** An arc cannot turn a corner of more than a right angle. If the structure stiffens there, a load step can. */
  function tryKink(length: number): PathState | undefined {
    const end = tryArc(length);
    if (end && dot(between(here, end), here.direction) > 0) return end;
    const predictor = here.direction.map((value) => length * value);
    const loaded = correct(here, predictor, here.loadFactor + length * here.slope, holdLoad);
    return loaded && norm(between(here, loaded)) <= 2 * length ? loaded : undefined;
  }

  /** Looks for the state at which the lead has a value, starting that far along a line. */
  function tryValue(value: number, line: Float64Array, loadChange: number, leadChange: number) {
    const part = (value - lead.of(here)) / leadChange;
    const guess = line.map((entry) => part * entry);
    return lead.dof === undefined
      ? correct(here, guess, value, holdLoad)
      : correct(here, guess, here.loadFactor + part * loadChange, holdDof(lead.dof));
  }

  /** Cuts an arc just past the first extreme on it, by bisection. */
  function cutAtExtreme(end: PathState, length: number): PathPoint {
    const turned = turnedAt(end);
    if (turned.length === 0) return end;
    let point: PathPoint = { ...end, extreme: turned[0].extreme };
    for (let i = 0, before = 0, past = length; i < LOCATING_HALVINGS; i++) {
      const middle = (before + past) / 2;
      const state = tryArc(middle);
      if (!state) break;
      const measure = turned.find((each) => each.rate(state) * headingOf(each) < 0);
      if (measure) [past, point] = [middle, { ...state, extreme: measure.extreme }];
      else before = middle;
    }
    return point;
  }

  /** Cuts a step where the lead passes `goal`, in the sense in which it set out. */
  function cutAtGoal(end: PathPoint, goal: number): PathPoint | undefined {
    if (sense * (lead.of(end) - goal) <= 0) return end;
    const chord = between(here, end);
    const state = tryValue(goal, chord, end.loadFactor - here.loadFactor, lead.of(end) - lead.of(here));
    return state && norm(between(here, state)) <= 1.1 * norm(chord) ? state : undefined;
  }

  return {
    here: () => here,

    /** Whether the lead has got to a value. */
    hasReached: (goal: number) =>
      sense * (goal - lead.of(here)) <= 1e-11 * Math.abs(goal - lead.of(first)) + 1e-15 * Math.abs(goal),

    /** One step that prescribes the lead. It is refused unless it plainly stays on the path. */
    stepTo(goal: number): PathPoint | undefined {
      const next = tryValue(goal, here.direction, here.slope, lead.rate(here));
      return next && isSmooth(next) && turnedAt(next).length === 0 ? moveTo(next) : undefined;
    },

    /** One arc of at most this length, which does not take the lead past `goal`. */
    arc(longest: number, goal: number): PathPoint | undefined {
      function attempt(share: number): PathPoint | undefined {
        const isShort = share <= KINK_ARC;
        const end = (isShort ? tryKink : tryArc)(share * longest);
        if (!end || !(isShort || isSmooth(end))) return undefined;
        return cutAtGoal(cutAtExtreme(end, share * longest), goal);
      }
      const next = control.advance(attempt, (share) => share <= SHORTEST_ARC);
      control.lengthen(4, 1);
      return next && moveTo(next);
    },
  };
}

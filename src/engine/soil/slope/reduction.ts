/** Strength reduction: the soil is weakened by a factor F until the slope can no longer carry its weight. */
import { addScaled, norm } from '../../../math/linalg/vector';
import { maxBy } from '../../../math/lists';
import { createStepControl } from '../../nonlinear/step-control';
import type { State } from './body';
import type { Corrector, Step } from './corrector';
import { SLOPE_LIMITS } from './limits';

export interface Reduction {
  /**
   * `collapsed`: the largest factor on the path is the safety factor. `stalled`: the same, but the path ended before it
   * levelled off. `stands`: nothing failed within the limits. `falls`: there is no equilibrium within them, and no path.
   */
  outcome: 'collapsed' | 'stalled' | 'stands' | 'falls';
  path: Step[];
  /** The factors at which stepping found no equilibrium. */
  failures: number[];
}

export interface Search {
  /** A factor at which the slope is known not to stand, from a coarser mesh. */
  ceiling?: number;
  onProgress: (fraction: number) => void;
}

const { least: LEAST, most: MOST } = SLOPE_LIMITS.factor;
const MOST_STEPS = 150;
/** The ratio between the factors that are tried, for a slope that does not stand as it is. */
const RETREAT = 0.7;
/** Stepping ends when it has the factor to this share. */
const RESOLUTION = 0.002;
/** A step of fewer iterations is followed by a longer one. */
const EASY = 30;
/** A first step of more iterations is near collapse. */
const HARD = 50;
const [FIRST_ARC, SHORTEST_ARC] = [0.05, 2e-3];
/** The path has levelled off when F gains less than this share while the displacement doubles. */
const LEVEL = 0.004;
/** Or this share, if the next arc finds no equilibrium: with ψ < φ a narrow band turns unstable as it levels off. */
const NEARLY_LEVEL = 0.01;
/** That is asked only once ln F makes up less than this share of an arc. */
const FLAT = 0.2;

/** The state of the largest factor. */
export const peakOf = (path: Step[]) => maxBy(path, ({ state }) => state.factor).state;

/** Null where nothing fails, and 0 where nothing stands. */
export function safetyFactorOf({ outcome, path }: Reduction): number | null {
  if (outcome === 'stands') return null;
  return outcome === 'falls' ? 0 : peakOf(path).factor;
}

/** The slope under its weight at F = 1, or else at the first of some smaller factors at which it stands with ease. */
function settle({ load }: Corrector, ceiling = Infinity, failures: number[] = []): Step | undefined {
  for (let factor = 1; factor >= LEAST; factor *= factor > 0.3 ? RETREAT : RETREAT ** 3) {
    if (factor > ceiling && factor * RETREAT ** 3 >= LEAST) continue;
    const step = load(factor);
    // From the verge of collapse there would be no path to follow.
    if (step) return step.iterations > HARD ? (load(RETREAT * factor) ?? step) : step;
    failures.push(factor);
  }
}

type Outcome = Reduction['outcome'];

/** Calls `extend` from the path's last state, until that names the outcome or the path reaches a limit. */
function follow(path: Step[], extend: (from: State) => Outcome | undefined): Outcome {
  while (path.length < MOST_STEPS) {
    const { state } = path[path.length - 1];
    const outcome = state.factor >= MOST ? 'stands' : extend(state);
    if (outcome) return outcome;
  }
  return 'stalled';
}

/** Raises F in equal steps, and halves the step at each one that finds no equilibrium. */
export function reduceBySteps(
  corrector: Corrector,
  firstStep: number,
  { ceiling, onProgress }: Search,
): Reduction {
  const { placeOf, correct } = corrector;
  const failures: number[] = [];
  const first = settle(corrector, ceiling, failures);
  if (!first) return { outcome: 'falls', path: [], failures };
  const path = [first];
  const control = createStepControl(firstStep);
  let hasFailed = false;

  function attempt(from: State, step: number): Step | undefined {
    const factor = from.factor + step;
    const guess = placeOf({ ...from, factor });
    const before = path.at(-2)?.state;
    if (before) {
      const share = step / (from.factor - before.factor);
      const u = guess.subarray(0, -1);
      addScaled(u, share, u);
      addScaled(u, -share, placeOf(before).subarray(0, -1));
    }
    const next = correct(from, guess);
    if (next) path.push(next);
    else failures.push(factor);
    hasFailed ||= !next;
    onProgress(1 - 0.9 ** (path.length + failures.length));
    return next;
  }

  const outcome = follow(path, (from) => {
    const isResolved = (step: number) => step < 2 * RESOLUTION * (from.factor + step);
    if (!control.advance((step) => attempt(from, step), isResolved)) return 'collapsed';
    // Far from 1, equal steps would be too many.
    if (!hasFailed && path.length % 10 === 0) control.lengthen(3);
  });
  return { outcome, path, failures };
}

/** Steps a set distance in displacement and ln F together, so F is an unknown and may stop rising. */
export function reduceByArcs(corrector: Corrector, { ceiling, onProgress }: Search): Reduction {
  const { placeOf, correct } = corrector;
  const first = settle(corrector, ceiling);
  if (!first) return { outcome: 'falls', path: [], failures: [] };
  const path = [first];
  const control = createStepControl(FIRST_ARC);
  const origin = placeOf(first.state).subarray(0, -1);
  const travels = [0];
  let direction = new Float64Array(origin.length + 1).fill(1, -1);

  /** Whether F has gained less than a share since the displacement was half of what it is. */
  function isLevel(share: number): boolean {
    if (direction[origin.length] >= FLAT) return false;
    const half = travels.findLastIndex((travel) => travel <= travels[travels.length - 1] / 2);
    return peakOf(path).factor / peakOf(path.slice(0, half + 1)).factor - 1 < share;
  }

  const outcome = follow(path, (from) => {
    function attempt(arc: number): Step | undefined {
      const guess = placeOf(from);
      addScaled(guess, arc, direction);
      return correct(from, guess, direction);
    }
    const next = control.advance(attempt, (arc) => isLevel(NEARLY_LEVEL) || arc / 2 <= SHORTEST_ARC);
    if (!next) return isLevel(NEARLY_LEVEL) ? 'collapsed' : 'stalled';
    path.push(next);
    const chord = placeOf(next.state);
    const moved = chord.slice(0, -1);
    addScaled(moved, -1, origin);
    travels.push(norm(moved));
    addScaled(chord, -1, placeOf(from));
    const length = norm(chord);
    direction = chord.map((part) => part / length);
    if (isLevel(LEVEL)) return 'collapsed';
    if (next.iterations < EASY) control.lengthen(1.5);
    onProgress(1 - 0.9 ** path.length);
  });
  return { outcome, path, failures: [] };
}

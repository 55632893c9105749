/**
 * An elastoplastic oscillator of unit mass under a ground acceleration:
 *
 *   u″ + c u′ + f = −a(t),   f = k (u − drift),   |f| ≤ strength
 *
 * It is linear while it is elastic and while it yields, so each step is exact. A step in which it changes from
 * one to the other is halved until the instant is found.
 */
import { InputError } from '../../math/errors';
import { getOrCompute } from '../../math/lists';
import type { History } from '../loads/history';
import { oscillatorStep } from '../modal/oscillator';
import { peakBetween } from './response-spectrum';

const PARTS_PER_PERIOD = 20;

/** The error of placing a change within 1/64 of a part is of the second order, below 10⁻⁴ of the ductility. */
const HALVINGS = 6;
const TICKS = 1 << HALVINGS;

/** In one run. A search takes some tens of runs. */
const MOST_PARTS = 5e6;

interface Step {
  h: number;
  elastic: Float64Array;
  yielding: Float64Array;
  /** The same for the spring's force, which is constant even where the load is a sine. */
  held: Float64Array;
}

/** Equal parts. `steps` holds the step over one, over half of one and so on, each once it has been needed. */
interface Division {
  parts: number;
  h: number;
  loadOmega: number;
  steps: (Step | undefined)[];
}

function stepOf(k: number, c: number, h: number, loadOmega: number): Step {
  const yielding = oscillatorStep(0, c, h, loadOmega);
  const held = loadOmega > 0 ? oscillatorStep(0, c, h) : yielding;
  return { h, elastic: oscillatorStep(k, c, h, loadOmega), yielding, held };
}

/** The divisions of the history's pieces, and that of one period of free vibration. */
function divide({ omega, knots, values }: History, end: number, period: number, ratio: number) {
  const quickest = Math.max(((2 * Math.PI) / period) * Math.max(1, 2 * ratio), omega);
  function divisionOf(length: number, loadOmega: number): Division {
    const parts = Math.ceil(((1 - 1e-9) * PARTS_PER_PERIOD * quickest * length) / (2 * Math.PI));
    return { parts, h: length / parts, loadOmega, steps: Array.from({ length: HALVINGS + 1 }) };
  }
  const known = new Map<number, Division>();
  const pieces: Division[] = [];
  for (let i = 0; i < values.length && knots[i] < end; i++) {
    const length = Math.min(knots[i + 1], end) - knots[i];
    // In single precision, pieces that differ by the round-off of their knots share a division.
    pieces.push(getOrCompute(known, Math.fround(length), () => divisionOf(length, omega)));
  }
  const free = divisionOf(period, 0);
  if (pieces.reduce((sum, { parts }) => sum + parts, free.parts) > MOST_PARTS) {
    throw new InputError(
      `An elastoplastic oscillator with a period of ${period.toPrecision(3)} s takes too many steps to follow through this ground motion. Shorten the motion, or give a longer period, or 0 for a rigid oscillator.`,
    );
  }
  return { pieces, free };
}

/**
 * Returns the function that gives the ductility at a strength, which is in the history's units. The run stops
 * once the ductility is `enough`. The history must have no cubic pieces. It is followed up to `end`, and the
 * free vibration after it counts too. The ductility of an oscillator that stays elastic is given as 1.
 */
export function elastoplasticOscillator(history: History, end: number, period: number, ratio: number) {
  const { knots, values, rates } = history;
  const k = ((2 * Math.PI) / period) ** 2;
  const c = 2 * ratio * Math.sqrt(k);
  const { pieces, free } = divide(history, end, period, ratio);

  return (strength: number, enough = Infinity, observe?: (t: number, u: number) => void): number => {
    const limit = strength / k;
    let t = knots[0];
    let stretch = 0;
    let drift = 0;
    let v = 0;
    /** The sign of the force while the spring yields, and otherwise 0. */
    let side = 0;
    /** |u| is largest at the end of a yielding, where it is |drift| + limit. */
    let farthest = 0;
    for (let i = 0; (i <= pieces.length || side !== 0) && 1 + farthest / limit < enough; i++) {
      const isFree = i >= pieces.length;
      const { parts, h, loadOmega, steps } = isFree ? free : pieces[i];
      let p = isFree ? 0 : -values[i];
      let dp = isFree ? 0 : -rates[i];
      for (let tick = 0, level = 0; tick < parts * TICKS;) {
        const step = (steps[level] ??= stepOf(k, c, h / 2 ** level, loadOmega));
        const s = side === 0 ? step.elastic : step.yielding;
        let next = s[0] * stretch + s[1] * v + s[2] * p + s[3] * dp;
        let nextV = s[4] * stretch + s[5] * v + s[6] * p + s[7] * dp;
        if (side !== 0) {
          next -= step.held[2] * side * strength;
          nextV -= step.held[6] * side * strength;
        }
        const changes =
          side === 0
            ? Math.abs(next) > limit ||
              (v * nextV < 0 && peakBetween(stretch, next, step.h * v, step.h * nextV) > limit)
            : side * nextV < 0;
        if (changes && level < HALVINGS) {
          level++;
          continue;
        }
        if (side !== 0 || Math.abs(next) > limit) {
          side ||= Math.sign(next);
          drift += next - side * limit;
          next = side * limit;
          farthest = Math.max(farthest, Math.abs(drift));
          if (side * nextV <= 0) side = 0;
        }
        const nextP = s[10] * p + s[11] * dp;
        dp = s[14] * p + s[15] * dp;
        p = nextP;
        stretch = next;
        v = nextV;
        tick += TICKS >> level;
        // The longest step that ends on a multiple of its own length.
        while (level > 0 && tick % (TICKS >> (level - 1)) === 0) level--;
        if (observe) observe((t += step.h), drift + stretch);
      }
    }
    return 1 + farthest / limit;
  };
}

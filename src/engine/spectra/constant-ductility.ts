/**
 * The strength at which an oscillator reaches a ductility. The ductility does not always rise as the strength
 * falls, so several strengths may give it. Design needs the largest, and the search comes down from above.
 */
import { clamp } from '../../math/scalars';

/** A stride is short enough that ln μ cannot reach its target within it, unless |d ln μ / d ln f| exceeds this. */
const STEEPEST = 8;

/** In ln f. */
const [SHORTEST_STRIDE, LONGEST_STRIDE] = [0.002, 0.05];

const TOLERANCE = 1e-5;

/** `elastic` is the least strength at which it does not yield. `ductilityAt` may stop at its second argument. */
export function largestStrength(
  elastic: number,
  target: number,
  ductilityAt: (strength: number, enough: number) => number,
): number {
  let [strong, weak] = [elastic, elastic];
  for (let reached = 1; reached < target; reached = ductilityAt(weak, target)) {
    strong = weak;
    weak *= Math.exp(-clamp(Math.log(target / reached) / STEEPEST, SHORTEST_STRIDE, LONGEST_STRIDE));
  }
  while (strong - weak > TOLERANCE * weak) {
    const middle = (strong + weak) / 2;
    if (ductilityAt(middle, target) < target) strong = middle;
    else weak = middle;
  }
  return weak;
}

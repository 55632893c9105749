/**
 * The lengths that a step may have: the longest, halved again and again. A few factorisations then serve a whole run.
 * A step doubles only where the longer one would have started anyway, so the steps fit together as bricks do.
 */
import { maxBy } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import { SAME_TIME } from '../loads/history';
import type { Stop } from './load-events';

/** How often the longest step may be halved. */
export const DEEPEST_RUNG = 30;

/** A step that would leave less than this share of itself before a stop goes half of the way instead. */
const SLIVER = 1 / 8;

/** So many equal spans between stops are the samples of a record. */
const EVEN_SPANS = 8;

/** The longest step up to `limit` that divides the spans between a record's samples, if there is a record. */
function topRung(stops: readonly Stop[], limit: number): number {
  const counts = new Map<number, number>();
  for (let i = 1; i < stops.length; i++) {
    const span = toDigits(stops[i].time - stops[i - 1].time, 9);
    counts.set(span, (counts.get(span) ?? 0) + 1);
  }
  const [rounded, count] = maxBy([[limit, 0], ...counts], ([, each]) => each);
  if (count < EVEN_SPANS) return limit;
  const i = stops.findIndex(({ time }, j) => j > 0 && toDigits(time - stops[j - 1].time, 9) === rounded);
  const span = stops[i].time - stops[i - 1].time;
  return span / Math.ceil(span / limit - 1e-9);
}

export function createLadder(stops: readonly Stop[], limit: number) {
  const top = topRung(stops, limit);
  /** Of the steps that have ended at a stop. One that differs from these by round-off takes their length. */
  const closing: number[] = [];
  let rung = 0;
  /** The time is origin + offset · top. The offset is a sum of powers of two, and so has no round-off. */
  let [origin, offset] = [0, 0];

  const time = () => origin + offset * top;
  const length = () => top * 2 ** -rung;

  function closingLength(left: number, slack: number): number {
    const onLadder = top * 2 ** Math.round(Math.log2(left / top));
    if (Math.abs(onLadder - left) <= slack) return onLadder;
    const known = closing.find((each) => Math.abs(each - left) <= slack);
    if (known === undefined && closing.unshift(left) > 64) closing.pop();
    return known ?? left;
  }

  return {
    time,
    length,

    /** The next step towards a stop, from so many rungs further down. */
    next(stop: number, down = 0): { h: number; end: number } {
      const [left, slack] = [stop - time(), (SAME_TIME / 2) * stop];
      const h = top * 2 ** -Math.min(rung + down, DEEPEST_RUNG);
      if (left <= h + slack) return { h: closingLength(left, slack), end: stop };
      const fitted = left < (1 + SLIVER) * h ? closingLength(left / 2, slack / 2) : h;
      return { h: fitted, end: time() + fitted };
    },

    advance(h: number, end: number, isAtStop: boolean): void {
      if (h === length() && !isAtStop) offset += 2 ** -rung;
      else [origin, offset] = [end, 0];
    },

    climb(): void {
      if (rung > 0 && Number.isInteger(offset * 2 ** (rung - 1))) rung--;
    },

    /** To the first rung that is no longer than `wanted`. Returns false if it is on the last already. */
    descend(wanted: number): boolean {
      if (rung === DEEPEST_RUNG) return false;
      rung = Math.min(DEEPEST_RUNG, Math.max(rung + 1, Math.ceil(Math.log2(top / wanted) - 1e-9)));
      return true;
    },
  };
}

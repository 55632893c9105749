/** A method sees the load only at its steps, and so does an estimate of its error. This is what both would miss. */
import { firstAbove, maxAbs } from '../../math/linalg/vector';
import { evaluatePiece, SAME_TIME, valueAt, type History } from '../loads/history';

/** A time at which a step must end. */
export interface Stop {
  time: number;
  /** Whether a load jumps there. */
  isJump?: boolean;
}

/** A change below this share of the peak, or of the steepest slope, is round-off, or the seam of two cubics. */
const NOISE = { exact: 1e-9, cubics: 1e-4 };

/** The most phase of a sinusoid within one step: eight steps a period. */
const MOST_PHASE = Math.PI / 4;

/** Within a step, a load may leave its chord by this share of the chord's rise. It then has no hump. */
const MOST_BOW = 1 / 4;

/** The largest size up to the time `end`; for a sinusoid its amplitude. */
export function peakOf(history: History, end: number): number {
  const { omega, knots, values, rates } = history;
  let peak = 0;
  for (let i = 0; i < values.length && knots[i] < end; i++) {
    const last = evaluatePiece(history, i, Math.min(knots[i + 1], end), 0);
    peak = Math.max(peak, Math.abs(last), Math.hypot(values[i], omega && rates[i] / omega));
  }
  return peak;
}

function cornersOf(history: History, end: number): Stop[] {
  const { omega, knots, rates, bends } = history;
  const noise = NOISE[bends ? 'cubics' : 'exact'];
  const peak = peakOf(history, end);
  const steepest = Math.max(omega * peak, maxAbs(rates.filter((_, i) => knots[i] < end)));
  return Array.from(knots).flatMap((t, i) => {
    if (t <= 0 || t > end) return [];
    const change = (derivative: 0 | 1) =>
      Math.abs(evaluatePiece(history, i, t, derivative) - evaluatePiece(history, i - 1, t, derivative));
    // At its first knot a history has its value after the jump, so the step ends just before.
    if (change(0) > noise * peak) return { time: i === 0 ? t * (1 - 4 * SAME_TIME) : t, isJump: true };
    return change(1) > noise * steepest ? { time: t } : [];
  });
}

/** The corners and jumps of the loads, ascending, and last the end. Those closer than `least` are one. */
export function stopsOf(histories: readonly History[], end: number, least: number): Stop[] {
  const corners = histories.flatMap((history) => cornersOf(history, end)).sort((a, b) => a.time - b.time);
  const stops: Stop[] = [];
  for (const corner of corners) {
    const last = stops.at(-1);
    if (last && corner.time - last.time < least) last.isJump ||= corner.isJump;
    else if (end - corner.time >= least) stops.push(corner);
  }
  return [...stops, { time: end }];
}

/**
 * Returns whether a step between two stops would pass over a swing or a smooth pulse. A hump below the share
 * `negligible` of the load's peak does not count.
 */
export function createPulseCheck(histories: readonly History[], end: number, negligible: number) {
  const curved = histories
    .filter(({ omega, bends }) => omega > 0 || bends)
    .map((history) => ({ history, least: negligible * peakOf(history, end) }));

  function isHidden({ history, least }: (typeof curved)[number], from: number, to: number): boolean {
    const { omega, knots, values } = history;
    const middle = (from + to) / 2;
    if (middle < knots[0] || middle > knots[knots.length - 1]) return false;
    if (omega > 0) return omega * (to - from) > MOST_PHASE;
    const first = firstAbove(knots, from);
    const start = evaluatePiece(history, first - 1, from, 0);
    const rise = valueAt(history, to) - start;
    const allowed = Math.max(least, MOST_BOW * Math.abs(rise));
    for (let i = first; i < values.length && knots[i] < to - SAME_TIME * to; i++)
      if (Math.abs(values[i] - start - (rise * (knots[i] - from)) / (to - from)) > allowed) return true;
    return false;
  }
  return (from: number, to: number) => curved.some((load) => isHidden(load, from, to));
}

/** Whether a displacement has an acceleration, and what that is. */
import { unlessFaulty } from '../../math/errors';
import { costOf, differentiated } from '../../math/expression/derivative';
import { maxAbs } from '../../math/linalg/vector';
import { formulaHistory } from './formula';
import { derivativeOf, evaluatePiece, hasJump, type History } from './history';

/** The cubics that follow a smooth formula meet with slopes that differ by less than this share of the steepest. */
const SLOPE_NOISE = 1e-4;

/** A formula's second derivative can be far longer than the formula. */
const MOST_OPERATIONS = 3000;

/** The jumps of the slope after t = 0 and before `end`. */
export function countCorners(history: History, end: number): number {
  const { omega, knots, rates, formula } = history;
  const noise = formula ? SLOPE_NOISE * maxAbs(rates.filter((_, i) => knots[i] < end)) : 1e-9 * omega;
  const turnAt = (t: number, i: number) =>
    evaluatePiece(history, i, t, 1) - evaluatePiece(history, i - 1, t, 1);
  return knots.filter((t, i) => t > 0 && t < end && Math.abs(turnAt(t, i)) > noise).length;
}

/** Without their impulses. */
export const ratesOfPieces = (history: History) => [
  derivativeOf(history),
  derivativeOf(derivativeOf(history)),
];

/** The first and second derivatives, unless the second has an impulse before `end` or grows without bound. */
export function smoothRates(history: History, end: number): History[] | undefined {
  const { formula, knots } = history;
  if (hasJump(history, end) || countCorners(history, end) > 0) return undefined;
  if (formula === undefined) return ratesOfPieces(history);
  const first = differentiated(formula);
  const second = differentiated(first);
  if (costOf(second) > MOST_OPERATIONS) return undefined;
  return unlessFaulty(() =>
    [first, second].map((tree) => formulaHistory(tree, knots[knots.length - 1], end)),
  );
}

/** A history in the terms that a reader of a script expects. */
import type { Expression } from '../../../math/expression/parse';
import { maxAbs } from '../../../math/linalg/vector';
import { evaluatePiece, type History } from '../../../engine/loads/history';
import { toDigits } from '../../../math/scalars';

export type LoadShape =
  | { kind: 'level'; value: number; start: number; end: number }
  | { kind: 'sine'; size: number; omega: number; phase: number; start: number; end: number }
  | { kind: 'formula'; formula: Expression; end: number }
  /** Each row of `terms` is the value or a derivative, at the start of each piece. */
  | { kind: 'cubics'; times: number[]; terms: Float64Array[] }
  /** With `step`, the times are its multiples. Two points at one time make a jump. */
  | { kind: 'polyline'; times: number[]; values: number[]; step?: number };

function polylineOf(history: History): LoadShape {
  const { knots, values: starts } = history;
  const roundOff = 1e-14 * maxAbs(starts);
  const [times, values] = [[knots[0]], [starts[0]]];
  for (let i = 1; i < knots.length; i++) {
    const arriving = evaluatePiece(history, i - 1, knots[i], 0);
    const leaving = starts.at(i);
    const isJoined = Math.abs(arriving - (leaving ?? 0)) <= roundOff;
    for (const value of isJoined ? [leaving ?? 0] : [arriving, leaving ?? []].flat()) {
      times.push(knots[i]);
      values.push(value);
    }
  }
  const isEven = times.every((time, i) => time === i * times[1]);
  return { kind: 'polyline', times, values, step: isEven ? times[1] : undefined };
}

/** A script does not differentiate a formula, so where it needs the rates it gets the pieces. */
export function shapeOf(history: History, needsRates: boolean): LoadShape {
  const { omega, knots, values, rates, bends, formula } = history;
  if (formula !== undefined && !needsRates) return { kind: 'formula', formula, end: knots[values.length] };
  if (bends) {
    const times = Array.from(knots, (time) => Math.min(time, Number.MAX_VALUE));
    return { kind: 'cubics', times, terms: [values, rates, ...bends] };
  }
  const [start, end] = knots;
  if (omega > 0) {
    const size = toDigits(Math.hypot(values[0], rates[0] / omega), 15);
    return {
      kind: 'sine',
      size,
      omega,
      phase: Math.atan2(values[0], rates[0] / omega) - omega * start,
      start,
      end,
    };
  }
  return values.length === 1 && rates[0] === 0
    ? { kind: 'level', value: values[0], start, end }
    : polylineOf(history);
}

/** Whether round-off in t could move a step past a corner of it. */
export const hasCorner = (shape: LoadShape) =>
  shape.kind === 'level' || shape.kind === 'sine' ? shape.start > 0 || shape.end < Infinity : true;

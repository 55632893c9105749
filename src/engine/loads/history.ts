import type { Expression } from '../../math/expression/parse';
import { firstAbove, maxAbs } from '../../math/linalg/vector';

/**
 * A function of time h(t), in pieces: sinusoids of the frequency ω, or if that is 0, straight lines or cubics.
 * It is zero before the first knot and after the last. This one form is what the exact solution follows.
 */
export interface History {
  readonly omega: number;
  /** Piece i runs from knots[i] to knots[i + 1]. */
  readonly knots: Float64Array;
  /** h and h′ at the start of each piece. */
  readonly values: Float64Array;
  readonly rates: Float64Array;
  /** Of cubics: h″ and h‴ there. */
  readonly bends?: readonly [Float64Array, Float64Array];
  /** The expression in t that the pieces follow. */
  readonly formula?: Expression;
}

/** Times this close, relative to their size, are the same instant: k·Δt carries round-off. */
export const SAME_TIME = 1e-13;

function onePiece(duration: number, omega: number, value: number, rate: number): History {
  const knots = Float64Array.of(0, duration);
  return { omega, knots, values: Float64Array.of(value), rates: Float64Array.of(rate) };
}

export function pulse(duration: number): History {
  return onePiece(duration, 0, 1, 0);
}

export function sine(omega: number, phase: number, duration = Infinity): History {
  return onePiece(duration, omega, Math.sin(phase), omega * Math.cos(phase));
}

/** Straight lines between points whose times never fall. Two points at one time make a jump. */
export function polyline(points: readonly (readonly [time: number, value: number])[]): History {
  const starts = points.slice(0, -1).flatMap((_, i) => (points[i + 1][0] > points[i][0] ? [i] : []));
  const slope = (i: number) => (points[i + 1][1] - points[i][1]) / (points[i + 1][0] - points[i][0]);
  return {
    omega: 0,
    knots: Float64Array.from([...starts, points.length - 1], (i) => points[i][0]),
    values: Float64Array.from(starts, (i) => points[i][1]),
    rates: Float64Array.from(starts, slope),
  };
}

/** The piece that gives the value at t. A knot belongs to the piece that ends there, except at the start. */
export function pieceAt({ knots }: History, t: number): number {
  const slack = SAME_TIME * Math.abs(t);
  const starting = t === 0 || t <= knots[0] + slack;
  return firstAbove(knots, starting ? t + slack : t - slack) - 1;
}

/** The value of one piece at t, or its first or second derivative. */
export function evaluatePiece(history: History, piece: number, t: number, derivative: 0 | 1 | 2): number {
  const { omega, knots, values, rates, bends } = history;
  if (piece < 0 || piece >= values.length) return 0;
  const elapsed = t - knots[piece];
  if (bends) {
    const [second, third] = [bends[0][piece], bends[1][piece]];
    if (derivative === 2) return second + elapsed * third;
    if (derivative === 1) return rates[piece] + elapsed * (second + (elapsed / 2) * third);
    return values[piece] + elapsed * (rates[piece] + (elapsed / 2) * (second + (elapsed / 3) * third));
  }
  const cos = omega === 0 ? 1 : Math.cos(omega * elapsed);
  const sinOverOmega = omega === 0 ? elapsed : Math.sin(omega * elapsed) / omega;
  if (derivative === 1) return rates[piece] * cos - values[piece] * omega * omega * sinOverOmega;
  const value = values[piece] * cos + rates[piece] * sinOverOmega;
  return derivative === 0 ? value : -omega * omega * value;
}

export function valueAt(history: History, t: number, derivative: 0 | 1 | 2 = 0): number {
  return evaluatePiece(history, pieceAt(history, t), t, derivative);
}

/** Whether the value jumps after t = 0 and before `end`. */
export function hasJump(history: History, end: number): boolean {
  const size = history.omega > 0 ? 1 : maxAbs(history.values);
  const jumpAt = (t: number, i: number) =>
    evaluatePiece(history, i, t, 0) - evaluatePiece(history, i - 1, t, 0);
  return history.knots.some((t, i) => t > 0 && t < end && Math.abs(jumpAt(t, i)) > 1e-9 * size);
}

export function delayed(history: History, delay: number): History {
  return { ...history, formula: undefined, knots: history.knots.map((t) => t + delay) };
}

/** Returns the history's first or second integral, from rest at its start. */
export function integrated(history: History): (t: number, times: 1 | 2) => number {
  const { omega, knots, values, rates, bends } = history;
  function within(piece: number, elapsed: number, times: 1 | 2): number {
    if (piece === values.length) return 0;
    const x = omega * elapsed;
    // The first three integrals of cos ωt, which tend to t, t²/2 and t³/6.
    const once = omega === 0 ? elapsed : Math.sin(x) / omega;
    const twice = omega === 0 ? elapsed ** 2 / 2 : 2 * (Math.sin(x / 2) / omega) ** 2;
    const thrice = omega === 0 ? elapsed ** 3 / 6 : (elapsed - once) / omega ** 2;
    const [second, third] = bends?.map((terms) => terms[piece]) ?? [0, 0];
    if (times === 1)
      return (
        values[piece] * once + rates[piece] * twice + (bends ? thrice * (second + (elapsed / 4) * third) : 0)
      );
    const bent = bends ? ((thrice * elapsed) / 4) * (second + (elapsed / 5) * third) : 0;
    return values[piece] * twice + rates[piece] * thrice + bent;
  }

  const [first, second] = [new Float64Array(knots.length), new Float64Array(knots.length)];
  function at(piece: number, t: number, times: 1 | 2): number {
    if (piece < 0) return 0;
    const elapsed = t - knots[piece];
    return (
      within(piece, elapsed, times) + (times === 1 ? first[piece] : second[piece] + first[piece] * elapsed)
    );
  }
  for (let i = 1; i < knots.length; i++)
    [first[i], second[i]] = [at(i - 1, knots[i], 1), at(i - 1, knots[i], 2)];
  return (t, times) => at(firstAbove(knots, t) - 1, t, times);
}

/** h′, without the impulses at the jumps of h. */
export function derivativeOf({ omega, knots, values, rates, bends }: History): History {
  const second = bends?.[0] ?? values.map((value) => -omega * omega * value);
  const rest = bends && { bends: [bends[1], new Float64Array(values.length)] as const };
  return { omega, knots, values: rates, rates: second, ...rest };
}

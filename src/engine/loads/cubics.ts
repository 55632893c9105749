/** Histories in cubic pieces. */
import { maxAbs, superpose } from '../../math/linalg/vector';
import { clamp } from '../../math/scalars';
import { evaluatePiece, polyline, type History } from './history';

/** `terms` are the value and its three derivatives at the start. */
export interface Cubic {
  start: number;
  terms: [number, number, number, number];
}

/** Through four points of a function. The inner two are Chebyshev's, which makes the error least. */
export function cubicThrough(f: (t: number) => number, start: number, end: number): Cubic {
  const length = end - start;
  const [a, b, c, d] = [start, start + length / 4, end - length / 4, end].map(f);
  const [p, q, r] = [b - a, c - a, d - a];
  const slope = 8 * p - (8 * q) / 3 + r;
  const bend = (-112 * p + 80 * q - 32 * r) / 3;
  return { start, terms: [a, slope / length, bend / length ** 2, (64 * (p - q) + 32 * r) / length ** 3] };
}

export function valueOfCubic({ start, terms: [value, rate, second, third] }: Cubic, t: number): number {
  const s = t - start;
  return value + s * (rate + (s / 2) * (second + (s / 3) * third));
}

/** Each lasts until the next one starts. */
export function fromCubics(pieces: readonly Cubic[], end: number): History {
  const [values, rates, second, third] = [0, 1, 2, 3].map((i) =>
    Float64Array.from(pieces, ({ terms }) => terms[i]),
  );
  const knots = Float64Array.from([...pieces.map(({ start }) => start), end]);
  return { omega: 0, knots, values, rates, bends: [second, third] };
}

/** Of the history's size. */
const CHORD_ERROR = 1e-5;

/** Up to `end`, with chords in the place of any cubics. */
export function straightened(history: History, end: number): History {
  const { knots, values, bends } = history;
  if (!bends) return history;
  const allowed = 8 * CHORD_ERROR * (maxAbs(values.filter((_, i) => knots[i] < end)) || 1);
  const points = [...values.keys()].flatMap((piece) => {
    const [from, to] = [knots[piece], Math.min(knots[piece + 1], end)];
    if (!(from < to && to < Infinity)) return [];
    const bend = maxAbs([from, to].map((t) => evaluatePiece(history, piece, t, 2)));
    const chords = clamp(Math.ceil((to - from) * Math.sqrt(bend / allowed)), 1, 1000);
    return Array.from({ length: chords + 1 }, (_, i) => {
      const t = i < chords ? from + (i * (to - from)) / chords : to;
      return [t, evaluatePiece(history, piece, t, 0)] as const;
    });
  });
  return polyline(points);
}

/** Σ weight · history, of histories in cubics that share their knots. */
export function sumOfCubics(histories: readonly History[], weights: readonly number[]): History {
  const { knots } = histories[0];
  const [values, rates, second, third] = [0, 1, 2, 3].map((order) =>
    superpose(
      knots.length - 1,
      weights,
      histories.map(({ values, rates, bends = [] }) => [values, rates, ...bends][order]),
    ),
  );
  return { omega: 0, knots, values, rates, bends: [second, third] };
}

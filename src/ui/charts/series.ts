import { clamp } from '../../math/scalars';
import { firstAbove, maxAbs } from '../../math/linalg/vector';
import type { Axis, Curve, Figure, Range } from './figure';

/**
 * The indices of the points to draw within a range of x. A long series keeps the lowest and the highest
 * point of each of about `buckets` stretches, so every peak survives.
 */
export function thin(
  { x, y, loops }: Pick<Curve, 'x' | 'y' | 'loops'>,
  [from, to]: Range,
  buckets: number,
): number[] {
  const first = loops ? 0 : Math.max(0, firstAbove(x, from) - 1);
  const last = loops ? x.length - 1 : Math.min(x.length - 1, firstAbove(x, to));
  const count = last - first + 1;
  const size = Math.ceil(count / (loops ? 10 * buckets : buckets));
  if (size <= 2) return Array.from({ length: Math.max(count, 0) }, (_, i) => first + i);
  const kept = new Set([first]);
  // Where uneven points lie far apart, a stretch holds fewer of them.
  const widest = loops ? Infinity : (2 * (to - from)) / buckets;
  for (let start = first, i: number; start <= last; start = i) {
    let [low, high] = [start, start];
    for (i = start + 1; i < start + size && i <= last && !(x[i] - x[start] > widest); i++) {
      if (Number(y[i]) < Number(y[low])) low = i;
      if (Number(y[i]) > Number(y[high])) high = i;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return [...kept.add(last)];
}

export type Pixel = [x: number, y: number];

/** In pixels: a bend smaller than this cannot be seen. */
const FLAT = 0.1;

/**
 * The points that a line needs. Each that is left out lies within FLAT of the piece that replaces it: a piece
 * grows for as long as its slope stays inside the cone that all its points allow.
 */
export function corners(points: readonly Pixel[]): Pixel[] {
  const kept = points.slice(0, 1);
  let [low, high] = [-Infinity, Infinity];
  for (let i = 1; i < points.length - 1; i++) {
    const start = kept[kept.length - 1];
    const run = points[i][0] - start[0];
    const rise = points[i][1] - start[1];
    low = Math.max(low, (rise - FLAT) / run);
    high = Math.min(high, (rise + FLAT) / run);
    const next = points[i + 1];
    const slope = (next[1] - start[1]) / (next[0] - start[0]);
    if (run > 0 && next[0] > points[i][0] && slope >= low && slope <= high && Number.isFinite(slope))
      continue;
    kept.push(points[i]);
    [low, high] = [-Infinity, Infinity];
  }
  return [...kept, ...points.slice(1).slice(-1)];
}

/** The value of a curve at x, along its straight pieces; undefined outside it or in a gap. */
export function interpolate({ x, y }: Pick<Curve, 'x' | 'y'>, at: number): number | undefined {
  const slack = 1e-12 * Math.abs(at);
  if (x.length === 0 || at < x[0] - slack || at > x[x.length - 1] + slack) return undefined;
  if (x.length === 1) return y[0] ?? undefined;
  const i = clamp(firstAbove(x, at), 1, x.length - 1);
  const [left, right] = [y[i - 1], y[i]];
  return left === null || right === null
    ? undefined
    : left + ((right - left) * (at - x[i - 1])) / (x[i] - x[i - 1]);
}

/** A range that holds all the series and `anchor`, with some room. It is rounded, so small changes leave it be. */
export function rangeAround(series: readonly ArrayLike<number | null>[], anchor = 0): Range {
  let [low, high] = [anchor, anchor];
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === null || !Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (high - low < 1e-200) return [anchor - 1, anchor + 1];
  const room = 0.06 * (high - low);
  const unit = 10 ** Math.floor(Math.log10(high - low)) / 10;
  return [Math.floor((low - room) / unit) * unit, Math.ceil((high + room) / unit) * unit];
}

/** For accelerations in g, with zero in its middle. */
export function accelerationAxis(series: readonly ArrayLike<number>[]): Axis {
  const peak = maxAbs(rangeAround(series));
  return { title: 'Acceleration (g)', range: [-peak, peak] };
}

/** The powers of ten that enclose the positive values. */
export function decadesAround(values: readonly (number | null)[]): Range {
  const exponents = values.flatMap((value) => (value !== null && value > 0 ? Math.log10(value) : []));
  if (exponents.length === 0) return [0.01, 1];
  return [10 ** Math.floor(Math.min(...exponents)), 10 ** Math.floor(Math.max(...exponents) + 1)];
}

/** The index of the point that looks nearest to (x, y) on a chart with these axes. */
export function nearestPoint(
  axes: Pick<Figure, 'x' | 'y'>,
  xs: number[],
  ys: ArrayLike<number>,
  x: number,
  y: number,
) {
  const [width, height] = [axes.x, axes.y].map(({ range: [low, high] }) => high - low);
  const distances = xs.map((value, i) => Math.hypot((value - x) / width, (ys[i] - y) / height));
  return distances.indexOf(Math.min(...distances));
}

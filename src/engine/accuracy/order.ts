import { sumOf } from '../../math/lists';

/** By least squares, of log y against log x. Each point is x and y. */
export function logSlope(points: number[][]): number {
  const logs = points.map((point) => point.map(Math.log));
  const centre = sumOf(logs, ([x]) => x) / logs.length;
  return sumOf(logs, ([x, y]) => (x - centre) * y) / sumOf(logs, ([x]) => (x - centre) ** 2);
}

/** Errors below this, relative to the response, are round-off and say nothing about the method. */
const ROUND_OFF = 1e-11;

const FITTED_POINTS = 3;

/**
 * The p in error ∝ Δtᵖ, by least squares through the finest steps whose errors mean something.
 * The steps descend; an error is null where the run diverged.
 */
export function observedOrder(steps: readonly number[], errors: readonly (number | null)[]): number | null {
  const points = errors
    .flatMap((error, i) => (error !== null && error > ROUND_OFF && error < 1 ? [[steps[i], error]] : []))
    .slice(-FITTED_POINTS);
  return points.length < 2 ? null : logSlope(points);
}

/** Errors below this, relative to the response, are round-off and say nothing about the method. */
const ROUND_OFF = 1e-11;

const FITTED_POINTS = 3;

/**
 * The p in error ∝ Δtᵖ, by least squares through the finest steps whose errors mean something.
 * The steps descend; an error is null where the run diverged.
 */
export function observedOrder(steps: readonly number[], errors: readonly (number | null)[]): number | null {
  const points = errors
    .flatMap((error, i) =>
      error !== null && error > ROUND_OFF && error < 1 ? [[Math.log(steps[i]), Math.log(error)]] : [],
    )
    .slice(-FITTED_POINTS);
  if (points.length < 2) return null;
  const sum = (term: (x: number, y: number) => number) =>
    points.reduce((total, [x, y]) => total + term(x, y), 0);
  const centre = sum((x) => x) / points.length;
  return sum((x, y) => (x - centre) * y) / sum((x) => (x - centre) ** 2);
}

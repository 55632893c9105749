import { Matrix, solve } from 'ml-matrix';
import { dot, norm } from './linalg/vector';

const MOST_ITERATIONS = 40;
const DIFFERENCE = 1e-7;

/** Levenberg and Marquardt's search for the x that makes the residuals smallest. It stops where it no longer gains. */
export function leastSquares(residualsAt: (x: number[]) => Float64Array, start: number[]) {
  let [x, residuals, damping] = [start, residualsAt(start), 1e-4];
  for (let iteration = 0; iteration < MOST_ITERATIONS && x.length > 0 && damping < 1e4; iteration++) {
    const slopes = x.map((value, j) =>
      residualsAt(x.with(j, value + DIFFERENCE)).map((moved, i) => (moved - residuals[i]) / DIFFERENCE),
    );
    const normal = slopes.map((row, i) =>
      slopes.map((column, j) => dot(row, column) + (i === j ? damping * norm(residuals) : 0)),
    );
    if (!(norm(residuals) > 1e-14) || !normal.flat().every(Number.isFinite)) break;
    const step = solve(
      new Matrix(normal),
      Matrix.columnVector(slopes.map((row) => dot(row, residuals))),
      true,
    );
    const next = x.map((value, j) => value - step.get(j, 0));
    const reached = residualsAt(next);
    const gain = 1 - norm(reached) / norm(residuals);
    if (gain > 0) [x, residuals] = [next, reached];
    if (gain > 0 && gain < 1e-4) break;
    damping *= gain > 0 ? 0.1 : 30;
  }
  return { x, misfit: norm(residuals) };
}

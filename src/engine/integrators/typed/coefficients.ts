/**
 * The scalars and matrices of a typed method. A matrix is held as its factors on M, C and K, so it is three scalars.
 * What does not change from step to step is worked out at once.
 */
import { OPERATIONS, type OperationName } from '../../../math/expression/operations';

export type Scalar = number | (() => number);

/** One for a scalar, and three for a matrix. */
export type Coefficients = readonly Scalar[];

export const valueOf = (x: Scalar) => (typeof x === 'number' ? x : x());

export function applyTo(operation: OperationName, x: Scalar, y: Scalar = 0): Scalar {
  const { apply } = OPERATIONS[operation];
  if (typeof x === 'number' && typeof y === 'number') return apply(x, y);
  return () => apply(valueOf(x), valueOf(y));
}

/** A matrix that has no part of M, C or K keeps none, whatever scales it. */
export function combineCoefficients(
  operation: OperationName,
  x: Coefficients,
  y: Coefficients = x,
): Coefficients {
  if (x.length === y.length) return x.map((each, i) => applyTo(operation, each, y[i]));
  return x.length > y.length
    ? x.map((each) => each && applyTo(operation, each, y[0]))
    : y.map((each) => each && applyTo(operation, x[0], each));
}

/** Two formulas for one matrix may differ by round-off. */
export function isSameMatrix(first: Coefficients, second: Coefficients): boolean {
  for (let i = 0; i < first.length; i++) {
    const factor = valueOf(first[i]);
    if (Math.abs(factor - valueOf(second[i])) > 8 * Number.EPSILON * Math.abs(factor)) return false;
  }
  return true;
}

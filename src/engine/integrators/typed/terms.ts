/**
 * Turns a checked formula into closures over the model's arrays. A sum of vectors is added up in place, term by term,
 * so a step allocates nothing.
 */
import { ExpressionError } from '../../../math/expression/parse';
import { addProduct, combine, entriesOf, type SparseMatrix } from '../../../math/linalg/sparse';
import { addScaled } from '../../../math/linalg/vector';
import type { LinearSolver } from '../../../math/solvers/linear-solver';
import { addForce, solverOf, type System } from '../../structure/system';
import {
  applyTo,
  combineCoefficients,
  isSameMatrix,
  valueOf,
  type Coefficients,
  type Scalar,
} from './coefficients';
import type { Formula, Operation } from './formula';

export interface Vector {
  /** y += scale · this */
  addTo: (y: Float64Array, scale: number) => void;
  /** If it is held somewhere. */
  entries?: Float64Array;
}

export type Term = Vector | Coefficients;

export const isVector = (term: Term): term is Vector => 'addTo' in term;

export const heldVector = (entries: Float64Array): Vector => ({
  entries,
  addTo: (y, scale) => addScaled(y, scale, entries),
});

/** What the terms ask of the model. */
export interface Tally {
  solves: Coefficients[];
  products: number;
  /** Multiply–adds, without those of the solves. */
  work: number;
  loadTimes: Map<Operation, Scalar>;
  /** Each load and restoring force. */
  forces: Map<Operation, Vector>;
}

export const matrixOf = ({ M, C, K }: System, [m, c, k]: Coefficients): SparseMatrix =>
  combine([valueOf(m), M], [valueOf(c), C], [valueOf(k), K]);

const isSound = (x: Scalar) => typeof x !== 'number' || Number.isFinite(x);

function noValue({ operation, position = 1 }: Operation): never {
  const cause = operation === '/' ? 'This divides by zero' : `"${operation}" gives no finite number`;
  throw new ExpressionError(position, `${cause} with these parameters.`);
}

/** `addRestoring` does y += scale · r(x) for one call of r. */
export function createTerms(
  system: System,
  lookUp: (name: string) => Term,
  addRestoring: (call: Operation, y: Float64Array, scale: number, x: Float64Array) => void,
) {
  const { M, C, K } = system;
  const n = M.size;
  const tally: Tally = { solves: [], products: 0, work: 0, loadTimes: new Map(), forces: new Map() };
  const factors: { at: number[]; solver: LinearSolver }[] = [];

  /** A matrix is factorised again only if it has changed, and equal ones share their factors. */
  function solverFor(matrix: Coefficients): LinearSolver {
    for (const { at, solver } of factors) if (isSameMatrix(at, matrix)) return solver;
    const solver = solverOf(system, matrixOf(system, matrix));
    if (factors.unshift({ at: matrix.map(valueOf), solver }) > tally.solves.length) factors.pop();
    return solver;
  }

  function evaluated({ addTo, entries }: Vector): () => Float64Array {
    if (entries) return () => entries;
    const buffer = new Float64Array(n);
    return () => (addTo(buffer.fill(0), 1), buffer);
  }

  function product(matrix: Coefficients, vector: Vector): Vector {
    const x = evaluated(vector);
    const parts = [M, C, K].flatMap((A, i) => (matrix[i] === 0 ? [] : { A, factor: matrix[i] }));
    tally.products += parts.length;
    tally.work += entriesOf(...parts.map(({ A }) => A));
    return {
      addTo(y, scale) {
        const entries = x();
        for (const { A, factor } of parts) addProduct(y, scale * valueOf(factor), A, entries);
      },
    };
  }

  function solution(matrix: Coefficients, { addTo }: Vector): Vector {
    const x = new Float64Array(n);
    let constant: LinearSolver | undefined;
    const isConstant = matrix.every((each) => typeof each === 'number');
    tally.solves.push(matrix);
    return {
      addTo(y, scale) {
        addTo(x.fill(0), 1);
        (isConstant ? (constant ??= solverFor(matrix)) : solverFor(matrix)).solve(x);
        addScaled(y, scale, x);
      },
    };
  }

  function force(call: Operation, argument: Term): Vector {
    if (!isVector(argument)) {
      tally.loadTimes.set(call, argument[0]);
      return { addTo: (y, scale) => addForce(y, scale, system, valueOf(argument[0])) };
    }
    const x = evaluated(argument);
    tally.products++;
    tally.work += entriesOf(K);
    return { addTo: (y, scale) => addRestoring(call, y, scale, x()) };
  }

  function scaled({ addTo }: Vector, factor: Scalar): Vector {
    return { addTo: (y, scale) => addTo(y, scale * valueOf(factor)) };
  }

  function sum({ addTo: first }: Vector, { addTo: second }: Vector, sign: number): Vector {
    tally.work += n;
    return { addTo: (y, scale) => (first(y, scale), second(y, sign * scale)) };
  }

  function termOf(formula: Formula): Term {
    if (typeof formula === 'number') return [formula];
    if ('name' in formula) return lookUp(formula.name);
    const { operation } = formula;
    const [x, y = x] = formula.operands.map(termOf);
    if (operation === 'f' || operation === 'r') {
      const vector = force(formula, x);
      tally.forces.set(formula, vector);
      return vector;
    }
    if (isVector(x)) {
      if (operation === 'negate') return scaled(x, -1);
      if (isVector(y)) return sum(x, y, operation === '+' ? 1 : -1);
      const factor = operation === '/' ? applyTo('/', 1, y[0]) : y[0];
      return isSound(factor) ? scaled(x, factor) : noValue(formula);
    }
    if (isVector(y))
      return operation === '\\' ? solution(x, y) : x.length > 1 ? product(x, y) : scaled(y, x[0]);
    if (operation === '\\') throw new Error('The lines were not checked.');
    const result = combineCoefficients(operation, x, y);
    return result.every(isSound) ? result : noValue(formula);
  }

  return { termOf, tally, solverFor };
}

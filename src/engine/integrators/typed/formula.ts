/** The right-hand side of a line, and what it gives: a scalar, a vector or a matrix. */
import {
  EXPRESSION_LIMITS,
  ExpressionError,
  parseExpression,
  type Applied,
  type Expression,
} from '../../../math/expression/parse';

/** `f(s)` is the load at a time, `r(x)` the restoring force at a displacement, and `A \ b` solves. */
type Extra = 'f' | 'r' | '\\';

export type Formula = Expression<Extra>;
export type Operation = Applied<Extra>;

export const parseFormula = (text: string): Formula =>
  parseExpression<Extra>(text, EXPRESSION_LIMITS.length, { functions: ['f', 'r'], product: '\\' });

export type Kind = 'scalar' | 'vector' | 'matrix';

const FILLS_IN = 'would fill it in. Work on the vector first';

/**
 * No operation makes a scalar of a vector, or multiplies two matrices. So a method is linear in its vectors, and each
 * of its matrices is a sum of multiples of M, C and K, which is symmetric and as sparse as they are.
 */
function resultOf({ operation, position = 1 }: Operation, [x, y = x]: Kind[]): Kind {
  function refuse(message: string): never {
    throw new ExpressionError(position, message);
  }
  switch (operation) {
    case 'negate':
      return x;
    case '+':
    case '-':
      return x === y
        ? x
        : refuse(`A ${x} and a ${y} cannot be ${operation === '+' ? 'added' : 'subtracted'}.`);
    case '*':
      if (x === 'scalar' || y === 'scalar') return x === 'scalar' ? y : x;
      if (x === 'matrix')
        return y === 'vector' ? y : refuse(`A matrix times a matrix ${FILLS_IN}, as in M*(K*u).`);
      return refuse(
        y === 'vector' ? 'Two vectors cannot be multiplied.' : 'The matrix comes first, as in K*u.',
      );
    case '/':
      if (y === 'scalar') return x;
      return refuse(`Nothing can be divided by a ${y}.${y === 'matrix' ? ' To solve, write M \\ b.' : ''}`);
    case '\\':
      if (x !== 'matrix') refuse(`A matrix must stand on the left of \\, not a ${x}.`);
      if (y === 'matrix') refuse(`To solve for a matrix ${FILLS_IN}, as in M \\ (K*u).`);
      return y === 'vector' ? y : refuse('A vector must stand on the right of \\, not a scalar.');
    case 'f':
      return x === 'scalar' ? 'vector' : refuse(`The load takes a time, as in f(t + dt), not a ${x}.`);
    case 'r':
      return x === 'vector' ? x : refuse(`The restoring force takes a displacement, as in r(u), not a ${x}.`);
    default:
      if (x === 'scalar' && y === 'scalar') return x;
      if (operation === '^' && x === 'matrix') refuse('A matrix has no powers. To solve, write M \\ b.');
      return refuse(`"${operation}" is for scalars, not for a ${x === 'scalar' ? y : x}.`);
  }
}

/** Throws an ExpressionError at the first operation whose operands do not fit. */
export function kindOf(formula: Formula, kindOfName: (name: string) => Kind): Kind {
  if (typeof formula === 'number') return 'scalar';
  if ('name' in formula) return kindOfName(formula.name);
  return resultOf(
    formula,
    formula.operands.map((operand) => kindOf(operand, kindOfName)),
  );
}

/** The derivative of an expression in one name. It leaves out the impulses at jumps. */
import type { OperationName } from './operations';
import type { Expression } from './parse';

const of = (operation: OperationName, ...operands: Expression[]): Expression => ({ operation, operands });

/** A zero is dropped at once, so that it never meets a factor that has no value. */
const times = (x: Expression, y: Expression) =>
  x === 0 || y === 0 ? 0 : x === 1 ? y : y === 1 ? x : of('*', x, y);
const plus = (x: Expression, y: Expression) => (x === 0 ? y : y === 0 ? x : of('+', x, y));
const negated = (x: Expression) => (x === 0 ? 0 : of('negate', x));
const over = (x: Expression, y: Expression) => (x === 0 ? 0 : of('/', x, y));

/** For each operation, its partial derivatives by x and by y. One that is not here is constant between its jumps. */
const PARTIALS: Partial<Record<OperationName, (x: Expression, y: Expression) => Expression[]>> = {
  '+': () => [1, 1],
  '-': () => [1, -1],
  '*': (x, y) => [y, x],
  '/': (x, y) => [over(1, y), negated(over(x, times(y, y)))],
  '^': (x, y) => [
    times(y, of('^', x, typeof y === 'number' ? y - 1 : of('-', y, 1))),
    times(of('^', x, y), of('log', x)),
  ],
  negate: () => [-1],
  sin: (x) => [of('cos', x)],
  cos: (x) => [negated(of('sin', x))],
  tan: (x) => [of('^', of('cos', x), -2)],
  exp: (x) => [of('exp', x)],
  log: (x) => [over(1, x)],
  sqrt: (x) => [over(0.5, of('sqrt', x))],
  abs: (x) => [of('sign', x)],
  min: (x, y) => [of('<', x, y), of('>=', x, y)],
  max: (x, y) => [of('>=', x, y), of('<', x, y)],
};

export function differentiated(tree: Expression): Expression {
  if (typeof tree === 'number') return 0;
  if ('name' in tree) return 1;
  const { operation, operands } = tree;
  const partials = PARTIALS[operation]?.(operands[0], operands[1]) ?? [];
  return partials.map((partial, i) => times(partial, differentiated(operands[i]))).reduce(plus, 0);
}

/** The operations that one evaluation takes. */
export function costOf(tree: Expression): number {
  if (typeof tree === 'number' || 'name' in tree) return 0;
  return tree.operands.reduce<number>((cost, operand) => cost + costOf(operand), 1);
}

import { isOperator, OPERATORS, SIGN_PRECEDENCE } from './operations';
import type { Expression } from './parse';

/** How a language writes what differs between them. */
export interface Notation {
  /** One that expressions do not have binds as a product does. */
  operators: Partial<Record<string, string>>;
  name: (name: string) => string;
  call: (name: string) => string;
  /** Makes a number of a comparison. */
  truth: (comparison: string) => string;
}

/** With the parentheses that it needs beside an operator of the precedence `outer`. */
export function printExpression(tree: Expression<string>, notation: Notation, outer = 0): string {
  if (typeof tree === 'number') return String(tree);
  if ('name' in tree) return notation.name(tree.name);
  const { operation, operands } = tree;
  const print = (i: number, precedence: number) => printExpression(operands[i], notation, precedence);
  const enclosed = (text: string, precedence: number) => (precedence > outer ? text : `(${text})`);
  if (operation === 'negate') return enclosed(`-${print(0, SIGN_PRECEDENCE)}`, SIGN_PRECEDENCE);
  if (!isOperator(operation) && !notation.operators[operation])
    return `${notation.call(operation)}(${operands.map((_, i) => print(i, 0)).join(', ')})`;
  const { precedence } = OPERATORS[isOperator(operation) ? operation : '*'];
  // MATLAB groups powers from the left and Python from the right, so both sides of one are enclosed.
  const left = print(0, operation === '^' ? precedence : precedence - 1);
  const text = `${left} ${notation.operators[operation] ?? operation} ${print(1, precedence)}`;
  return precedence === 1 ? notation.truth(text) : enclosed(text, precedence);
}

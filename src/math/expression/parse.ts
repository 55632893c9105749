/**
 * Reads an expression into a tree, by precedence climbing. The parsers for JavaScript's expressions, such as jsep,
 * take −2^2 as 4 and keep no positions.
 */
import { InputError } from '../errors';
import {
  CONSTANTS,
  FUNCTIONS,
  isFunction,
  isOperator,
  OPERATORS,
  SIGN_PRECEDENCE,
  type FunctionName,
  type OperationName,
} from './operations';

/** `position` counts the characters from 1. */
export interface Name {
  name: string;
  position: number;
}

export interface Applied<Extra = never> {
  operation: OperationName | Extra;
  operands: Expression<Extra>[];
  /** Of the operator or the function, if it was read from a text. */
  position?: number;
}

export type Expression<Extra = never> = number | Name | Applied<Extra>;

/** What a language adds to the expressions. */
export interface Dialect<Extra> {
  /** Of one argument. Without brackets, their names are free for other uses. */
  functions: readonly Extra[];
  /** An operator that binds as a product does. */
  product?: Extra;
}

/** A fault at one place of an expression. */
export class ExpressionError extends InputError {
  readonly position: number;

  constructor(position: number, message: string) {
    super(message);
    this.position = position;
  }
}

/** In characters, and in parentheses, signs and powers inside one another. */
export const EXPRESSION_LIMITS = { length: 500, depth: 32 };

const NAME = /^\p{L}[\p{L}\p{N}_]*$/u;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?|\p{L}[\p{L}\p{N}_]*|[<>=!~]=|\*\*|\S/gu;

/** What a keyboard, a textbook or another language writes for an operator. */
const SPELLINGS = new Map(
  Object.entries({ '**': '^', '×': '*', '·': '*', '~=': '!=', '≤': '<=', '≥': '>=', '–': '-' }),
);

/** Whether the text could name a value of one's own. */
export const isFreeName = (text: string) => NAME.test(text) && !isFunction(text) && !CONSTANTS.has(text);

function tokensOf(text: string) {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: SPELLINGS.get(token) ?? token.replace('−', '-'),
    position: index + 1,
  }));
}

/** Throws an InputError that names the position of the first fault. */
export function parseExpression<Extra extends string = never>(
  text: string,
  longest = EXPRESSION_LIMITS.length,
  { functions, product }: Dialect<Extra> = { functions: [] },
): Expression<Extra> {
  type Tree = Expression<Extra>;
  if (text.length > longest) throw new InputError(`An expression may have up to ${longest} characters.`);
  const tokens = [...tokensOf(text), { text: '', position: text.trimEnd().length + 1 }];
  let next = 0;
  const accept = (wanted: string) => tokens[next].text === wanted && ++next > 0;

  function expected(wanted: string): never {
    const { text: found, position } = tokens[next];
    const instead = found ? `not "${found}"` : 'where the expression ends';
    throw new ExpressionError(position, `At position ${position} there must be ${wanted}, ${instead}.`);
  }

  function close(): void {
    if (!accept(')')) expected('an operator or ")"');
  }

  /** `min` and `max` take two arguments or more, and the others one. */
  function call(operation: FunctionName | Extra, position: number, depth: number): Tree {
    if (!accept('(')) expected(`"(" after ${operation}`);
    const operands = [sequence(0, depth)];
    if (isFunction(operation) && FUNCTIONS[operation].apply.length === 2) {
      if (!accept(',')) expected(`a comma, as ${operation} takes two values or more`);
      operands.push(sequence(0, depth));
      while (accept(','))
        operands.splice(0, 2, { operation, operands: [...operands], position }, sequence(0, depth));
    }
    close();
    return { operation, operands, position };
  }

  function operand(depth: number): Tree {
    const { text: token, position } = tokens[next];
    if (depth > EXPRESSION_LIMITS.depth)
      throw new ExpressionError(
        position,
        `At position ${position} it is nested more than ${depth - 1} levels deep.`,
      );
    if (accept('+')) return sequence(SIGN_PRECEDENCE, depth + 1);
    if (accept('-'))
      return { operation: 'negate', operands: [sequence(SIGN_PRECEDENCE, depth + 1)], position };
    if (accept('(')) {
      const inner = sequence(0, depth + 1);
      close();
      return inner;
    }
    if (!/^(\.?\d|\p{L})/u.test(token)) expected('a number, a name or "("');
    next++;
    if (isFunction(token)) return call(token, position, depth + 1);
    if (!NAME.test(token)) return Number(token);
    if (tokens[next].text !== '(') return CONSTANTS.get(token) ?? { name: token, position };
    const own = functions.find((name) => name === token);
    if (own) return call(own, position, depth + 1);
    throw new ExpressionError(
      position,
      `At position ${position}, "${token}" is no function. To multiply, write ${token}*(…). The functions are ${[...functions, ...Object.keys(FUNCTIONS)].join(', ')}.`,
    );
  }

  /** Operands joined by the operators that bind more tightly than `floor`. Powers group from the right. */
  function sequence(floor: number, depth: number): Tree {
    let left = operand(depth);
    for (;;) {
      const { text: token, position: at } = tokens[next];
      const operation = isOperator(token) ? token : token === product ? product : undefined;
      const { precedence } = OPERATORS[isOperator(token) ? token : '*'];
      if (!operation || precedence <= floor) return left;
      next++;
      const right = operation === '^' ? sequence(precedence - 1, depth + 1) : sequence(precedence, depth);
      left = { operation, operands: [left, right], position: at };
      // Read from the left, 0 < t < 1 would hold at any time.
      const { text: following, position } = tokens[next];
      if (precedence === 1 && isOperator(following))
        throw new ExpressionError(
          position,
          `At position ${position} one comparison follows another. Write (a < t)*(t < b).`,
        );
    }
  }

  const tree = sequence(0, 0);
  if (tokens[next].text) expected('an operator, such as *');
  return tree;
}

/** From left to right. */
export function namesIn<Extra>(tree: Expression<Extra>): Name[] {
  return typeof tree === 'number' ? [] : 'name' in tree ? [tree] : tree.operands.flatMap(namesIn);
}

/** Every operation of the tree, each after its operands. */
export function operationsIn<Extra>(tree: Expression<Extra>): Applied<Extra>[] {
  return typeof tree === 'number' || 'name' in tree ? [] : [...tree.operands.flatMap(operationsIn), tree];
}

/** The text, with each name replaced by what `replace` gives for it. */
export function replaceNames(text: string, replace: (name: string) => string | undefined): string {
  return text.replace(TOKEN, (token) => (isFreeName(token) && replace(token)) || token);
}

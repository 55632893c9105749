/** What an expression can do. A comparison gives 1 or 0. */
interface Operation {
  apply: (x: number, y: number) => number;
  /** For one that is smooth only in parts: which part its arguments are in. */
  branch?: (x: number, y: number) => number;
}

const comparison = (holds: (x: number, y: number) => boolean): Operation => ({
  apply: (x, y) => +holds(x, y),
  branch: (x, y) => Math.sign(x - y),
});

/** The higher its precedence, the more tightly an operator binds. */
export const OPERATORS = {
  '<': { precedence: 1, ...comparison((x, y) => x < y) },
  '<=': { precedence: 1, ...comparison((x, y) => x <= y) },
  '>': { precedence: 1, ...comparison((x, y) => x > y) },
  '>=': { precedence: 1, ...comparison((x, y) => x >= y) },
  '==': { precedence: 1, ...comparison((x, y) => x === y) },
  '!=': { precedence: 1, ...comparison((x, y) => x !== y) },
  '+': { precedence: 2, apply: (x, y) => x + y },
  '-': { precedence: 2, apply: (x, y) => x - y },
  '*': { precedence: 3, apply: (x, y) => x * y },
  '/': { precedence: 3, apply: (x, y) => x / y },
  '^': { precedence: 5, apply: (x, y) => x ** y },
} satisfies Record<string, Operation & { precedence: number }>;

/** As in MATLAB and Python, a sign binds less tightly than a power: −2^2 is −4. */
export const SIGN_PRECEDENCE = 4;

export const FUNCTIONS = {
  sin: { apply: Math.sin },
  cos: { apply: Math.cos },
  tan: { apply: Math.tan },
  exp: { apply: Math.exp },
  log: { apply: Math.log },
  sqrt: { apply: Math.sqrt },
  abs: { apply: Math.abs, branch: Math.sign },
  sign: { apply: Math.sign, branch: Math.sign },
  floor: { apply: Math.floor, branch: Math.floor },
  min: { apply: Math.min, branch: (x, y) => Math.sign(x - y) },
  max: { apply: Math.max, branch: (x, y) => Math.sign(x - y) },
} satisfies Record<string, Operation>;

export type Operator = keyof typeof OPERATORS;
export type FunctionName = keyof typeof FUNCTIONS;
export type OperationName = Operator | FunctionName | 'negate';

export const OPERATIONS: Record<OperationName, Operation> = {
  ...OPERATORS,
  ...FUNCTIONS,
  negate: { apply: (x) => -x },
};

export const isOperator = (text: string): text is Operator => Object.hasOwn(OPERATORS, text);
export const isFunction = (text: string): text is FunctionName => Object.hasOwn(FUNCTIONS, text);

export const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
]);

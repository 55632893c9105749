/** Checks a typed method as a whole: its names, its scalars, vectors and matrices, and its size. */
import { unlessFaulty } from '../../../math/errors';
import { ExpressionError, namesIn, operationsIn } from '../../../math/expression/parse';
import { kindOf, type Formula, type Kind } from './formula';
import { faultIn, readLines, type Assignment, type LineFault } from './lines';

export const TYPED_LIMITS = {
  characters: 8000,
  lines: 80,
  operations: 600,
  solves: 12,
  carried: 8,
  parameters: 16,
  value: 1e6,
};

export const STATE = ['u', 'v', 'a'] as const;

export const GIVENS = new Map<string, Kind>([
  ...['M', 'C', 'K'].map((name) => [name, 'matrix'] as const),
  ...['dt', 't'].map((name) => [name, 'scalar'] as const),
  ...STATE.map((name) => [name, 'vector'] as const),
]);

export type Statement = Required<Assignment> & { kind: Kind };

export interface Program {
  readonly text: string;
  /** The lines without a fault, in the order in which they run. */
  readonly statements: readonly Statement[];
  /** The names that have a start line. */
  readonly carried: readonly string[];
  /** In the order of the lines. A program runs only if it has none. */
  readonly faults: readonly LineFault[];
}

const SOLVE_FIRST =
  'If it is the unknown of an implicit method, solve for it first with A \\ b, as a copy of Newmark’s method does.';

const HINTS = new Map([
  ['f', 'The load at a time is f(t).'],
  ['r', 'The restoring force at a displacement is r(u).'],
  ...['m', 'c', 'k'].map((name) => [name, `The matrix is ${name.toUpperCase()}.`] as const),
  ['h', 'The step is dt.'],
]);

function sizeFaults(statements: readonly Statement[], carried: readonly string[]): LineFault[] {
  const operations = statements.flatMap(({ formula }) => operationsIn(formula));
  const sizes = [
    [statements.length, TYPED_LIMITS.lines, 'lines'],
    [operations.length, TYPED_LIMITS.operations, 'operations'],
    [operations.filter(({ operation }) => operation === '\\').length, TYPED_LIMITS.solves, 'solves'],
    [carried.length, TYPED_LIMITS.carried, 'start lines'],
  ] as const;
  return sizes.flatMap(([size, most, what]) =>
    size > most ? { message: `A method may have up to ${most} ${what}, and this has ${size}.` } : [],
  );
}

/** A start line may stand anywhere: it is taken before the first line that needs it. */
export function readProgram(text: string, parameters: readonly string[]): Program {
  if (text.length > TYPED_LIMITS.characters) {
    const message = `A method may have up to ${TYPED_LIMITS.characters} characters.`;
    return { text, statements: [], carried: [], faults: [{ message }] };
  }
  const { assignments, faults } = readLines(text);
  const starts = assignments.filter(({ isStart }) => isStart);
  const carried = starts.map(({ name }) => name);
  const statements: Statement[] = [];
  const seen = new Set<Assignment>();
  // A name whose line has a fault has no kind, and the lines that use it are not judged.
  const kinds = new Map<string, Kind | undefined>([
    ...parameters.map((name) => [name, 'scalar'] as const),
    ...GIVENS,
  ]);

  function checkTarget(assignment: Assignment): void {
    const { name, position, isStart } = assignment;
    const isState = STATE.some((each) => each === name);
    const start = starts.find((each) => each.name === name);
    if (isStart && (isState || /^[uva]1$/.test(name)))
      throw new ExpressionError(
        position,
        'u, v and a start from the initial conditions, and need no start line.',
      );
    if (isState || (start && !isStart))
      throw new ExpressionError(
        position,
        `${name} belongs to the start of the step. Its next value is ${name}1.`,
      );
    if (GIVENS.has(name)) throw new ExpressionError(position, `${name} is given, so it cannot be set.`);
    if (start && start !== assignment)
      throw new ExpressionError(position, `${name} has a start in line ${start.line}.`);
  }

  /** Returns whether there are any. */
  function reportUnknown({ line }: Assignment, formula: Formula): boolean {
    const unknown = namesIn(formula).filter(({ name }) => !kinds.has(name));
    const fits =
      unknown.length > 0 && unlessFaulty(() => kindOf(formula, (name) => kinds.get(name) ?? 'scalar'));
    for (const { name, position } of unknown) {
      const later = assignments.find((other) => other.name === name);
      const message = later
        ? `"${name}" is used before line ${later.line} sets it.${later.line === line || /^[uva]1$/.test(name) ? ` ${SOLVE_FIRST}` : ''}`
        : `"${name}" is not defined. ${HINTS.get(name) ?? ''}`.trimEnd();
      faults.push({ line, position, message, ...(fits && !later && { scalar: name }) });
    }
    return unknown.length > 0;
  }

  function kindOfLine(assignment: Assignment): Kind | undefined {
    const { formula, name, position } = assignment;
    if (formula === undefined) return undefined;
    const names = namesIn(formula).map((each) => each.name);
    starts.filter((start) => names.includes(start.name)).forEach(take);
    const isKnown = !reportUnknown(assignment, formula);
    const isJudged = names.every((used) => kinds.get(used) || !kinds.has(used));
    const asScalars = () => kindOf(formula, (used) => kinds.get(used) ?? 'scalar');
    if (!isJudged) return undefined;
    if (!isKnown) return unlessFaulty(asScalars);
    const kind = asScalars();
    const before = name.slice(0, -1);
    starts.filter((start) => name === `${start.name}1`).forEach(take);
    const wanted =
      name.endsWith('1') && [...STATE, ...carried].includes(before) ? kinds.get(before) : undefined;
    if (wanted && wanted !== kind) {
      const hint = [kind, wanted].includes('matrix') ? '' : ' A vector of zeros is 0*u.';
      throw new ExpressionError(
        position,
        `${before} is a ${wanted}, and this makes ${name} a ${kind}.${hint}`,
      );
    }
    return kind;
  }

  function take(assignment: Assignment): void {
    if (seen.has(assignment)) return;
    seen.add(assignment);
    const { name, formula, line } = assignment;
    let kind: Kind | undefined;
    try {
      checkTarget(assignment);
      kind = kindOfLine(assignment);
    } catch (error) {
      faults.push(faultIn(line, error));
    }
    if (kind && formula !== undefined) statements.push({ ...assignment, formula, kind });
    if (!GIVENS.has(name)) kinds.set(name, kind);
  }

  assignments.forEach(take);
  faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const isSet = (name: string) => assignments.some((each) => each.name === name && !each.isStart);
  const missing = [...STATE, ...carried].map((name) => `${name}1`).filter((name) => !isSet(name));
  if (missing.length > 0)
    faults.push({ message: `No line sets ${[...new Set(missing)].join(' or ')}, for the end of the step.` });
  return { text, statements, carried, faults: [...faults, ...sizeFaults(statements, carried)] };
}

/** Reads the lines of a typed method, each on its own. */
import { faultOf } from '../../../math/errors';
import { ExpressionError, isFreeName } from '../../../math/expression/parse';
import { parseFormula, type Formula } from './formula';

export interface Assignment {
  /** Lines and positions count from 1. */
  line: number;
  position: number;
  name: string;
  /** It gives the first value of something that is carried from step to step. */
  isStart: boolean;
  /** The line, with spaces in place of all but the right-hand side. */
  source: string;
  /** Missing if that cannot be read. */
  formula?: Formula;
}

export interface LineFault {
  /** Missing if the fault is one of the whole method. */
  line?: number;
  position?: number;
  message: string;
  /** The name that is not defined, if a parameter could stand in its place. */
  scalar?: string;
}

export function faultIn(line: number, error: unknown): LineFault {
  const position = error instanceof ExpressionError ? error.position : undefined;
  return { line, position, message: faultOf(error).message };
}

export const sentenceOf = ({ line, message }: LineFault) => (line ? `In line ${line}: ${message}` : message);

/** MATLAB's comment sign is taken too. */
export const withoutComment = (line: string) => line.replace(/[#%].*/s, '');

/** The parts between semicolons, each padded so that it keeps its place in the line. */
const partsOf = (line: string) =>
  Array.from(withoutComment(line).replace(/Δt\b/g, 'dt').matchAll(/[^;]+/g), ({ 0: part, index }) =>
    (' '.repeat(index) + part).trimEnd(),
  ).filter(Boolean);

const TARGET = /^(\s*(start\s+)?)([^\s=]+)\s*=(?!=)/;

/** Slips of habit, by the text from the place at which the parser stops. */
const HABITS: [RegExp, string][] = [
  [/^inv\s*\(/, 'There is no inverse. To solve, write M \\ b.'],
  [/^,\d/, 'Write a decimal with a point, as 0.5.'],
];

function formulaFault(line: number, source: string, error: unknown): LineFault {
  const fault = faultIn(line, error);
  const rest = source.slice((fault.position ?? 1) - 1);
  if (!rest && /[-+*/^\\(]$/.test(source))
    return { ...fault, message: `The line is not finished after ${source.at(-1)}.` };
  return { ...fault, message: HABITS.find(([habit]) => habit.test(rest))?.[1] ?? fault.message };
}

export function readLines(text: string): { assignments: Assignment[]; faults: LineFault[] } {
  const assignments: Assignment[] = [];
  const faults: LineFault[] = [];
  function read(code: string, line: number): unknown {
    const [target, before, start, name] = TARGET.exec(code) ?? [];
    if (!target) return faults.push({ line, message: 'A line sets one name, as in v1 = v + dt*a.' });
    const position = before.length + 1;
    if (!isFreeName(name)) return faults.push({ line, position, message: `"${name}" cannot be a name.` });
    const source = code.slice(target.length).padStart(code.length);
    const assignment: Assignment = { line, position, name, isStart: !!start, source };
    try {
      assignment.formula = parseFormula(source);
    } catch (error) {
      faults.push(formulaFault(line, source, error));
    }
    return assignments.push(assignment);
  }
  text.split(/\r\n?|\n/).forEach((line, index) => partsOf(line).forEach((part) => read(part, index + 1)));
  return { assignments, faults };
}

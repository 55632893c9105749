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

/** MATLAB's comment sign and its closing semicolon are taken too. */
export const withoutComment = (line: string) =>
  line
    .replace(/[#%].*/s, '')
    .trimEnd()
    .replace(/;$/, '');

const TARGET = /^(\s*(start\s+)?)([^\s=]+)\s*=(?!=)/;

export function readLines(text: string): { assignments: Assignment[]; faults: LineFault[] } {
  const assignments: Assignment[] = [];
  const faults: LineFault[] = [];
  text.split(/\r\n?|\n/).forEach((whole, index) => {
    const [line, code] = [index + 1, withoutComment(whole)];
    if (!code) return;
    const [target, before, start, name] = TARGET.exec(code) ?? [];
    if (!target) return faults.push({ line, message: 'A line sets one name, as in v1 = v + dt*a.' });
    const position = before.length + 1;
    if (!isFreeName(name)) return faults.push({ line, position, message: `"${name}" cannot be a name.` });
    const source = code.slice(target.length).padStart(code.length);
    const assignment: Assignment = { line, position, name, isStart: !!start, source };
    assignments.push(assignment);
    try {
      assignment.formula = parseFormula(source);
    } catch (error) {
      faults.push(faultIn(line, error));
    }
  });
  return { assignments, faults };
}

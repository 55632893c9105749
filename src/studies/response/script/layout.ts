/** How numbers are set out in a script, whatever its language. */
import { present } from '../../../math/lists';
import type { Matrix } from './linear-run';

const LINE_WIDTH = 96;

/** A matrix up to this size is written out in full, and a larger one as a list of its entries. */
const FULL_SIZE = 8;

/** Items with commas between them, in lines of a readable length. */
export function wrap(items: Iterable<string | number>): string[] {
  const lines: string[] = [];
  let line = '';
  for (const item of items) {
    if (line && line.length + String(item).length > LINE_WIDTH) {
      lines.push(`${line},`);
      line = '';
    }
    line += line ? `, ${item}` : item;
  }
  return [...lines, line];
}

/** The rows of a small matrix, with the columns lined up. */
export function fullRows({ rows, columns, entries }: Matrix): string[] | undefined {
  if (Math.max(rows, columns) > FULL_SIZE) return undefined;
  const cells = Array.from({ length: rows }, () => new Array<string>(columns).fill('0'));
  for (const [i, j, value] of entries) cells[i][j] = String(value);
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  return cells.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join(', '));
}

/** Paragraphs of lines. What is false or undefined is left out. */
export function paragraphs(...parts: ((string | false | undefined)[] | false | undefined)[]): string {
  const texts = parts.flatMap((lines) => (lines ? lines.filter(Boolean).join('\n') : []));
  return `${texts.join('\n\n')}\n`;
}

export const indented = (lines: (string | false)[]) => present(...lines).map((line) => `    ${line}`);

/** How a table's cells are separated, and which of them hold numbers, judged from a sample of its lines. */
import Papa from 'papaparse';
import { isNumber, splitWords } from '../cells';
import { rises } from '../times';

/** In the order that settles a tie. A space stands for any run of white space. */
const DELIMITERS = [';', '\t', '|', ',', ' '];
const SAMPLE_LINES = 300;

export interface Dialect {
  delimiter: string;
  /** The cells of a typical row, and the places of the numbers among them. */
  size: number;
  places: number[];
  hasDecimalComma: boolean;
  warnings: string[];
}

export const isComment = (line: string) => /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|!|\/\/|```)/.test(line);

export function splitCells(line: string, delimiter: string): string[] {
  if (delimiter === ' ') return splitWords(line.replace(/["'[\]]|\s[#%!] .*/g, ' '));
  const cells = line.includes('"')
    ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
    : line.split(delimiter);
  return cells.map((cell) => cell.trim().replace(/^["'](.*)["']$|^'/, '$1'));
}

function score(sample: string[], delimiter: string): number {
  const rows = sample.map((line) => splitCells(line, delimiter));
  if (delimiter !== ' ' && !rows.some((cells) => cells.length > 1 && cells.some(isNumber))) return 0;
  const worth = (cells: string[]) =>
    cells.some(isNumber) ? (cells.filter(Boolean).every(isNumber) ? 2 : 1) : 0;
  return rows.reduce((sum, cells) => sum + worth(cells), 0);
}

/** "12,5" is one number or two. It is two under two headings, or where the first of them counts up. */
function commasAreDecimal(sample: string[]): boolean {
  const rows = sample.filter((line) => /^\s*[+-]?\d/.test(line)).map((line) => line.trim());
  if (!rows.every((line) => /^[+-]?\d+(,\d+)?(e[+-]?\d+)?$/i.test(line))) return false;
  if (rows.some((line) => /^-0,|,0\d/.test(line))) return true;
  const heading = sample.findLast((line, i) => /[a-z]/i.test(line) && rows[0] === sample.at(i + 1)?.trim());
  return !heading?.includes(',') && !rises(Float64Array.from(rows, (line) => parseInt(line)));
}

export function findDialect(lines: string[]): Dialect {
  const filled = lines.filter((line) => line.trim() && !isComment(line));
  const stride = Math.ceil(filled.length / SAMPLE_LINES);
  const sample = filled.filter((_, i) => i % stride === 0);
  const scores = DELIMITERS.map((delimiter) => score(sample, delimiter));
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const isOneColumn = best === ',' && commasAreDecimal(sample);
  const delimiter = isOneColumn ? ' ' : best;

  const rows = sample.map((line) => splitCells(line, delimiter));
  const shapes = new Map<string, { size: number; places: number[]; weight: number }>();
  for (const cells of rows) {
    const places = cells.flatMap((cell, i) => (isNumber(cell) ? [i] : []));
    const shape = shapes.get(places.join()) ?? { size: cells.length, places, weight: 0 };
    // Rows of numbers alone outweigh titles that hold a number.
    shape.weight += places.length / Math.max(1, cells.filter(Boolean).length);
    shape.size = Math.min(shape.size, cells.length);
    shapes.set(places.join(), shape);
  }
  const [{ size, places } = { size: 0, places: [] }] = [...shapes.values()].sort(
    (a, b) => b.weight - a.weight || b.places.length - a.places.length,
  );
  const numbers = rows.flat().filter(isNumber);
  const ending = (pattern: RegExp) => numbers.filter((cell) => pattern.test(cell)).length;
  const isDoubtful = isOneColumn && ending(/^-0,|,0\d/) === 0;
  return {
    delimiter,
    size,
    places,
    hasDecimalComma: ending(/,[^.]*$/) > ending(/\.[^,]*$/),
    warnings: isDoubtful ? ['The commas were read as decimal commas, in one column.'] : [],
  };
}

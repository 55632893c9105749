/** The rectangle of numbers in a text, between its titles and whatever trails it. */
import { InputError } from '../../engine/errors';
import { plural } from '../../scenario/numbers';
import { quote } from '../../scenario/validation';
import { trailingWarning } from '../block';
import { isNumber, notANumber, readNumber, resemblesNumber } from '../cells';
import { isComment, splitCells, type Dialect } from './dialect';

export interface Grid {
  width: number;
  /** Row after row. */
  numbers: Float64Array;
  /** The index of each row's line. */
  rows: number[];
  /** What is wrong with a short last row, unless the numbers are one series along the rows. */
  shortEnd?: InputError;
  warnings: string[];
}

/** 1,234 among decimal points, or 1.234 among decimal commas, may be a thousand. */
function checkGrouping(cells: string[], index: number, { hasDecimalComma }: Dialect): void {
  const grouped = hasDecimalComma ? /^[+-]?[1-9]\d{0,2}\.\d{3}$/ : /^[+-]?[1-9]\d{0,2},\d{3}$/;
  const cell = cells.find((text) => grouped.test(text));
  if (!cell) return;
  throw new InputError(
    `Line ${index + 1}: is ${quote(cell)} a decimal or thousands? Save the file with one decimal mark and no grouping.`,
  );
}

function rowFault(cells: string[], index: number, { places }: Dialect): InputError {
  const count = cells.filter(isNumber).length;
  const stray = places.map((place) => cells[place]).find((cell) => cell && !isNumber(cell));
  if (stray || count === places.length) {
    return notANumber(index, stray ?? cells.find((cell) => cell && !isNumber(cell)) ?? '');
  }
  return new InputError(
    `Line ${index + 1} has ${plural(count, 'value')}, where the others have ${places.length}.`,
  );
}

/** The numbers of a whole row. Notes beside them are passed over. */
function readRow(cells: string[], { delimiter, size, places }: Dialect): number[] | undefined {
  if (places.length === 0 || (delimiter === ' ' && cells.length > size)) return undefined;
  const row = places.map((place) => readNumber(cells[place] ?? ''));
  if (!row.every((value) => value !== undefined)) return undefined;
  return cells.length > places.length && cells.filter(isNumber).length > places.length ? undefined : row;
}

/** A row at either end that is damaged data rather than a title. */
function isBroken(cells: string[], { places }: Dialect): boolean {
  const filled = cells.filter(Boolean);
  const fits =
    filled.length <= places.length &&
    (isNumber(filled[0]) || (filled.some(isNumber) && /\d/.test(filled[0])));
  return fits || (filled.every(resemblesNumber) && (places.length === 1 || filled.some(isNumber)));
}

export function readGrid(lines: string[], dialect: Dialect): Grid {
  const width = dialect.places.length;
  const numbers: number[] = [];
  const rows: number[] = [];
  const warnings = [...dialect.warnings];
  /** The first line since the last whole row, or before any such row the latest line, that is not one. */
  let other: { cells: string[]; index: number } | undefined;

  for (let index = 0; index < lines.length; index++) {
    const cells = splitCells(lines[index], dialect.delimiter);
    if (isComment(lines[index]) || !cells.some(Boolean)) continue;
    const row = readRow(cells, dialect);
    if (!row) {
      if (rows.length === 0 || !other) other = { cells, index };
      continue;
    }
    if (other && (rows.length > 0 || isBroken(other.cells, dialect)))
      throw rowFault(other.cells, other.index, dialect);
    if (other && other.cells.length === width && other.cells.some(isNumber)) {
      warnings.push(`Line ${other.index + 1}, ${quote(lines[other.index])}, was taken as a title.`);
    }
    other = undefined;
    checkGrouping(cells, index, dialect);
    for (const value of row) numbers.push(value);
    rows.push(index);
  }
  if (numbers.length < 2) {
    throw new InputError(
      'No series was found. A record needs at least two numbers, in a column or beside their times.',
    );
  }

  let shortEnd: InputError | undefined;
  if (other && isBroken(other.cells, dialect)) {
    shortEnd = rowFault(other.cells, other.index, dialect);
    const rest = other.cells.filter(Boolean).map(readNumber);
    if (rest.length >= width || !rest.every((value) => value !== undefined)) throw shortEnd;
    for (const value of rest) numbers.push(value);
  } else if (other) warnings.push(trailingWarning(other.index));
  return { width, numbers: Float64Array.from(numbers), rows, shortEnd, warnings };
}

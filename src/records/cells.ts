/** Numbers as programs and spreadsheets write them. */
import { InputError } from '../engine/errors';
import { quote } from '../scenario/validation';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Also reads a decimal comma, grouped thousands before decimals, and Fortran's 1.5D-3 and 0.15-102. */
export function readNumber(cell: string): number | undefined {
  const text = PLAIN.test(cell)
    ? cell
    : cell
        .replace(/^[+-]?\d{1,3}([,.' ])\d{3}(\1\d{3})*(?!\1)(?=[.,]\d)/, (whole) =>
          whole.replace(/[,.' ]/g, ''),
        )
        .replace(/,(?=\d)/, '.')
        .replace(/d/i, 'e')
        .replace(/(\.\d+)([+-]\d{2,3})$/, '$1e$2');
  const value = PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export const isNumber = (cell = '') => readNumber(cell) !== undefined;

/** A number, or what is left of one, such as 0.0x3, NaN or #VALUE!. */
export const resemblesNumber = (cell = '') =>
  /^([+-]?[.,]?\d\S*|[+-]?(nan|inf(inity)?)|#[a-z/0]+[!?]|#?n\/?a|null)$/i.test(cell);

export function notANumber(index: number, cell: string): InputError {
  return new InputError(`Line ${index + 1}${cell ? `: ${quote(cell)} is not a number` : ' lacks a value'}.`);
}

/** Fields that fill their width touch, but their decimal points are still one width apart. */
function splitFixedWidth(line: string): string[] | undefined {
  const point = line.indexOf('.');
  const width = line.indexOf('.', point + 1) - point;
  if (width < 5) return undefined;
  const cells: string[] = [];
  for (let end = line.length; end > 0; end -= width)
    cells.push(line.slice(Math.max(0, end - width), end).trim());
  return cells.every((cell) => cell.includes('.') && isNumber(cell)) ? cells.reverse() : undefined;
}

function splitAtSigns(word: string): string[] {
  const parts = word.split(/(?<=[\d.])(?=[+-]\d*\.)/);
  return parts.every(isNumber) ? parts : [word];
}

/** The words of a line, with numbers that run together taken apart. */
export function splitWords(line: string): string[] {
  const text = line.trim();
  const words = text ? text.split(/\s+/) : [];
  if (words.every((word) => word.indexOf('.') === word.lastIndexOf('.'))) return words;
  const parted = words.flatMap(splitAtSigns);
  return parted.every(isNumber) ? parted : (splitFixedWidth(text) ?? parted);
}

/** One series written along the rows, as the agencies' formats have it. */
import { InputError } from '../engine/errors';
import { isNumber, notANumber, readNumber, resemblesNumber, splitWords } from './cells';
import { countWarnings } from './header';

/** Beside decimal points, a comma can only separate. */
export const wordsOf = (line: string) => splitWords(line.replace(line.includes('.') ? /[,;]/g : /;/g, ' '));

export function isNumeric(line: string): boolean {
  const words = wordsOf(line);
  return words.length > 0 && words.every(isNumber);
}

export const trailingWarning = (index: number) =>
  `The text from line ${index + 1} on is not data, and was left out.`;

interface Extent {
  from: number;
  to?: number;
  /** As the header states it. */
  count?: number;
}

/** Text may come before and after the numbers, but not among them. */
export function readBlock(lines: string[], { from, to = lines.length, count }: Extent) {
  const values: number[] = [];
  let text: { index: number; word: string } | undefined;
  for (let index = from; index < to; index++) {
    const words = wordsOf(lines[index]);
    const numbers = words.map(readNumber);
    const stray = words.find((_, i) => numbers[i] === undefined);
    if (stray === undefined) {
      if (text && words.length > 0) throw notANumber(text.index, text.word);
      for (const value of numbers) values.push(value ?? 0);
    } else if (2 * words.filter(resemblesNumber).length > words.length) {
      throw notANumber(index, stray);
    } else if (values.length > 0) {
      text ??= { index, word: stray };
    }
  }
  if (values.length < 2) throw new InputError(`The header ends at line ${from}, and no series follows it.`);
  const warnings = countWarnings(count, values.length);
  if (text && !/\bend\b/i.test(lines[text.index])) warnings.push(trailingWarning(text.index));
  return { values: Float64Array.from(values), warnings };
}

/** Whether the rows under a header have a time column or one column a channel, and so are not one series. */
export function isTable(lines: string[], from: number, step?: number, count?: number): boolean {
  const body = lines.slice(from).filter((line) => /^[\s"]*[+-]?[.,]?\d/.test(line));
  const [first, second] = body.slice(0, 2).map((line) => wordsOf(line.replaceAll('"', '')));
  if (!second || second.length < 2) return false;
  const advance = parseFloat(second[0].replace(',', '.')) - parseFloat(first[0].replace(',', '.'));
  return body.length === count || (step !== undefined && Math.abs(advance / step - 1) < 1e-6);
}

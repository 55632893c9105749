/** Two columns, time in seconds and acceleration, under any number of title rows. */
import Papa from 'papaparse';
import { InputError } from '../engine/errors';
import { parseNumber, plural } from '../scenario/numbers';
import { quote } from '../scenario/validation';
import type { AccelerationUnit, RawRecord } from './record';

const PER_SECOND_SQUARED = String.raw`\s*\/\s*s(ec)?(\^?2|\/s(ec)?)`;

const UNIT_PATTERNS: [AccelerationUnit, RegExp][] = [
  ['cm/s2', new RegExp(`(?<![a-z])cm${PER_SECOND_SQUARED}`, 'i')],
  ['m/s2', new RegExp(`(?<![a-z])m${PER_SECOND_SQUARED}`, 'i')],
  ['in/s2', new RegExp(`(?<![a-z])in${PER_SECOND_SQUARED}`, 'i')],
  ['gal', /(?<![a-z])gal(?![a-z])/i],
  ['g', /([([_]\s*|\bin )g(?![a-z])/i],
];

function splitRows(text: string, delimiter: string): string[][] {
  const rows =
    delimiter === ' '
      ? text.split('\n').map((line) => line.trim().split(/\s+/))
      : Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;
  return rows.map((row) => row.map((cell) => cell.trim()).filter((cell) => cell !== ''));
}

const isNumeric = (row: string[]) => row.length > 1 && row.every((cell) => parseNumber(cell) !== undefined);

export function readCsv(source: string): RawRecord {
  const text = source.normalize('NFKC');
  // With decimal commas, a comma would split the numbers too, so it is tried last.
  const [rows] = [';', '\t', ' ', ',']
    .map((delimiter) => splitRows(text, delimiter))
    .map((rows) => [rows, rows.filter(isNumeric).length] as const)
    .reduce((best, next) => (next[1] > best[1] ? next : best));
  // A broken row at either end of the data is not a title.
  const isData = (row: string[] = []) =>
    row.length <= 2 && row.some((cell) => parseNumber(cell) !== undefined);
  let first = rows.findIndex(isNumeric);
  let last = rows.findLastIndex(isNumeric);
  while (first > 0 && isData(rows[first - 1])) first--;
  while (last > 0 && isData(rows[last + 1])) last++;
  if (first === last)
    throw new InputError('The file needs at least two rows of two numbers: time and acceleration.');

  const times: number[] = [];
  const values: number[] = [];
  rows.slice(first, last + 1).forEach((row, i) => {
    if (row.length === 0) return;
    const line = `Line ${first + i + 1}`;
    const [time, value] = row.map(parseNumber);
    if (row.length !== 2)
      throw new InputError(`${line} has ${plural(row.length, 'value')}, not two: time and acceleration.`);
    if (time === undefined || value === undefined) {
      throw new InputError(`${line}: ${quote(row[time === undefined ? 0 : 1])} is not a number.`);
    }
    if (time <= (times.at(-1) ?? -Infinity))
      throw new InputError(`${line}: the time ${row[0]} is not after the one before.`);
    times.push(time);
    values.push(value);
  });

  const heading = text.split('\n', first).join('\n');
  const trailing = rows.slice(last + 1).some((row) => row.length > 0);
  return {
    times,
    values,
    unit: UNIT_PATTERNS.find(([, pattern]) => pattern.test(heading))?.[0],
    warnings: trailing ? [`What follows line ${last + 1} is not data, and was left out.`] : [],
  };
}

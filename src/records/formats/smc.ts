/** USGS SMC: 11 lines of text, 48 integers, 50 reals, comments that start with |, then values in cm/s². */
import { InputError } from '../../engine/errors';
import { isNumeric, readBlock, wordsOf } from '../block';
import { countWarnings, headOf, quantityIn } from '../header';
import type { Channel, Reader } from '../record';
import { splitPairs } from '../times';

const KIND = /^\s*\d +((un)?corrected accelerogram|velocity|displacement|response spectra|fourier|unknown)/i;
const HEADER_ROWS = 16;
const HEADER_NUMBERS = 98;
const COUNT_AT = 16;
const RATE_AT = 49;
/** A real that is not given is written as 1.7e38, and an integer as −32768. */
const given = (value: number) => (value > 0 && value < 1e38 ? value : undefined);

export const readSmc: Reader = (lines) => {
  const head = headOf(lines);
  const kind = head.map((line) => KIND.exec(line)?.[1]).find(Boolean);
  const start = head.findIndex((line) => isNumeric(line) && wordsOf(line).length === 8);
  if (!kind || start < 0) return undefined;
  if (/response|fourier/i.test(kind)) throw new InputError('This SMC file holds a spectrum, not a history.');

  const rows = head.flatMap((line, index) => (index >= start && line.trim() ? [index] : []));
  const end = (rows.at(HEADER_ROWS - 1) ?? start) + 1;
  const header = readBlock(lines, { from: start, to: end }).values;
  if (header.length !== HEADER_NUMBERS) {
    throw new InputError(
      `The SMC header from line ${start + 1} has ${header.length} numbers, not ${HEADER_NUMBERS}.`,
    );
  }
  const [count, rate] = [given(header[COUNT_AT]), given(header[RATE_AT])];
  const from = Math.max(end, head.findLastIndex((line) => line.trimStart().startsWith('|')) + 1);
  const { values, warnings } = readBlock(lines, { from });
  // Without a rate, the record was digitised unevenly, and times and values alternate.
  const pairs = rate ? undefined : splitPairs(values);
  const found = pairs && count !== values.length ? pairs.values.length : values.length;
  const channel: Channel = {
    name: /station *=(.*)/i.exec(head.join('\n'))?.[1].replace(/\s+/g, ' ').trim() ?? kind,
    values: pairs?.values ?? values,
    clock: pairs && { times: pairs.times, hasUnit: true },
    step: rate && 1 / rate,
    unit: /accel/i.test(kind) ? 'cm/s2' : undefined,
    quantity: quantityIn(kind),
    warnings: [...countWarnings(count, found), ...warnings],
  };
  return { format: 'USGS SMC', channels: [channel] };
};

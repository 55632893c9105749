/** SHAKE: a few lines that give the number of points and the step, then the values along the rows. */
import { isNumeric, isTable, readBlock } from '../block';
import { countIn, headOf, quantityIn, stepIn, unitIn } from '../header';
import type { Reader } from '../record';

export const readShake: Reader = (lines) => {
  const head = headOf(lines);
  const at = head.findIndex((line) => /\bNo\.? of (points|values)/i.test(line));
  const from = head.findIndex((line, i) => i > at && isNumeric(line));
  if (at < 0 || from < 0) return undefined;
  const header = head.slice(0, from).join('\n');
  const [count, step] = [countIn(header), stepIn(header)];
  if (!count || !step || isTable(lines, from, step, count)) return undefined;
  const unit = unitIn(header);
  const channel = {
    name: head[0].replace(/[",\s]+/g, ' ').trim(),
    step,
    unit,
    quantity: unit ? 'acceleration' : (quantityIn(header) ?? 'acceleration'),
    ...readBlock(lines, {
      from: head.findLastIndex((line, i) => i < from && /[a-z]{3}/i.test(line)) + 1,
      count,
    }),
  };
  return { format: 'SHAKE', channels: [channel] };
};

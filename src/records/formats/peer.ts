/** PEER AT2, VT2 and DT2: titles, then "NPTS= 2000, DT= .02 SEC" or the older "2000 .02 NPTS, DT". */
import { isTable, readBlock } from '../block';
import { countIn, headOf, positiveNumber, quantityIn, stepIn, unitIn } from '../header';
import type { Reader } from '../record';

const NUMBERS_FIRST = /^\s*(\d+)[\s,]+(\S+?)[\s,]+NPTS\b/i;

export const readPeer: Reader = (lines) => {
  const head = headOf(lines);
  const at = head.findIndex((line) => /\bNPTS\b/i.test(line) && /\bDT\b/i.test(line));
  if (at < 0) return undefined;
  const older = NUMBERS_FIRST.exec(head[at]);
  const count = older ? positiveNumber(older[1]) : countIn(head[at]);
  const step = older ? positiveNumber(older[2]) : stepIn(head[at]);
  if (isTable(lines, at + 1, step, count)) return undefined;

  const titles = head.slice(0, at + 1).filter((line) => line.trim());
  const subject = titles.find((line) => /\bunits of\b/i.test(line)) ?? titles.join('\n');
  const channel = {
    name: titles[/PEER|PACIFIC/i.test(titles[0]) && titles.length > 2 ? 1 : 0].trim(),
    step,
    unit: unitIn(subject),
    quantity: quantityIn(subject) ?? 'acceleration',
    ...readBlock(lines, { from: at + 1, count }),
  };
  return { format: 'PEER', channels: [channel] };
};

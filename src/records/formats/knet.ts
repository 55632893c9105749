/** K-NET and KiK-net ASCII: raw counts with an offset, so a = (count − mean) × scale factor. */
import { InputError } from '../../engine/errors';
import { quote } from '../../scenario/validation';
import { readBlock } from '../block';
import { headOf, positiveNumber, unitIn, valueAfter } from '../header';
import type { Reader } from '../record';

export const readKnet: Reader = (lines) => {
  const head = headOf(lines);
  const factor = valueAfter(head, /^Scale Factor/i);
  const frequency = valueAfter(head, /^Sampling Freq\(Hz\)/i);
  if (factor === undefined || frequency === undefined) return undefined;
  const [, above, unit = '', below] = /^([^(]+)(\(.+\))\s*\/(.+)$/.exec(factor) ?? [];
  const [fullScale, fullCount] = [positiveNumber(above), positiveNumber(below)];
  if (!fullScale || !fullCount) {
    throw new InputError(`The Scale Factor ${quote(factor)} is not of the form 2000(gal)/8388608.`);
  }
  const rate = positiveNumber(frequency.replace(/hz/i, ''));
  const duration = positiveNumber(valueAfter(head, /^Duration Time\(s\)/i));
  const { values, warnings } = readBlock(lines, {
    from: head.findLastIndex((line) => /^\s*(Scale Factor|Max\. Acc|Last Correction|Memo)/i.test(line)) + 1,
    count: rate && duration && Math.round(rate * duration),
  });
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const channel = {
    name: [valueAfter(head, /^Station Code/i), valueAfter(head, /^Dir\./i)].join(' ').trim(),
    values: values.map((value) => ((value - mean) * fullScale) / fullCount),
    step: rate && 1 / rate,
    unit: unitIn(unit),
    quantity: 'acceleration' as const,
    warnings,
  };
  return { format: 'K-NET / KiK-net', channels: [channel] };
};

/** ESM and ITACA ASCII: lines of "KEY: value", then one value a line. */
import { InputError } from '../../engine/errors';
import { readBlock } from '../block';
import { headOf, positiveNumber, quantityInHeading, unitIn, valueAfter } from '../header';
import type { Reader } from '../record';

export const readEsm: Reader = (lines) => {
  const head = headOf(lines);
  const field = (key: string) => valueAfter(head, new RegExp(`^${key} *:`, 'i'));
  const interval = field('SAMPLING_INTERVAL_S');
  if (interval === undefined) return undefined;
  const [kind, unit] = [field('DATA_TYPE') ?? '', field('UNITS') ?? ''];
  if (/spectr/i.test(kind)) throw new InputError('This ESM file holds a response spectrum, not a history.');
  const channel = {
    name: [field('STATION_CODE'), field('STREAM')].join(' ').trim(),
    step: positiveNumber(interval),
    unit: unitIn(unit),
    quantity: quantityInHeading(`${kind} (${unit})`),
    ...readBlock(lines, {
      from: head.findLastIndex((line) => /^\s*[A-Z][A-Z\d_/^]+ *:/.test(line)) + 1,
      count: positiveNumber(field('NDATA')),
    }),
  };
  return { format: 'ESM', channels: [channel] };
};

/** CSMIP volume 2: for each channel a header, then blocks of acceleration, velocity and displacement. */
import { InputError } from '../../engine/errors';
import { readBlock } from '../block';
import { positiveNumber, stepIn, unitIn } from '../header';
import type { Channel, Reader } from '../record';

const BLOCK = /^\s*(\d+) +points of (accel|veloc|displ) data equally spaced/i;
const END = /^\s*(\/&|(un)?corrected accelerogram)/i;
const CHANNEL = /\bchan(?:nel)? *\d+ *: *(\d+ *deg|[a-z]+|\d+)/i;

export const readCsmip: Reader = (lines) => {
  if (!lines.some((line) => BLOCK.test(line))) return undefined;
  const marks = lines.flatMap((line, index) => (BLOCK.test(line) || END.test(line) ? [index] : []));
  const channels = marks.flatMap((at, i): Channel[] => {
    const [, count, kind] = BLOCK.exec(lines[at]) ?? [];
    if (kind?.toLowerCase() !== 'accel') return [];
    const header = lines.slice(marks[i - 1] ?? 0, at).join('\n');
    const channel = {
      name: CHANNEL.exec(header)?.[0].replace(/\s+/g, ' ') ?? 'Acceleration',
      step: stepIn(lines[at]),
      unit: unitIn(lines[at]),
      ...readBlock(lines, { from: at + 1, to: marks.at(i + 1), count: positiveNumber(count) }),
    };
    return [{ ...channel, quantity: 'acceleration' }];
  });
  if (channels.length === 0) {
    throw new InputError('This CSMIP file holds velocity or displacement, and no acceleration.');
  }
  return { format: 'CSMIP V2', channels };
};

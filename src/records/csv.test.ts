import { expect, it } from 'vitest';
import { readCsv } from './csv';
import { decodeText } from './decode';
import { toGroundHistory } from './record';

const read = (bytes, unit = undefined) => toGroundHistory(readCsv(decodeText(Buffer.from(bytes))), unit);
const CLEAN = 'time,acc (g)\n0,0\n0.02,0.5\n0.04,-6.00E-05\n';

it.each([
  ['as it is', CLEAN],
  ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['with semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
  [
    'with tabs, a title and empty rows',
    `A title, 1940\n\n${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\n\n')}`,
  ],
])('reads a record %s', (_, bytes) => {
  expect(read(bytes).history).toEqual({ kind: 'samples', step: 0.02, values: [0, 0.5, -6e-5] });
});

it('keeps uneven times as they are, and converts the unit', () => {
  expect(read('t,a [cm/s²]\n0,0\n1,980.665\n3,0').history).toEqual({
    kind: 'table',
    points: [
      [0, 0],
      [1, expect.closeTo(1, 12)],
      [3, 0],
    ],
  });
});

it('never guesses', () => {
  expect(() => read('0,1\n1,2')).toThrow(/does not state its unit/);
  expect(() => read('0,1\n1,2\n1,3', 'g')).toThrow(/Line 3: the time 1 is not after/);
  expect(read('0,1\n1,300', 'g').warnings[0]).toMatch(/Is the unit really g/);
});

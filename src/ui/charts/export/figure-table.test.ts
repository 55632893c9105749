import { expect, it } from 'vitest';
import { figureTable } from './figure-table';

it('shares a column of x where curves agree on it, and leaves gaps empty', () => {
  const curves = [
    { name: 'short', x: [0, 1], y: [5, Infinity] },
    { name: 'long', x: [0, 1, 2], y: [6, null, 7] },
    { name: 'fine', x: [0, 0.5], y: [8, 9] },
  ];
  expect(figureTable({ x: { title: 't' }, y: { title: 'u' }, curves })).toEqual({
    header: ['t', 'short: u', 'long: u', 'fine: t', 'fine: u'],
    rows: [
      [0, 5, 6, 0, 8],
      [1, null, null, 0.5, 9],
      [2, undefined, 7, undefined, undefined],
    ],
  });
});

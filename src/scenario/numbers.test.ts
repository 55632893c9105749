import { expect, it } from 'vitest';
import { formatEditable, formatNumber, parseNumber, roundDown } from './numbers';

it.each([
  ['1/6', 1 / 6],
  ['1e-4', 1e-4],
  ['0,25', 0.25],
  [' −1 / 3 ', -1 / 3],
  ['.5', 0.5],
])('reads %s', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

it.each(['', '1/0', '1/2/3', '0x10', '1,000.5', 'Infinity', '1e999', '2 m'])('does not read "%s"', (text) => {
  expect(parseNumber(text)).toBeUndefined();
});

it('writes numbers as a person would', () => {
  expect([0.15164, -2e11, 1e-4, 1234.5].map((x) => formatNumber(x))).toEqual([
    '0.152',
    '−2e11',
    '1e−4',
    '1230',
  ]);
  expect([1 / 6, -1 / 3, 0.25, 0, 1e-20].map(formatEditable)).toEqual(['1/6', '−1/3', '0.25', '0', '1e−20']);
});

it('rounds a stable step down, so that it is still stable', () => {
  expect([0.8999, 0.29, 4.669e-6].map((x) => roundDown(x, 2))).toEqual([0.89, 0.29, 4.6e-6]);
});

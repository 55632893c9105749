import { expect, it } from 'vitest';
import { scaleToPeak, seriesHistory, trim } from './series';

const series = { times: Float64Array.of(0, 0.1, 0.2, 0.1 * 3, 0.4), values: Float64Array.of(9, 1, -2, 1, 9) };

it('trims to both ends despite round-off, and scales what is left', () => {
  expect(seriesHistory(scaleToPeak(trim(series, 0.1, 0.3), 1))).toEqual({
    kind: 'samples',
    step: 0.1,
    values: [0.5, -1, 0.5],
  });
  expect(() => trim(series, 0.3, 0.1)).toThrow(/Fewer than two points/);
});

it('makes a table of uneven times', () => {
  const uneven = { times: Float64Array.of(0, 1, 3), values: Float64Array.of(4, 5, 6) };
  expect(seriesHistory(uneven).points.join(' ')).toBe('0,4 1,5 3,6');
});

import { expect, it } from 'vitest';
import { interpolate, thin } from './series';

it('thinning keeps a single spike in a million points', () => {
  const x = Float64Array.from({ length: 1e6 }, (_, i) => i);
  const y = x.map(Math.sin);
  [y[123_457], y[876_543]] = [9, -9];
  const kept = thin({ x, y }, [0, 1e6], 500);
  expect(kept.length).toBeLessThan(1100);
  expect(kept).toEqual(expect.arrayContaining([0, 123_457, 876_543, 999_999]));
});

it('a curve has no value in a gap or past its end', () => {
  const curve = { x: [0, 1, 2], y: [0, 4, null] };
  expect([0.25, 1.5, 3].map((at) => interpolate(curve, at))).toEqual([1, undefined, undefined]);
});

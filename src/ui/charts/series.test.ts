import fc from 'fast-check';
import { expect, it } from 'vitest';
import { corners, interpolate, thin } from './series';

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

it('a line through the corners passes within a tenth of a pixel of every point, and keeps the gaps', () => {
  const wave = fc.record({
    size: fc.integer({ min: 1, max: 200 }),
    period: fc.integer({ min: 3, max: 900 }),
  });
  fc.assert(
    fc.property(wave, ({ size, period }) => {
      const points = Array.from({ length: 600 }, (_, x) => [
        x,
        x === 300 ? NaN : size * Math.sin(x / period),
      ]);
      const kept = corners(points);
      const line = { x: kept.map(([x]) => x), y: kept.map(([, y]) => y) };
      expect(line.x).toEqual(expect.arrayContaining([0, 299, 300, 301, 599]));
      for (const [x, y] of points.filter(([x]) => !line.x.includes(x)))
        expect(Math.abs(interpolate(line, x) - y)).toBeLessThan(0.1 + 1e-9);
      if (period > 100) expect(kept.length).toBeLessThan(100);
    }),
    { seed: 1, numRuns: 40 },
  );
});

it('thinning keeps the few points of a sparse stretch beside a dense one', () => {
  const x = [...Array.from({ length: 5000 }, (_, i) => i / 5000), 2, 3, 4, 5];
  expect(thin({ x, y: x }, [0, 5], 100)).toEqual(expect.arrayContaining([5000, 5001, 5002, 5003]));
});

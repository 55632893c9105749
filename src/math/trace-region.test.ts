import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumOf } from './lists';
import { areaOf, distance } from './polygon';
import { traceRegion } from './trace-region';

const trace = (holds) => traceRegion(holds, 16, 1e-3);

it('the whole square has one outline, and nothing has none', () => {
  expect(trace(() => true).map(areaOf)).toEqual([1]);
  expect(trace(() => false)).toEqual([]);
});

it('a ring has a hole that runs clockwise, and both outlines follow their circles', () => {
  const radius = (point) => distance(point, [0.5, 0.5]);
  const outlines = trace((point) => radius(point) > 0.2 && radius(point) < 0.4);
  const [hole, outer] = outlines.sort((a, b) => areaOf(a) - areaOf(b));
  expect(areaOf(hole)).toBeCloseTo(-Math.PI * 0.2 ** 2, 2);
  expect(areaOf(outer)).toBeCloseTo(Math.PI * 0.4 ** 2, 2);
  for (const point of outer) expect(Math.abs(radius(point) - 0.4)).toBeLessThan(1e-3);
});

it('a corner between the points of the grid is found, with far fewer tests than a fine grid takes', () => {
  const share = fc.integer({ min: 100, max: 900 }).map((i) => i / 1000);
  const property = fc.property(share, share, (left, bottom) => {
    let tests = 0;
    const outlines = trace(([x, y]) => ++tests && x > left && y > bottom);
    expect(Math.abs(sumOf(outlines, areaOf) - (1 - left) * (1 - bottom))).toBeLessThan(1e-3);
    expect(Math.min(...outlines[0].map((point) => distance(point, [left, bottom])))).toBeLessThan(5e-3);
    expect(tests).toBeLessThan(1000);
  });
  fc.assert(property, { seed: 1959, numRuns: 50 });
});

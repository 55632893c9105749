import { describe, expect, it } from 'vitest';
import { Cache } from '../../../model/context';
import { solve } from '../../tests/fixtures/helpers';
import { bishop, embankment, region, soil } from '../../tests/fixtures/slopes';

const cache = new Cache();
const run = (model, settings = {}) =>
  solve({ model, analysis: { kind: 'strength-reduction', ...settings } }, { cache, withDetail: true });
const off = (found, expected) => Math.abs(found / expected - 1);

describe('a wedge of rock on a plane seam', () => {
  const model = {
    kind: 'slope',
    regions: [
      region('rock', 0, -3, 40, -3, 40, 0, 30, 0, 29, 1, 2, 10, 0, 10),
      region('seam', 29, 1, 28.7, 1.3, 2.6, 10, 2, 10),
      region('rock', 28.7, 1.3, 20, 10, 2.6, 10),
    ],
    soils: [soil('rock', 60, 30), soil('seam', 22, 0)],
  };
  // F = c L / (W sin α), for 81 m² on a plane that falls 9 m in 27.
  const exact = (22 * Math.hypot(27, 9)) / ((20 * 81 * 9) / Math.hypot(27, 9));

  it('slides at the factor of the rigid wedge', () => {
    expect(off(run(model, { elements: 200 }).safetyFactor, exact)).toBeLessThan(0.005);
  });

  it('stands, so the circle that misses the seam is reported, with a warning', () => {
    const { safetyFactor, warnings } = run(model, { kind: 'slip-search', elements: 200 });
    expect(safetyFactor).toBeGreaterThan(1.2 * exact);
    expect(warnings).toEqual([expect.stringMatching(/above the 1\.22 .*seam/)]);
  });
});

describe('soil that dilates at its friction angle', () => {
  const [fill, foundation] = [0, 1].map(() => [10, 20, 20]);
  const near = { run: 10, depth: 5, reach: 15, fill, foundation };

  it.each([
    ['near its sides', near, 300],
    ['in ground that reaches twenty heights each way', { ...near, depth: 60, reach: 200 }, 600],
  ])('gives Bishop’s factor %s', (_, shape, elements) => {
    expect(off(run(embankment(shape), { elements }).safetyFactor, bishop(near))).toBeLessThan(0.02);
  });
});

it('a steep slope that does not dilate reaches its plateau, between Davis’s reduced strength and Bishop’s full one', () => {
  const shape = (strength) => ({ run: 10, depth: 5, reach: 20, fill: strength, foundation: strength });
  const { safetyFactor, outcome } = run(embankment(shape([10, 35])));
  // With ψ = 0, Davis multiplies c and tan φ by the cosine of the friction angle, here the reduced one.
  const cosine = Math.cos(Math.atan(Math.tan((35 * Math.PI) / 180) / safetyFactor));
  const full = bishop(shape([10, 35]));
  expect(outcome).toBe('collapsed');
  expect(safetyFactor).toBeGreaterThan(cosine * full);
  expect(safetyFactor).toBeLessThan(full);
});

it('a slip that the side of the model cuts short is warned of', () => {
  const clay = [50, 0];
  const [short, long] = [2, 30].map((reach) =>
    run(embankment({ run: 20, depth: 10, reach, fill: clay, foundation: clay }), { elements: 200 }),
  );
  expect(off(short.safetyFactor, long.safetyFactor)).toBeGreaterThan(0.03);
  expect([short.warnings, long.warnings]).toEqual([[expect.stringMatching(/Extend the ground/)], []]);
});

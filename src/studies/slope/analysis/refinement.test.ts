import { describe, expect, it } from 'vitest';
import { undrainedSlope } from '../models';
import { Cache } from '../../../model/context';
import { solve } from '../../tests/fixtures/helpers';
import { bishop, embankment, region, slopeWithSeam, soil } from '../../tests/fixtures/slopes';
import { resultTable } from '../../../catalogue/analysers';

const cache = new Cache();
const run = (model, settings = {}) =>
  solve({ model, analysis: { kind: 'strength-reduction', ...settings } }, { cache, withDetail: true });
const off = (found, expected) => Math.abs(found / expected - 1);

describe('clay on a base twice as strong, example 4 of Griffiths and Lane', () => {
  const model = undrainedSlope(100);
  const circle = bishop({ run: 20, depth: 10, reach: 20, fill: [50, 0], foundation: [100, 0] });

  it('gives their 2.03, and is no further above the worst circle than the change that it reports', () => {
    const { safetyFactor, meshChange, warnings } = run(model);
    expect(off(circle, 2.03)).toBeLessThan(0.005);
    expect(off(safetyFactor, 2.03)).toBeLessThan(0.015);
    expect(safetyFactor * (1 + meshChange)).toBeLessThan(circle);
    expect(warnings).toEqual([]);
  });

  it('lists a factor that falls from mesh to mesh, in the result, its message and its table', () => {
    const result = run(model);
    const { header, rows } = resultTable({ analysis: { kind: 'strength-reduction' } }, result);
    const column = (name) => rows.slice(0, 4).map((row) => row[header.indexOf(name)]);
    const factors = column('mesh safety factor');
    expect(factors).toEqual(factors.toSorted((a, b) => b - a));
    expect([column('mesh elements')[3], factors[3]]).toEqual([result.elements, result.safetyFactor]);
    expect(column('mesh change')[3]).toBeCloseTo((factors[3] - factors[2]) / factors[3], 12);
    expect(result.message).toContain(`lowered the factor by ${(-100 * result.meshChange).toFixed(1)} %`);
  });

  it('is over 4 % high on as many elements without refinement, and says that it may be', () => {
    const { safetyFactor, meshes, warnings, detail } = run(model, { adaptive: false });
    expect(safetyFactor).toBeGreaterThan(1.04 * circle);
    expect([meshes.length, warnings]).toEqual([1, [expect.stringMatching(/not refined/)]]);
    expect(detail.remedies[0].analysis.adaptive).toBeUndefined();
  });
});

describe('clay with a seam, their example 3', () => {
  it('at a fifth of the strength lies between their wedge’s 0.48 and their mesh’s 0.60, and asks for more elements', () => {
    const { safetyFactor, warnings, detail } = run(slopeWithSeam(10));
    expect(safetyFactor).toBeGreaterThan(0.48);
    expect(safetyFactor).toBeLessThan(0.6);
    expect(warnings).toEqual([expect.stringMatching(/too coarse/)]);
    expect(detail.remedies[0].analysis.elements).toBe(1200);
  });

  it('is not called stable by the circle that gives it their 1.3', () => {
    const settings = { kind: 'slip-search', stresses: 'elastic' };
    const { safetyFactor, collapseFactor, message, warnings, detail } = run(slopeWithSeam(10), settings);
    expect(off(safetyFactor, 1.3)).toBeLessThan(0.06);
    expect(collapseFactor).toBeLessThan(0.6);
    expect(message).toMatch(/is unstable/);
    expect(warnings[0]).toMatch(/above the 0\.5\d.*cannot follow a weak layer or seam/);
    expect(detail.remedies[0].analysis.kind).toBe('strength-reduction');
  });
});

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

/**
 * The safety factors of docs/reference/verification.md and docs/reference/slopes.md. Those of the second page take
 * about a minute, so they run only if SLOW_TESTS is set.
 */
import { describe, expect, it } from 'vitest';
import { resultTable } from '../../catalogue/analysers';
import { undrainedSlope, uniformSlope } from '../slope/models';
import { LastingCache, solve } from './fixtures/helpers';
import { bishop, embankment, region, slopeWithSeam } from './fixtures/slopes';

const STEPPING = { control: 'stepping' };
const SEARCH = { kind: 'slip-search' };

const cache = new LastingCache();
const run = (model, settings = {}) =>
  solve({ model, analysis: { kind: 'strength-reduction', ...settings } }, { cache, withDetail: true });
const off = (found, expected) => Math.abs(found / expected - 1);

/** Within one unit of the last printed digit. */
function expectFactors(factors, printed) {
  expect(factors).toHaveLength(printed.length);
  factors.forEach((factor, i) => expect(Math.abs(factor - printed[i]), `${factor}`).toBeLessThan(0.001));
}

function expectRuns(results, printed, warned = printed.map(() => false)) {
  expectFactors(
    results.map(({ safetyFactor }) => safetyFactor),
    printed,
  );
  expect(results.map(({ warnings }) => warnings.length > 0)).toEqual(warned);
}

const threeWays = (model, search = SEARCH) => [{}, STEPPING, search].map((settings) => run(model, settings));

describe('Griffiths and Lane, by arc length, stepping and search', () => {
  it.each([
    ['example 1', uniformSlope(), [1.36, 1.353, 1.367]],
    ['example 3, seam at 0.6', slopeWithSeam(30), [1.372, 1.375, 1.387]],
    ['example 4, uniform clay', undrainedSlope(), [1.455, 1.453, 1.472]],
    ['example 4, base 1.5 times as strong', undrainedSlope(75), [2.041, 2.041, 2.068]],
    ['example 4, base twice as strong', undrainedSlope(100), [2.039, 2.036, 2.113]],
  ])('%s', (_, model, printed) => expectRuns(threeWays(model), printed));

  it('example 3, seam at 0.2', () => {
    const results = threeWays(slopeWithSeam(10), { ...SEARCH, stresses: 'elastic' });
    expectRuns(results, [0.524, 0.52, 1.239], [true, true, true]);
  });
});

it.each(['strength-reduction', 'slip-search'])('their uniform clay gives 1.47 by %s', (kind) => {
  expect(Math.abs(run(undrainedSlope(), { kind }).safetyFactor - 1.47)).toBeLessThan(0.02);
});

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

describe.runIf(process.env.SLOW_TESTS)('the accuracy of slopes', { timeout: 300_000 }, () => {
  it('a vertical cut in clay', () => {
    const regions = [region('soil', 0, 0, 25, 0, 25, 3, 15, 3, 15, 13, 0, 13)];
    expectRuns(threeWays({ ...uniformSlope(60, 0), regions }), [1.138, 1.137, 1.153]);
  });

  it('sand', () => expectRuns(threeWays(uniformSlope(0, 30)), [1.148, 1.147, 1.158], [true, false, false]));

  it.each([
    ['circle', [1.472, 1.472, 1.476], [false, false, false]],
    ['free', [1.114, 1.319, 1.462], [true, true, false]],
  ])('a %s surface in each field of stress', (shape, printed, warned) => {
    const results = ['elastic', 'plastic', 'collapse'].map((stresses) =>
      run(undrainedSlope(), { ...SEARCH, shape, stresses }),
    );
    expectRuns(results, printed, warned);
  });

  it.each([
    [15, 10, 10, 1.278, [1.277, 1.273, 1.263], false],
    [30, 5, 40, 1.944, [1.951, 1.889, 1.974], false],
    [30, 20, 15, 1.423, [1.426, 1.416, 1.425], false],
    [45, 10, 35, 1.366, [1.374, 1.314, 1.428], true],
    [60, 30, 30, 1.549, [1.575, 1.527, 1.641], true],
  ])('Bishop’s method at %i°, with c = %i and φ = %i°', (angle, c, phi, reference, printed, isWarned) => {
    const shape = (...strength) => ({
      run: 10 / Math.tan((angle * Math.PI) / 180),
      depth: 5,
      reach: 20,
      fill: strength,
      foundation: strength,
    });
    const [dilating, plain] = [phi, 0].map((psi) => embankment(shape(c, phi, psi)));
    expectFactors([bishop(shape(c, phi))], [reference]);
    expectRuns([run(dilating), run(plain), run(plain, SEARCH)], printed, [false, false, isWarned]);
  });

  it.each([
    ['example 3', slopeWithSeam(10), [0.615, 0.663, 0.564, 0.524, 0.501]],
    ['example 4', undrainedSlope(100), [2.277, 2.147, 2.075, 2.039, 2.024]],
  ])('%s on finer and finer meshes', (_, model, printed) => {
    const meshes = [...run(model).meshes, run(model, { elements: 2000 })];
    expectFactors(
      meshes.map(({ safetyFactor }) => safetyFactor),
      printed,
    );
  });

  it('example 4 without refinement, and its worst circle', () => {
    const circle = bishop({ run: 20, depth: 10, reach: 20, fill: [50, 0], foundation: [100, 0] });
    expectFactors([run(undrainedSlope(100), { adaptive: false }).safetyFactor, circle], [2.149, 2.023]);
  });
});

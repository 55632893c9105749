import { describe, expect, it } from 'vitest';
import { undrainedSlope, uniformSlope } from '../models';
import { restoreScenario } from '../../../catalogue/restore';
import { analyse } from '../../../catalogue/analyse';
import { LastingCache } from '../../tests/fixtures/helpers';
import { region } from '../../tests/fixtures/slopes';
import { resultTable } from '../../../catalogue/analysers';

const REDUCTION = { kind: 'strength-reduction', elements: 150 };
const SEARCH = { kind: 'slip-search', elements: 150 };

const cache = new LastingCache();
const solve = (model, analysis, context = { cache }) =>
  analyse(restoreScenario({ version: 1, model, analysis }), context);
const factorOf = (model, analysis) => solve(model, analysis).safetyFactor;
const expectWithin = (value, expected, within) =>
  expect(Math.abs(value - expected), `${value}`).toBeLessThan(within);

const shaped = (xy, cohesion, friction) => ({
  ...uniformSlope(cohesion, friction),
  regions: [region('soil', ...xy)],
});
const CUT = [0, 0, 25, 0, 25, 3, 15, 3, 15, 13, 0, 13];

describe('the slopes of Griffiths and Lane', () => {
  it.each([
    {},
    { control: 'stepping' },
    { criterion: 'drucker-prager' },
    { criterion: 'modified-mohr-coulomb' },
    SEARCH,
  ])('the 2:1 slope gives Bishop and Morgenstern’s 1.38 with %o', (settings) =>
    expectWithin(factorOf(uniformSlope(), { ...REDUCTION, ...settings }), 1.38, 0.03),
  );

  it('it gives the same facing left, far from the origin and in other units', () => {
    const { regions, soils } = uniformSlope();
    const model = {
      kind: 'slope',
      regions: [
        { soil: 'soil', outline: regions[0].outline.map(([x, y]) => [1e6 - 1000 * x, 1000 * y + 5e5]) },
      ],
      soils: [{ ...soils[0], unitWeight: 2e-5, cohesion: 0.01, E: 30 }],
    };
    for (const analysis of [REDUCTION, SEARCH])
      expectWithin(solve(model, analysis, {}).safetyFactor, factorOf(uniformSlope(), analysis), 0.001);
  });
});

describe('closed forms', () => {
  it('a vertical cut in clay collapses near γH/c = 3.83, on a plateau that a locking element would not reach', () => {
    const { safetyFactor, outcome, factor, displacement } = solve(shaped(CUT, 60, 0), REDUCTION);
    expectWithin((200 * safetyFactor) / 60, 3.83, 0.06);
    expect(outcome).toBe('collapsed');
    const half = displacement.findLastIndex((value) => value < displacement.at(-1) / 2);
    expect(factor.at(-1) / factor[half]).toBeLessThan(1.01);
  });

  it('sand gives tan φ / tan β, even where that is below 1', () => {
    const exact = 2 * Math.tan((22 * Math.PI) / 180);
    for (const analysis of [REDUCTION, SEARCH])
      expectWithin(factorOf(uniformSlope(0, 22), analysis), exact, 0.04);
  });

  it('the search finds the shallow slip of sand on a foundation', () => {
    const sand = shaped([-15, -5, 25, -5, 25, 0, 15, 0, 0, 10, -15, 10], 0, 38);
    expectWithin(factorOf(sand, { kind: 'slip-search' }), 1.5 * Math.tan((38 * Math.PI) / 180), 0.03);
  });

  it('without friction the factor is in proportion to the cohesion, on both sides of 1', () => {
    const [weak, strong] = [15, 600].map((cohesion) => factorOf(uniformSlope(cohesion, 0), REDUCTION));
    expect(weak).toBeLessThan(1);
    expectWithin(strong / weak, 40, 0.2);
  });
});

it('a slope that barely stands at the first factor tried still has a curve', () => {
  const model = shaped([-20, 0, 15, 0, 0, 15, -20, 15], 6, 14);
  model.soils = [{ ...model.soils[0], unitWeight: 19, dilation: 14 }];
  const { factor, safetyFactor } = solve(model, { kind: 'strength-reduction', control: 'stepping' });
  expect(factor[0]).toBeLessThan(0.8 * safetyFactor);
  // Bishop's simplified method, which stands for soil that dilates at its friction angle.
  expectWithin(safetyFactor, 0.515, 0.02);
});

describe('the search', () => {
  it('warns of a free surface that underrates the slope, as one in the stresses at collapse does not', () => {
    const [plastic, collapse] = ['plastic', 'collapse'].map((stresses) =>
      solve(undrainedSlope(), { ...SEARCH, shape: 'free', stresses }),
    );
    expect(plastic.safetyFactor).toBeLessThan(collapse.safetyFactor);
    expect([plastic.warnings, collapse.warnings]).toEqual([[expect.stringMatching(/underrate/)], []]);
  });

  it('reports a surface whose strength and shear stress are in the ratio of its factor', () => {
    const result = solve(uniformSlope(), SEARCH);
    const { rows } = resultTable({ analysis: { kind: 'slip-search' } }, result);
    const integral = (column) =>
      rows.slice(1).reduce((sum, row, i) => sum + (row[0] - rows[i][0]) * (row[column] + rows[i][column]), 0);
    expectWithin(integral(4) / integral(3), result.safetyFactor, 0.02);
  });

  it('finds the collapse along a weak seam with a free surface, which no circle can follow', () => {
    const { regions, soils } = undrainedSlope();
    const band = (soil, bottom, top) => ({
      soil,
      outline: [
        [0, bottom],
        [60, bottom],
        [60, top],
        [0, top],
      ],
    });
    const model = {
      kind: 'slope',
      regions: [regions[0], band('slope', 7, 10), band('seam', 6, 7), band('slope', 0, 6)],
      soils: [soils[0], { ...soils[0], id: 'seam', cohesion: 25 }],
    };
    const collapse = factorOf(model, REDUCTION);
    const [circle, free] = ['circle', 'free'].map((shape) =>
      factorOf(model, { ...SEARCH, shape, stresses: 'collapse' }),
    );
    expectWithin(free, collapse, 0.02);
    expect(circle).toBeGreaterThan(collapse + 0.03);
  });
});

describe.each([REDUCTION, SEARCH])('$kind says so when there is no factor to find', ({ kind }) => {
  const analysis = { kind, elements: 50 };
  it.each([
    ['level sand', shaped([0, 0, 30, 0, 30, 10, 0, 10], 0, 30), null, /does not fail/],
    ['rock', uniformSlope(1e5, 45), null, /does not fail/],
    ['a cut in sand', shaped(CUT, 0, 30), 0, /does not stand/],
  ])('%s', (_, model, safetyFactor, warning) => {
    expect(solve(model, analysis)).toMatchObject({
      safetyFactor,
      warnings: [expect.stringMatching(warning)],
    });
  });
});

it.each([
  [{ regions: [] }, /model.regions: .* at least one region/],
  [
    { regions: [{ ...uniformSlope().regions[0], soil: 'peat' }] },
    /model.regions\[0\].soil: .*unknown soil, "peat"/,
  ],
  [{ regions: Array(21).fill(uniformSlope().regions[0]) }, /21 regions, and the limit is 20/],
  [{ soils: uniformSlope(0, 0).soils }, /model.soils\[0\].cohesion: .*no strength/],
  [{ soils: [{ ...uniformSlope().soils[0], dilation: 21 }] }, /dilation: .*cannot exceed/],
  [{ soils: Array(2).fill(uniformSlope().soils[0]) }, /soils\[1\].id: Two soils/],
])('parts that do not fit are refused by name (%#)', (change, message) => {
  expect(() => solve({ ...uniformSlope(), ...change }, REDUCTION)).toThrow(message);
});

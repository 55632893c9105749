import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor, SCHEME_IDS, SCHEMES } from '../../../engine/integrators/registry';
import { InputError } from '../../../math/errors';
import { contains, distanceTo, edgesOf } from '../../../math/polygon';
import { Cache } from '../../../model/context';
import { AVERAGE, between, check, solve } from '../../tests/fixtures/helpers';
import { mapAxes, shareOf, valueAlong } from '../map-axes';

const WILSON = { scheme: 'wilson', theta: 1.4 };

const study = (method, settings = {}, context = {}) =>
  solve({ methods: [method], analysis: { kind: 'stability-map', ...settings } }, context);

const isIn = ({ outlines }, point) => outlines.filter((outline) => contains(outline, point)).length % 2 === 1;

/** Each region agrees with `holds`, except within 0.3 % of the map's size from its outline. */
function expectRegions(map, holds, runs = 300) {
  const { horizontal, vertical, regions } = map;
  const shares = ([x, y]) => [shareOf(horizontal, x), shareOf(vertical, y)];
  const scaled = regions.map(({ level, outlines }) => ({
    level,
    outlines: outlines.map((each) => each.map(shares)),
  }));
  const property = fc.property(between(0.001, 0.999), between(0.001, 0.999), (x, y) => {
    const expected = holds(valueAlong(horizontal, x), valueAlong(vertical, y));
    for (const region of scaled) {
      const isNear = region.outlines.flatMap(edgesOf).some((edge) => distanceTo(edge, [x, y]) < 3e-3);
      if (!isNear) expect(isIn(region, [x, y]), `level ${region.level}`).toBe(expected(region.level));
    }
  });
  check(property, runs);
}

const exceeds = (limit) => (level) => (level === null ? limit === Infinity : limit > level);

/** Hughes, The Finite Element Method, 9.1: Ω = (ζ(γ − 1/2) + √(γ/2 − β + ζ²(γ − 1/2)²))/(γ/2 − β). */
function newmarkLimit(gamma, beta, zeta) {
  const [margin, excess] = [gamma / 2 - beta, zeta * (gamma - 1 / 2)];
  const alternating = margin > 0 ? (excess + Math.sqrt(margin + excess ** 2)) / margin : Infinity;
  // Below γ = 1/2 the method's own damping, (γ − 1/2) Ω/2, is negative, and must not outweigh ζ.
  return gamma < 1 / 2 ? Math.min(alternating, (2 * zeta) / (1 / 2 - gamma)) : alternating;
}

describe('over two parameters', () => {
  it.each([0, 0.1])('Newmark’s map is its closed form, at ζ = %f', (dampingRatio) => {
    const { map } = study(AVERAGE, { dampingRatio });
    expect([map.horizontal.key, map.vertical.key]).toEqual(['gamma', 'beta']);
    expectRegions(map, (gamma, beta) => exceeds(newmarkLimit(gamma, beta, dampingRatio)));
  });

  it('average acceleration is the corner of the region that is stable at any step', () => {
    const [outline] = study(AVERAGE).map.regions.at(-1).outlines;
    expect(Math.min(...outline.map(([gamma]) => gamma))).toBeCloseTo(1 / 2, 2);
    expect(Math.min(...outline.map(([, beta]) => beta))).toBeCloseTo(1 / 4, 2);
  });

  it('the map of HHT over α and γ, with β held, agrees with the full search for the limit', () => {
    const method = { scheme: 'hht', alpha: -0.1, beta: 0.3 };
    const { map } = study(method, { horizontal: 'gamma', vertical: 'alpha' });
    const limit = (gamma, alpha) => stabilityLimit(integratorFor({ ...method, gamma, alpha }));
    expectRegions(map, (gamma, alpha) => exceeds(limit(gamma, alpha)), 40);
  });
});

describe('against ωΔt', () => {
  it('Wilson’s method is stable at any step from θ = (1 + √3)/2 = 1.366 on', () => {
    const { map, criticalOmegaDt } = study(WILSON);
    const unstableEdge = map.regions[0].outlines.flat().filter(([omegaDt]) => omegaDt === 1000);
    expect(Math.min(...unstableEdge.map(([, theta]) => theta))).toBeCloseTo((1 + Math.sqrt(3)) / 2, 3);
    expect(criticalOmegaDt).toBeNull();
    expect(study({ ...WILSON, theta: 1 }).criticalOmegaDt).toBeCloseTo(2 * Math.sqrt(3), 9);
  });

  it('Wilson’s region is θ ≥ 1 and Ω² (1 + 2θ − 2θ²) < 12', () => {
    const { map } = study(WILSON);
    const stable = { ...map, regions: map.regions.slice(0, 1) };
    expectRegions(
      stable,
      (omegaDt, theta) => () => theta >= 1 && omegaDt ** 2 * (1 + 2 * theta - 2 * theta ** 2) < 12,
    );
  });

  it('generalized-α is stable throughout, and its contours end at their own ρ∞', () => {
    const { map } = study({ scheme: 'generalized-alpha', rhoInfinity: 0.8 });
    expectRegions({ ...map, regions: map.regions.slice(0, 1) }, () => () => true);
    for (const { level, outlines } of map.regions)
      expect(Math.abs(Math.max(...outlines.flat().map(([, rho]) => rho)) - level)).toBeLessThan(0.02);
  });
});

it.each(SCHEME_IDS.filter((id) => SCHEMES[id].presets.length > 0))(
  '%s has a map or says why not, and its point is on the map',
  (scheme) => {
    const method = { scheme, ...SCHEMES[scheme].presets[0].values };
    const { map, warnings, curve } = study(method, { coarse: true });
    expect(warnings).toHaveLength(map ? 0 : 1);
    expect(curve.spectralRadius[0]).toBeCloseTo(1, 1);
    if (!map) return;
    const share = shareOf(map.vertical, integratorFor(method).values[map.vertical.key]);
    expect(share >= 0 && share <= 1).toBe(true);
  },
);

it('an axis reaches a value beyond the slider, or covers what was asked for', () => {
  const integrator = integratorFor({ ...WILSON, theta: 5 });
  expect(mapAxes(integrator, {}).vertical.range[1]).toBeGreaterThan(5);
  expect(mapAxes(integrator, { ranges: { theta: [1.3, 1.4] } }).vertical.range).toEqual([1.3, 1.4]);
});

it('an axis that the method lacks is named, and so is a method that the scenario lacks', () => {
  expect(study(WILSON, { vertical: 'beta', coarse: true }).warnings[0]).toContain('"beta"');
  expect(() => study(WILSON, { method: 2 })).toThrow('has only 1 method');
});

it('moving the point keeps the map, and a change of another parameter does not', () => {
  const context = { cache: new Cache() };
  const mapOf = (method, coarse) => study(method, { horizontal: 'omegaDt', coarse }, context).map;
  const fine = mapOf(AVERAGE, false);
  expect(mapOf({ ...AVERAGE, beta: 0.1 }, true)).toBe(fine);
  expect(mapOf({ ...AVERAGE, gamma: 0.6 }, false)).not.toEqual(fine);
});

it('where a method cannot take its step, or gives no number, it counts as unstable', () => {
  const { createStepper } = SCHEMES.wilson;
  const spy = vi.spyOn(SCHEMES.wilson, 'createStepper').mockImplementation((system, dt, state, { theta }) => {
    if (theta > 1.8) throw new InputError('The matrix is singular.');
    return createStepper(system, dt, state, { theta: theta < 1.2 ? NaN : theta });
  });
  const thetas = study(WILSON)
    .map.regions[0].outlines.flat()
    .map(([, theta]) => theta);
  spy.mockRestore();
  expect(Math.min(...thetas)).toBeCloseTo(1.2, 2);
  expect(Math.max(...thetas)).toBeCloseTo(1.8, 2);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frequencyOfMode } from '../engine/modal/modes';
import { L_FRAME, shearBuilding } from '../examples/models';
import { between, check, expectSeries, networks, solve } from './fixtures/helpers';
import { buildStructure } from './model';

const modesOf = (model, count = undefined) => solve({ model, analysis: { kind: 'modes', count } }).modes;
const omegasOf = (model, count = undefined) => modesOf(model, count).map(({ omega }) => omega);

/** One member of unit length, with EI = ρA = 1 and EA = 10⁴. */
function member({ angle = 0, fix = [[], []], massMatrix = 'consistent', ...rest }) {
  return {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: fix[0] },
      { id: 'B', x: Math.cos(angle), y: Math.sin(angle), fix: fix[1] },
    ],
    sections: [{ id: 's', E: 1e4, A: 1, I: 1e-4, density: 1 }],
    members: [{ from: 'A', to: 'B', section: 's', divisions: 20, ...rest }],
    massMatrix,
  };
}

const CLAMPED = ['x', 'y', 'rz'];

it('a uniform chain has ω = 2 √(k/m) sin((2j − 1)π / (4n + 2))', () => {
  const formula = Array.from({ length: 7 }, (_, j) => 6 * Math.sin(((2 * j + 1) * Math.PI) / 30));
  expectSeries(omegasOf(shearBuilding(7, 2, 18)), formula, 1e-14);
});

describe('a beam', () => {
  it('clamped at one end has the Euler–Bernoulli frequencies, at any angle', () => {
    check(
      fc.property(between(0, 6.28), (angle) => {
        expectSeries(
          omegasOf(member({ angle, fix: [CLAMPED, []] }), 2),
          [1.875104069 ** 2, 4.694091133 ** 2],
          5e-6,
        );
      }),
      5,
    );
  });

  it('with no supports has three modes of exactly zero frequency', () => {
    const [a, b, c, bending] = omegasOf(member({ angle: 0.6 }), 4);
    expect([a, b, c]).toEqual([0, 0, 0]);
    expect(bending).toBeCloseTo(4.730040745 ** 2, 3);
  });

  it('of one element with lumped mass is a tip mass on 3EI/L³', () => {
    const model = member({ fix: [CLAMPED, []], divisions: 1, massMatrix: 'lumped' });
    expectSeries(omegasOf(model), [Math.sqrt(6), Math.sqrt(2e4)], 1e-14);
  });
});

it('a divided truss bar vibrates along itself only, at any angle', () => {
  const pinned = ['x', 'y'];
  const omegas = omegasOf(member({ angle: 1, fix: [pinned, pinned], type: 'truss', divisions: 60 }));
  expect(omegas).toHaveLength(59);
  expect(omegas[0] / (100 * Math.PI)).toBeCloseTo(1, 3);
});

it('the L-frame has the frequencies of Cook et al., 11.17, within 1.2 %', () => {
  const book = [3.315, 35.08, 70.77, 122.7, 226];
  modesOf(L_FRAME, 5).forEach(({ frequency }, i) =>
    expect(Math.abs(frequency / book[i] - 1)).toBeLessThan(0.012),
  );
});

it('effective masses add up to the mass, and bisection finds the dense solver’s frequencies', () => {
  check(
    fc.property(networks, (model) => {
      const modes = modesOf(model);
      const total = modes.reduce((sum, { effectiveMass }) => sum + effectiveMass.x, 0);
      expect(total).toBeCloseTo(
        model.masses.reduce((sum, { mass }) => sum + mass, 0),
        11,
      );
      const { M, K } = buildStructure(model);
      expectSeries(
        modes.map((_, i) => frequencyOfMode(M, K, i + 1)),
        modes.map(({ omega }) => omega),
        1e-9,
      );
    }),
  );
});

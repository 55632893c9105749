import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { multiplyDense } from '../../../math/complex/dense';
import { complexModulus } from '../column';
import {
  complex,
  entryOf,
  magnitude,
  minus,
  over,
  scaled,
  squareRoot,
  times,
  type Complex,
} from '../../../math/complex/complex';
import { rayleighWaves, transmittingStiffness, viscousStiffness } from './boundaries';
import { complexEigen } from '../../../math/complex/eigen';
import { motionAbove, prepareDomain, domainSolver } from './equations';
import { cutoffOmega, type Row } from './free-field';
import { meshDomain, type MeshSettings } from './mesh';
import { replacementOscillator } from './oscillator';
import { adaptiveSweep, blendsOf, interpolate } from './sweep';
import { inner, vectorOf } from '../../../math/complex/vectors';

/** G, ρ and so Vs are 1. */
const soil = (thickness: number, poisson = 0.25, dampingRatio = 1e-9): Row => ({
  thickness,
  poisson,
  dampingRatio,
  modulus: 1,
  density: 1,
});
const unitLayer = (count: number, poisson?: number, dampingRatio?: number) =>
  Array.from({ length: count }, () => soil(1 / count, poisson, dampingRatio));
const gap = (found: Complex, exact: Complex) => magnitude(minus(found, exact)) / magnitude(exact);

/** Gives the compliances of a footing in sway and in rocking, and the rest of the solution. */
function footingOn(layer: Row, settings: MeshSettings, side = transmittingStiffness) {
  const mesh = meshDomain([layer], settings, { rows: 100, columns: 200 });
  if (!mesh) throw new Error('The mesh is too large.');
  const rows = mesh.layerOfRow.map((_, r) => ({ ...layer, thickness: mesh.depths[r + 1] - mesh.depths[r] }));
  const domain = prepareDomain(mesh, rows);
  const solve = domainSolver(
    domain,
    domain.elements.map(() => layer),
  );
  return (omega: number) => {
    const sample = solve(omega, side(rows, omega));
    const [added, force, moment] = sample.fields;
    const lean = (field: typeof force) => minus(motionAbove(mesh, field, 1), motionAbove(mesh, field, 0));
    const footing = minus(complex(1), scaled(entryOf(added, 0), omega ** 2));
    return {
      sample,
      footing,
      sway: entryOf(force, 0),
      rocking: lean(moment),
      couplings: [lean(force), entryOf(moment, 0)],
    };
  };
}

describe('the complex eigensolver', () => {
  it('gives A x = λ x for random matrices', () => {
    const entry = fc.record({
      re: fc.integer({ min: -999, max: 999 }),
      im: fc.integer({ min: -999, max: 999 }),
    });
    const matrix = fc
      .integer({ min: 1, max: 9 })
      .chain((n) => fc.array(entry, { minLength: n * n, maxLength: n * n }));
    const property = fc.property(matrix, (entries) => {
      const [n, A] = [Math.sqrt(entries.length), vectorOf(entries)];
      const { values, vectors } = complexEigen(n, A);
      values.forEach((value, j) => {
        const x = Array.from({ length: n }, (_, i) => entryOf(vectors, j * n + i));
        const image = multiplyDense(n, A, vectorOf(x));
        const misses = x.map((part, i) => magnitude(minus(entryOf(image, i), times(value, part))));
        expect(Math.max(...misses) / Math.max(...x.map(magnitude))).toBeLessThan(1e-9);
      });
    });
    fc.assert(property, { seed: 1972, numRuns: 40 });
  });

  it('finds the roots of unity of a cyclic shift, on which the plain shift stalls', () => {
    const shift = vectorOf(
      Array.from({ length: 25 }, (_, at) => complex(at % 5 === (Math.floor(at / 5) + 4) % 5 ? 1 : 0)),
    );
    const turns = complexEigen(5, shift).values.map(({ re, im }) => (5 * Math.atan2(im, re)) / (2 * Math.PI));
    turns
      .sort((a, b) => a - b)
      .forEach((turn, i) => {
        expect(turn).toBeCloseTo(i - 2, 10);
      });
  });
});

describe('the waves of a layer on rigid rock', () => {
  const travelling = (rows: Row[], omega: number) =>
    rayleighWaves(rows, omega).rates.filter(({ re }) => re < 1e-4);

  it('approach the speed of Rayleigh’s wave, √(2 − 2/√3) Vs at ν = 1/4, with second order', () => {
    const omega = 6 * Math.PI;
    const [coarse, fine] = [20, 40].map(
      (count) =>
        omega /
          Math.max(...travelling(unitLayer(count), omega).map(({ im }) => im)) /
          Math.sqrt(2 - 2 / Math.sqrt(3)) -
        1,
    );
    expect(((1 + fine) * Math.sqrt(2 - 2 / Math.sqrt(3))).toFixed(4)).toBe('0.9195');
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0);
  });

  it('start to travel at the layer’s frequencies in shear, πVs/2H, and in compression, πVp/2H', () => {
    const counts = [0.99, 1.01, 0.99 * Math.sqrt(3), 1.01 * Math.sqrt(3)].map(
      (share) => travelling(unitLayer(12), (share * Math.PI) / 2).length,
    );
    expect(counts).toEqual([0, 1, 1, 2]);
    expect(cutoffOmega(unitLayer(12))).toBeCloseTo(Math.PI / 2, 5);
  });

  it('obey the exact frequency equation of a damped layer', () => {
    const [omega, zeta] = [5, 0.05];
    // With c = cosh and s = sinh of p and q, the vertical rates of the two body waves, and b = 2k² − ks²:
    // 4k²b − (4k⁴ + b²) cp cq + k² (4pq + b²/pq) sp sq = 0.
    const ks2 = over(complex(omega ** 2), complexModulus(1, zeta));
    const cosh = ({ re, im }: Complex) => complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
    const sinh = ({ re, im }: Complex) => complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
    function residual(k2: Complex): Complex {
      const [p, q] = [1 / 3, 1].map((share) => squareRoot(minus(k2, scaled(ks2, share))));
      const [b, pq] = [minus(scaled(k2, 2), ks2), times(p, q)];
      const [cc, ss] = [times(cosh(p), cosh(q)), times(times(sinh(p), sinh(q)), k2)];
      return inner(
        vectorOf([
          scaled(k2, 4),
          scaled(times(k2, k2), -4),
          scaled(times(b, b), -1),
          scaled(pq, 4),
          over(times(b, b), pq),
        ]),
        vectorOf([b, cc, cc, ss, ss]),
      );
    }
    const { rates } = rayleighWaves(unitLayer(40, 0.25, zeta), omega);
    for (const s of rates.toSorted((a, b) => a.re - b.re).slice(0, 2)) {
      const found = scaled(times(s, s), -1);
      let exact = found;
      for (let pass = 0; pass < 20; pass++) {
        const slope = scaled(minus(residual(exact), residual(minus(exact, complex(1e-6)))), 1e6);
        exact = minus(exact, over(residual(exact), slope));
      }
      expect(magnitude(residual(exact))).toBeLessThan(1e-6);
      expect(gap(squareRoot(found), squareRoot(exact))).toBeLessThan(0.002);
    }
  });

  it('give a symmetric boundary that only takes energy, for any layers', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const row = fc.record({
      thickness: between(0.2, 3),
      modulus: between(0.1, 10),
      density: between(0.5, 2),
      poisson: between(0, 0.495),
      dampingRatio: between(0.001, 0.3),
    });
    const property = fc.property(
      fc.array(row, { minLength: 1, maxLength: 6 }),
      between(0, 3),
      (rows, omega) => {
        const [n, R] = [2 * rows.length, transmittingStiffness(rows, omega)];
        for (let i = 0; i < n; i++) {
          expect(R.im[i * n + i]).toBeGreaterThan(0);
          for (let j = 0; j < i; j++)
            expect(magnitude(minus(entryOf(R, i * n + j), entryOf(R, j * n + i)))).toBeLessThan(
              1e-6 * magnitude(entryOf(R, i * n + i)),
            );
        }
      },
    );
    fc.assert(property, { seed: 1972, numRuns: 40 });
  });
});

describe('a rigid strip of half-width B on a layer of depth H', () => {
  const footing = { width: 2, embedment: 0 };

  /** The stiffness on the default mesh and its extrapolated limit, as the docs print them. */
  const defaultAndLimit = (exact: number, [coarse, fine]: number[]) =>
    [coarse, 2 * fine - coarse].map((error) => (exact * (1 + error)).toFixed(2)).join(' ');

  // Galerkin's method on the layer's exact flexibility in wavenumber, with 12 Chebyshev tractions over √(B² − x²).
  it.each([
    [2, { sway: 2.401, rocking: 2.698 }, { sway: '2.46 2.40', rocking: '2.88 2.70' }],
    [4, { sway: 1.785, rocking: 2.424 }, { sway: '1.83 1.78', rocking: '2.59 2.41' }],
    [8, { sway: 1.405, rocking: 2.348 }, { sway: '1.43 1.40', rocking: '2.49 2.34' }],
  ])('converges from above to the static stiffnesses of elasticity at H/B = %i', (depth, exact, printed) => {
    const meshes = [1, 2].map((refinement) =>
      footingOn(soil(depth, 0.3), { width: 3, maxFrequency: 0.1, footing, refinement })(0),
    );
    for (const [motion, most] of [
      ['sway', 0.03],
      ['rocking', 0.07],
    ] as const) {
      const [coarse, fine] = meshes.map((compliances) => 1 / (compliances[motion].re * exact[motion]) - 1);
      expect(fine).toBeGreaterThan(0);
      expect(coarse).toBeLessThan(most);
      // The edge's singularity makes the order 1.
      expect(Math.abs(2 * fine - coarse)).toBeLessThan(0.01);
      expect(defaultAndLimit(exact[motion], [coarse, fine])).toBe(printed[motion]);
    }
  });

  it('tends to the rocking stiffness πGB² / 2(1 − ν) of a half-space, without locking as ν nears 1/2', () => {
    const errors = [1, 2].map(
      (refinement) =>
        1 /
          footingOn(soil(40, 0.499), { width: 3, maxFrequency: 0.01, footing, refinement })(0).rocking.re /
          (Math.PI / (2 * 0.501)) -
        1,
    );
    expect(Math.abs(2 * errors[1] - errors[0])).toBeLessThan(0.015);
    expect(errors[0]).toBeLessThan(0.08);
    expect(defaultAndLimit(Math.PI / (2 * 0.501), errors)).toBe('3.35 3.10');
  });

  it('radiates nothing below the layer’s first frequency, where dashpots wrongly do', () => {
    const [layer, settings] = [soil(4), { width: 8, maxFrequency: 0.2, footing }];
    const loss = ({ sway }: { sway: Complex }) => -sway.im / magnitude(sway);
    const first = Math.PI / 8;
    expect(loss(footingOn(layer, settings)(0.95 * first))).toBeLessThan(1e-6);
    expect(loss(footingOn(layer, settings)(1.05 * first))).toBeGreaterThan(0.3);
    expect(loss(footingOn(layer, settings, viscousStiffness)(0.95 * first))).toBeGreaterThan(0.1);
  });

  it('has reciprocal compliances that hardly depend on where the transmitting side is', () => {
    const [near, far] = [4, 24].map((width) =>
      footingOn(soil(4, 0.3, 0.02), { width, maxFrequency: 0.4, footing, refinement: 2 })(1),
    );
    expect(gap(near.couplings[0], near.couplings[1])).toBeLessThan(1e-8);
    expect(gap(near.sway, far.sway)).toBeLessThan(0.01);
    expect(gap(near.rocking, far.rocking)).toBeLessThan(0.01);
  });

  it('follows the surface if it lies on it, and moves less if it is embedded', () => {
    const [onTop, sunk] = [0, 1.5].map((embedment) =>
      footingOn(soil(6, 0.3, 0.05), { width: 8, maxFrequency: 0.3, footing: { width: 2, embedment } })(1),
    );
    expect(gap(onTop.footing, complex(1))).toBeLessThan(1e-9);
    expect(magnitude(sunk.footing)).toBeLessThan(0.95);
    expect(magnitude(sunk.rocking)).toBeLessThan(magnitude(onTop.rocking) / 2);
  });

  it('is interpolated within 1 % from a fraction of the frequencies', () => {
    const at = footingOn(soil(4, 0.3, 0.04), { width: 8, maxFrequency: 0.3, footing });
    const exact = Array.from({ length: 161 }, (_, i) => at(i / 90));
    const sweep = adaptiveSweep(160, (i) => exact[i].sample, 0.05);
    expect(sweep.solved.length).toBeLessThan(40);
    const found = interpolate(
      blendsOf(sweep),
      sweep.solved.map((i) => exact[i].sway),
    );
    expect(Math.max(...found.map((sway, i) => gap(sway, exact[i].sway)))).toBeLessThan(0.01);
  });
});

it('an oscillator on an undamped spring has T̃ = T √(1 + k c), and ζ̃ = ζ (T/T̃)³', () => {
  const oscillator = { mass: 1, period: 2 * Math.PI, dampingRatio: 0.001, height: 0 };
  const omegas = Array.from({ length: 30 }, (_, i) => i / 21);
  const found = replacementOscillator(
    oscillator,
    omegas,
    omegas.map(() => complex(3)),
  );
  expect(found?.period).toBeCloseTo(4 * Math.PI, 5);
  expect(found?.dampingRatio).toBeCloseTo(0.001 / 8, 8);
});

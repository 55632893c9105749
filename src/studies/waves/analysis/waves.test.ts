import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meshFrequency } from '../../../engine/accuracy/dispersion';
import { SCHEME_IDS, SCHEMES } from '../../../engine/integrators/registry';
import { AVERAGE, between, check, EXACT, largestDifference, solve } from '../../tests/fixtures/helpers';
import { exactFront, loadedBar } from '../bar';
import { frontWidthOf, overshootOf, ringingOf } from './front';

const CENTRAL = { scheme: 'central-difference' };

const study = (methods, settings = {}) =>
  solve({ methods, analysis: { kind: 'waves', elements: 20, ...settings } }, { withDetail: true });

/** The displacement as a sum of the waves from the load and from its images. */
function dAlembert(x, t) {
  const ramp = (s) => Math.max(0, s);
  let u = 0;
  for (let n = 0; 2 * n < t; n++) u += (-1) ** n * (ramp(t - 2 * n - x) - ramp(t - 2 * n - (2 - x)));
  return u;
}

const meanStresses = (elements, t) =>
  Array.from(
    { length: elements },
    (_, i) => (dAlembert(i / elements, t) - dAlembert((i + 1) / elements, t)) * elements,
  );

it('the exact front is d’Alembert’s solution, through its reflections', () => {
  const property = fc.property(between(0, 8), between(0.0005, 0.9995), (t, x) => {
    const { position, beyond } = exactFront(t);
    fc.pre(Math.abs(x - position) > 1e-5);
    expect(x < position ? 1 : beyond).toBeCloseTo(
      (dAlembert(x - 1e-6, t) - dAlembert(x + 1e-6, t)) / 2e-6,
      6,
    );
  });
  check(property, 200);
});

describe('central differences', () => {
  it('with lumped mass are exact at a Courant number of 1, through eight transits', () => {
    const { runs, frameInterval, exactStress } = study([CENTRAL], { courant: 1, transits: 8 });
    const [{ frames, stress, ringing, phaseSpeed }] = runs;
    expect(frames).toHaveLength(161);
    frames.forEach((frame, k) =>
      expect(largestDifference(frame, meanStresses(20, k * frameInterval))).toBeLessThan(1e-10),
    );
    expect(largestDifference(stress, exactStress)).toBeLessThan(1e-10);
    expect(ringing).toBeLessThan(1e-10);
    for (const speed of phaseSpeed) expect(speed).toBeCloseTo(1, 9);
  });

  it.each([
    ['lumped', 1],
    ['consistent', 1 / Math.sqrt(3)],
  ])('with %s mass are stable up to a Courant number of %f, and blow up past it', (massMatrix, limit) => {
    const [below, above] = [0.999, 1.02].map(
      (share) => study([CENTRAL], { massMatrix, courant: share * limit, transits: 8 }).runs[0],
    );
    expect(below.criticalCourant).toBeCloseTo(limit, 9);
    expect(below.frames.length).toBeGreaterThan(160);
    expect(above.frames.length).toBeLessThan(80);
    expect([above.stress, above.ringing]).toEqual([null, null]);
  });
});

describe('dispersion', () => {
  it.each(['lumped', 'consistent'])(
    'the relation for %s mass gives the frequencies of the meshed bar',
    (massMatrix) => {
      const { modes } = solve({
        ...loadedBar({ elements: 20, massMatrix }),
        analysis: { kind: 'modes', count: 20 },
      });
      modes.forEach(({ omega }, i) =>
        expect(omega / 20).toBeCloseTo(meshFrequency(massMatrix, ((i + 0.5) * Math.PI) / 20), 9),
      );
    },
  );

  it('a step turns a wave by 2 asin(Ω/2) in central differences, and by 2 atan(Ω/2) in average acceleration', () => {
    const property = fc.property(
      between(0.1, 0.57),
      fc.constantFrom('lumped', 'consistent'),
      (courant, massMatrix) => {
        const { runs, elementsPerWavelength, meshPhaseSpeed } = study([CENTRAL, AVERAGE, EXACT], {
          courant,
          massMatrix,
        });
        elementsPerWavelength.forEach((count, i) => {
          const kh = (2 * Math.PI) / count;
          const mass = massMatrix === 'lumped' ? 1 : (2 + Math.cos(kh)) / 3;
          const half = (courant * Math.sin(kh / 2)) / Math.sqrt(mass);
          [Math.asin(half), Math.atan(half), half].forEach((turn, m) => {
            expect(runs[m].phaseSpeed[i]).toBeCloseTo((2 * turn) / (courant * kh), 8);
            expect(runs[m].amplitudeKept[i]).toBeCloseTo(1, 8);
          });
          expect(meshPhaseSpeed[i]).toBeCloseTo(runs[2].phaseSpeed[i], 12);
        });
      },
    );
    check(property, 4);
  });

  it('backward Euler keeps (1 + Ω²)^(−π/atan Ω) of a wave over its length', () => {
    const { runs, elementsPerWavelength } = study([{ scheme: 'backward-euler' }], { courant: 0.5 });
    elementsPerWavelength.forEach((count, i) => {
      const omegaDt = Math.sin(Math.PI / count);
      expect(runs[0].amplitudeKept[i]).toBeCloseTo((1 + omegaDt ** 2) ** (-Math.PI / Math.atan(omegaDt)), 9);
    });
  });

  it('mode superposition has no wave shorter than its last mode', () => {
    const { runs, elementsPerWavelength } = study([{ scheme: 'modal', modes: 5 }]);
    expect(runs[0].phaseSpeed.map((speed) => speed !== null)).toEqual(
      elementsPerWavelength.map((count) => count >= (4 * 20) / 9),
    );
  });
});

describe('ringing', () => {
  it('adds up the ripples, and is 0 for a front that is only smeared', () => {
    const rippled = Float64Array.of(0.9, 1.1, 0.8, 1.3, 0.5, -0.1, 0);
    expect(ringingOf(rippled)).toBeCloseTo(0.2 + 0.5 + 0.1, 12);
    expect(overshootOf(rippled)).toBeCloseTo(0.3, 12);
    const ramp = Float64Array.from({ length: 11 }, (_, i) => 1 - i / 10);
    expect([ringingOf(ramp), overshootOf(ramp)]).toEqual([0, 0]);
    expect(frontWidthOf(ramp)).toBeCloseTo(8, 12);
  });

  it('falls as a method dissipates more, while the front widens', () => {
    const methods = [1, 0.5, 0].map((rhoInfinity) => ({ scheme: 'generalized-alpha', rhoInfinity }));
    const [none, some, most] = study(methods, { elements: 100 }).runs;
    expect(none.ringing).toBeGreaterThan(some.ringing);
    expect(some.ringing).toBeGreaterThan(most.ringing);
    expect(most.frontWidth).toBeGreaterThan(none.frontWidth);
  });

  it('against the Courant number is that of the run at each', () => {
    const { runs, courantNumbers } = study([AVERAGE, CENTRAL], { courant: 1.5 });
    expect(runs.map(({ ringingByCourant }) => ringingByCourant[courantNumbers.indexOf(1.5)])).toEqual([
      study([AVERAGE], { courant: 1.5 }).runs[0].ringing,
      null,
    ]);
  });
});

it.each(SCHEME_IDS.filter((id) => SCHEMES[id].presets.length > 0))(
  '%s carries the front at the wave speed, or is unstable at any step',
  (scheme) => {
    const { runs, time } = study([{ scheme, ...SCHEMES[scheme].presets[0].values }], { courant: 0.2 });
    const [{ stress, criticalCourant }] = runs;
    // The stresses add up to the displacement of the loaded end, which moves at a speed of 1.
    if (criticalCourant === 0) expect(stress).toBeNull();
    else expect(Math.abs(stress.reduce((sum, value) => sum + value) / 20 - time)).toBeLessThan(0.02);
  },
);

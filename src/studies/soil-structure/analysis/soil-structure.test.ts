import { describe, expect, it } from 'vitest';
import { InputError } from '../../../math/errors';
import { maxAbs } from '../../../math/linalg/vector';
import { noise } from '../../../scenario/examples/models';
import { sampleSite } from '../../../scenario/examples/sample-site';
import type { AnalysisOf, Scenario } from '../../../scenario/schema/schema';
import type { SectionSpec } from '../../../scenario/schema/section-schema';
import { scaleOf } from '../../../scenario/units';
import { analyse } from '../../../catalogue/analyse';
import { Cache, lazy } from '../../../model/context';

const SITE = {
  version: 1,
  units: 'kN-m',
  model: sampleSite(scaleOf({ units: 'kN-m' })),
  ground: { history: noise(), scale: 0.06 },
} as const;
const BUILDING = { mass: 1500, period: 0.25, dampingRatio: 0.05, height: 7, width: 16, length: 24 };

const cache = new Cache();
const run = (
  section: SectionSpec,
  settings: Partial<AnalysisOf<'soil-structure'>> = {},
  changes: Partial<Scenario> = {},
) => analyse({ ...SITE, ...changes, section, analysis: { kind: 'soil-structure', ...settings } }, { cache });
const off = (found = NaN, expected = NaN) => Math.abs(found / expected - 1);

describe('a section without a structure', () => {
  it.each(['outcrop', 'within'] as const)(
    'reproduces the column within a fiftieth under %s motion',
    (input) => {
      const { surface, layers } = analyse({ ...SITE, analysis: { kind: 'site-response', input } });
      const { boundaries, elements, mesh, column, warnings } = run({ width: 20 }, { input });
      expect(warnings).toEqual([]);
      for (const { ground: middle } of Object.values(boundaries)) {
        expect(off(middle.peakAcceleration, surface.peakAcceleration)).toBeLessThan(0.02);
        expect(off(maxAbs(middle.transfer), maxAbs(column.transfer))).toBeLessThan(0.02);
      }
      layers.forEach(({ peakStrain, modulusRatio }, m) => {
        const inLayer = elements.filter(({ row, column }) => column === 0 && mesh.layerOfRow[row] === m);
        // The column's strain is that at the layer's middle, which is not the mean of its rows' peaks.
        const [above, below] = [inLayer.length - 1, inLayer.length].map((i) => inLayer[i >> 1].peakStrain);
        expect(off((above + below) / 2, peakStrain)).toBeLessThan(0.02);
        expect(off(inLayer[0].modulusRatio, modulusRatio)).toBeLessThan(0.02);
      });
    },
  );

  it('is refused if it has no damping, and no rock to radiate into', () => {
    const curves = SITE.model.curves.map((curve) => ({ ...curve, dampingRatio: curve.strain.map(() => 0) }));
    expect(() => run({}, { input: 'within' }, { model: { ...SITE.model, curves } })).toThrow(
      'analysis.input: ',
    );
  });

  it('warns, as the column does, of strains that are too large for the method', () => {
    const ground = { history: { kind: 'half-sine' as const, duration: 0.5 }, scale: 2 };
    const { warnings } = run({ width: 2 }, { maxFrequency: 1, iterate: false }, { ground });
    expect(warnings.join()).toMatch(/unreliable/);
  });

  it('is still under no motion', () => {
    const { boundaries, elements } = run({ width: 20 }, {}, { ground: { history: noise(), scale: 0 } });
    expect([boundaries.fixed.ground.peakAcceleration, elements[0].peakStrain]).toEqual([0, 0]);
  });
});

describe('a structure on a section', () => {
  const narrow = lazy(() => run({ width: 36, structure: BUILDING }));

  it('feels a doubling of the width by under 3 % with transmitting sides, and by over 10 % with fixed ones', () => {
    const [before, after] = [narrow(), run({ width: 72, structure: BUILDING })].map(
      ({ boundaries }) => boundaries,
    );
    for (const peak of ['peakAcceleration', 'peakDrift'] as const) {
      expect(off(before.transmitting.structure?.[peak], after.transmitting.structure?.[peak])).toBeLessThan(
        0.03,
      );
      expect(off(before.fixed.structure?.[peak], after.fixed.structure?.[peak])).toBeGreaterThan(0.1);
    }
  });

  it('softens the soil under its edge, and not far below', () => {
    const { elements, mesh, iterations } = narrow();
    const ratioAt = (column?: number, row = 0) =>
      elements.find((element) => element.column === column && element.row === row)?.modulusRatio ?? NaN;
    const [outer, lowest] = [mesh.x.length - 2, mesh.layerOfRow.length - 1];
    expect(iterations.at(-1)).toBeLessThan(0.05);
    expect(ratioAt(mesh.footing?.columns)).toBeLessThan(0.8 * ratioAt(outer));
    expect(off(ratioAt(0, lowest), ratioAt(outer, lowest))).toBeLessThan(0.05);
  });

  it('moves as the record’s spectrum says if it is too light to move the soil', () => {
    const structure = { ...BUILDING, mass: 1e-3, period: 1 };
    const { boundaries, fixedBase, freeField, time } = run({ width: 24, structure });
    const ground = {
      history: { kind: 'samples' as const, step: time[1], values: [...freeField.acceleration] },
    };
    const { displacement } = analyse({
      version: 1,
      ground,
      analysis: { kind: 'record-spectrum', periods: [1], dampingRatio: 0.05 },
    });
    expect(off(fixedBase?.peakDrift, displacement[0])).toBeLessThan(0.02);
    expect(off(boundaries.transmitting.structure?.peakDrift, fixedBase?.peakDrift)).toBeLessThan(1e-3);
    expect(off(boundaries.transmitting.structure?.period ?? NaN, 1)).toBeLessThan(0.005);
  });

  it.each([
    [/lifting at its edge/, { height: 30, width: 8, mass: 300 }, 0.06],
    [/from sliding/, { height: 1, mass: 100 }, 0.3],
    [/infinite strip/, { length: 16 }, 0.06],
    [/Soil in the section strains by/, { mass: 20_000, period: 0.6, length: 4 }, 0.1],
  ])('warns where the model of its footing fails: %s', (warning, change, scale) => {
    const section = { width: 24, structure: { ...BUILDING, ...change } };
    const { warnings } = run(
      section,
      { maxFrequency: 6, iterate: false },
      { ground: { history: noise(), scale } },
    );
    expect(warnings.join()).toMatch(warning);
    expect(narrow().warnings).toEqual([]);
  });

  it('gives the same answer in newtons and millimetres', () => {
    const structure = { ...BUILDING, height: 7000, width: 16_000, length: 24_000 };
    const { boundaries } = run(
      { width: 36_000, structure },
      {},
      { units: 'N-mm', model: sampleSite(scaleOf({ units: 'N-mm' })) },
    );
    const [found, expected] = [boundaries, narrow().boundaries].map(
      ({ transmitting }) => transmitting.structure?.peakDrift ?? NaN,
    );
    expect(off(found, 1000 * expected)).toBeLessThan(1e-6);
  });

  it('has a film and a steady shape that agree with its histories and transfer function', () => {
    const section = { width: 36, structure: BUILDING };
    const { film, boundaries, frequencies } = run(section, {
      iterate: false,
      shape: { boundary: 'fixed', inTime: true },
    });
    expect(off(maxAbs(film?.drift ?? []), boundaries.fixed.structure?.peakDrift)).toBeLessThan(0.05);
    const { shape } = run(section, {
      iterate: false,
      shape: { boundary: 'fixed', frequency: frequencies[101] },
    });
    const [omega, natural] = [2 * Math.PI * frequencies[101], 8 * Math.PI];
    const spring =
      Math.hypot(natural ** 2, 0.1 * natural * omega) *
      Math.hypot(shape?.drift.re ?? 0, shape?.drift.im ?? 0);
    expect(off(spring, boundaries.fixed.structure?.transfer[101])).toBeLessThan(0.005);
  });

  it.each([
    ['section.width', { width: 17, structure: BUILDING }, {}],
    ['section.width', { width: 1e-9 }, {}],
    ['section.structure.embedment', { structure: { ...BUILDING, embedment: 24 } }, {}],
    ['section.structure.width', { structure: { ...BUILDING, width: 1e-9 } }, {}],
    ['section', { width: 1e20 }, {}],
    ['analysis.maxFrequency', { width: 2000 }, { maxFrequency: 12 }],
  ])('is refused for its %s', (field, section, settings) => {
    expect(() => run(section, settings)).toThrow(InputError);
    expect(() => run(section, settings)).toThrow(`${field}: `);
  });
});

/** The figures under "Checks" on the reference pages of the Ground and Solvers labs, to the digits that they print. */
import { describe, expect, it } from 'vitest';
import { SYNTHETIC_MOTIONS, synthesise } from '../../records/synthetic';
import { EXAMPLES } from '../../catalogue/examples';
import { solve } from './fixtures/helpers';
import { expectPrinted } from './fixtures/printed';

const BUILDING_ON_SOIL = EXAMPLES.find(({ id }) => id === 'building-on-soil').scenario;

describe('the sample site under the broad-band motion at 0.15 g', () => {
  const values = Array.from(synthesise(SYNTHETIC_MOTIONS[0]).channels[0].values);
  const ground = { history: { kind: 'samples', step: 0.01, values }, scale: 0.5 };
  const shake = (analysis) => solve({ units: 'kN-m', model: BUILDING_ON_SOIL.site, ground, analysis });

  it('as waves and as springs', () => {
    const { surface, timeStepping } = shake({ kind: 'site-response', timeStepping: true });
    expectPrinted(
      [surface.peakAcceleration, timeStepping.peakAcceleration, timeStepping.misfit],
      ['0.303', '0.306', '0.14'],
    );
  });

  it('as a column and as a soil domain', () => {
    const { column, boundaries } = shake({ kind: 'soil-structure' });
    expectPrinted(
      [column.peakAcceleration, boundaries.transmitting.ground.peakAcceleration],
      ['0.3030', '0.3034'],
    );
  });
});

it.each([
  [24, ['0.267', '0.213', '0.364']],
  [36, ['0.273', '0.248', '0.451']],
  [72, ['0.276', '0.242', '0.310']],
  [144, ['0.276', '0.269', '0.274']],
])('the building on %i m of soil, with transmitting, viscous and fixed sides', (width, figures) => {
  const { boundaries } = solve({ ...BUILDING_ON_SOIL, section: { ...BUILDING_ON_SOIL.section, width } });
  const peaks = ['transmitting', 'viscous', 'fixed'].map(
    (side) => boundaries[side].structure.peakAcceleration,
  );
  expectPrinted(peaks, figures);
});

it.each([
  [16, [170, 18]],
  [32, [340, 18]],
])('the iterations of Jacobi and multigrid on a square of %i elements a side', (side, counts) => {
  const { jacobi, amg } = solve({
    analysis: { kind: 'equations', mesh: { columns: side, rows: side } },
  }).iterative;
  expect([jacobi.iterations, amg.iterations]).toEqual(counts);
});

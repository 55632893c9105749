import { expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { expectSeries, solve } from '../../tests/fixtures/helpers';
import { modesTable } from './tables';

const { model } = EXAMPLES.find(({ id }) => id === 'two-storey-modes').scenario;
const modes = (settings, of = model) => solve({ model: of, analysis: { kind: 'modes', ...settings } });

it('a two-storey frame has the shapes (1/2, 1) and (−1, 1), scaled to its top', () => {
  const { header, rows } = modesTable(modes({ normalise: { at: 'floor2' }, table: 'shapes' }));
  expect(header).toEqual(['DOF', 'mode 1', 'mode 2']);
  expect(rows).toEqual([
    ['floor1', expect.closeTo(0.5, 12), expect.closeTo(-1, 12)],
    ['floor2', 1, 1],
  ]);
});

it('its generalized masses are 3m/2 and 3m, and its stiffnesses 3k/4 and 6k', () => {
  const { M, K } = modes({ normalise: { at: 'floor2' }, table: 'orthogonality' }).orthogonality;
  expectSeries(M.flat(), [30, 0, 0, 60], 1e-14);
  expectSeries(K.flat(), [6000, 0, 0, 48_000], 1e-14);
});

it('a mode with a node at the chosen DOF gets a largest entry of 1, and a warning', () => {
  const ends = ['ground', 'a', 'b', 'c', 'ground'];
  const chain = {
    kind: 'springs',
    masses: ends.slice(1, 4).map((id) => ({ id, mass: 1 })),
    links: ends.slice(1).map((to, i) => ({ from: ends[i], to, stiffness: 1 })),
  };
  const { shapes, warnings } = modes({ normalise: { at: 'b' }, table: 'shapes' }, chain);
  expectSeries(shapes.columns[2], [-Math.SQRT1_2, 1, -Math.SQRT1_2], 1e-14);
  expectSeries(shapes.columns[1].map(Math.abs), [1, 0, 1], 1e-14);
  expect(warnings).toEqual([expect.stringMatching(/^b is a node of mode 2/)]);
  expect(() => modes({ normalise: { at: 'd' } }, chain)).toThrow(/analysis.normalise.at: There is no DOF/);
});

import { expect, it } from 'vitest';
import { steel } from '../../tests/fixtures/frames';
import { solve } from '../../tests/fixtures/helpers';
import { rowsOf } from './combined-peaks';

it('a row’s unit follows from what it is, whatever the nodes are called', () => {
  const top = 'B: M at top';
  const scenario = {
    model: {
      kind: 'frame',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
        { id: top, x: 0, y: 3, mass: 1000 },
      ],
      sections: [steel()],
      members: [{ from: 'A', to: top, section: 's' }],
    },
    ground: { history: { kind: 'half-sine', duration: 0.1 } },
    analysis: { kind: 'spectrum-analysis' },
  };
  const rows = rowsOf(solve(scenario, { withDetail: true }), 'memberForces', scenario);
  expect(rows.map(({ unit }) => unit)).toEqual(['N', 'N·m', 'N', 'N·m', 'N']);
});

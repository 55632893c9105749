import { expect, it } from 'vitest';
import { solve } from '../../studies/tests/fixtures/helpers';
import { equivalentOscillator } from './equivalent-oscillator';

it('a uniform cantilever’s first mode has 61.3 % of its mass, at 0.726 of its height', () => {
  const model = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'B', x: 0, y: 10 },
    ],
    sections: [{ id: 's', E: 1e4, A: 1, I: 1, density: 1 }],
    members: [{ from: 'A', to: 'B', section: 's', divisions: 20 }],
  };
  const { modes, freeMass } = solve({ model, analysis: { kind: 'modes', count: 4 } });
  const { period, mass, y } = equivalentOscillator(modes, freeMass.x);
  expect(period).toBeCloseTo((2 * Math.PI) / 1.875104 ** 2, 5);
  expect(mass / 10).toBeCloseTo(0.613, 3);
  expect(y / 10).toBeCloseTo(0.726, 3);
});

import { expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { copyOf, typed } from '../../../engine/integrators/typed/copies';
import { solve } from '../../tests/fixtures/helpers';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const verdictOf = (id, method) =>
  solve({ ...example(id), methods: [method] }, { withDetail: true }).detail.methods[0].verdict;

it('lines that leave damping out are called inconsistent only on a model that has some', () => {
  const undamped = typed('v1 = v + dt*a', 'u1 = u + dt*v1', 'a1 = M \\ (f(t + dt) - r(u1))');
  expect(verdictOf('two-masses', undamped).tone).toBe('stable');
  expect(verdictOf('half-sine', undamped).sentence).toMatch(/^Not consistent/);
});

it('no remedy throws typed lines away', () => {
  const euler = { scheme: 'forward-euler' };
  expect(verdictOf('two-masses', euler).remedy.method.scheme).toBe('newmark');
  expect(verdictOf('two-masses', copyOf(euler))).toMatchObject({ tone: 'unstable', remedy: undefined });
});

it('a copy that a nonlinear model refuses is mended by its remedy', () => {
  const { tone, remedy } = verdictOf('elastoplastic', copyOf({ scheme: 'hht', alpha: -0.1 }));
  expect([tone, verdictOf('elastoplastic', remedy.method).tone]).toEqual(['refused', 'stable']);
});

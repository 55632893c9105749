import { expect, it } from 'vitest';
import { AVERAGE, EXACT, solve } from '../../tests/fixtures/helpers';

it('free decay keeps what the closed forms say', () => {
  const [omega, step] = [10 * Math.PI, 0.02];
  const decay = (method, dampingRatio?) =>
    solve({ methods: [method], analysis: { kind: 'decay', step, dampingRatio } }).kept[0];
  expect(decay(AVERAGE)).toBeCloseTo(1, 10);
  expect(decay(EXACT, 0.01)).toBeCloseTo(Math.exp(-0.01 * omega * 2), 10);
  // Backward Euler multiplies the amplitude by 1/√(1 + Ω²) in each of its 100 steps.
  expect(decay({ scheme: 'backward-euler' }) / (1 + (omega * step) ** 2) ** -50).toBeCloseTo(1, 8);
});

it('Wilson’s method joins the others, and overshoots in proportion to Ω²', () => {
  const firstStep = (step) => {
    const { methods, runs } = solve({
      methods: [AVERAGE],
      analysis: { kind: 'overshoot', step, from: 'displacement' },
    });
    expect(methods.map(({ scheme }) => scheme)).toEqual(['newmark', 'wilson', 'hht']);
    expect(Math.max(...runs[0].dofs.m.u.map(Math.abs))).toBeCloseTo(1, 9);
    return runs[1].dofs.m.u[1];
  };
  expect(firstStep(1000) / firstStep(100)).toBeCloseTo(100, 1);
});

it('both methods of the converter have the ρ∞ that is asked for', () => {
  const radii = (rhoInfinity) =>
    solve({ analysis: { kind: 'converter', rhoInfinity } }).runs.map((run) => run.rhoInfinity);
  expect([radii(0.7), radii(0.2)]).toEqual([[0.7, 0.7], [0.2]]);
});

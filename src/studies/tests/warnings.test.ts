import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../catalogue/examples';
import { cantilever, peakOf, steel } from './fixtures/frames';
import { AVERAGE, check, expectSeries, oneMass, solve } from './fixtures/helpers';
import { frameScenarios, networkScenarios, PULSE } from './fixtures/random-scenarios';

/** The warnings of the command line, which must be those of the page too. */
function warningsOf(scenario) {
  const { warnings } = solve(scenario);
  expect(solve(scenario, { withDetail: true }).warnings).toEqual(warnings);
  return warnings;
}

it('the page and the command line get the same warnings from every analysis of a structure', () => {
  const analyses = fc.constantFrom(
    { kind: 'response' },
    { kind: 'modes', count: 40 },
    { kind: 'critical-step' },
    { kind: 'frequency-response', frequencies: [1] },
    { kind: 'spectrum-analysis', modes: 1 },
    { kind: 'static-path', control: 'load', steps: 3 },
  );
  let warned = 0;
  const property = fc.property(
    fc.oneof(networkScenarios(), frameScenarios()),
    analyses,
    (scenario, analysis) => {
      const methods = [{ scheme: 'newmark', beta: 0.01, gamma: 0.5 }];
      const time = { step: 0.05, duration: 0.2 };
      warned += warningsOf({ ...scenario, time, methods, ground: { history: PULSE }, analysis }).length;
    },
  );
  check(property, 12);
  expect(warned).toBeGreaterThan(10);
});

describe('energy that a method makes', () => {
  const dropped = (method, step) => ({
    model: {
      kind: 'frame',
      nodes: [{ id: 'B', x: 0, y: 1, mass: 1 }],
      sections: [steel()],
      members: [],
      selfWeight: 'sudden',
      contacts: [{ node: 'B', with: { kind: 'line', x: 0, y: 0, angle: 0 } }],
    },
    time: { step, duration: 3 },
    methods: [method],
    watch: ['B.y'],
  });

  it('is named with its cause and a remedy that works', () => {
    const scenario = dropped(AVERAGE, 0.01);
    const rise = Math.max(...solve(scenario).runs[0].dofs['B.y'].u);
    const [warning, ...others] = warningsOf(scenario);
    expect(others).toEqual([]);
    expect(warning).toMatch(/^Method 1. The method makes energy.*contact/);
    // It was given the energy of a fall of 1 m.
    expect(Number(/([\d.]+) times/.exec(warning)[1]) / rise).toBeCloseTo(1, 0);
    const { remedy, isDoubtful } = solve(scenario, { withDetail: true }).detail.methods[0].verdict;
    expect(isDoubtful).toBe(true);
    expect(solve(dropped(remedy.method, 0.01)).warnings).toEqual([]);
  });

  it('has its opposite, where a method that damps swallows a bounce', () => {
    const { runs, warnings } = solve(dropped({ scheme: 'backward-euler' }, 0.01));
    expect(runs[0].dofs['B.y'].u.at(-1)).toBeCloseTo(-1, 3);
    expect(warnings).toEqual([expect.stringMatching(/takes away 100 % of the energy/)]);
  });

  it('is found in the overshoot of a linear run too', () => {
    const released = (method) => ({
      model: oneMass(1, 1e4),
      initial: { displacement: { m: 1 } },
      time: { step: 0.1, duration: 3 },
      methods: [method],
    });
    expect(warningsOf(released({ scheme: 'wilson', theta: 1.4 }))).toEqual([
      expect.stringMatching(/makes energy.*overshoots/),
    ]);
    expect(warningsOf(released(AVERAGE))).toEqual([]);
  });

  it('is not found in a settled structure that stands still', () => {
    const model = cantilever(
      { x: 3, y: 1, mass: 500 },
      { density: 7850, geometry: 'large', selfWeight: 'settled' },
    );
    const warnings = warningsOf({ model, time: { step: 0.01, duration: 0.3 }, methods: [AVERAGE] });
    expect(warnings).toEqual([expect.stringMatching(/^Nothing moves/)]);
  });
});

describe('where full Newton cycles', () => {
  // The iterates of the massless node jump between yielding one way and the other.
  const scenario = (iteration, method = AVERAGE) => ({
    model: {
      kind: 'springs',
      masses: [
        { id: 'a', mass: 0 },
        { id: 'b', mass: 1 },
      ],
      links: [
        {
          from: 'ground',
          to: 'a',
          stiffness: 1e4,
          law: { kind: 'bilinear', yieldForce: 1, hardening: 1e-3 },
        },
        { from: 'a', to: 'b', stiffness: 100 },
      ],
    },
    initial: { velocity: { b: 1 } },
    time: { step: 0.05, duration: 2 },
    methods: [{ ...method, iteration: { bisections: 0, ...iteration } }],
  });

  it.each([AVERAGE, { scheme: 'houbolt' }])('%j falls back on a line search, and says so', (method) => {
    expect(warningsOf(scenario({}, method))).toEqual([
      expect.stringMatching(/no equilibrium in the step from.*line search/),
    ]);
    const [fallen, searched] = [{}, { lineSearch: true }].map(
      (iteration) => solve(scenario(iteration, method)).runs[0],
    );
    expect(fallen.status).toBe('ok');
    expectSeries(fallen.dofs.b.u, searched.dofs.b.u, 1e-8);
  });

  it('it fails if the line search is switched off', () => {
    expect(solve(scenario({ lineSearch: false })).runs[0].status).toBe('not-converged');
  });
});

describe('in the spectra', () => {
  const model = cantilever({ x: 0, y: 3, mass: 1000 });
  const supportMotions = [{ at: 'A.x', history: PULSE }];
  const loads = [{ at: 'B.x', scale: 1 }];
  const analysis = { kind: 'frequency-response', frequencies: [1] };

  it('an excitation that is left out is named', () => {
    expect(warningsOf({ model, loads, analysis })).toEqual([]);
    expect(warningsOf({ model, loads, supportMotions, analysis })).toEqual([
      expect.stringMatching(/support motions are left out/),
    ]);
    expect(warningsOf({ model, loads, ground: { history: PULSE }, analysis })).toEqual([
      expect.stringMatching(/loads alone/),
    ]);
    expect(() => solve({ model, supportMotions, analysis })).toThrow(
      /does not take the motions of single supports/,
    );
    expect(
      warningsOf({
        model,
        supportMotions,
        ground: { history: PULSE },
        analysis: { kind: 'spectrum-analysis' },
      }),
    ).toEqual([expect.stringMatching(/support motions are left out/)]);
  });

  it('a design spectrum that is doubled for want of damping says so', () => {
    const designSpectrum = { periods: [0.01, 10], curves: [{ dampingRatio: 0.05, values: [1, 1] }] };
    const scenario = { model, designSpectrum, analysis: { kind: 'spectrum-analysis' } };
    expect(warningsOf(scenario)).toEqual([
      expect.stringMatching(/no damping.*for 5 %, is multiplied by 2\./),
    ]);
    expect(warningsOf({ ...scenario, damping: { kind: 'modal', ratio: 0.05 } })).toEqual([]);
  });
});

describe('the time history of a spectrum analysis', () => {
  const kick = (end) => ({
    history: {
      kind: 'table',
      points: [
        [0, 0],
        [0.01, 0],
        [0.02, 1],
        [0.03, 0],
        [end, 0],
      ],
    },
  });
  const analysis = { kind: 'spectrum-analysis', timeHistory: true };
  const damping = { kind: 'modal', ratio: 0.05 };

  it('of one mode has the spectral displacement, however long the record', () => {
    const { peaks, timeHistory } = solve({
      model: oneMass(1, (40 * Math.PI) ** 2),
      damping,
      ground: kick(312),
      analysis,
    });
    expect(timeHistory.dofs.m / peaks.abs.dofs.m).toBeCloseTo(1, 3);
  });

  it('of several modes has the peaks of the exact response', () => {
    const { model } = EXAMPLES.find(({ id }) => id === 'shear-building').scenario;
    const scenario = { model, damping, ground: kick(100) };
    const { timeHistory, warnings } = solve({ ...scenario, analysis });
    const [{ dofs }] = solve({
      ...scenario,
      time: { step: 2e-4, duration: 2 },
      methods: [{ scheme: 'exact' }],
    }).runs;
    for (const [name, { u }] of Object.entries(dofs))
      expect(timeHistory.dofs[name] / peakOf(u)).toBeCloseTo(1, 3);
    expect(warnings).toEqual([]);
  });
});

it.each([
  [{ kind: 'modes' }, ({ modes }) => modes[0].shape],
  [{ kind: 'static-path', control: 'load' }, ({ dofs }) => dofs],
  [{ kind: 'relaxation' }, ({ dofs }) => dofs],
  [{ kind: 'frequency-response', frequencies: [1] }, ({ dofs }) => dofs],
  [{ kind: 'spectrum-analysis' }, ({ peaks }) => peaks.cqc.dofs],
])('without watch, %j reports every DOF of a small model', (analysis, dofsOf) => {
  const model = cantilever({ x: 0, y: 3, mass: 1000 });
  const result = solve({ model, loads: [{ at: 'B.x', scale: 1 }], ground: { history: PULSE }, analysis });
  expect(Object.keys(dofsOf(result)).sort()).toEqual(['B.rz', 'B.x', 'B.y']);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SCHEME_IDS, SCHEMES } from '../../../engine/integrators/registry';
import { maxAbs } from '../../../math/linalg/vector';
import { createInternalForce } from '../../../engine/nonlinear/internal-force';
import { EXAMPLES } from '../../../catalogue/examples';
import { AVERAGE, check, expectSeries, networks, oneMass, solve } from '../../tests/fixtures/helpers';
import { buildStructure } from '../../../model/structure';

const example = (id) => EXAMPLES.find((each) => each.id === id).scenario;
const withLaw = (model, law) => ({ ...model, links: model.links.map((link) => ({ ...link, law })) });
const iterating = (iteration, method = AVERAGE) => ({ ...method, iteration });
const HHT = { scheme: 'hht', alpha: -0.2 };
const KINDS = ['newton', 'modified-newton', 'initial-stiffness', 'bfgs'];
const DIRECT = SCHEME_IDS.filter((id) => !SCHEMES[id].isExact && !SCHEMES[id].whyLinearOnly).map(
  (scheme) => ({
    scheme,
    ...SCHEMES[scheme].presets[0].values,
  }),
);
const NEVER_YIELDS = { kind: 'bilinear', yieldForce: 1e9 };
const ENERGY = { kind: 'response', energy: true };

const pushed = (model, methods) => ({
  model,
  methods,
  loads: [{ at: 'm0', scale: 5, history: { kind: 'sine', frequency: 0.9, phase: 0.4 } }],
  initial: { displacement: { m1: 0.05 }, velocity: { m0: -0.3 } },
  time: { step: 0.01, duration: 0.6 },
  watch: ['m1'],
  analysis: { kind: 'response', energy: true, reactions: true },
});

function expectSameRuns(actual, expected) {
  actual.runs.forEach((run, i) => {
    for (const key of ['u', 'v', 'a']) expectSeries(run.dofs.m1[key], expected.runs[i].dofs.m1[key], 1e-8);
    expectSeries(run.energy.strain, expected.runs[i].energy.strain, 1e-8);
    expectSeries(run.reactions.ground, expected.runs[i].reactions.ground, 1e-8);
  });
}

describe('on a model that stays linear', () => {
  it('every direct method gives its linear result', () => {
    const property = fc.property(networks, (network) => {
      const model = {
        ...network,
        links: network.links.map((link, i) => ({ ...link, explicit: i % 2 === 0 })),
      };
      expectSameRuns(solve(pushed(withLaw(model, NEVER_YIELDS), DIRECT)), solve(pushed(model, DIRECT)));
    });
    check(property, 4);
  });

  it('operator splitting equals the implicit method, for Newmark and HHT', () => {
    const methods = [AVERAGE, { scheme: 'newmark', beta: 0.3025, gamma: 0.6 }, HHT];
    const split = methods.map((method) => iterating({ kind: 'operator-splitting' }, method));
    const property = fc.property(networks, (model) => {
      const result = solve(pushed(withLaw(model, NEVER_YIELDS), split));
      expectSameRuns(result, solve(pushed(model, methods)));
      for (const { effort } of result.runs) expect(maxAbs(effort.residual)).toBeLessThan(1e-12);
    });
    check(property, 10);
  });
});

describe('the Duffing oscillator', () => {
  const duffing = example('duffing');
  // Its period is 4 K(m)/ω, with ω² = k + cA² and m = cA²/2ω². K comes from the arithmetic–geometric mean.
  let [a, b] = [1, Math.sqrt(1 - 0.4)];
  for (let i = 0; i < 8; i++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  const quarter = Math.PI / (2 * a) / Math.sqrt(50);
  const ORDERS = { 'forward-euler': 1, 'backward-euler': 1, 'kr-alpha': 1, rk4: 4 };

  it.each(DIRECT)('reaches zero after a quarter of its period, at the order of $scheme', (method) => {
    const [coarse, fine] = [100, 200].map((steps) => {
      const time = { step: quarter / steps, duration: quarter };
      return solve({ ...duffing, time, methods: [iterating({ tolerance: 1e-13 }, method)] }).runs[0].dofs.m.u[
        steps
      ];
    });
    expect(Math.log2(Math.abs(coarse / fine))).toBeCloseTo(ORDERS[method.scheme] ?? 2, 0);
  });

  it('has a reference that is within its claim of that', () => {
    const { reference } = solve(duffing, { withDetail: true }).detail;
    expect(reference.fineStep.isConverged).toBe(true);
    const { time, dofs } = reference.run;
    const k = Math.round((9 * quarter) / time[1]);
    expect(Math.abs(dofs.m.u[k] - dofs.m.v[k] * (time[k] - 9 * quarter))).toBeLessThan(2e-3);
  });

  it('shows Newton’s quadratic rate, and a linear one for the initial stiffness', () => {
    const time = { step: 0.2, duration: 1 };
    const { runs, target } = solve({ ...duffing, time, analysis: { kind: 'iterations', step: 2 } });
    const orderOf = ({ residuals }) => {
      const [r0, r1, r2] = residuals.filter((residual) => residual > 1e-11).slice(-3);
      return Math.log(r2 / r1) / Math.log(r1 / r0);
    };
    expect(orderOf(runs[0])).toBeCloseTo(2, 0);
    expect(orderOf(runs[2])).toBeCloseTo(1, 2);
    for (const { force } of runs) expect(force.at(-1) / target).toBeCloseTo(1, 7);
  });

  const effortWith = (iteration) => {
    const [run] = solve({
      ...duffing,
      time: { step: 0.1, duration: 2 },
      methods: [iterating(iteration)],
    }).runs;
    expect(run.status).toBe('ok');
    const sum = (series) => series.reduce((a, b) => a + b);
    return {
      u: run.dofs.m.u,
      iterations: sum(run.effort.iterations),
      factorisations: sum(run.effort.factorisations),
    };
  };

  it.each([
    { lineSearch: true },
    { relaxation: 1.2 },
    { predictor: true },
    { autoUpdate: true, maxIterations: 8 },
    { norms: ['displacement'] },
    { norms: ['energy'], tolerance: 1e-14 },
  ])('comes to the same answer by another road with %j', (options) => {
    const plain = effortWith({ kind: 'initial-stiffness' });
    const varied = effortWith({ kind: 'initial-stiffness', ...options });
    expectSeries(varied.u, effortWith({}).u, options.tolerance ? 1e-5 : 1e-7);
    expect(varied.iterations).not.toBe(plain.iterations);
    expect(plain.factorisations).toBe(1);
  });
});

it.each(KINDS)('%s gives Chopra’s table for the elastoplastic oscillator', (kind) => {
  const { u } = solve({ ...example('elastoplastic'), methods: [iterating({ kind })] }).runs[0].dofs.m;
  [0.0437, 0.2326, 0.6121, 1.1143, 1.6214, 1.9891, 2.0951, 1.924, 1.5602].forEach((value, i) =>
    expect(Math.abs(u[i + 1] - value)).toBeLessThan(3e-4),
  );
});

describe('what is rejected leaves no trace', () => {
  it('in a material, after a trial', () => {
    const structure = buildStructure(withLaw(oneMass(1, 10), { kind: 'bouc-wen', yieldForce: 1 }));
    const [plain, disturbed] = [[], [5, -7]].map((trials) => {
      const internal = createInternalForce(structure);
      for (const u of [0.3, -0.1, 0.05]) {
        for (const trial of [...trials, u]) internal.trial(Float64Array.of(trial));
        internal.commit();
      }
      return [...internal.materialState, ...internal.force];
    });
    expect(disturbed).toEqual(plain);
  });

  it.each([AVERAGE, HHT, { scheme: 'bathe' }])('in a run of $scheme, after a step is halved', (method) => {
    const base = {
      model: withLaw(oneMass(1, 400), { kind: 'bilinear', yieldForce: 10, hardening: 0.05 }),
      initial: { velocity: { m: 3 } },
      analysis: ENERGY,
    };
    const iteration = {
      kind: 'initial-stiffness',
      maxIterations: method.scheme === 'bathe' ? 9 : 14,
      growth: false,
    };
    const [halved] = solve({
      ...base,
      time: { step: 0.2, duration: 1.2 },
      methods: [iterating(iteration, method)],
    }).runs;
    const parts = halved.effort.substeps[1];
    expect(parts).toBeGreaterThan(1);
    expect(new Set(halved.effort.substeps.subarray(1))).toEqual(new Set([parts]));
    const [fine] = solve({ ...base, time: { step: 0.2 / parts, duration: 1.2 }, methods: [method] }).runs;
    const sampled = (series) => series.filter((_, k) => k % parts === 0);
    expectSeries(halved.dofs.m.u, sampled(fine.dofs.m.u), 1e-7);
    expectSeries(halved.energy.hysteretic, sampled(fine.energy.hysteretic), 1e-7);
  });
});

it('a step that does not converge keeps the results before it, and says when, why and what to try', () => {
  const methods = [iterating({ kind: 'initial-stiffness', maxIterations: 3, bisections: 0 })];
  const { runs, warnings } = solve({ ...example('elastoplastic'), methods });
  expect(runs[0]).toMatchObject({ status: 'not-converged', failure: 'exhausted' });
  expectSeries(runs[0].dofs.m.u, [0, 0.0437, 0.2326, 0.6121], 2e-4);
  expect(warnings[0]).toMatch(/t = 0.3 s.*after 3 iterations.*Use full Newton/);
});

it('a halved step grows back', () => {
  const methods = [iterating({ kind: 'initial-stiffness', maxIterations: 8 })];
  const { substeps } = solve({ ...example('elastoplastic'), methods }).runs[0].effort;
  expect(maxAbs(substeps)).toBeGreaterThan(1);
  expect(substeps.at(-1)).toBe(1);
});

describe('the energy balance', () => {
  it.each([
    { kind: 'bilinear', yieldForce: 2, hardening: 0.1 },
    { kind: 'bouc-wen', yieldForce: 2, hardening: 0.1 },
    { kind: 'friction', slipForce: 2 },
  ])('closes as the step shrinks, with a $kind law', (law) => {
    const model = withLaw(oneMass(1, 100, 0.3), law);
    const loads = [{ at: 'm', scale: 4, history: { kind: 'sine', frequency: 1 } }];
    const { energy } = solve({
      model,
      loads,
      time: { step: 1e-3, duration: 3 },
      methods: [AVERAGE],
      analysis: ENERGY,
    }).runs[0];
    expect(energy.hysteretic.at(-1) / energy.input.at(-1)).toBeGreaterThan(0.5);
    expect(maxAbs(energy.algorithmic) / energy.input.at(-1)).toBeLessThan(1e-4);
  });

  it('shows the trapezoidal rule gaining on a stiff pendulum, and Bathe’s method not', () => {
    const [trapezoidal, bathe] = solve({ ...example('stiff-pendulum'), analysis: ENERGY }).runs;
    const drop = 10 * 9.80665 * 3;
    expect(Math.min(...trapezoidal.energy.algorithmic)).toBeLessThan(-drop);
    expect(maxAbs(bathe.energy.algorithmic)).toBeLessThan(0.1 * drop);
  });
});

it('a massless DOF between two springs follows their series law', () => {
  const law = { kind: 'bilinear', yieldForce: 1 };
  const common = {
    initial: { velocity: { m: 1 } },
    time: { step: 0.02, duration: 3 },
    watch: ['m'],
    methods: [AVERAGE, { scheme: 'newmark', beta: 1 / 6, gamma: 1 / 2 }],
  };
  const model = {
    kind: 'springs',
    masses: [
      { id: 'p', mass: 0 },
      { id: 'm', mass: 1 },
    ],
    links: [
      { from: 'ground', to: 'p', stiffness: 60, law },
      { from: 'p', to: 'm', stiffness: 30 },
    ],
  };
  const single = solve({ ...common, model: withLaw(oneMass(1, 20), law) }).runs;
  solve({ ...common, model }).runs.forEach((run, i) => expectSeries(run.dofs.m.u, single[i].dofs.m.u, 1e-7));
});

it('refuses what needs superposition', () => {
  const scenario = example('duffing');
  expect(() => solve({ ...scenario, methods: [{ scheme: 'exact' }] })).toThrow(/linear model only/);
  const methods = [iterating({ kind: 'operator-splitting' }, { scheme: 'bathe' })];
  expect(() => solve({ ...scenario, methods })).toThrow(/Newmark and HHT/);
  expect(solve({ ...scenario, analysis: { kind: 'modes' } }).warnings[0]).toMatch(/linearised/);
});

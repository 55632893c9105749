import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { sumOf } from '../../../math/lists';
import { maxAbs } from '../../../math/linalg/vector';
import { isNonlinear } from '../../../scenario/model';
import { CLAMP, frame, PIN, ROLLER } from '../../tests/fixtures/frames';
import { AVERAGE, between, check, expectSeries, oneMass, solve } from '../../tests/fixtures/helpers';
import { frameScenarios } from '../../tests/fixtures/random-scenarios';

const example = (id) => EXAMPLES.find((each) => each.id === id).scenario;
const CONSERVING = { scheme: 'energy-momentum', iteration: { tolerance: 1e-12 } };
const LARGE = { geometry: 'large' };
const HEAVY = { ...LARGE, selfWeight: 'sudden' };

function run(scenario, method = CONSERVING) {
  const analysis = { kind: 'response', energy: true, reactions: true };
  return solve({ ...scenario, methods: [method], analysis }).runs[0];
}

/** The most energy that the method has made or lost, as a share of the input. */
function imbalance({ status, energy }) {
  expect(status).toBe('ok');
  return maxAbs(energy.algorithmic) / maxAbs(energy.input);
}

const drift = (series) => maxAbs(series.map((value) => value / series[0] - 1));

/** Of a frame with all its mass at the nodes, about the origin. */
const angularMomentum = ({ nodes }, { time, dofs }) =>
  time.map((_, k) =>
    sumOf(nodes, ({ id, x, y, mass }) => {
      const [along, up] = [dofs[`${id}.x`], dofs[`${id}.y`]];
      return mass ? mass * ((x + along.u[k]) * up.v[k] - (y + up.u[k]) * along.v[k]) : 0;
    }),
  );

describe('a whirling mass', () => {
  const whirling = { ...example('whirling-mass'), time: { step: 0.05, duration: 30 }, watch: ['B.x', 'B.y'] };
  const withBar = (own) => ({
    ...whirling,
    model: { ...whirling.model, members: [{ ...whirling.model.members[0], ...own }] },
  });

  it.each([
    {},
    { strain: 'green' },
    { strain: 'logarithmic' },
    { law: { kind: 'cubic', coefficient: 1e8 } },
    { law: { kind: 'tension-only', slack: 0.1 } },
  ])('keeps its energy and its angular momentum on the bar %o', (own) => {
    const result = run(withBar(own));
    expect(imbalance(result)).toBeLessThan(1e-10);
    expect(drift(angularMomentum(whirling.model, result))).toBeLessThan(1e-10);
  });

  it('loses both under average acceleration', () => {
    const result = run(whirling, AVERAGE);
    expect(imbalance(result)).toBeCloseTo(0.1, 1);
    expect(drift(angularMomentum(whirling.model, result))).toBeCloseTo(0.054, 2);
  });

  it.each(['newton', 'modified-newton', 'initial-stiffness', 'bfgs'])(
    'gets the same motion from %s',
    (kind) => {
      const slow = { ...whirling, time: { step: 0.005, duration: 0.5 } };
      const result = run(slow, { ...CONSERVING, iteration: { kind } });
      expect(imbalance(result)).toBeLessThan(1e-7);
      expectSeries(result.dofs['B.y'].u, run(slow).dofs['B.y'].u, 1e-7);
    },
  );

  it('keeps both through halved steps', () => {
    const result = run(whirling, { ...CONSERVING, iteration: { tolerance: 1e-12, maxIterations: 3 } });
    expect(maxAbs(result.effort.substeps)).toBeGreaterThan(1);
    expect(imbalance(result)).toBeLessThan(1e-10);
    expect(drift(angularMomentum(whirling.model, result))).toBeLessThan(1e-10);
  });

  it('has the centripetal acceleration v²/l on its circle, at nine steps a turn', () => {
    // k (l − 1) = v²/l
    const length = 1.01;
    const speed = Math.sqrt(1e4 * 0.01 * length);
    const initial = { displacement: { 'B.x': 0.01 }, velocity: { 'B.y': speed } };
    const { model, time } = { ...whirling, time: { step: 0.07, duration: 7 } };
    const { 'B.x': x, 'B.y': y } = run({ model, initial, time, watch: whirling.watch }).dofs;
    expectSeries(
      x.a,
      x.u.map((u) => -(1 + u) * (speed / length) ** 2),
      1e-9,
    );
    expectSeries(
      y.a,
      y.u.map((u) => -u * (speed / length) ** 2),
      1e-9,
    );
  });

  it('is calmed by a damper that turns with it, which leaves its angular momentum alone', () => {
    const result = run({ ...whirling, damping: { kind: 'rayleigh', stiffness: 0.01 } });
    const { damping, strain } = result.energy;
    expect(imbalance(result)).toBeLessThan(1e-10);
    expect(drift(angularMomentum(whirling.model, result))).toBeLessThan(1e-10);
    expect(damping.every((sum, k) => k === 0 || sum >= damping[k - 1] - 1e-12)).toBe(true);
    expect(drift(strain.slice(-50))).toBeLessThan(1e-8);
    // Steady again, the cord carries m v²/l, with l v = 7.
    const [x, y] = [1 + result.dofs['B.x'].u.at(-1), result.dofs['B.y'].u.at(-1)];
    const reaction = Math.hypot(...Object.values(result.reactions).map((series) => series.at(-1)));
    expect(reaction).toBeCloseTo(49 / Math.hypot(x, y) ** 3, 6);
  });
});

describe('a beam', () => {
  const flying = (section) =>
    frame(
      {
        A: [0, 0, [], { mass: 1 }],
        B: [1, 0.2, [], { mass: 2 }],
        C: [2, 0, [], { mass: 1 }],
        D: [2, 1, [], { mass: 3 }],
      },
      { 'A-B': { divisions: 1 }, 'B-C': { divisions: 1 }, 'C-D': { divisions: 1 } },
      { E: 1e7, A: 1e-2, I: 1e-5, density: 0, ...section },
      LARGE,
    );
  const watch = [...'ABCD'].flatMap((id) => [`${id}.x`, `${id}.y`]);

  it('that tumbles freely keeps its energy and both momenta, whether it shears or not', () => {
    const property = fc.property(between(2, 8), between(0.02, 0.1), fc.boolean(), (speed, step, shears) => {
      const model = flying(shears ? { G: 4e6, shearArea: 1e-3 } : {});
      const initial = { velocity: { 'A.y': -speed, 'C.y': speed, 'D.x': -speed } };
      const result = run({ model, initial, time: { step, duration: 100 * step }, watch });
      const momentum = result.time.map((_, k) =>
        sumOf(model.nodes, ({ id, mass }) => mass * result.dofs[`${id}.x`].v[k]),
      );
      expect(imbalance(result)).toBeLessThan(1e-9);
      expect(drift(angularMomentum(model, result))).toBeLessThan(1e-9);
      expect(drift(momentum)).toBeLessThan(1e-9);
    });
    check(property, 6);
  });

  it('converges at second order to the motion of Bathe’s method', () => {
    const scenario = { model: flying({ A: 1e-4 }), initial: { velocity: { 'A.y': -3, 'D.x': -3 } }, watch };
    const end = (steps, method) =>
      run({ ...scenario, time: { step: 1 / steps, duration: 1 } }, method).dofs['A.y'].u.at(-1);
    const [coarse, middle, fine] = [800, 1600, 3200].map((steps) => end(steps));
    expect(Math.log2((coarse - middle) / (middle - fine))).toBeCloseTo(2, 1);
    expect(fine).toBeCloseTo(end(3200, { scheme: 'bathe' }), 5);
  });

  const swinging = example('swinging-beam');

  it.each(['lumped', 'consistent'])(
    'with %s mass swings under its weight where average acceleration fails',
    (massMatrix) => {
      const scenario = { ...swinging, model: { ...swinging.model, massMatrix } };
      // The iteration ends at the round-off of the strip's axial stiffness.
      expect(imbalance(run(scenario))).toBeLessThan(1e-8);
      expect(Math.min(...run(scenario, AVERAGE).energy.algorithmic)).toBeLessThan(-100);
    },
  );

  it('with stiff dampers that turn has the acceleration of a finer run', () => {
    const damped = { ...swinging, damping: { kind: 'rayleigh', stiffness: 0.02 } };
    const at = (step, method) => run({ ...damped, time: { step, duration: 0.7 } }, method);
    const [coarse, fine] = [at(0.01), at(0.002, { scheme: 'bathe' })];
    expect(imbalance(coarse)).toBeLessThan(1e-9);
    expectSeries(
      coarse.dofs['B.y'].a,
      fine.dofs['B.y'].a.filter((_, k) => k % 5 === 0),
      0.15,
    );
  });

  it('that has settled under its weight keeps the energy of a blow', () => {
    const model = frame(
      { A: [0, 0, CLAMP], B: [3, 0] },
      { 'A-B': { divisions: 4 } },
      { A: 1e-3, I: 2e-8 },
      { ...LARGE, selfWeight: 'settled' },
    );
    const scenario = { model, initial: { velocity: { 'B.y': 8 } }, time: { step: 0.02, duration: 2 } };
    expect(imbalance(run(scenario))).toBeLessThan(1e-8);
  });
});

it.each([
  { kind: 'cubic', coefficient: 400 },
  { kind: 'gap', gap: 0.1 },
  { kind: 'bilinear', yieldForce: 10, hardening: 0.1 },
  { kind: 'bouc-wen', yieldForce: 10 },
  { kind: 'clough', yieldForce: 10, backbone: [[3, 1.2]], degradation: 0.3 },
  { kind: 'friction', slipForce: 10 },
])('the energy balance closes at six steps a period with the law %o', (law) => {
  const model = {
    ...oneMass(1, 10, 0.1),
    links: [...oneMass(1, 10, 0.1).links, { from: 'ground', to: 'm', stiffness: 100, law }],
  };
  const loads = [{ at: 'm', scale: 20, history: { kind: 'sine', frequency: 0.8 } }];
  const result = run({ model, loads, time: { step: 0.1, duration: 10 } });
  expect(maxAbs(result.effort.substeps)).toBe(1);
  expect(imbalance(result)).toBeLessThan(1e-10);
});

describe('a frame with plastic hinges', () => {
  const hinged = { plasticHinges: { at: ['from', 'to'], law: { kind: 'bilinear', yieldForce: 1e5 } } };
  const nodes = {
    A: [0, 0, CLAMP],
    B: [0, 3, [], { mass: 1e4 }],
    C: [5, 3, [], { mass: 1e4 }],
    D: [5, 0, CLAMP],
  };
  const shaken = (massMatrix, step) => ({
    model: frame(nodes, { 'A-B': hinged, 'B-C': {}, 'D-C': hinged }, {}, { massMatrix }),
    ground: { scale: 0.8, history: { kind: 'sine', frequency: 2 } },
    time: { step, duration: 1 },
    watch: ['B.x'],
    quantities: ['A-B.M@0', 'B-C.M@0'],
  });

  it('closes its energy balance if every DOF has mass', () => {
    const result = run(shaken('consistent', 0.002));
    expect(result.energy.hysteretic.at(-1)).toBeGreaterThan(result.energy.input.at(-1) / 2);
    expect(imbalance(result)).toBeLessThan(1e-10);
  });

  it('keeps massless rotations in equilibrium, so that no moment passes the plastic one, and makes no energy', () => {
    const result = run(shaken('lumped', 0.01));
    for (const moments of Object.values(result.quantities)) expect(maxAbs(moments) / 1e5).toBeCloseTo(1, 8);
    expect(Math.min(...result.energy.algorithmic)).toBeGreaterThan(-1e-6);
    expect(imbalance(result)).toBeLessThan(5e-3);
    expectSeries(result.dofs['B.x'].u, run(shaken('lumped', 0.01), AVERAGE).dofs['B.x'].u, 0.02);
  });
});

describe('contact that lasts about one step', () => {
  const time = { step: 0.01, duration: 1.5 };

  it.each([{}, { smoothing: 1e-3 }, { friction: 0.3 }, { kind: 'welded' }])(
    'with a floor closes the balance: %o',
    (law) => {
      const floor = { kind: 'line', x: 0, y: 0, angle: 0 };
      const contacts = ['A', 'B'].map((node) => ({ node, with: floor, penalty: 1e5, ...law }));
      const nodes = { A: [0, 0.3, [], { mass: 1 }], B: [0.5, 0.5, [], { mass: 1 }] };
      const model = frame(
        nodes,
        { 'A-B': { type: 'truss' } },
        { E: 1e8, density: 0 },
        { ...HEAVY, contacts },
      );
      const scenario = { model, initial: { velocity: { 'A.x': 1, 'B.x': 1 } }, time };
      expect(imbalance(run(scenario))).toBeLessThan(1e-9);
      expect(imbalance(run(scenario, AVERAGE))).toBeGreaterThan(0.1);
    },
  );

  it('with a beam that bends conserves energy', () => {
    const contacts = [{ node: 'P', with: { kind: 'member', from: 'A', to: 'B' }, penalty: 1e5 }];
    const nodes = { A: [0, 0, CLAMP], B: [3, 0, ROLLER], P: [1.3, 0.3, [], { mass: 10 }] };
    const model = frame(nodes, { 'A-B': { divisions: 4 } }, { A: 1e-3, I: 2e-8 }, { ...HEAVY, contacts });
    const result = run({ model, time, watch: ['P.y'] });
    expect(Math.min(...result.dofs['P.y'].u)).toBeGreaterThan(-0.4);
    expect(imbalance(result)).toBeLessThan(1e-9);
  });
});

it('a moving pivot does just the work that a pendulum takes up', () => {
  const model = frame(
    { A: [0, 0, PIN], B: [0, -1, [], { mass: 1 }] },
    { 'A-B': { type: 'truss' } },
    { E: 1e7, density: 0 },
    HEAVY,
  );
  const history = { kind: 'formula', expression: 'sin(1.5*t)^2' };
  const supportMotions = [{ at: 'A.x', quantity: 'displacement', scale: 0.4, history }];
  const at = (step, method) =>
    run({ model, supportMotions, time: { step, duration: 3 }, watch: ['B.x'] }, method);
  const [coarse, fine] = [at(0.02), at(0.002, { scheme: 'bathe' })];
  expect(imbalance(coarse)).toBeLessThan(1e-9);
  expectSeries(
    coarse.dofs['B.x'].u,
    fine.dofs['B.x'].u.filter((_, k) => k % 10 === 0),
    5e-3,
  );
});

it('makes no energy in a random nonlinear frame', () => {
  const property = fc.property(frameScenarios(), (scenario) => {
    fc.pre(isNonlinear(scenario.model));
    // The balance knows the work of a constant load exactly, even where a step is halved.
    const loads = scenario.loads.map((load) => ({ ...load, history: { kind: 'constant' } }));
    const { status, energy } = run({ ...scenario, loads });
    expect(status).toBe('ok');
    expect(-Math.min(...energy.algorithmic) / maxAbs(energy.input)).toBeLessThan(1e-8);
  });
  check(property, 10);
});

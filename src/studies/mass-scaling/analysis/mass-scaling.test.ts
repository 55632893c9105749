import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { convertUnits } from '../../../scenario/conversion/convert-units';
import {
  AVERAGE,
  between,
  check,
  expectSeries,
  networks,
  oneMass,
  solve,
} from '../../tests/fixtures/helpers';

const CENTRAL = { scheme: 'central-difference' };
const PULSE = { kind: 'half-sine', duration: 3 };

const example = (id) => EXAMPLES.find((each) => each.id === id).scenario;
const BAR = example('mass-scaling');

const scale = (scenario, targetStep, scaling = 'conventional') =>
  solve({ ...scenario, analysis: { kind: 'mass-scaling', targetStep, scaling } });

const lossOf = ({ modes }, mode) => 1 - modes[mode - 1].scaledOmega / modes[mode - 1].omega;

/** The response of another model, or by another method, at the study's own steps. */
function responseLike({ response }, scenario, method = CENTRAL) {
  const time = { step: response.step, duration: scenario.time.duration };
  return solve({ ...scenario, time, methods: [method], analysis: { kind: 'response' } }).runs[0].dofs;
}

describe('a bar of 50 unit elements and one of 0.02, for a step of 0.9', () => {
  it('conventional scaling multiplies that one by 45², and lowers the first frequency by 27 %', () => {
    const result = scale(BAR, 0.9);
    expect(result.criticalStep).toBeCloseTo(0.142, 3);
    expect(result.addedMass * 50.02).toBeCloseTo(0.02 * (45 ** 2 - 1), 7);
    expect(result.parts.map(({ addedShare }) => addedShare)).toEqual([0, result.addedMass, 0]);
    expect(lossOf(result, 1)).toBeCloseTo(0.27, 2);
    expect(result.scaledCriticalStep).toBeGreaterThan(0.9);
    expect(result.isDiagonal).toBe(true);
  });

  it('selective scaling lowers the first by 0.01 % and the fifth by 0.8 %', () => {
    const result = scale(BAR, 0.9, 'selective');
    expect(lossOf(result, 1)).toBeCloseTo(1e-4, 4);
    expect(lossOf(result, 5)).toBeCloseTo(8e-3, 3);
    expect(result.scaledCriticalStep).toBeCloseTo(0.9, 9);
    expect(result).toMatchObject({
      addedMass: 0,
      isDiagonal: false,
      reference: { kind: 'exact' },
      warnings: [],
    });
    expect(result.response.error).toBeLessThan(scale(BAR, 0.9).response.error / 100);
  });

  it('needs no mass for a step that every element allows', () => {
    for (const scaling of ['conventional', 'selective']) {
      const result = scale({ ...BAR, time: { step: 1, duration: 5 } }, 0.019, scaling);
      expect(result).toMatchObject({
        isScaled: false,
        addedMass: 0,
        scaledCriticalStep: result.criticalStep,
      });
    }
  });
});

it('the L-frame steps at 10⁻⁴ s in place of 2.7 µs, with its fifth mode 0.26 % low', () => {
  const result = scale(example('l-frame'), 1e-4, 'selective');
  expect(result.method).toBeNull();
  expect(result.criticalStep * 1e6).toBeCloseTo(2.7, 1);
  expect(result.scaledCriticalStep / 1e-4).toBeCloseTo(1, 8);
  expect(lossOf(result, 5)).toBeCloseTo(0.0026, 4);
});

describe('on random networks of springs', () => {
  const undamped = networks.map((model) => ({
    model: { ...model, links: model.links.map((link) => ({ ...link, damping: 0 })) },
    initial: { displacement: { m0: 1 } },
    loads: [{ at: 'm1', scale: 20, history: { kind: 'constant' } }],
    watch: ['m1'],
    time: { step: 0.01, duration: 30 },
  }));

  it('selective scaling turns ω into ω/√(1 + λω²), and equals Newmark’s method with β = λ/Δt²', () => {
    const property = fc.property(undamped, between(0.6, 2), (scenario, target) => {
      const result = scale(scenario, target, 'selective');
      const { lambda, omegaMax, response } = result;
      expect(lambda).toBeCloseTo(target ** 2 / 4 - 1 / omegaMax ** 2, 10);
      for (const { omega, scaledOmega } of result.modes)
        expect(scaledOmega).toBeCloseTo(omega / Math.sqrt(1 + lambda * omega ** 2), 11);
      const newmark = { ...AVERAGE, beta: lambda / response.step ** 2 };
      expectSeries(response.dofs.m1, responseLike(result, scenario, newmark).m1.u, 1e-9);
    });
    check(property, 8);
  });

  it('conventional scaling of their point masses reaches the target, and raises no frequency', () => {
    const property = fc.property(undamped, between(0.05, 2), (scenario, target) => {
      const { scaledCriticalStep, modes, response } = scale(scenario, target);
      expect(scaledCriticalStep).toBeGreaterThan(target * (1 - 1e-9));
      for (const { omega, scaledOmega } of modes) expect(scaledOmega).toBeLessThan(omega * (1 + 1e-12));
      expect(response.status).toBe('ok');
    });
    check(property, 8);
  });
});

describe('a truss of a short inclined bar and a long one', () => {
  const frame = (density, massMatrix, { model, ...rest }) => ({
    gravity: 1e-3,
    model: {
      kind: 'frame',
      massMatrix,
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
        { id: 'B', x: 3, y: 4 },
        { id: 'C', x: 103, y: 4, fix: ['x', 'y'] },
      ],
      sections: [
        { id: 'short', E: 100, A: 1, I: 1, density },
        { id: 'long', E: 100, A: 1, I: 1, density: 1 },
      ],
      members: [
        { from: 'A', to: 'B', section: 'short', type: 'truss' },
        { from: 'B', to: 'C', section: 'long', type: 'truss' },
      ],
      ...model,
    },
    time: { step: 0.1, duration: 40 },
    watch: ['B.x', 'B.y'],
    ...rest,
  });
  const corner = {
    kind: 'table',
    points: [
      [0, 0],
      [5, 1],
      [50, 1],
    ],
  };

  describe.each([
    ['ground motion', { ground: { history: PULSE } }],
    ['a displacement of the ground with corners', { ground: { quantity: 'displacement', history: corner } }],
    ['a moving support', { supportMotions: [{ at: 'A.x', history: PULSE }] }],
    ['sudden weight', { model: { selfWeight: 'sudden' } }],
    ['settled weight', { model: { selfWeight: 'settled' }, ground: { history: PULSE } }],
    ['modal damping', { damping: { kind: 'modal', ratio: 0.05 }, initial: { velocity: { 'B.x': 1 } } }],
  ])('under %s', (_, acting) => {
    it.each([
      ['lumped', 2],
      ['consistent', 3],
    ])('conventional scaling of %s mass equals a denser bar', (massMatrix, share) => {
      // Held at one end, the element has ω² = share · E/ρL², and a step of 2 needs ω = 1.
      const density = (share * 100) / 5 ** 2;
      const result = scale(frame(1, massMatrix, acting), 2);
      const dense = responseLike(result, frame(density, massMatrix, acting));
      for (const dof of ['B.x', 'B.y']) expectSeries(result.response.dofs[dof], dense[dof].u, 1e-8);
      expect(result.addedMass).toBeCloseTo((5 * (density - 1)) / 105, 9);
      expect(result.warnings.some((warning) => warning.includes('is loaded by'))).toBe(!acting.damping);
    });
  });

  it.each([
    { model: { selfWeight: 'sudden' } },
    { ground: { direction: 'y', history: { kind: 'constant' } } },
  ])('selective scaling adds nothing for gravity or the ground to act on: %j', (acting) => {
    const damped = { ...acting, damping: { kind: 'modal', ratio: 0.7 }, time: { step: 1, duration: 600 } };
    const { response, reference, lambda } = scale(frame(1, 'consistent', damped), 6, 'selective');
    expect(lambda).toBeGreaterThan(5);
    expect(response.dofs['B.y'].at(-1) / reference.dofs['B.y'].at(-1)).toBeCloseTo(1, 6);
  });
});

describe.each(['conventional', 'selective'])('%s scaling', (scaling) => {
  const lumped = {
    units: 'N-m',
    analysis: { kind: 'response' },
    model: {
      kind: 'frame',
      massMatrix: 'lumped',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
        { id: 'B', x: 0, y: 3, mass: 50 },
      ],
      sections: [{ id: 's', E: 2e11, A: 0.01, I: 1e-5, density: 7850 }],
      members: [{ from: 'A', to: 'B', section: 's', divisions: 6 }],
    },
    loads: [{ at: 'B.x', scale: 1000, history: { kind: 'half-sine', duration: 0.1 } }],
    watch: ['B.x'],
    time: { step: 1e-3, duration: 0.2 },
  };

  it('lets an explicit method run on massless rotations, and does the same in other units', () => {
    const [result, converted] = [lumped, convertUnits(lumped, 'kip-in')].map((each) =>
      scale(each, 1e-4, scaling),
    );
    expect(result.criticalStep).toBe(0);
    expect(result.scaledCriticalStep).toBeGreaterThan(1e-4 * (1 - 1e-9));
    expect(result.warnings).toEqual([expect.stringContaining('massless')]);
    expect(result.response.error).toBeLessThan(0.2);
    expect(converted.addedMass).toBeCloseTo(result.addedMass, 8);
    expect(converted.response.error).toBeCloseTo(result.response.error, 6);
  });

  it('keeps a yielding spring nonlinear', () => {
    const model = {
      kind: 'springs',
      masses: [
        { id: 'a', mass: 1e-3 },
        { id: 'b', mass: 1 },
      ],
      links: [
        { from: 'ground', to: 'a', stiffness: 1e4 },
        { from: 'a', to: 'b', stiffness: 1, law: { kind: 'bilinear', yieldForce: 0.5 } },
      ],
    };
    const scenario = {
      model,
      loads: [{ at: 'b', scale: 1, history: PULSE }],
      time: { step: 0.01, duration: 10 },
    };
    const { response, reference, warnings } = scale(scenario, 0.01, scaling);
    expect(reference.kind).toBe('fine-step');
    expect(reference.dofs.b.at(-1)).toBeGreaterThan(1);
    expect(response.error).toBeLessThan(2e-3);
    expect(warnings.join(' ')).toContain('stiffness at rest');
  });
});

it('typed matrices take selective scaling alone, and the ground loads their true mass', () => {
  const scenario = {
    model: { kind: 'matrices', M: [[2]], K: [[8]] },
    gravity: 1,
    ground: { history: { kind: 'constant' } },
    damping: { kind: 'modal', ratio: 0.7 },
    time: { step: 1, duration: 200 },
  };
  expect(() => scale(scenario, 4)).toThrow('Use selective scaling');
  expect(solve({ ...scenario, analysis: { kind: 'mass-scaling' } }).scaling).toBe('selective');
  expect(scale(scenario, 4, 'selective').response.dofs[1].at(-1)).toBeCloseTo(-2 / 8, 8);
});

it('the explicit method is the scenario’s own, and its limit sets the mass', () => {
  const scenario = {
    model: oneMass(1, 4),
    methods: [AVERAGE, { scheme: 'rk4' }],
    time: { step: 1, duration: 50 },
  };
  const result = scale(scenario, 2 * Math.SQRT2);
  expect(result.method).toBe(2);
  expect(result.criticalStep).toBeCloseTo(Math.SQRT2, 9);
  expect(result.addedMass).toBeCloseTo(3, 8);
});

it('a large model has an implicit run beside it, and a long run ends early and says so', () => {
  const members = BAR.model.members.map((member, i) => ({ ...member, divisions: i === 1 ? 1 : 220 }));
  const large = scale(
    { ...BAR, model: { ...BAR.model, members }, time: { step: 1, duration: 150 } },
    0.3,
    'selective',
  );
  expect(large.reference.kind).toBe('implicit');
  expect(large.response.error).toBeLessThan(2e-3);
  const long = scale(
    { model: oneMass(1, 4), initial: { velocity: { m: 1 } }, time: { step: 1, duration: 1 } },
    1e-9,
  );
  expect(long.warnings).toEqual([expect.stringContaining('after 200,000 steps')]);
});

it('an element whose own step is the target gains no mass by round-off', () => {
  const { parts, warnings } = scale(example('two-masses'), 1);
  expect(parts.filter(({ addedShare }) => addedShare > 0).map(({ part }) => part)).toEqual(['m1-m2']);
  expect(warnings).toEqual([]);
});

it('selective scaling warns that it does not follow large rotations', () => {
  const { response, warnings } = scale(example('stiff-pendulum'), 0.1, 'selective');
  expect(response).toMatchObject({ status: 'diverged', error: null });
  expect(warnings.join(' ')).toContain('does not turn with the members');
});

it('a model without stiffness is refused', () => {
  expect(() => scale({ model: oneMass(1, 0, 1), time: { step: 1, duration: 10 } }, 1)).toThrow(
    'Nothing in this model vibrates',
  );
});

import { describe, expect, it } from 'vitest';
import { SCHEME_IDS, SCHEMES } from '../../engine/integrators/registry';
import { maxAbs } from '../../math/linalg/vector';
import { beam, CLAMP, EI, frame, inTime, PIN, ROLLER, statically } from './fixtures/frames';
import { AVERAGE, EXACT, expectSeries, oneMass, solve } from './fixtures/helpers';

const formula = (expression) => ({ kind: 'formula', expression });
const displaced = (scale, history = { kind: 'constant' }) => ({ quantity: 'displacement', scale, history });

describe('a ground displacement', () => {
  it('that rises in a ramp gives the closed form, corners and all', () => {
    const points = [
      [0, 0],
      [0.35, 1],
      [9, 1],
    ];
    const ramp = (t) => (t > 0 ? (t - Math.sin(5 * t) / 5) / 0.35 : 0);
    const scenario = {
      model: oneMass(2, 50),
      ground: displaced(0.1, { kind: 'table', points }),
      time: { step: 0.1, duration: 3 },
    };
    const [u, total] = inTime(scenario, 'm', 'm.totalAcceleration');
    const expected = u.map((_, k) => 0.1 * (ramp(k / 10) - ramp(k / 10 - 0.35) - Math.min(k / 3.5, 1)));
    expectSeries(u, expected, 1e-12);
    expectSeries(
      total,
      expected.map((relative) => -25 * relative),
      1e-12,
    );
  });

  it.each([
    [
      'with modal damping',
      { model: beam(3, CLAMP, undefined, { divisions: 3 }), damping: { kind: 'modal', ratio: 0.05 } },
    ],
    [
      'with massless rotations',
      {
        model: beam(3, CLAMP, undefined, { divisions: 3 }, {}, { massMatrix: 'lumped' }),
        damping: { kind: 'rayleigh', mass: 3 },
      },
    ],
  ])('equals its second derivative as an acceleration, %s', (_, fields) => {
    const scenario = { ...fields, gravity: 1, time: { step: 0.002, duration: 0.1 } };
    const [actual, expected] = [displaced(1, formula('t^3')), { history: formula('6*t') }].map((ground) =>
      inTime(
        { ...scenario, ground: { ...ground, direction: 'y' } },
        'B.y',
        'B.y.totalAcceleration',
        'A.Mz',
        'A-B.V@0.4',
      ),
    );
    actual.forEach((series, i) => expectSeries(series, expected[i], 1e-7));
  });
});

describe('a displacement under a stiff structure', () => {
  const model = beam(3, CLAMP, undefined, { divisions: 4 });
  const shared = {
    model,
    gravity: 1,
    damping: { kind: 'modal', ratio: 0.05 },
    time: { step: 0.01, duration: 2 },
  };
  const shaken = (ground, method) =>
    inTime({ ...shared, ground: { ...ground, direction: 'y' }, methods: [method] }, 'A.Mz')[0];

  it.each([{ scheme: 'wilson', theta: 1.4 }, { scheme: 'modal' }, { scheme: 'modal', modes: 2 }])(
    'gives $scheme what its acceleration gives',
    (method) => {
      const expected = shaken({ history: formula('2*cos(2*t)') }, method);
      expectSeries(shaken(displaced(1, formula('sin(t)^2')), method), expected, 1e-7);
    },
  );

  const ramp = displaced(0.1, {
    kind: 'table',
    points: [
      [0, 0],
      [0.2, 0],
      [0.5, 1],
      [9, 1],
    ],
  });

  it('leaves no strain in the modes that are kept, once a ramp has passed', () => {
    const moments = shaken(ramp, { scheme: 'modal', modes: 1 });
    expect(Math.abs(moments.at(-1))).toBeLessThan(1e-3 * maxAbs(moments));
  });

  it.each([undefined, { kind: 'bilinear', yieldForce: 1e9 }])(
    'has the energies of the spring and the dashpot',
    (law) => {
      const links = [{ from: 'ground', to: 'm', stiffness: 50, damping: 0.5, law }];
      const [{ dofs, energy }] = solve({
        model: { ...oneMass(2, 50), links },
        ground: ramp,
        time: { step: 1e-3, duration: 2 },
        methods: [AVERAGE],
        analysis: { kind: 'response', energy: true },
      }).runs;
      const { u, v, totalDisplacement } = dofs.m;
      expectSeries(
        energy.strain,
        u.map((stretch) => 25 * stretch ** 2),
        1e-9,
      );
      expect(energy.damping.at(-1) / v.reduce((sum, rate) => sum + 0.5e-3 * rate ** 2, 0)).toBeCloseTo(1, 2);
      expect(totalDisplacement.at(-1) - u.at(-1)).toBeCloseTo(0.1, 12);
    },
  );

  it('that sets in with a slope leaves the mass at rest', () => {
    const ground = displaced(0.1, { kind: 'sine', frequency: 1 / Math.PI });
    const [u] = inTime({ model: oneMass(2, 50), ground, time: { step: 0.1, duration: 3 } }, 'm');
    const total = (t) => (0.1 * (Math.sin(2 * t) - 0.4 * Math.sin(5 * t))) / (1 - 0.16);
    expectSeries(
      u,
      u.map((_, k) => total(k / 10) - 0.1 * Math.sin(k / 5)),
      1e-12,
    );
  });

  it('is warned of where it comes as samples', () => {
    const values = Array.from({ length: 300 }, (_, i) => Math.sin(i / 50) ** 2);
    const ground = displaced(1, { kind: 'samples', step: 0.01, values });
    const { warnings } = solve({ ...shared, ground, methods: [EXACT], watch: ['B.y'] });
    expect(warnings.join()).toContain('a corner at each of its points');
  });
});

describe('a moving support', () => {
  const spans = (more = {}) =>
    frame(
      { A: [0, 0, PIN], M: [3, 0, undefined, { mass: 400 }], B: [6, 0, CLAMP] },
      { 'A-M': {}, 'M-B': {} },
      {},
      more,
    );
  const time = { step: 1e-4, duration: 0.04 };
  const names = ['M.y', 'M.y.velocity', 'A.Ry', 'M-B.M@0.7'];
  const lifted = { gravity: 1, time, supportMotions: [{ at: 'A.y', ...displaced(10, formula('t^3')) }] };
  const pushed = { ...lifted, supportMotions: [{ at: 'A.y', scale: 10, history: formula('6*t') }] };
  const spring = (law) =>
    spans({ links: [{ from: 'ground', to: 'M', direction: 'y', stiffness: 1e7, law }] });

  it('gives the same by its displacement as by its acceleration', () => {
    const damping = { kind: 'rayleigh', mass: 5, stiffness: 1e-4 };
    const [actual, expected] = [lifted, pushed].map((scenario) =>
      inTime({ ...scenario, damping, model: spans() }, ...names),
    );
    actual.forEach((series, i) => expectSeries(series, expected[i], 1e-7));
  });

  it.each([
    ['smoothly', formula('sin(60*t)^2')],
    ['with a slope', { kind: 'sine', frequency: 10 }],
  ])('that sets in %s gives the same later, after a delay', (_, history) => {
    const [early, late] = [0, 0.01].map(
      (delay) =>
        inTime(
          { time, model: spans(), supportMotions: [{ at: 'A.y', delay, ...displaced(0.01, history) }] },
          'M.y',
        )[0],
    );
    expectSeries(late.slice(100), early.slice(0, -100), 1e-7);
  });

  const direct = SCHEME_IDS.filter(
    (id) =>
      !SCHEMES[id].isExact && !SCHEMES[id].reduction && !SCHEMES[id].whyLinearOnly && id !== 'forward-euler',
  );
  it.each(direct)('gives %s the linear result where the law does not yield', (scheme) => {
    const methods = [{ scheme, ...SCHEMES[scheme].presets[0].values }];
    for (const scenario of [lifted, pushed]) {
      const [actual, expected] = [{ kind: 'bilinear', yieldForce: 1e9 }, undefined].map((law) =>
        inTime(
          { ...scenario, time: { step: 2e-5, duration: 0.01 }, model: spring(law), methods },
          'M.y',
          'ground-M.force',
        ),
      );
      actual.forEach((series, i) => expectSeries(series, expected[i], 2e-5));
    }
  });

  it('yields a spring as the ground would, and its work closes the energy balance', () => {
    const law = { kind: 'bilinear', yieldForce: 3 };
    const model = frame(
      { A: [0, 0, PIN], B: [1, 0, ROLLER, { mass: 2 }] },
      {},
      {},
      { links: [{ from: 'A', to: 'B', stiffness: 50, law }] },
    );
    const history = formula('sin(3*t)^2');
    const scenario = { model, time: { step: 0.005, duration: 4 }, methods: [AVERAGE], gravity: 1 };
    const motions = [
      { ground: { scale: 0.3, history: formula('18*cos(6*t)') } },
      { ground: displaced(0.3, history) },
      { supportMotions: [{ at: 'A.x', ...displaced(0.3, history) }] },
    ];
    const [shaken, ...others] = motions.map((motion) => {
      const { runs, warnings } = solve({
        ...scenario,
        ...motion,
        quantities: ['A-B.stretch'],
        analysis: { kind: 'response', energy: true },
      });
      expect(warnings).toEqual([]);
      expect(maxAbs(runs[0].energy.algorithmic)).toBeLessThan(1e-3 * maxAbs(runs[0].energy.input));
      return runs[0].quantities['A-B.stretch'];
    });
    expect(maxAbs(shaken)).toBeGreaterThan(3 * 0.06);
    for (const other of others) expectSeries(other, shaken, 2e-3);
  });

  it.each(['load', 'arc-length', 'displacement'])(
    'settles under %s control, and yields a hinge',
    (control) => {
      const plasticHinges = { at: ['from'], law: { kind: 'bilinear', yieldForce: 1e4, hardening: 1e-9 } };
      const supportMotions = [{ at: 'B.y', ...displaced(-0.01) }];
      const target = control === 'load' ? {} : { until: { at: 'B.rz', displacement: -0.003 } };
      const analysis = { kind: 'static-path', control, ...target };
      const found = [{}, { plasticHinges }].flatMap((member) =>
        statically({ model: beam(5, CLAMP, ROLLER, member), supportMotions, analysis }, 'B.Ry'),
      );
      expectSeries(found, [(-3 * EI * 0.01) / 125, -1e4 / 5], 1e-6);
    },
  );
});

describe('a start', () => {
  const tower = (more = {}) =>
    frame(
      { A: [0, 0, CLAMP], B: [0, 3, undefined, { mass: 1000 }] },
      { 'A-B': { divisions: 4 } },
      { density: 100 },
      more,
    );
  const time = { step: 0.001, duration: 0.002 };
  const first = (scenario, ...names) =>
    inTime({ time, methods: [AVERAGE], ...scenario }, ...names).map(([value]) => value);

  it('in the static shape has the rotation 3δ/2L and no velocity, by displacement or by load', () => {
    const loads = [{ at: 'B.x', scale: (3 * EI * 0.01) / 27 }];
    for (const held of [{ displacement: { 'B.x': 0.01 } }, { loads }])
      expectSeries(
        first({ model: tower(), initial: { static: held } }, 'B.x', 'B.rz', 'B.x.velocity'),
        [0.01, -0.005, 0],
        1e-10,
      );
  });

  it('under large displacements keeps the member’s length', () => {
    const initial = { static: { displacement: { 'B.x': 1 } } };
    const [drop] = first({ model: tower({ geometry: 'large', selfWeight: 'settled' }), initial }, 'B.y');
    // The shortening of a cubic is 3δ²/5L, to within its fourth-order terms.
    expect(drop / -0.2).toBeCloseTo(1.04, 1);
  });

  it('past yield leaves a spring at its strength', () => {
    const model = oneMass(1, 100);
    model.links[0].law = { kind: 'bilinear', yieldForce: 2 };
    const initial = { static: { displacement: { m: 0.1 } } };
    expectSeries(first({ model, initial }, 'ground-m.force', 'ground-m.ductility'), [2, 5], 1e-12);
  });

  it.each([
    [{ mode: { number: 99, at: 'B.x', displacement: 1 } }, /initial\.mode\.number: There is no mode 99/],
    [{ mode: { number: 1, at: 'B.y', displacement: 1 } }, /B\.y stands still in mode 1/],
    [{ static: { displacement: { 'Q.x': 1 } } }, /initial\.static\.displacement\.Q\.x: There is no DOF/],
  ])('names its fault (%#)', (initial, message) => {
    expect(() => first({ model: tower(), initial }, 'B.x')).toThrow(message);
  });

  it('under a load that nothing holds is refused', () => {
    const initial = { static: { loads: [{ at: 'm', scale: 1 }] } };
    expect(() => solve({ model: oneMass(1, 0), initial, time, methods: [EXACT] })).toThrow(/no equilibrium/);
  });
});

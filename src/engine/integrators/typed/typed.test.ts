import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { InputError } from '../../../math/errors';
import { fromDiagonal } from '../../../math/linalg/sparse';
import { profileSolver } from '../../../math/solvers/profile-solver';
import {
  AVERAGE,
  check,
  expectSeries,
  networks,
  oneMass,
  solve,
} from '../../../studies/tests/fixtures/helpers';
import { restState } from '../../structure/system';
import { integratorFor, SCHEME_IDS, SCHEMES } from '../registry';
import { copyOf, KNOWN_LINES, SYMPLECTIC_EULER as SYMPLECTIC, typed } from './copies';
import { sentenceOf } from './lines';
import { readProgram } from './program';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const EQUILIBRIUM = 'a1 = M \\ (f(t + dt) - C*v1 - r(u1))';
const sine = (at) => [{ at, scale: 3, history: { kind: 'sine', frequency: 0.4, phase: 1 } }];

const STATED = [
  ...SCHEME_IDS.flatMap((scheme) => SCHEMES[scheme].presets.map(({ values }) => ({ scheme, ...values }))),
  { scheme: 'hht', alpha: -0.2, gamma: 0.9, beta: 0.49 },
  { scheme: 'houbolt', start: 'central-difference' },
].filter(copyOf);

function expectSameRuns(scenario, methods, tolerance = 1e-9) {
  const [first, second] = solve({ ...scenario, methods }).runs;
  for (const dof of Object.keys(first.dofs))
    for (const quantity of 'uva')
      expectSeries(second.dofs[dof][quantity], first.dofs[dof][quantity], tolerance);
}

describe.each(STATED)('the copy of %o', (method) => {
  it('gives the built-in’s numbers', () => {
    const rest = { loads: sine('m1'), initial: { velocity: { m0: 1 } }, time: { step: 0.02, duration: 1 } };
    check(
      fc.property(networks, (model) => expectSameRuns({ model, ...rest }, [method, copyOf(method)])),
      4,
    );
  });

  it('has the built-in’s curves and limits', () => {
    const analysis = { kind: 'accuracy', omegaDt: [0.1, 0.6, 1.5], dampingRatio: 0.05 };
    const [built, copy] = solve({ methods: [method, copyOf(method)], analysis }).runs;
    for (const key of ['spectralRadius', 'periodElongation', 'algorithmicDamping'])
      built[key].forEach((value, i) => expect(copy[key][i], key).toBeCloseTo(value, 8));
    for (const key of ['criticalOmegaDt', 'rhoInfinity', 'bifurcationOmegaDt']) {
      if (built[key] === null) expect(copy[key], key).toBeNull();
      else expect(copy[key], key).toBeCloseTo(built[key], 2);
    }
  });
});

it('round-off at the triple root of Chen and Ricles’ method is not taken for a limit', () => {
  const methods = [
    copyOf({ scheme: 'kr-alpha', rhoInfinity: 1 }),
    { scheme: 'kr-alpha', rhoInfinity: 0.99999 },
  ];
  const { runs } = solve({ methods, analysis: { kind: 'accuracy', omegaDt: [1] } });
  expect(runs.map(({ criticalOmegaDt }) => criticalOmegaDt)).toEqual([null, null]);
});

it('the language cannot state only these', () => {
  const unstated = SCHEME_IDS.filter((scheme) => !copyOf({ scheme, ...SCHEMES[scheme].presets[0].values }));
  expect(unstated.toSorted()).toEqual(['energy-momentum', 'exact', 'implicit-explicit', 'modal', 'pade']);
});

describe('a typed method', () => {
  const yielding = {
    kind: 'springs',
    masses: [{ id: 'm', mass: 1 }],
    links: [
      {
        from: 'ground',
        to: 'm',
        stiffness: 40,
        damping: 0.2,
        law: { kind: 'bilinear', yieldForce: 2, hardening: 0.1 },
      },
    ],
  };
  const time = { step: 0.01, duration: 3 };

  it.each(['rk4', 'central-difference', 'noh-bathe'])('is %s on a spring that yields', (scheme) => {
    expectSameRuns({ model: yielding, loads: sine('m'), time }, [{ scheme }, copyOf({ scheme })]);
  });

  it('puts a moving support where it is at each stage', () => {
    const model = {
      kind: 'frame',
      geometry: 'large',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
        { id: 'B', x: 1, y: 0.3, mass: 1 },
        { id: 'C', x: 2, y: 0, fix: ['x', 'y'] },
      ],
      sections: [{ id: 's', E: 300, A: 1, I: 1, density: 0 }],
      members: ['A', 'C'].map((from) => ({ from, to: 'B', section: 's', type: 'truss' })),
    };
    const supportMotions = [{ at: 'A.x', scale: 0.02, history: { kind: 'sine', frequency: 1 } }];
    expectSameRuns({ model, supportMotions, time }, [{ scheme: 'rk4' }, copyOf({ scheme: 'rk4' })]);
  });

  it('is refused on a nonlinear model if it never asks for the restoring force', () => {
    expect(() => solve({ model: yielding, time, methods: [copyOf(AVERAGE)] })).toThrow(
      /take the springs’ force from K/,
    );
  });

  it('is refused there too if only its unused a1 asks, but not if K only corrects r', () => {
    const [, midpoint] = KNOWN_LINES.at(-1);
    expect(() => solve({ model: yielding, time, methods: [midpoint] })).toThrow(/from K/);
    const copy = copyOf(AVERAGE);
    const splitting = { ...copy, lines: copy.lines.replace('K*ut', 'r(ut)') };
    const built = { ...AVERAGE, iteration: { kind: 'operator-splitting' } };
    const { runs } = solve({ model: yielding, loads: sine('m'), time, methods: [built, splitting] });
    expectSeries(runs[1].dofs.m.u, runs[0].dofs.m.u, 1e-3);
  });

  it('is told that dampers which turn cost it its order', () => {
    const pendulum = { ...example('stiff-pendulum'), damping: { kind: 'rayleigh', stiffness: 1e-4 } };
    const { warnings } = solve({ ...pendulum, time: { step: 1e-4, duration: 0.01 }, methods: [SYMPLECTIC] });
    expect(warnings.join()).toMatch(/only of first order/);
  });

  it('has no period past the limit of Beeman’s method, whose other roots are zero', () => {
    const beeman = typed(
      'start b = a',
      'u1 = u + dt*v + dt^2/6*(4*a - b)',
      'a1 = M \\ (f(t + dt) - r(u1))',
      'v1 = v + dt/6*(2*a1 + 5*a - b)',
      'b1 = a',
    );
    const analysis = { kind: 'accuracy', omegaDt: [1, 2.1, 3, 5, 500] };
    const [{ periodElongation }] = solve({ methods: [beeman], analysis }).runs;
    expect(periodElongation).toEqual([expect.closeTo(3 / Math.PI - 1, 9), null, null, null, null]);
  });

  it('follows massless DOFs if it is implicit, and says so if it is not', () => {
    const frame = { ...example('l-frame'), time: { step: 1e-4, duration: 0.02 } };
    const lumped = {
      ...frame,
      model: { ...frame.model, massMatrix: 'lumped' },
      damping: { kind: 'modal', ratio: 0.02 },
    };
    expectSameRuns(lumped, [AVERAGE, copyOf(AVERAGE)], 1e-7);
    expect(() => solve({ ...lumped, methods: [SYMPLECTIC] })).toThrow(/is massless/);
  });

  it('may set a name again, end a line as MATLAB does, and put a start line last', () => {
    const lines = typed(
      'v1 = v + Δt*w;  % a kick',
      'u1 = u',
      'u1 = u1 + dt*v1',
      EQUILIBRIUM,
      'w1 = a1',
      'start w = a',
    );
    expectSameRuns({ model: oneMass(2, 30, 1), loads: sine('m'), time }, [SYMPLECTIC, lines]);
  });

  it('may carry a count, which its curves see past the start', () => {
    const houbolt = copyOf({ scheme: 'houbolt' });
    const counted = {
      ...houbolt,
      lines: `start n = 0\nn1 = n + 1\n${houbolt.lines.replace('t < 1.5*dt', 'n < 2')}`,
    };
    expectSameRuns({ model: oneMass(2, 30, 1), loads: sine('m'), time }, [houbolt, counted]);
    const { runs } = solve({ methods: [houbolt, counted], analysis: { kind: 'accuracy', omegaDt: [1] } });
    expect(runs[1]).toEqual(runs[0]);
  });

  it('may call its parameters anything that is free', () => {
    const method = {
      ...typed('v1 = v + modes*dt*a', 'u1 = u + constructor*dt*v1', EQUILIBRIUM),
      parameters: { modes: 1, constructor: 1 },
    };
    expectSameRuns({ model: oneMass(2, 30), loads: sine('m'), time }, [SYMPLECTIC, method]);
    expect(() => solve({ methods: [{ ...method, parameters: { dt: 1 } }] })).toThrow(
      /"dt" cannot be the name/,
    );
  });

  it('tells a complex pair of spurious roots from the principal one', () => {
    const echo = ['start x = u', 'start y = u', 'x1 = -0.9*y', 'y1 = 0.9*x'];
    const analysis = { kind: 'accuracy', omegaDt: [0.1, 0.5, 1.9] };
    const [plain, echoing] = solve({
      methods: [SYMPLECTIC, typed(...echo, SYMPLECTIC.lines)],
      analysis,
    }).runs;
    expectSeries(echoing.periodElongation, plain.periodElongation, 1e-9);
    expect(echoing.bifurcationOmegaDt).toBeCloseTo(2, 5);
  });

  it.each([
    ['(M + dt*K) \\ (K*u) + (dt*K + M) \\ v', 1],
    ['M \\ (K*u) + (M + dt*K) \\ v', 2],
    ['(M + (t > 0.45)*K) \\ (K*u)', 2],
  ])('factorises a1 = %s only %i times in ten steps', (formula, count) => {
    const sizes = [];
    const createSolver = (A) => (sizes.push(A.values.length), profileSolver(A));
    const [M, C, K] = [1, 0, 3].map((entry) => fromDiagonal([entry, entry, entry]));
    const { scheme } = integratorFor(typed('u1 = u', 'v1 = v', `a1 = ${formula}`));
    const stepper = scheme.createStepper({ M, C, K, loads: [], createSolver }, 0.1, restState(3), {});
    for (let k = 0; k < 10; k++) stepper.step(k);
    expect(sizes).toEqual(Array(count).fill(3));
  });
});

describe('a fault', () => {
  const faultsOf = (...lines) => readProgram([...lines, 'v1 = v', 'a1 = a'].join('\n'), []).faults;

  it.each([
    ['u1 = u + dt', 8, /A vector and a scalar cannot be added/],
    ['u1 = u*v', 7, /Two vectors/],
    ['u1 = u*K', 7, /matrix comes first/],
    ['u1 = u/M', 7, /To solve, write M \\ b/],
    ['u1 = M^-1*u', 7, /To solve, write M \\ b/],
    ['u1 = M \\ K*u', 8, /M \\ \(K\*u\)/],
    ['u1 = M*K*u', 7, /fill it in/],
    ['u1 = dt \\ u', 9, /left of \\/],
    ['u1 = f(u)', 6, /takes a time/],
    ['u1 = f + u', 6, /"f" is not defined. The load at a time is f\(t\)/],
    ['u1 = sin(u)', 6, /"sin" is for scalars/],
    ['u1 = dt(u)', 6, /To multiply/],
    ['u1 = (u + v', 12, /position 12 there must be an operator or "\)"/],
    ['u1 = 0', 1, /A vector of zeros is 0\*u/],
    ['u1 = u + dt*v1', 13, /used before line 2 sets it/],
    ['u1 = u - K*u1', 12, /solve for it first/],
    ['u1 = inv(M)*u', 6, /To solve, write M/],
    ['u1 = 0,5*u', 7, /with a point/],
    ['u1 = u +', 9, /not finished after \+/],
    ['w = u; u1 = w + 1', 15, /cannot be added/],
  ])('in %s is named once, at position %i', (line, position, message) => {
    expect(faultsOf(line)).toEqual([{ line: 1, position, message: expect.stringMatching(message) }]);
  });

  it.each([
    [['u = u + dt*v'], /line 1: u belongs to the start of the step. Its next value is u1.*No line sets u1/],
    [['dt = 2', 'u1 = u'], /line 1: dt is given/],
    [['start x = u', 'u1 = x'], /^No line sets x1/],
    [['start x = u', 'start x = v', 'x1 = x', 'u1 = x'], /line 2: x has a start in line 1/],
    [['start x = x', 'x1 = x', 'u1 = u'], /line 1: "x" is used before/],
    [['start a = 0*u', 'u1 = u'], /need no start line/],
    [['u + v', 'u1 = u'], /line 1: A line sets one name/],
    [Array(90).fill('u1 = u'), /up to 80 lines/],
    [Array(13).fill('u1 = M \\ u'), /up to 12 solves/],
  ])('in %j is named', (lines, message) => {
    expect(
      faultsOf(...lines)
        .map(sentenceOf)
        .join(' '),
    ).toMatch(message);
  });

  it('offers as a parameter only a name that can be a scalar', () => {
    expect(faultsOf('w = u + beta*v', 'u1 = w + dt*vv').map(({ scalar }) => scalar)).toEqual([
      'beta',
      undefined,
    ]);
  });

  it('that only the parameters’ values cause is named too', () => {
    const method = { ...typed('v1 = v', 'a1 = a', 'u1 = u + v/beta'), parameters: { beta: 0 } };
    expect(() => solve({ methods: [method], analysis: { kind: 'accuracy' } })).toThrow(
      /line 3: This divides by zero/,
    );
  });
});

it('any lines give a fault with its place, or a method whose curves and report hold no NaN', () => {
  const vector = fc.letrec((tie) => ({
    any: fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom('u', 'v', 'a', 'x', 'f(t)', 'dt*v', '0*u'),
      fc.tuple(tie('any'), fc.constantFrom('+', '-'), tie('any')).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(
          fc.constantFrom('dt*', '-K*', 'M \\ ', 'C \\ ', '(M + t*K) \\ ', 'r', '1e200*', 'log(t)*'),
          tie('any'),
        )
        .map(([left, right]) => `${left}(${right})`),
    ),
  })).any;
  const soup = fc
    .array(
      fc.constantFrom(
        ...'u v1 a dt M K f r start x x1 = \\ * ^ + - ( ) , 2 # \n sin __proto__ β ; <'.split(' '),
      ),
      { maxLength: 12 },
    )
    .map((tokens) => tokens.join(' '));
  const extra = fc.oneof(
    fc.constant(''),
    fc.constant(''),
    soup,
    fc.string({ unit: 'binary', maxLength: 30 }),
  );
  let [refused, ran] = [0, 0];
  check(
    fc.property(vector, vector, vector, extra, (u, v, a, line) => {
      const methods = [typed('start x = u', line, `u1 = ${u}`, `v1 = ${v}`, `a1 = ${a}`, 'x1 = u')];
      try {
        const results = [{ kind: 'accuracy', omegaDt: [0.1, 3] }, { kind: 'report-card' }].map((analysis) =>
          solve({ methods, analysis }),
        );
        JSON.stringify(results, (key, value) => (expect(value, key).not.toBeNaN(), value));
        ran++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/In line \d|No line sets/);
        refused++;
      }
    }),
    80,
  );
  expect(Math.min(refused, ran)).toBeGreaterThan(15);
});

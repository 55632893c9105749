import { expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { fromDiagonal } from '../../../math/linalg/sparse';
import { profileSolver } from '../../../math/solvers/profile-solver';
import { cantilever } from '../../../studies/tests/fixtures/frames';
import { EXACT, expectSeries, oneMass, solve } from '../../../studies/tests/fixtures/helpers';
import { expectPrinted } from '../../../studies/tests/fixtures/printed';
import { firstStepMatrix } from '../../accuracy/amplification';
import { distortionAt } from '../../accuracy/distortion';
import { restState } from '../../structure/system';
import { integratorFor } from '../registry';

const TWO_MASSES = EXAMPLES.find(({ id }) => id === 'two-masses').scenario;
const PADE = { scheme: 'pade', rhoInfinity: 1 };

// Computed with SciPy from the published formulas: the period error and the damping in per cent at ten steps a
// period, and the displacements of Bathe's two masses after twelve steps of 0.28 s.
it.each([
  [{ scheme: 'rho-bathe', rhoInfinity: 0, split: 0.5 }, '1.6179 0.0819 1.279425 2.397547'],
  [{ scheme: 'rho-bathe', rhoInfinity: 0 }, '1.5714 0.0868 1.275844 2.400279'],
  [{ scheme: 'rho-bathe', rhoInfinity: 0.5 }, '1.1489 0.0459 1.244944 2.422091'],
  [{ scheme: 'noh-bathe', p: 0.5 }, '-0.4141 0.0000 1.124649 2.514968'],
  [{ scheme: 'noh-bathe' }, '-0.2472 0.0524 1.137207 2.506153'],
  [PADE, '0.0211 0.0000 1.158477 2.487056'],
  [{ scheme: 'pade', rhoInfinity: 0.5 }, '0.0251 0.1109 1.156961 2.490503'],
  [{ scheme: 'pade', rhoInfinity: 0 }, '0.0567 0.3295 1.155385 2.495369'],
  [{ scheme: 'kr-alpha', rhoInfinity: 1 }, '3.2075 0.0000 0.891480 2.333809'],
  [{ scheme: 'kr-alpha', rhoInfinity: 0.5 }, '4.6715 0.3780 0.712570 2.231771'],
  [{ scheme: 'wbz', rhoInfinity: 0.8 }, '4.1922 0.3399 1.455409 2.289396'],
  [{ scheme: 'wbz', rhoInfinity: 0.5 }, '6.2244 1.2704 1.561009 2.273928'],
  [{ scheme: 'energy-momentum' }, '3.2075 0.0000 1.396784 2.312925'],
])('%o gives %s', (method, figures) => {
  const { periodElongation, algorithmicDamping } = distortionAt(integratorFor(method), Math.PI / 5, 0);
  const { m1, m2 } = solve({ ...TWO_MASSES, methods: [method], watch: ['m1', 'm2'] }).runs[0].dofs;
  // The offset keeps round-off from printing as −0.
  const damping = 100 * algorithmicDamping + 1e-10;
  expectPrinted([100 * periodElongation, damping, m1.u[12], m2.u[12]], figures.split(' '));
});

it('ρ∞-Bathe factorises once at γ₀, and twice at any other split', () => {
  const count = (method) => {
    const matrices = [];
    const createSolver = (A) => profileSolver(matrices[matrices.push(A) - 1]);
    const [M, C, K] = [2, 1, 30].map((entry) => fromDiagonal([entry]));
    const { scheme, values } = integratorFor({ scheme: 'rho-bathe', rhoInfinity: 0.3, ...method });
    scheme.createStepper({ M, C, K, loads: [], createSolver }, 0.1, restState(1), values);
    return matrices.length;
  };
  expect([count({}), count({ split: 0.5 })]).toEqual([1, 2]);
});

it.each([
  [{ scheme: 'noh-bathe' }, 2e-4],
  [{ scheme: 'kr-alpha', rhoInfinity: 0.5 }, 2e-2],
])('%o follows a yielding spring without iterating', (method, tolerance) => {
  const { scenario } = EXAMPLES.find(({ id }) => id === 'elastoplastic');
  const time = { step: 0.002, duration: 1 };
  const [own, bathe] = solve({ ...scenario, time, methods: [method, { scheme: 'bathe' }] }).runs;
  expect(own.effort.iterations.every((count) => count === 0)).toBe(true);
  expectSeries(own.dofs.m.u, bathe.dofs.m.u, tolerance);
});

it('KR-α stays stable at ωΔt = 10 on a spring that stiffens by 3 %, but not by 5 %', () => {
  const statusWith = (stiffness) => {
    // Both are slack at rest, and so outside the initial stiffness. One of them acts at any other stretch.
    const extra = [
      { kind: 'gap', gap: 0 },
      { kind: 'tension-only', slack: 1e-12 },
    ].map((law) => ({ from: 'ground', to: 'm', stiffness, law }));
    const model = { ...oneMass(1, 100), links: [...oneMass(1, 100).links, ...extra] };
    const methods = [{ scheme: 'kr-alpha', rhoInfinity: 1 }];
    const { u } = solve({ model, initial: { velocity: { m: 1 } }, time: { step: 1, duration: 300 }, methods })
      .runs[0].dofs.m;
    return u.some((value) => Math.abs(value) > 1e6);
  };
  expect([3, 5].map(statusWith)).toEqual([false, true]);
});

it('the first step of KR-α overshoots in proportion to (ωΔt)², over 1 + β(ωΔt)²', () => {
  const [[u]] = firstStepMatrix(integratorFor({ scheme: 'kr-alpha', rhoInfinity: 1 }), 100, 0);
  expect(u).toBeCloseTo(1 - 100 ** 2 / (1 + 100 ** 2 / 4), 10);
});

it.each([
  ['elastic', undefined],
  ['damped', { kind: 'rayleigh', mass: 0.5, stiffness: 2e-3 }],
  ['modally damped', { kind: 'modal', ratio: 0.05 }],
])('Padé follows the exact u, v and a of a beam with massless, %s rotations', (_, damping) => {
  const model = cantilever({ x: 6, y: 0 }, { density: 7850, member: { divisions: 2 }, massMatrix: 'lumped' });
  const history = { kind: 'sine', frequency: 5 };
  const loads = ['B.y', 'B.rz'].map((at) => ({ at, scale: 1000, history }));
  const time = { step: 2e-4, duration: 0.1 };
  const watch = ['B.y', 'B.rz'];
  const [pade, exact] = solve({ model, damping, loads, time, watch, methods: [PADE, EXACT] }).runs;
  for (const dof of watch) {
    for (const quantity of 'uv') expectSeries(pade.dofs[dof][quantity], exact.dofs[dof][quantity], 1e-5);
    expectSeries(pade.dofs[dof].a, exact.dofs[dof].a, 1e-3);
  }
});

it('Padé refuses a nonlinear model, and says why', () => {
  const { scenario } = EXAMPLES.find(({ id }) => id === 'duffing');
  expect(() => solve({ ...scenario, methods: [PADE] })).toThrow(
    /matrix exponential, which solves a linear model/,
  );
});

import { describe, expect, it } from 'vitest';
import { fromDiagonal } from '../../math/linalg/sparse';
import { maxAbs } from '../../math/linalg/vector';
import { integratorFor, SCHEME_IDS, SCHEMES } from '../integrators/registry';
import { partitionDofs } from '../structure/equilibrium';
import { localErrorOf } from './local-error';
import { carriesHistory, newmarkBeta } from './probe';
import { createCheckpoint, createVariableStepper } from './variable-stepper';

const newmark = (beta, gamma = 1 / 2) => ({ scheme: 'newmark', beta, gamma });

/** One step of u″ + u = 0 along u = cos(t + φ): the estimate, over the true error. */
function estimateOverError(method, h, phase = 0.8) {
  const system = { M: fromDiagonal([1]), C: fromDiagonal([0]), K: fromDiagonal([1]), loads: [] };
  const [u, v, a] = [Math.cos(phase), -Math.sin(phase), -Math.cos(phase)].map((x) => Float64Array.of(x));
  const problem = { system, partition: partitionDofs(system), initial: { u, v, a } };
  const integrator = integratorFor(method);
  const stepper = createVariableStepper(problem, integrator);
  const { restore: undo } = createCheckpoint(Object.values(stepper.state));
  const { attempt, estimator } = localErrorOf(problem, integrator, {
    stepper,
    undo,
    sizeOf: maxAbs,
    isNonlinear: false,
  });
  const estimate = attempt(0, h);
  return { estimator, ratio: estimate / Math.abs(stepper.state.u[0] - Math.cos(h + phase)) };
}

describe('Zienkiewicz and Xie’s estimate', () => {
  it.each([newmark(1 / 4), newmark(0), newmark(1 / 12), newmark(0.3025, 0.6)])(
    'tends to the true error as fast as the step shrinks, for β = $beta',
    (method) => {
      for (const h of [0.1, 0.025, 0.005]) {
        const { estimator, ratio } = estimateOverError(method, h);
        expect(estimator).toBe('zienkiewicz-xie');
        expect(Math.abs(ratio - 1)).toBeLessThan(0.6 * h);
      }
    },
  );
});

describe('step doubling', () => {
  it.each([
    newmark(1 / 6),
    newmark(0.18),
    { scheme: 'bathe' },
    { scheme: 'rk4' },
    { scheme: 'backward-euler' },
    { scheme: 'hht', alpha: -0.1 },
  ])('is within 30 % of the true error of %o', (method) => {
    const { estimator, ratio } = estimateOverError(method, 0.05);
    expect(estimator).toBe('step-doubling');
    expect(Math.abs(ratio - 1)).toBeLessThan(0.3);
  });
});

const presets = SCHEME_IDS.flatMap((scheme) =>
  SCHEMES[scheme].presets.map(({ name, values }) => ({ name, method: { scheme, ...values } })),
);

it.each(
  presets.filter(({ method }) => {
    const integrator = integratorFor(method);
    return !integrator.scheme.isExact && !integrator.scheme.isMultistep && !carriesHistory(integrator);
  }),
)('the estimate for $name is within a factor of 2.5 of its true error', ({ method }) => {
  const { ratio } = estimateOverError(method, 0.05);
  expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(2.5));
});

it('a probe finds β where a step ends in equilibrium, and nothing where it does not', () => {
  expect(newmarkBeta(integratorFor(newmark(0.31, 0.7)))).toBeCloseTo(0.31, 12);
  expect(newmarkBeta(integratorFor({ scheme: 'wilson', theta: 1 }))).toBeCloseTo(1 / 6, 12);
  expect(newmarkBeta(integratorFor({ scheme: 'wilson', theta: 1.4 }))).toBeUndefined();
  expect(newmarkBeta(integratorFor({ scheme: 'bathe' }))).toBeUndefined();
});

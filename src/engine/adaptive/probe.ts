/** What one step on a damped, loaded oscillator tells of a method, whatever its lines. */
import { balancingAcceleration, runTest, startTest, TEST_PROBLEMS } from '../accuracy/test-oscillator';
import type { Integrator } from '../integrators/scheme';

const PROBLEM = TEST_PROBLEMS.general;
const STEPS = [0.3, 0.7];

/** Whether a step hands the next one more than u, v and a. What it hands on then belongs to one length of step. */
export function carriesHistory(integrator: Integrator): boolean {
  const { u, v, a, stepper } = startTest(integrator, PROBLEM, STEPS[0]);
  return Object.values(stepper.stateVectors).some((vector) => vector !== u && vector !== v && vector !== a);
}

/**
 * The β of a method that ends each step in equilibrium, with  u₁ = u₀ + h v₀ + h² ((1/2 − β) a₀ + β a₁).
 * Nothing, for any other method.
 */
export function newmarkBeta(integrator: Integrator): number | undefined {
  const [u0, v0, a0] = PROBLEM.exact(0);
  const [first, second] = STEPS.map((h) => {
    const end = runTest(integrator, PROBLEM, h, 1);
    const [[u], [v], [a]] = [end.u, end.v, end.a];
    const isBalanced = Math.abs(a - balancingAcceleration(PROBLEM, h, u, v)) < 1e-9;
    return isBalanced ? ((u - u0 - h * v0) / h ** 2 - a0 / 2) / (a - a0) : NaN;
  });
  return Math.abs(first - second) < 1e-9 ? first : undefined;
}

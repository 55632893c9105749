/** What one step on a damped, loaded oscillator tells of a method, whatever its lines. */
import { fromDiagonal } from '../../math/linalg/sparse';
import type { Integrator } from '../integrators/scheme';
import { sine, valueAt } from '../loads/history';
import type { State, System } from '../structure/system';

// No two of these numbers are related, so no identity holds by chance.
const [MASS, DAMPING, STIFFNESS] = [1.3, 0.7, 2.9];
const [U0, V0] = [0.37, -0.61];
const LOAD = sine(1.7, 0.4);
const STEPS = [0.3, 0.7];

const OSCILLATOR: System = {
  M: fromDiagonal([MASS]),
  C: fromDiagonal([DAMPING]),
  K: fromDiagonal([STIFFNESS]),
  loads: [{ pattern: Float64Array.of(1), history: LOAD }],
};

const accelerationAt = (t: number, u: number, v: number) =>
  (valueAt(LOAD, t) - DAMPING * v - STIFFNESS * u) / MASS;

const A0 = accelerationAt(0, U0, V0);

function startOf({ scheme, values }: Integrator, dt: number) {
  const state: State = { u: Float64Array.of(U0), v: Float64Array.of(V0), a: Float64Array.of(A0) };
  return { state, stepper: scheme.createStepper(OSCILLATOR, dt, state, values) };
}

/** Whether a step hands the next one more than u, v and a. What it hands on then belongs to one length of step. */
export function carriesHistory(integrator: Integrator): boolean {
  const { state, stepper } = startOf(integrator, STEPS[0]);
  const own = [state.u, state.v, state.a];
  return Object.values(stepper.stateVectors).some((vector) => !own.includes(vector));
}

/**
 * The β of a method that ends each step in equilibrium, with  u₁ = u₀ + h v₀ + h² ((1/2 − β) a₀ + β a₁).
 * Nothing, for any other method.
 */
export function newmarkBeta(integrator: Integrator): number | undefined {
  const [first, second] = STEPS.map((h) => {
    const { state, stepper } = startOf(integrator, h);
    stepper.step(0);
    const [[u], [v], [a]] = [state.u, state.v, state.a];
    const isBalanced = Math.abs(a - accelerationAt(h, u, v)) < 1e-9;
    return isBalanced ? ((u - U0 - h * V0) / h ** 2 - A0 / 2) / (a - A0) : NaN;
  });
  return Math.abs(first - second) < 1e-9 ? first : undefined;
}

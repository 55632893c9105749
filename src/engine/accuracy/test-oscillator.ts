/** A method on one oscillator whose motion is known in closed form. No number in it is 1, so that no slip can hide. */
import { fromDiagonal } from '../../math/linalg/sparse';
import { maxAbs } from '../../math/linalg/vector';
import type { Integrator } from '../integrators/scheme';
import { sine } from '../loads/history';
import type { Load, System } from '../structure/system';

export const [MASS, OMEGA] = [1.7, 1.3];

export interface TestProblem {
  dampingRatio: number;
  loads: Load[];
  /** u, v and a at a time. */
  exact: (t: number) => number[];
}

/** A free decay, plus a steady swing of the given amplitude with the load that drives it. */
function swinging(dampingRatio: number, amplitude: number): TestProblem {
  const [decay, damped, driven] = [dampingRatio * OMEGA, OMEGA * Math.sqrt(1 - dampingRatio ** 2), 2.1];
  const [elastic, viscous] = [OMEGA ** 2 - driven ** 2, 2 * decay * driven];
  const pattern = Float64Array.of(amplitude * MASS * Math.hypot(elastic, viscous));
  return {
    dampingRatio,
    loads: [{ pattern, history: sine(driven, 0.4 + Math.atan2(viscous, elastic)) }],
    exact: (t) =>
      [0, 1, 2].map(
        (order) =>
          OMEGA ** order *
            Math.exp(-decay * t) *
            Math.cos(damped * t + 0.9 + order * Math.atan2(damped, -decay)) +
          amplitude * driven ** order * Math.sin(driven * t + 0.4 + (order * Math.PI) / 2),
      ),
  };
}

export const TEST_PROBLEMS = {
  free: swinging(0, 0),
  damped: swinging(0.3, 0),
  forced: swinging(0, 0.8),
  general: swinging(0.3, 0.8),
};

/** The method's stepper, in the problem's exact state at t = 0. */
export function startTest(
  { scheme, values }: Integrator,
  { dampingRatio, loads, exact }: TestProblem,
  dt: number,
) {
  const [M, C, K] = [1, 2 * dampingRatio * OMEGA, OMEGA ** 2].map((entry) => fromDiagonal([MASS * entry]));
  const system: System = { M, C, K, loads };
  const [u, v, a] = exact(0).map((value) => Float64Array.of(value));
  return { u, v, a, stepper: scheme.createStepper(system, dt, { u, v, a }, values) };
}

/** The acceleration that is in equilibrium with u and v at a time. */
export function balancingAcceleration({ dampingRatio, exact }: TestProblem, t: number, u: number, v: number) {
  const [exactU, exactV, exactA] = exact(t);
  return exactA - 2 * dampingRatio * OMEGA * (v - exactV) - OMEGA ** 2 * (u - exactU);
}

/** u, v and a at the end of each step. */
export function runTest(integrator: Integrator, problem: TestProblem, dt: number, steps: number) {
  const { u, v, a, stepper } = startTest(integrator, problem, dt);
  const series = { u: new Float64Array(steps), v: new Float64Array(steps), a: new Float64Array(steps) };
  for (let k = 0; k < steps; k++) {
    stepper.step(k);
    [series.u[k], series.v[k], series.a[k]] = [u[0], v[0], a[0]];
  }
  return series;
}

const DURATION = 2.5;
const STEP_COUNTS = [5, 10, 20, 40, 80, 160, 320, 640, 1280];

/** The motion is of size 1, and smaller errors than this hold too much round-off. */
const ROUND_OFF = 1e-9;

/**
 * The whole p in error ∝ Δtᵖ, of u, v and a, from the last halving of the step whose errors mean something. It is 0
 * if the error does not vanish, and Infinity if there is none.
 */
export function measuredOrder(integrator: Integrator, problem: TestProblem) {
  const errors = STEP_COUNTS.map((steps) => {
    const dt = DURATION / steps;
    const { u, v, a } = runTest(integrator, problem, dt, steps);
    const exact = Array.from(u, (_, k) => problem.exact((k + 1) * dt));
    return [u, v, a].map((series, j) => maxAbs(series.map((value, k) => value - exact[k][j])));
  });
  const [order, velocityOrder, accelerationOrder] = [0, 1, 2].map((j) => {
    const last = errors.findLastIndex((error) => !(error[j] < ROUND_OFF));
    if (last < 1) return Infinity;
    const slope = Math.log2(errors[last - 1][j] / errors[last][j]);
    return errors[last][j] < 0.1 && slope > 0 ? Math.round(slope) : 0;
  });
  return { order, velocityOrder, accelerationOrder };
}

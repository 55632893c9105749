/**
 * Equilibrium iterations for one step. A place on the path is x = (u / |u elastic|, ln F), and the iterates stay
 * on a plane through the first guess: one of constant F, or the one normal to an arc.
 *
 * With ψ < φ the consistent tangent can be indefinite, and plain Newton iterations wander. So the matrix keeps a
 * share of the elastic stiffness, and Anderson mixing makes up for that share between factorisations.
 */
import { addScaled, difference, dot, norm } from '../../../math/linalg/vector';
import { createMixer } from '../../../math/anderson';
import type { Body, State } from './body';
import { planLdu } from '../../../math/solvers/sparse-ldu';

/** Of the out-of-balance forces, as a share of the weight. */
const TOLERANCE = 1e-4;
/**
 * In a narrow band with ψ < φ, a few Gauss points can load and unload in turn for ever. The forces that they leave may
 * be this many `tolerances`, if over the step they do less than this share of the weight's `work`. That share is about
 * the error that they cause in F.
 */
const CHATTER = { tolerances: 30, work: 1e-3 };
/** One for each factorisation that a step may take: where one share makes no headway, another often does. */
const ELASTIC_SHARES = [0.02, 0.005, 0.1, 0.02];
const ITERATIONS_A_ROUND = 25;
/** The change of ln F by which the forces are differentiated. */
const NUDGE = 1e-6;

/** An equilibrium, and the iterations that found it. */
export interface Step {
  state: State;
  iterations: number;
}

export type Corrector = ReturnType<typeof createCorrector>;

/**
 * `slipWeight` is the order of the weight that can slip. Where the ground reaches far beyond the slope, a share of
 * the whole weight would be enough to hold the slip up.
 */
export function createCorrector(body: Body, slipWeight = Infinity) {
  const { soils, size, weight, elasticStiffness, advance, unloaded } = body;
  const factorise = planLdu(elasticStiffness);
  const elastic = unloaded(1);
  elastic.u.set(weight);
  factorise(elasticStiffness.values)(elastic.u);
  advance(unloaded(1), elastic, undefined, 'elastic');
  const unit = norm(elastic.u);
  const allowed = TOLERANCE * Math.min(norm(weight), slipWeight);
  // Soil without cohesion slips in a skin of no weight, which even a small force holds up.
  const mayChatter = soils.every(({ cohesion }) => cohesion > 0);

  function placeOf({ u, factor }: State): Float64Array {
    const x = new Float64Array(size + 1);
    addScaled(x.subarray(0, size), 1 / unit, u);
    x[size] = Math.log(factor);
    return x;
  }

  /** Returns the function that turns out-of-balance forces into a correction of x within the plane. */
  function linearise(from: State, at: State, elasticShare: number, normal?: Float64Array) {
    const K = { ...elasticStiffness, values: new Float64Array(elasticStiffness.values.length) };
    addScaled(K.values, elasticShare, elasticStiffness.values);
    const forces = advance(from, at, K).slice();
    const solve = factorise(K.values);
    const solveInto = (x: Float64Array, load: Float64Array, scale: number) => {
      const u = x.fill(0).subarray(0, size);
      addScaled(u, scale / unit, load);
      solve(u);
      return x;
    };
    // How x moves with ln F, along the path.
    const drift = new Float64Array(size + 1);
    if (normal) {
      addScaled(forces, -1, advance(from, { ...at, factor: at.factor * Math.exp(NUDGE) }));
      solveInto(drift, forces, -1 / NUDGE)[size] = 1;
    }
    const correction = new Float64Array(size + 1);
    return (residual: Float64Array) => {
      solveInto(correction, residual, 1);
      if (normal) addScaled(correction, -dot(normal, correction) / dot(normal, drift), drift);
      return correction;
    };
  }

  /** Without a normal, the factor is that of the guess. */
  function correct(from: State, guess: Float64Array, normal?: Float64Array): Step | undefined {
    const state = unloaded(1);
    let iterations = 0;
    function moveTo(x: Float64Array): Float64Array {
      for (let i = 0; i < size; i++) state.u[i] = unit * x[i];
      state.factor = Math.exp(x[size]);
      return advance(from, state);
    }
    let best = { x: guess, error: norm(moveTo(guess)) };
    function isChatter(): boolean {
      const residual = moveTo(best.x);
      const step = difference(state.u, from.u);
      const share = Math.abs(dot(residual, step) / dot(weight, step));
      return best.error <= CHATTER.tolerances * allowed && share <= CHATTER.work;
    }
    let isBalanced = best.error <= allowed;
    for (const elasticShare of ELASTIC_SHARES) {
      if (isBalanced) break;
      const x = best.x.slice();
      moveTo(x);
      const correctionFor = linearise(from, state, elasticShare, normal);
      const mix = createMixer();
      let residual = moveTo(x);
      for (let i = 0; i < ITERATIONS_A_ROUND && best.error > allowed; i++, iterations++) {
        mix(x, correctionFor(residual));
        residual = moveTo(x);
        const error = norm(residual);
        if (error < best.error) best = { x: x.slice(), error };
      }
      isBalanced = best.error <= allowed || (mayChatter && isChatter());
    }
    return isBalanced ? { state, iterations } : undefined;
  }

  /** Applies the whole weight at once. */
  const load = (factor: number) => correct(unloaded(factor), placeOf({ ...elastic, factor }));

  return { elastic, placeOf, correct, load };
}

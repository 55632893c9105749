/** From a posed problem to a nonlinear one: the weight, and a start that is in equilibrium. */
import { InputError } from '../engine/errors';
import type { Problem } from '../engine/integrators/march';
import type { Integrator } from '../engine/integrators/scheme';
import { product } from '../engine/linalg/sparse';
import { addScaled, dot, maxAbs } from '../engine/linalg/vector';
import type { Iteration } from '../engine/nonlinear/iteration';
import { createResistance, type Resistance } from '../engine/nonlinear/resistance';
import { createNonlinearStepping } from '../engine/nonlinear/stepping';
import { initialState } from '../engine/structure/equilibrium';
import type { System } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import { partsOf, selfWeightOf } from '../scenario/model';
import type { Scenario } from '../scenario/schema';
import { gravityOf } from '../scenario/units';
import type { Dynamics } from './dynamics';
import { settleUnder, weightOf } from './self-weight';

const CONSTANT = toHistory({ kind: 'constant' });

/** The most rounds in which the massless DOFs look for their initial place. */
const ROUNDS = 200;

/** `u0` and `v0` are the initial conditions as given. They count from the settled shape, if there is one. */
export function poseNonlinear(
  scenario: Scenario,
  dynamics: Dynamics,
  linearised: System,
  u0: Float64Array,
  v0: Float64Array,
) {
  if (scenario.supportMotions?.length) {
    throw new InputError(
      'Moving supports are added by superposition, which needs a linear model. Use a ground motion instead.',
      { field: 'supportMotions' },
    );
  }
  const { model, structure, partition } = dynamics;
  const { loads } = linearised;
  const weight = weightOf(scenario, structure);
  const system = {
    ...linearised,
    loads: weight ? [...loads, { pattern: weight, history: CONSTANT }] : loads,
  };

  /** The linear model, loaded with all by which K u differs from r(u), starts as the nonlinear one does. */
  function startAt(resistance: Resistance, given: Float64Array) {
    for (let round = 1, u = given; ; round++) {
      const pattern = product(system.K, u);
      resistance.attempt(u);
      addScaled(pattern, -1, resistance.force);
      const loaded = { ...system, loads: [...system.loads, { pattern, history: CONSTANT }] };
      const state = initialState(loaded, partition, u, v0);
      if (maxAbs(state.u.map((value, i) => value - u[i])) <= 1e-12 * maxAbs(u)) return state;
      if (round === ROUNDS || !Number.isFinite(maxAbs(state.u))) {
        throw new InputError(
          'The massless DOFs find no equilibrium at the start. Give them mass, or start from a smaller displacement.',
          { field: 'initial' },
        );
      }
      u = state.u;
    }
  }

  const first = createResistance(structure);
  first.attempt(new Float64Array(u0.length));
  first.accept();
  const isSettled = selfWeightOf(model) === 'settled';
  const atRest = weight && isSettled ? settleUnder(weight, first, structure) : new Float64Array(u0.length);
  const storedAtRest = first.stored();
  const workAtRest = weight ? dot(weight, atRest) : 0;
  const warnings =
    isSettled && first.tangentWith().factorise().negativePivots > 0
      ? ['The settled shape is unstable: the structure buckles under its own weight at the least push.']
      : [];
  const start = u0.map((value, i) => value + atRest[i]);
  const problem: Problem = { system, partition, initial: startAt(first, start) };

  function stepping(integrator: Integrator, iteration: Iteration) {
    const parts = integrator.scheme.splitCriticalStep ? partsOf(model) : [];
    const resistance = createResistance(structure, (part) => !!parts.at(part)?.explicit);
    resistance.memory.set(first.memory);
    return createNonlinearStepping(problem, resistance, integrator, iteration);
  }

  /** A settled weight is no load in the energy balance. Its potential joins the strain energy, which counts from rest. */
  const potential = (u: Float64Array) =>
    weight && isSettled ? workAtRest - dot(weight, u) - storedAtRest : 0;

  return {
    stepping,
    warnings,
    potential,
    /** With the loads that put energy in. */
    driven: isSettled ? { ...system, loads } : system,
    /** 0 for a model without weight. */
    gravity: weight ? gravityOf(scenario) : 0,
  };
}

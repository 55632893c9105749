/** From a posed problem to a nonlinear one: the weight, and a start that is in equilibrium. */
import { forceAt } from '../engine/integrators/working';
import { InputError } from '../math/errors';
import type { Problem } from '../engine/integrators/march';
import type { Integrator } from '../engine/integrators/scheme';
import { product } from '../math/linalg/sparse';
import { addScaled, difference, dot } from '../math/linalg/vector';
import type { Iteration } from '../engine/nonlinear/iteration';
import { balanceMassless } from '../engine/nonlinear/massless';
import { createInternalForce, type InternalForce } from '../engine/nonlinear/internal-force';
import { createNonlinearStepping } from '../engine/nonlinear/stepping';
import { initialState } from '../engine/structure/equilibrium';
import type { State, System } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import { partsOf, selfWeightOf } from '../scenario/model';
import type { Dynamics } from './dynamics';
import { noRest, weightOf } from './self-weight';
import type { CarriedMotion } from './carried-motion';

const CONSTANT = toHistory({ kind: 'constant' });

/** With the materials as they are at rest. */
export function internalForceAtRest(
  { structure, damping, rest }: Dynamics,
  isExplicit?: (part: number) => boolean,
): InternalForce {
  const internal = createInternalForce(structure, { isExplicit, stiffnessDamping: damping.stiffness });
  if (rest) internal.materialState.set(rest.materialState);
  internal.trial(rest?.u ?? new Float64Array(structure.dofs.length));
  internal.commit();
  return internal;
}

/** Returns the function that imposes on the materials what the supports carry along at a time. */
function mover(internal: InternalForce, carried: readonly CarriedMotion[]): (t: number) => void {
  const imposed = new Float64Array(carried.at(0)?.shape.length ?? 0);
  return (t) => {
    if (carried.length === 0) return;
    imposed.fill(0);
    for (const { at, shape } of carried) addScaled(imposed, at(t, 0), shape);
    internal.impose(imposed);
  };
}

/** `u0` and `v0` are the initial conditions as given. They count from the settled shape, if there is one. */
export function poseNonlinear(
  dynamics: Dynamics,
  linearised: System,
  carried: readonly CarriedMotion[],
  u0: Float64Array,
  v0: Float64Array,
) {
  const { model, structure, partition, gravity, rest } = dynamics;
  if (selfWeightOf(model) === 'settled' && !rest) throw noRest();
  const { loads } = linearised;
  const weight = weightOf(structure, gravity);
  const system = {
    ...linearised,
    loads: gravity ? [...loads, { pattern: weight, history: CONSTANT }] : loads,
  };
  const atRest = rest?.u ?? new Float64Array(u0.length);

  function startOf(internal: InternalForce): State {
    mover(internal, carried)(0);
    const load = forceAt(system, 0);
    const to = u0.map((value, i) => value + atRest[i]);
    const u = balanceMassless(internal, system.K, partition.elastic, load, { from: atRest, to });
    if (!u) {
      throw new InputError(
        'The massless DOFs find no equilibrium at the start. Give them mass, or start from a smaller displacement or load.',
        'initial',
      );
    }
    // The linear model, loaded with all by which K u differs from r(u), starts as the nonlinear one does.
    const pattern = product(system.K, u);
    internal.trial(u);
    internal.addDrag(v0);
    addScaled(pattern, -1, internal.force);
    const loaded = { ...system, loads: [...system.loads, { pattern, history: CONSTANT }] };
    return { ...initialState(loaded, partition, u, v0), u };
  }

  const first = internalForceAtRest(dynamics);
  const [storedAtRest, workAtRest] = [first.stored(), dot(weight, atRest)];
  const problem: Problem = { system, partition, initial: startOf(first) };

  function stepping(integrator: Integrator, iteration: Iteration) {
    const parts = integrator.scheme.splitCriticalStep ? partsOf(model) : [];
    const internal = internalForceAtRest(dynamics, (part) => !!parts.at(part)?.explicit);
    const moveSupports = mover(internal, carried);
    moveSupports(0);
    return createNonlinearStepping(problem, internal, integrator, iteration, moveSupports);
  }

  return {
    stepping,
    /** Counted from the settled shape, as the initial conditions are. */
    start: { u: difference(problem.initial.u, atRest), v: problem.initial.v },
    /** A settled weight is no load in the energy balance. Its potential joins the strain energy, which counts from rest. */
    potential: (u: Float64Array) => (rest ? workAtRest - dot(weight, u) - storedAtRest : 0),
    /** The energies are differences of terms of this size. */
    energyAtRest: Math.abs(workAtRest),
    /** With the loads that put energy in. */
    driven: rest ? { ...system, loads } : system,
  };
}

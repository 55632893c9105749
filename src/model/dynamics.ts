/** A scenario's structure with its modes and damping. What is costly is computed when first asked for. */
import type { Oscillator } from '../engine/accuracy/stability';
import { InputError } from '../math/errors';
import { bilinear, combine, product } from '../math/linalg/sparse';
import { corrector } from '../math/linalg/subspace';
import { difference, dot } from '../math/linalg/vector';
import { maxBy } from '../math/lists';
import { normalCoordinates } from '../engine/modal/normal-coordinates';
import { assembleMatrix, byFreedom } from '../engine/structure/assembly';
import {
  hasModalDamping,
  materialRayleighThrough,
  modalDamping,
  modalRatio,
  rayleighThrough,
  sparseDamping,
  UNDAMPED,
  withMaterialDamping,
  type ClassicalDamping,
} from '../engine/structure/damping';
import { partitionDofs } from '../engine/structure/equilibrium';
import { partsOf } from '../scenario/model';
import { plural } from '../scenario/numbers';
import type { Damping, Scenario } from '../scenario/schema/schema';
import { Cache, lazy } from './context';
import { modeWarnings, roundOffWarnings } from './model-checks';
import { prepareModel, USUAL_MODES, type PreparedModel } from './prepared-model';
import { requiredStructure } from './require';
import { weightGravity } from './self-weight';
import type { ModelStructure } from './structure';

function classicalDamping(
  { modeCount, lowestModes, omegaMax, usualCount, rest, structure }: PreparedModel,
  damping?: Damping,
): ClassicalDamping {
  if (!damping) return UNDAMPED;
  const { ratio = 0 } = damping;
  if (damping.kind === 'modal') return { ...UNDAMPED, ratio, ratios: damping.ratios };
  if (!damping.modes) return { mass: damping.mass ?? 0, stiffness: damping.stiffness ?? 0, ratio: 0 };
  const field = 'damping.modes';
  const highest = Math.max(...damping.modes);
  if (highest > modeCount) {
    throw new InputError(
      `Rayleigh damping names mode ${highest}, but the model has ${plural(modeCount, 'mode')}.`,
      field,
    );
  }
  const omegas = damping.modes.map((mode) =>
    mode === modeCount ? omegaMax() : lowestModes(mode).omega[mode - 1],
  );
  if (omegas.includes(0)) {
    const mode = damping.modes[omegas.indexOf(0)];
    throw new InputError(
      `Mode ${mode} is a rigid-body motion and has no damping ratio. Name a mode that vibrates.`,
      field,
    );
  }
  const shapes = rest?.isStable && highest <= usualCount ? lowestModes(highest).shapes : undefined;
  const modes = shapes && damping.modes.map((mode, i) => ({ omega: omegas[i], shape: shapes[mode - 1] }));
  return (
    (modes && materialRayleighThrough(ratio, structure, modes)) ??
    rayleighThrough(ratio, omegas[0], omegas[1])
  );
}

function prepareDynamics(key: string, model: PreparedModel, spec?: Damping) {
  const { modeCount, usualCount, allModes: modes } = model;
  const damping = classicalDamping(model, spec);
  const isDisplaced = model.rest?.isStable && damping.stiffness > 0;
  const structure = isDisplaced ? withMaterialDamping(model.structure, damping.stiffness) : model.structure;
  const C = sparseDamping(structure, damping);
  const partition = partitionDofs({ ...structure, C });
  if (partition.loose.length > 0) {
    const [index] = maxBy(partition.loose[0], ([, weight]) => Math.abs(weight));
    const dof = structure.dofs[index];
    const [roundOff] = model.conditioning().loose.length === 0 ? roundOffWarnings(model) : [];
    throw new InputError(
      roundOff ??
        `Nothing holds ${dof}: it moves without mass, damping or stiffness. Connect it, support it or give it mass.`,
      'model',
      partition.loose.flat().flatMap(([i, weight]) => (Math.abs(weight) > 1e-6 ? structure.dofs[i] : [])),
    );
  }

  /** Damping that couples the modes is left out, and without a shape so are the dashpots. */
  function oscillator(index: number, omega: number, shape?: Float64Array): Oscillator {
    const dashpots = shape ? bilinear(shape, structure.C, shape) : 0;
    const viscosity = Math.max(0, dashpots + damping.mass + damping.stiffness * omega ** 2);
    return {
      mode: index + 1,
      omega,
      dampingRatio: omega === 0 ? 0 : modalRatio(damping, index) + viscosity / (2 * omega),
    };
  }

  function lowestOscillators(count: number): Oscillator[] {
    const { omega, shapes } = model.lowestModes(count);
    return shapes.map((shape, i) => oscillator(i, omega[i], shape));
  }

  /** Every mode of a small model; the first few and the last of a large one. */
  const oscillators = lazy(() => [
    ...lowestOscillators(usualCount),
    ...(usualCount < modeCount ? [oscillator(modeCount - 1, model.omegaMax())] : []),
  ]);
  const normal = lazy(() => normalCoordinates(structure, damping, partition, modes()));

  /** In the model's own DOFs, with all the damping. Rayleigh's K term is explicit where its element is. */
  const matrices = lazy(() => {
    const { M, K, elements } = structure;
    const parts = partsOf(model.model);
    const marked = elements.filter(({ part }) => part !== undefined && parts.at(part)?.explicit);
    const [dashpots, stiffness] = (['C', 'K'] as const).map((name) => assembleMatrix(M.size, marked, name));
    const explicit = { C: combine([1, dashpots], [damping.stiffness, stiffness]), K: stiffness };
    if (!hasModalDamping(damping)) return { M, C, K, explicit };
    return {
      M,
      C: combine([1, C], [1, modalDamping(M, damping, modes().omega, modes().shapes)]),
      K,
      explicit,
    };
  });

  /** What the effective masses of all modes add up to: Lᵀ M⁻¹ L, with L the structure's `inertia`. */
  const freeMass = lazy(() => {
    const { M, influence, inertia } = structure;
    const correct = corrector(M, partition.inertial);
    return byFreedom((freedom) => {
      const motion = influence[freedom].slice();
      correct(motion, difference(inertia[freedom], product(M, motion)));
      return dot(motion, inertia[freedom]);
    });
  });
  return {
    ...model,
    structure,
    key,
    damping,
    sparseC: C,
    matrices,
    partition,
    freeMass,
    modeWarnings: lazy(() => modeWarnings(model, model.lowestModes(USUAL_MODES))),
    oscillators,
    lowestOscillators,
    normal,
  };
}

export type Dynamics = ReturnType<typeof prepareDynamics>;

export function dynamicsOf(scenario: Scenario, cache: Cache): Dynamics {
  const model = requiredStructure(scenario);
  const gravity = weightGravity(scenario);
  const prepared = cache.get('model', [model, gravity], () => prepareModel(model, gravity));
  const key = JSON.stringify([model, gravity, scenario.damping]);
  return cache.get('dynamics', key, () => prepareDynamics(key, prepared, scenario.damping));
}

/** A cache with which every analysis of the scenario works on this structure, in place of its model's own. */
export function cacheWithStructure(scenario: Scenario, structure: ModelStructure): Cache {
  const [model, gravity, cache] = [requiredStructure(scenario), weightGravity(scenario), new Cache()];
  cache.get('model', [model, gravity], () => prepareModel(model, gravity, structure));
  return cache;
}

/** A scenario's structure with its modes and damping. What is costly is computed when first asked for. */
import type { Oscillator } from '../engine/accuracy/stability';
import { InputError } from '../engine/errors';
import { bilinear, combine } from '../engine/linalg/sparse';
import { splitByRank, unitBasis } from '../engine/linalg/subspace';
import { maxAbs } from '../engine/linalg/vector';
import { frequencyOfMode, naturalModes } from '../engine/modal/modes';
import { normalCoordinates } from '../engine/modal/normal-coordinates';
import { assembleMatrix } from '../engine/structure/assembly';
import {
  modalDamping,
  rayleighThrough,
  sparseDamping,
  UNDAMPED,
  type ClassicalDamping,
} from '../engine/structure/damping';
import { partitionDofs } from '../engine/structure/equilibrium';
import { LIMITS } from '../scenario/limits';
import { partsOf, type Model } from '../scenario/model-schema';
import { plural } from '../scenario/numbers';
import type { Damping, Scenario } from '../scenario/schema';
import { lazy, type Cache } from './context';
import { buildStructure } from './model';
import { required } from './require';

/** Up to this size the dense eigensolver takes about a second, and is used without being asked for. */
const QUICK_DENSE_DOFS = 400;

function prepareModel(model: Model) {
  const structure = buildStructure(model);
  const { M, K, dofs } = structure;
  const modeCount = splitByRank(M, unitBasis(M.size)).definite.length;
  const isSmall = dofs.length <= QUICK_DENSE_DOFS;
  const modes = lazy(() => {
    if (dofs.length <= LIMITS.denseDofs) return naturalModes(M, K);
    throw new InputError(
      `Modes, modal damping and the exact solution work up to ${plural(LIMITS.denseDofs, 'DOF')}, and this model has ${plural(dofs.length, 'DOF')}. Use fewer elements, or Rayleigh damping and a stepping method.`,
      { field: 'model' },
    );
  });
  const omegaOf = (mode: number) => (isSmall ? modes().omega[mode - 1] : frequencyOfMode(M, K, mode));
  /** The DOFs that can move while nothing strains. */
  const mechanism = lazy(() => {
    const shapes = isSmall ? modes().shapes.filter((_, i) => modes().omega[i] === 0) : [];
    const least = shapes.map((shape) => 1e-6 * maxAbs(shape));
    return dofs.filter((_, i) => shapes.some((shape, mode) => Math.abs(shape[i]) > least[mode]));
  });
  return { model, mechanism, structure, modeCount, isSmall, modes, omegaOf };
}

type PreparedModel = ReturnType<typeof prepareModel>;

function classicalDamping({ modeCount, omegaOf }: PreparedModel, damping?: Damping): ClassicalDamping {
  if (!damping) return UNDAMPED;
  const { ratio = 0 } = damping;
  if (damping.kind === 'modal') return { ...UNDAMPED, ratio };
  if (!damping.modes) return { mass: damping.mass ?? 0, stiffness: damping.stiffness ?? 0, ratio: 0 };
  const field = 'damping.modes';
  const highest = Math.max(...damping.modes);
  if (highest > modeCount) {
    throw new InputError(
      `Rayleigh damping names mode ${highest}, but the model has ${plural(modeCount, 'mode')}.`,
      { field },
    );
  }
  const omegas = damping.modes.map(omegaOf);
  if (omegas.includes(0)) {
    const mode = damping.modes[omegas.indexOf(0)];
    throw new InputError(
      `Mode ${mode} is a rigid-body motion and has no damping ratio. Name a mode that vibrates.`,
      { field },
    );
  }
  return rayleighThrough(ratio, omegas[0], omegas[1]);
}

function prepareDynamics(key: string, model: PreparedModel, spec?: Damping) {
  const { structure, modeCount, isSmall, modes, omegaOf } = model;
  const damping = classicalDamping(model, spec);
  const C = sparseDamping(structure, damping);
  const partition = partitionDofs({ ...structure, C });
  if (partition.loose.length > 0) {
    const [index] = partition.loose[0].reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
    const dof = structure.dofs[index];
    throw new InputError(
      `Nothing holds ${dof}: it moves without mass, damping or stiffness. Connect it, support it or give it mass.`,
      {
        field: 'model',
        dofs: partition.loose
          .flat()
          .flatMap(([i, weight]) => (Math.abs(weight) > 1e-6 ? structure.dofs[i] : [])),
      },
    );
  }

  /** Every mode of a small model; the first and last of a large one. Damping that couples them is left out. */
  const oscillators = lazy((): Oscillator[] => {
    const numbers = isSmall
      ? Array.from({ length: modeCount }, (_, i) => i + 1)
      : [...new Set([1, modeCount])];
    return numbers.map((mode) => {
      const omega = omegaOf(mode);
      const shape = isSmall && modes().shapes[mode - 1];
      const dashpots = shape ? Math.max(0, bilinear(shape, structure.C, shape)) : 0;
      const viscosity = dashpots + damping.mass + damping.stiffness * omega ** 2;
      return { mode, omega, dampingRatio: omega === 0 ? 0 : damping.ratio + viscosity / (2 * omega) };
    });
  });
  const normal = lazy(() => normalCoordinates(structure, damping, partition, modes()));

  /** In the model's own DOFs, with all the damping. Rayleigh's K term is explicit where its element is. */
  const matrices = lazy(() => {
    const { M, K, elements } = structure;
    const parts = partsOf(model.model);
    const marked = elements.filter(({ part }) => part !== undefined && parts[part].explicit);
    const [dashpots, stiffness] = (['C', 'K'] as const).map((name) => assembleMatrix(M.size, marked, name));
    const explicit = { C: combine([1, dashpots], [damping.stiffness, stiffness]), K: stiffness };
    if (damping.ratio === 0) return { M, C, K, explicit };
    return {
      M,
      C: combine([1, C], [1, modalDamping(M, damping.ratio, modes().omega, modes().shapes)]),
      K,
      explicit,
    };
  });
  return { ...model, key, damping, sparseC: C, matrices, partition, oscillators, normal };
}

export type Dynamics = ReturnType<typeof prepareDynamics>;

export function dynamicsOf(scenario: Scenario, cache: Cache): Dynamics {
  const model = required(scenario, 'model');
  const prepared = cache.get('model', model, () => prepareModel(model));
  const key = JSON.stringify([model, scenario.damping]);
  return cache.get('dynamics', key, () => prepareDynamics(key, prepared, scenario.damping));
}

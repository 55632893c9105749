/** A model's structure and its modes. What is costly is computed when first asked for. */
import { InputError } from '../math/errors';
import { splitByRank, unitBasis } from '../math/linalg/subspace';
import { maxAbs } from '../math/linalg/vector';
import { highestFrequency, lanczosModes } from '../engine/modal/lanczos';
import { naturalModes, pencilOf, type Modes } from '../engine/modal/modes';
import { conditioningOf } from '../engine/structure/conditioning';
import { LIMITS } from '../scenario/schema/limits';
import { selfWeightOf } from '../scenario/model';
import type { Model } from '../scenario/schema/model-schema';
import { plural } from '../scenario/numbers';
import { lazy } from './context';
import { buildStructure } from './structure';
import { restOf } from './self-weight';

/** Up to this size the dense eigensolver takes about a second, and is used without being asked for. */
const QUICK_DENSE_DOFS = 400;

/** How many modes a larger model gets when no number is named. */
export const USUAL_MODES = 20;

export function checkModeCount(count: number): void {
  if (count <= LIMITS.lanczosModes) return;
  throw new InputError(
    `That is ${plural(count, 'mode')}, and a large model gives up to ${LIMITS.lanczosModes} at a time. Ask for fewer.`,
  );
}

/** `gravity` is that of its self-weight. */
export function prepareModel(model: Model, gravity = 0, drawn = buildStructure(model)) {
  const rest = selfWeightOf(model) === 'settled' ? restOf(drawn, gravity) : undefined;
  const structure = rest?.isStable ? rest.linearised : drawn;
  const { M, K, dofs } = structure;
  const conditioning = lazy(() => conditioningOf(structure));
  const pencil = lazy(() => pencilOf(M, K, conditioning().isSingular));
  const modeCount = splitByRank(M, unitBasis(M.size)).definite.length;
  const isSmall = dofs.length <= QUICK_DENSE_DOFS;
  const fitsDense = dofs.length <= LIMITS.denseDofs;

  const allModes = lazy(() => {
    if (fitsDense) return naturalModes(M, K);
    throw new InputError(
      `This needs every mode, which works up to ${plural(LIMITS.denseDofs, 'DOF')}, and the model has ${plural(dofs.length, 'DOF')}. Use fewer elements, a number of modes, or Rayleigh damping with a stepping method.`,
      'model',
    );
  });

  let found: Modes | undefined;
  function lowestModes(asked: number): Modes {
    const count = Math.min(asked, modeCount);
    if (isSmall || (fitsDense && count > LIMITS.lanczosModes)) {
      found = allModes();
    } else if (!found || found.shapes.length < count) {
      checkModeCount(count);
      found = lanczosModes(pencil(), modeCount, Math.max(count, USUAL_MODES));
    }
    return { omega: found.omega.slice(0, count), shapes: found.shapes.slice(0, count) };
  }

  const usualCount = isSmall ? modeCount : Math.min(modeCount, USUAL_MODES);
  const omegaMax = lazy(() =>
    isSmall ? allModes().omega[modeCount - 1] : highestFrequency(pencil(), modeCount),
  );

  /** The DOFs that can move while nothing strains. */
  const mechanism = lazy(() => {
    if (conditioning().loose.length === 0) return [];
    const { omega, shapes } = lowestModes(usualCount);
    const rigid = shapes.filter((_, i) => omega[i] === 0);
    const least = rigid.map((shape) => 1e-6 * maxAbs(shape));
    return dofs.filter((_, i) => rigid.some((shape, mode) => Math.abs(shape[i]) > least[mode]));
  });
  return {
    model,
    gravity,
    drawn,
    rest,
    /** Linearised about its settled shape, if it has a stable one. */
    structure,
    conditioning,
    pencil,
    modeCount,
    usualCount,
    isSmall,
    fitsDense,
    allModes,
    lowestModes,
    omegaMax,
    mechanism,
  };
}

export type PreparedModel = ReturnType<typeof prepareModel>;

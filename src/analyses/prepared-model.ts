/** A model's structure and its modes. What is costly is computed when first asked for. */
import { InputError } from '../engine/errors';
import { splitByRank, unitBasis } from '../engine/linalg/subspace';
import { maxAbs } from '../engine/linalg/vector';
import { highestFrequency, lanczosModes } from '../engine/modal/lanczos';
import { naturalModes, type Modes } from '../engine/modal/modes';
import { LIMITS } from '../scenario/limits';
import type { Model } from '../scenario/model-schema';
import { plural } from '../scenario/numbers';
import { lazy } from './context';
import { buildStructure } from './model';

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

export function prepareModel(model: Model) {
  const structure = buildStructure(model);
  const { M, K, dofs } = structure;
  const modeCount = splitByRank(M, unitBasis(M.size)).definite.length;
  const isSmall = dofs.length <= QUICK_DENSE_DOFS;
  const fitsDense = dofs.length <= LIMITS.denseDofs;

  const allModes = lazy(() => {
    if (fitsDense) return naturalModes(M, K);
    throw new InputError(
      `This needs every mode, which works up to ${plural(LIMITS.denseDofs, 'DOF')}, and the model has ${plural(dofs.length, 'DOF')}. Use fewer elements, a number of modes, or Rayleigh damping with a stepping method.`,
      { field: 'model' },
    );
  });

  let found: Modes | undefined;
  function lowestModes(asked: number): Modes {
    const count = Math.min(asked, modeCount);
    if (isSmall || (fitsDense && count > LIMITS.lanczosModes)) {
      found = allModes();
    } else if (!found || found.shapes.length < count) {
      checkModeCount(count);
      found = lanczosModes(M, K, modeCount, Math.max(count, USUAL_MODES));
    }
    return { omega: found.omega.slice(0, count), shapes: found.shapes.slice(0, count) };
  }

  const usualCount = isSmall ? modeCount : Math.min(modeCount, USUAL_MODES);
  const omegaMax = lazy(() =>
    isSmall ? allModes().omega[modeCount - 1] : highestFrequency(M, K, modeCount),
  );

  /** The DOFs that can move while nothing strains. */
  const mechanism = lazy(() => {
    const { omega, shapes } = lowestModes(usualCount);
    const rigid = shapes.filter((_, i) => omega[i] === 0);
    const least = rigid.map((shape) => 1e-6 * maxAbs(shape));
    return dofs.filter((_, i) => rigid.some((shape, mode) => Math.abs(shape[i]) > least[mode]));
  });
  return {
    model,
    structure,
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

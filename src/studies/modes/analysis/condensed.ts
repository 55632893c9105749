/** The matrices of a hand calculation: those on a few kept DOFs. */
import { condense, flexibilityOf } from '../../../engine/modal/condensation';
import { naturalModes } from '../../../engine/modal/modes';
import { InputError } from '../../../math/errors';
import { diagonalOf, fromDense } from '../../../math/linalg/sparse';
import { present } from '../../../math/lists';
import { createSolver } from '../../../math/solvers/solver';
import { dofFinder } from '../../../model/structure';
import { namedDofs, splitDof } from '../../../scenario/dofs';
import { plural } from '../../../scenario/numbers';
import { MOST_KEPT } from '../limits';
import type { MatricesAnalysis } from '../study';
import { whySingular } from './held';
import type { Subject } from './subject';

/** So many of the condensed model's modes are set beside those of the whole model. */
const COMPARED_MODES = 6;

/** Frequencies that differ by this share look the same in the digits that the page prints. */
const SAME_FREQUENCY = 1e-6;

/** Where too many DOFs qualify, so many stand in for them. */
const STAND_INS = 12;

function keptDofs(
  { model, structure }: Subject,

  keep: MatricesAnalysis['keep'] = 'mass',
) {
  const { dofs } = structure;
  const findDof = dofFinder(structure);
  if (Array.isArray(keep))
    return { kept: [...new Set(keep.map((dof, i) => findDof(dof, `analysis.keep[${i}]`)))] };
  const named = new Set(namedDofs(model));
  const ofNodes = [...dofs.keys()].filter((i) => named.has(dofs[i]));
  const along = ofNodes.filter((i) => splitDof(model, dofs[i]).freedom === keep);
  const masses = diagonalOf(structure.M);
  const hasMass = (i: number) => masses[i] > 0;
  const choices =
    keep === 'mass'
      ? [[...dofs.keys()].filter(hasMass), ofNodes, [...dofs.keys()]]
      : [along.filter(hasMass), along, [...dofs.keys()].filter((i) => dofs[i].endsWith(`.${keep}`))];
  const kept = choices.find(({ length }) => length > 0);
  if (!kept)
    throw new InputError(`Nothing in the model moves along ${keep}. Keep other DOFs.`, 'analysis.keep');
  if (kept.length <= MOST_KEPT) return { kept };
  const fewer = kept.filter((i) => named.has(dofs[i]));
  const tooMany = `That would keep ${plural(kept.length, 'DOF')}, and the limit is ${MOST_KEPT}.`;
  if (fewer.length > 0 && fewer.length <= MOST_KEPT)
    return { kept: fewer, warning: `${tooMany} Only those of the nodes are kept.` };
  const spread = Array.from(
    { length: STAND_INS },
    (_, i) => Math.round(((i + 1) * kept.length) / STAND_INS) - 1,
  );
  return {
    kept: spread.map((i) => kept[i]),
    warning: `${tooMany} Only ${STAND_INS} of them are kept; choose the ones that you need.`,
  };
}

const periodOf = (omega: number) => (omega === 0 ? null : (2 * Math.PI) / omega);

export function condensedMatrices(subject: Subject, keep: MatricesAnalysis['keep']) {
  const { structure, prepared } = subject;
  const { K, dofs } = structure;
  const { kept, warning } = keptDofs(subject, keep);
  const { stiffness, mass } = condense(structure, kept);
  const singular = whySingular(subject, 'it has no flexibility matrix');
  const omega = naturalModes(fromDense(mass), fromDense(stiffness)).omega.slice(0, COMPARED_MODES);
  const whole = omega.length > 0 ? (prepared?.lowestModes(omega.length).omega ?? []) : [];

  return {
    warnings: present(warning, singular),
    condensed: {
      dofs: kept.map((i) => dofs[i]),
      stiffness,
      /** Null for a mechanism. */
      flexibility: singular ? null : flexibilityOf(createSolver(K).solve, K.size, kept),
      mass,
      /** Whether these modes have the frequencies of the whole model's lowest. */
      isExact: Array.from(whole).every((exact, i) => Math.abs(omega[i] - exact) <= SAME_FREQUENCY * exact),
      modes: Array.from(whole, (exact, i) => ({
        mode: i + 1,
        omega: omega[i],
        period: periodOf(omega[i]),
        wholePeriod: periodOf(exact),
      })),
    },
  };
}

export type Condensed = ReturnType<typeof condensedMatrices>['condensed'];

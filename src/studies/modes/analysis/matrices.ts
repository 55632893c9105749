import { withRayleigh } from '../../../engine/elements/matrices';
import { hasModalDamping } from '../../../engine/structure/damping';
import { forEachInRow, toDense, type SparseMatrix } from '../../../math/linalg/sparse';
import { present } from '../../../math/lists';
import type { Context } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import { linearisedWarnings, roundOffWarnings } from '../../../model/model-checks';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { MOST_KEPT } from '../limits';
import type { MatricesAnalysis } from '../study';
import { condensedMatrices } from './condensed';
import { elementMatrices } from './element-matrices';
import { listElements } from './elements';
import { asVibrating, type Subject } from './subject';

/** The page offers a list of the elements up to this many. */
const NAMED_ELEMENTS = 300;

/** A small matrix in full. Of a large one the entries that are not zero, with their indices from 0. */
function written(A: SparseMatrix) {
  if (A.size <= MOST_KEPT) return { rows: toDense(A) };
  const row = new Float64Array(A.values.length);
  for (let i = 0, p = 0; i < A.size; i++) forEachInRow(A, i, () => (row[p++] = i));
  return { entries: { row, column: Float64Array.from(A.columns), value: A.values } };
}

/** C with all the damping, and the Rayleigh terms in which each element shares. */
function dampingOf(scenario: Scenario, { structure, prepared }: Subject, { cache }: Context) {
  if (!prepared) {
    const isLeftOut = scenario.damping !== undefined;
    const warning = isLeftOut && 'The model has no mass, so C holds only its dashpots.';
    return { structure, A: structure.C, rayleigh: undefined, isModal: false, warning };
  }
  const dynamics = dynamicsOf(scenario, cache);
  const isModal = hasModalDamping(dynamics.damping);
  const isLeftOut = isModal && !dynamics.fitsDense;
  return {
    structure: dynamics.structure,
    A: isLeftOut ? dynamics.sparseC : dynamics.matrices().C,
    rayleigh: dynamics.damping,
    isModal: isModal && !isLeftOut,
    warning: isLeftOut && 'Modal damping is left out of C, since it needs every mode of this large model.',
  };
}

function assembledMatrix(
  scenario: Scenario,
  subject: Subject,
  matrix: 'M' | 'C' | 'K',
  asked: number,
  context: Context,
) {
  const damping = matrix === 'C' ? dampingOf(scenario, subject, context) : undefined;
  const { structure } = damping ?? subject;
  const A = damping?.A ?? structure[matrix];
  const elements = listElements(subject.model, structure);
  const number = Math.min(asked, elements.length);
  const listed = number > 0 ? elements[number - 1] : undefined;
  const own = listed && { ...listed, element: withRayleigh(listed.element, damping?.rayleigh) };
  const isBeyond = !!listed && asked > number;
  return {
    warnings: present(damping?.warning, isBeyond && `The model has only ${plural(number, 'element')}.`),
    assembled: { matrix, ...written(A), hasModalDamping: !!damping?.isModal },
    elementCount: elements.length,
    element: own && { number, name: own.name, ...elementMatrices(own, matrix, subject.model, structure) },
    shown: {
      A,
      names: elements.length <= NAMED_ELEMENTS ? elements.map(({ name }) => name) : undefined,
      part: listed?.part,
      ends: listed?.line?.ends,
    },
  };
}

export function analyseMatrices(scenario: Scenario, analysis: MatricesAnalysis, context: Context) {
  const { matrix = 'condensed', keep, element = 1 } = analysis;
  const subject = asVibrating(scenario, context.cache);
  const { dofs, mesh } = subject.structure;
  const reduced = matrix === 'condensed' ? condensedMatrices(subject, keep) : undefined;
  const whole =
    matrix === 'condensed' ? undefined : assembledMatrix(scenario, subject, matrix, element, context);
  return {
    warnings: [
      ...(subject.prepared ? linearisedWarnings(subject.prepared) : roundOffWarnings(subject)),
      ...((reduced ?? whole)?.warnings ?? []),
    ],
    dofs,
    condensed: reduced?.condensed,
    assembled: whole?.assembled,
    elementCount: whole?.elementCount,
    element: whole?.element,
    ...(context.withDetail && { detail: { mesh, ...whole?.shown } }),
  };
}

export type MatricesResult = ReturnType<typeof analyseMatrices>;

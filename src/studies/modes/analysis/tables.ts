/** The results as tables, for CSV. */
import { FREEDOMS } from '../../../engine/structure/assembly';
import { fieldsOf, fromColumns, type Column, type Table } from '../../../scenario/files/table';
import type { BucklingResult } from './buckling';
import type { MatricesResult } from './matrices';
import type { ModesResult } from './modes';
import type { RayleighResult } from './rayleigh';

/** Square matrices with the same headings, one below the other. */
function stacked(
  corner: string,
  names: readonly string[],
  matrices: Record<string, number[][] | null>,
): Table {
  return {
    header: ['matrix', corner, ...names],
    rows: Object.entries(matrices).flatMap(
      ([matrix, rows]) => rows?.map((row, i) => [matrix, names[i], ...row]) ?? [],
    ),
  };
}

const shapeColumns = (rows: { shape: Record<string, number> }[]) =>
  Object.keys(rows.at(0)?.shape ?? {}).map((dof): Column => [
    `shape ${dof}`,
    rows.map(({ shape }) => shape[dof]),
  ]);

export function modesTable({ modes, shapes, orthogonality }: ModesResult): Table {
  const names = modes.map(({ mode }) => `mode ${mode}`);
  if (shapes)
    return fromColumns([['DOF', shapes.dofs], ...names.map((name, i): Column => [name, shapes.columns[i]])]);
  if (orthogonality) return stacked('mode', names, orthogonality);
  return fromColumns([
    ...fieldsOf(modes, 'mode', 'omega', 'frequency', 'period'),
    ...(['effectiveMass', 'participation', 'cumulativeMass'] as const).flatMap((key) =>
      FREEDOMS.map((freedom): Column => [`${key} ${freedom}`, modes.map((mode) => mode[key][freedom])]),
    ),
    ...fieldsOf(modes, 'generalizedMass', 'generalizedStiffness', 'orthogonalityLoss', 'errorMeasure'),
  ]);
}

export function matricesTable({ dofs, condensed, assembled }: MatricesResult): Table {
  if (condensed) {
    const { stiffness, flexibility, mass } = condensed;
    return stacked('DOF', condensed.dofs, { stiffness, flexibility, mass });
  }
  const { matrix = 'K', rows = null, entries } = assembled ?? {};
  if (!entries) return stacked('DOF', dofs, { [matrix]: rows });
  const named = (indices: Float64Array) => Array.from(indices, (i) => dofs[i]);
  return fromColumns([
    ['row', named(entries.row)],
    ['column', named(entries.column)],
    [matrix, entries.value],
  ]);
}

export const rayleighTable = ({ iterates }: RayleighResult) =>
  fromColumns([
    ...fieldsOf(iterates, 'step', 'omega', 'period', 'error', 'shapeError', 'ratio'),
    ...fieldsOf(iterates, 'generalizedStiffness', 'generalizedMass'),
    ...shapeColumns(iterates),
  ]);

export const bucklingTable = ({ modes }: BucklingResult) =>
  fromColumns([...fieldsOf(modes, 'mode', 'loadFactor'), ...shapeColumns(modes)]);

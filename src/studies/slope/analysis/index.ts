import { between } from '../../../math/polygon';
import { analyser } from '../../../model/analyser';
import { fromColumns, type Column } from '../../../scenario/files/table';
import type { MeshStudy } from './refinement';

/** A row for each mesh, beside the rows of the result proper. */
const meshColumns = ({ meshes }: MeshStudy): Column[] => [
  ['mesh elements', meshes.map(({ elements }) => elements)],
  ['mesh safety factor', meshes.map(({ safetyFactor }) => safetyFactor)],
  ['mesh change', meshes.map(({ change }) => change)],
];

export default {
  'strength-reduction': analyser(
    async () => (await import('./strength-reduction')).analyseStrengthReduction,
    (result) =>
      fromColumns([
        ['factor', result.factor],
        ['displacement', result.displacement],
        ['iterations', result.iterations],
        ...meshColumns(result),
      ]),
  ),
  'slip-search': analyser(
    async () => (await import('./slip-search')).analyseSlipSearch,
    (result) => {
      const { points = [], along = [], shear = [], strength = [] } = result.critical ?? {};
      const middles = along.map((_, i) => between(points[i], points[i + 1], 0.5));
      return fromColumns([
        ['along', along],
        ['x', middles.map(([x]) => x)],
        ['y', middles.map(([, y]) => y)],
        ['shear', shear],
        ['strength', strength],
        ...meshColumns(result),
      ]);
    },
  ),
};

import type { MeshFactor } from '../analysis/refinement';
import { Row, Table } from '../../../ui/controls/Table';

const signedPercent = (change: number) => `${change > 0 ? '+' : '−'}${(100 * Math.abs(change)).toFixed(1)}`;

const ROWS: [name: string, cell: (mesh: MeshFactor) => string][] = [
  ['Elements', ({ elements }) => String(elements)],
  ['Factor', ({ safetyFactor }) => safetyFactor?.toFixed(safetyFactor < 10 ? 3 : 1) ?? '–'],
  ['Change (%)', ({ change }) => (change === null ? '–' : signedPercent(change))],
];

/** The factor at collapse on each mesh. */
export function MeshTable({ meshes = [] }: { meshes?: MeshFactor[] }) {
  return (
    <Table className="slope-meshes" aria-label="Strength reduction on each mesh">
      {ROWS.map(([name, cell]) => (
        <Row key={name} name={name} cells={meshes.map(cell)} />
      ))}
    </Table>
  );
}

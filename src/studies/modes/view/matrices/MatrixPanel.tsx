import type { ReactNode } from 'react';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { formatNumber } from '../../../../scenario/numbers';
import { Panel } from '../../../../ui/charts/ChartCard';
import { MatrixTable } from '../MatrixTable';
import { matrixUnits, type Quantity } from './matrix-units';

interface Props {
  id: string;
  title: string;
  tools?: ReactNode;
  isMain?: boolean;
  scenario: Runnable;
  quantity: Quantity;
  dofs: readonly string[];
  entry: (row: number, column: number) => number;
  /** The class of an entry that stands out, and what its tooltip says of it. */
  mark?: (row: number, column: number) => { className: string; note?: string } | undefined;
}

/** A square matrix with its units. */
export function MatrixPanel({ id, title, tools, isMain, scenario, quantity, dofs, entry, mark }: Props) {
  const units = matrixUnits(scenario, quantity, dofs);
  return (
    <Panel
      className="fitted"
      {...{ id, title, isMain }}
      tools={
        <>
          {tools}
          {!units.others && <span className="soft">{units.main}</span>}
        </>
      }
    >
      {units.others && (
        <p className="soft">
          In {units.main}; {units.others}
        </p>
      )}
      <MatrixTable
        label={title}
        rows={dofs}
        entry={entry}
        look={(i, j) => {
          const { className, note = '' } = mark?.(i, j) ?? {};
          return { className, title: `${formatNumber(entry(i, j), 10)} ${units.at(i, j)}${note}` };
        }}
      />
    </Panel>
  );
}

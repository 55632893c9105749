import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { clamp } from '../../../math/scalars';
import { formatNumber } from '../../../scenario/numbers';
import { count } from '../../../scenario/schema/fields';
import { Button } from '../../../ui/controls/Button';
import { NumberField } from '../../../ui/controls/NumberField';
import { Row, ScrollingTable } from '../../../ui/controls/Table';

/** The rows and the columns on show at a time, so that a matrix of any size is as quick as a small one. */
export const WINDOW = 30;

/** Five digits, or all six of a whole number that would otherwise end in a false 0. */
const formatEntry = (value: number) =>
  formatNumber(value, Math.abs(value) >= 1e5 && Math.abs(value) < 1e6 ? 6 : 5);

function useWindow(noun: 'row' | 'column', length: number) {
  const [asked, setFirst] = useState(0);
  const first = clamp(asked, 0, Math.max(0, length - WINDOW));
  const indices = Array.from({ length: Math.min(WINDOW, length) }, (_, i) => first + i);
  const pager = length > WINDOW && (
    <span className="row pager">
      <Button
        icon={ChevronLeft}
        label={`Earlier ${noun}s`}
        disabled={first === 0}
        onClick={() => setFirst(first - WINDOW)}
      />
      <span className="soft">{noun === 'row' ? 'Row' : 'Column'}</span>
      <NumberField
        label={`First ${noun}`}
        value={first + 1}
        rule={count}
        onChange={(next) => setFirst(next - 1)}
      />

      <Button
        icon={ChevronRight}
        label={`Later ${noun}s, of ${length}`}
        disabled={first + WINDOW >= length}
        onClick={() => setFirst(first + WINDOW)}
      />
    </span>
  );
  return { indices, pager };
}

interface Props {
  label: string;
  corner?: string;
  rows: readonly string[];
  columns?: readonly ReactNode[];
  entry: (row: number, column: number) => number;
  /** The class and the tooltip of a cell. */
  look?: (row: number, column: number) => Pick<ComponentProps<'td'>, 'className' | 'title'>;
}

/** Numbers under the names of their rows and columns. */
export function MatrixTable({ label, corner = 'DOF', rows, columns = rows, entry, look }: Props) {
  const [down, across] = [useWindow('row', rows.length), useWindow('column', columns.length)];
  return (
    <>
      <ScrollingTable
        className="matrix-table"
        aria-label={label}
        headings={[corner, ...across.indices.map((j) => columns[j])]}
      >
        {down.indices.map((i) => (
          <Row key={i} name={rows[i]}>
            {across.indices.map((j) => {
              const [value, { className = '', title } = {}] = [entry(i, j), look?.(i, j)];
              return (
                <td key={j} className={`${className} ${value === 0 ? 'zero' : ''}`} title={title}>
                  {formatEntry(value)}
                </td>
              );
            })}
          </Row>
        ))}
      </ScrollingTable>
      {(down.pager || across.pager) && (
        <div className="row wrap pagers">
          {down.pager}
          {across.pager}
        </div>
      )}
    </>
  );
}

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatNumber } from '../../scenario/numbers';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Popups';
import { Table } from '../controls/Table';
import { figureTable } from './export/figure-table';
import type { Figure } from './figure';

const PAGE = 100;

/** A chart's points as a table, a page at a time. */
export default function DataDialog({
  label,
  figure,
  onClose,
}: {
  label: string;
  figure: Figure;
  onClose: () => void;
}) {
  const { header, rows } = useMemo(() => figureTable(figure), [figure]);
  const [first, setFirst] = useState(0);
  const shown = rows.slice(first, first + PAGE);
  return (
    <Dialog title={label} onClose={onClose} width={820}>
      <div className="scroll data-table" tabIndex={0} role="group" aria-label="Points">
        <Table headings={header}>
          {shown.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j}>{typeof cell === 'number' ? formatNumber(cell, 6) : cell}</td>
              ))}
            </tr>
          ))}
        </Table>
      </div>
      <div className="row">
        <span className="soft grow" aria-live="polite">
          {rows.length === 0
            ? 'This chart has no curves.'
            : `Rows ${first + 1} to ${first + shown.length} of ${rows.length}`}
        </span>
        <Button
          icon={ChevronLeft}
          label="Earlier rows"
          disabled={first === 0}
          onClick={() => setFirst(first - PAGE)}
        />
        <Button
          icon={ChevronRight}
          label="Later rows"
          disabled={first + PAGE >= rows.length}
          onClick={() => setFirst(first + PAGE)}
        />
      </div>
    </Dialog>
  );
}

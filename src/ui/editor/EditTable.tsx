import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';

export interface Column<T> {
  heading: string;
  /** `label` names the cell for a screen reader. */
  cell: (item: T, index: number, label: string) => ReactNode;
}

export interface TableSpec<T> {
  /** What a row is, such as "mass". */
  noun: string;
  items: readonly T[];
  columns: Column<T>[];
  /** Missing while a row cannot be added. */
  onAdd?: () => void;
  onRemove: (index: number) => void;
}

const PAGE = 40;

export function EditTable<T>({
  noun,
  items,
  columns,
  onAdd,
  onRemove,
  lookOf,
}: TableSpec<T> & { lookOf?: (index: number) => string | undefined }) {
  const [start, setStart] = useState(0);
  const first = Math.min(start, Math.max(0, items.length - PAGE));
  const rows = items.slice(first, first + PAGE).map((item, i) => [item, first + i] as const);
  return (
    <>
      {items.length > 0 && (
        <div className="scroll-x">
          <table className="edit-table">
            <thead>
              <tr>
                {columns.map(({ heading }) => (
                  <th key={heading}>{heading}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.map(([item, i]) => (
                <tr key={i} className={lookOf?.(i)}>
                  {columns.map(({ heading, cell }) => (
                    <td key={heading}>{cell(item, i, `${heading} of ${noun} ${i + 1}`)}</td>
                  ))}
                  <td className="remove">
                    <Button
                      look="quiet"
                      icon={X}
                      label={`Remove ${noun} ${i + 1}`}
                      onClick={() => onRemove(i)}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div className="row">
        <Button
          icon={Plus}
          disabled={!onAdd}
          onClick={() => {
            setStart(items.length);
            onAdd?.();
          }}
        >
          Add {noun}
        </Button>
        {items.length > PAGE && (
          <>
            <span className="grow soft">
              {first + 1}–{first + rows.length} of {items.length}
            </span>
            <Button disabled={first === 0} onClick={() => setStart(Math.max(0, first - PAGE))}>
              Earlier
            </Button>
            <Button disabled={first + PAGE >= items.length} onClick={() => setStart(first + PAGE)}>
              Later
            </Button>
          </>
        )}
      </div>
    </>
  );
}

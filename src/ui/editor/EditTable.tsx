import { Spline } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import { clamp } from '../../math/scalars';
import { Button } from '../controls/Button';
import { AddButton, RemoveButton } from './FormGroup';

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
  /** A form for each row, and whether the row has something in it. */
  panel?: { name: string; isUsed: (item: T) => boolean; form: (index: number) => ReactNode };
  /** Missing while a row cannot be added. */
  onAdd?: () => void;
  onRemove: (index: number) => void;
}

const PAGE = 40;

export function EditTable<T>({
  noun,
  items,
  columns,
  panel,
  onAdd,
  onRemove,
  lookOf,
}: TableSpec<T> & { lookOf?: (index: number) => string | undefined }) {
  const [start, setStart] = useState(0);
  const [opened, setOpened] = useState<number>();
  const first = clamp(items.length - PAGE, 0, start);
  const rows = items.slice(first, first + PAGE).map((item, i) => [item, first + i] as const);

  function add(): void {
    setStart(items.length);
    onAdd?.();
  }

  function remove(index: number): void {
    setOpened(undefined);
    onRemove(index);
  }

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
                {panel ? <th colSpan={2}>{panel.name}</th> : <td />}
              </tr>
            </thead>
            <tbody>
              {rows.map(([item, i]) => (
                <Fragment key={i}>
                  <tr className={lookOf?.(i)}>
                    {columns.map(({ heading, cell }) => (
                      <td key={heading}>{cell(item, i, `${heading} of ${noun} ${i + 1}`)}</td>
                    ))}
                    {panel && (
                      <td className="narrow">
                        <Button
                          look={panel.isUsed(item) ? 'primary' : 'plain'}
                          icon={Spline}
                          label={`${panel.name} of ${noun} ${i + 1}`}
                          aria-expanded={opened === i}
                          onClick={() => setOpened(opened === i ? undefined : i)}
                        />
                      </td>
                    )}
                    <td className="narrow">
                      <RemoveButton label={`Remove ${noun} ${i + 1}`} onClick={() => remove(i)} />
                    </td>
                  </tr>
                  {panel && opened === i && (
                    <tr>
                      <td colSpan={columns.length + 2}>
                        <div className="form-item row-panel stack">{panel.form(i)}</div>
                      </td>
                    </tr>
                  )}
                </Fragment>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div className="row">
        <AddButton disabled={!onAdd} onClick={add}>
          Add {noun}
        </AddButton>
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

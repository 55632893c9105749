import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'table'> {
  headings?: readonly ReactNode[];
}

/** The children are the rows. */
export function Table({ headings, className = '', children, ...table }: Props) {
  return (
    <table className={`table ${className}`} {...table}>
      {headings && (
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

/** A table that takes the room that is left, and scrolls within it. */
export function ScrollingTable(props: Props) {
  return (
    <div className="scroll" tabIndex={0}>
      <Table {...props} />
    </div>
  );
}

/** The children are any cells that need attributes of their own. */
export function Row({
  name,
  cells,
  children,
  ...row
}: ComponentProps<'tr'> & { name: ReactNode; cells?: ReactNode[] }) {
  return (
    <tr {...row}>
      <th scope="row">{name}</th>
      {cells?.map((cell, i) => (
        <td key={i}>{cell}</td>
      ))}
      {children}
    </tr>
  );
}

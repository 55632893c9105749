export type Cell = string | number | null | undefined;

export type Column = [name: string, values: ArrayLike<Cell>];

export interface Table {
  header: string[];
  rows: Cell[][];
}

/** Columns of unequal length end in empty cells. */
export function fromColumns(columns: Column[]): Table {
  const length = columns.reduce((longest, [, values]) => Math.max(longest, values.length), 0);
  return {
    header: columns.map(([name]) => name),
    rows: Array.from({ length }, (_, i) => columns.map(([, values]) => values[i])),
  };
}

/** A column for each field of `series`. */
export const columnsOf = (prefix: string, series: object) =>
  (Object.entries(series) as Column[]).map(([name, values]): Column => [`${prefix} ${name}`, values]);

/** A column for each of these fields of the rows. */
export const fieldsOf = <Field extends string>(rows: Record<Field, Cell>[], ...fields: Field[]) =>
  fields.map((field): Column => [field, rows.map((row) => row[field])]);

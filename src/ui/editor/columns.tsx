import type * as z from 'zod';
import { name } from '../../scenario/fields';
import { GROUND } from '../../scenario/model-schema';
import { problemWith, quote } from '../../scenario/validation';
import { Select } from '../controls/Fields';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import type { Column } from './EditTable';

type KeysOf<T, V> = { [K in keyof T]-?: T[K] extends V | undefined ? K : never }[keyof T];

/** Makes the columns of a table whose rows are changed by `update`. */
export function columnsFor<T>(update: (index: number, change: Partial<T>) => void) {
  const set = (index: number, key: keyof T, value: unknown) => update(index, { [key]: value } as Partial<T>);
  return {
    number: (heading: string, key: KeysOf<T, number>, rule?: z.ZodType<number>, fallback = 0): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <NumberField
          label={label}
          rule={rule}
          value={Number(item[key] ?? fallback)}
          onChange={(value) => set(i, key, value)}
        />
      ),
    }),
    choice: (heading: string, key: KeysOf<T, string>, options: readonly string[]): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <Select
          label={label}
          options={options}
          value={String(item[key] ?? options[0])}
          onChange={(value) => set(i, key, value)}
        />
      ),
    }),
  };
}

export function nameColumn<T extends { id: string }>(
  items: readonly T[],
  rename: (from: string, to: string) => void,
): Column<T> {
  function commit(from: string, to: string): string | void {
    if (to === GROUND || items.some(({ id }) => id === to && id !== from))
      return `The name ${quote(to)} is taken.`;
    return to === '' ? 'A name cannot be empty.' : (problemWith(name, to) ?? rename(from, to));
  }
  return {
    heading: 'Name',
    cell: ({ id }, _, label) => (
      <TextField label={label} value={id} onCommit={(text) => commit(id, text.trim())} />
    ),
  };
}

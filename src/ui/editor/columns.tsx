import type * as z from 'zod';
import { name, nonNegative } from '../../scenario/schema/fields';
import { GROUND } from '../../scenario/model';
import type { Link } from '../../scenario/schema/model-schema';
import { problemWith, quote } from '../../scenario/schema/validation';
import { Check, Checks, Select } from '../controls/Fields';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import type { Column } from './EditTable';
import type { Path } from '../../scenario/parameters/paths';

type KeysOf<T, V> = { [K in keyof T]-?: T[K] extends V | undefined ? K : never }[keyof T];

type Options = readonly string[];

const RAYLEIGH_HEADINGS = { mass: 'Rayleigh × M (1/s)', stiffness: 'Rayleigh × K (s)' };

/** Makes the columns of a table whose rows are changed by `update`. `list` is where the scenario holds them. */
export function columnsFor<T>(update: (index: number, change: Partial<T>) => void, list?: Path) {
  const set = (index: number, key: PropertyKey, value: unknown) =>
    update(index, { [key]: value } as Partial<T>);
  return {
    number: (
      heading: string,
      key: KeysOf<T, number | object>,
      rule?: z.ZodType<number>,
      fallback = 0,
    ): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <NumberField
          label={label}
          rule={rule}
          at={list && [...list, i, String(key)]}
          value={Number(item[key] ?? fallback)}
          onChange={(value) => set(i, key, value)}
        />
      ),
    }),
    /** It may be left blank. */
    optional: (heading: string, key: KeysOf<T, number>, placeholder: string): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <NumberField
          {...{ label, placeholder }}
          at={list && [...list, i, String(key)]}
          value={item[key] as number | undefined}
          onChange={(value) => set(i, key, value)}
          onClear={() => set(i, key, undefined)}
        />
      ),
    }),
    choice: (
      heading: string,
      key: KeysOf<T, string>,
      choices: Options | ((item: T) => Options),
    ): Column<T> => ({
      heading,
      cell(item, i, label) {
        const options = typeof choices === 'function' ? choices(item) : choices;
        const value = String(item[key] ?? options[0]);
        return <Select {...{ label, options, value }} onChange={(next) => set(i, key, next)} />;
      },
    }),
    flag: (heading: string, key: KeysOf<T, boolean>): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <Check label={label} value={!!item[key]} onChange={(isOn) => set(i, key, isOn || undefined)} />
      ),
    }),
    ticks: (
      heading: string,
      key: KeysOf<T, string[]>,
      options: Options,
      textOf = (_: T, option: string) => option,
    ): Column<T> => ({
      heading,
      cell: (item, i, label) => (
        <div className="row">
          <Checks
            lead={`${label}:`}
            value={(item[key] ?? []) as string[]}
            options={options}
            textOf={(option) => textOf(item, option)}
            onChange={(ticked) => set(i, key, ticked)}
          />
        </div>
      ),
    }),
    rayleigh: (term: 'mass' | 'stiffness'): Column<T & Pick<Link, 'rayleigh'>> => ({
      heading: RAYLEIGH_HEADINGS[term],
      cell: ({ rayleigh }, i, label) => (
        <NumberField
          label={label}
          rule={nonNegative}
          at={list && [...list, i, 'rayleigh', term]}
          value={rayleigh?.[term] ?? 0}
          onChange={(value) => set(i, 'rayleigh', { ...rayleigh, [term]: value })}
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

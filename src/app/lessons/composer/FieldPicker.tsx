import { useMemo } from 'react';
import type { NamedResult } from '../../../lessons/lesson';
import { isSeries, solveField, type Solve } from '../../../lessons/results';
import { valueAt } from '../../../scenario/parameters/paths';
import { Select } from '../../../ui/controls/Fields';
import { useWorkedOut } from '../use-worked-out';
import { useSample } from './step-context';

type Field = Extract<NamedResult, { kind: 'field' }>;
type Key = Field['path'][number];

const MOST_LISTED = 200;

const TAKES = [
  ['peak', 'Peak, in size'],
  ['max', 'Largest'],
  ['min', 'Smallest'],
  ['last', 'Last'],
  ['sum', 'Sum'],
  ['count', 'Count'],
] as const;

const isBranch = (value: unknown): value is object => typeof value === 'object' && value !== null;

const hasNumber = (value: unknown): boolean =>
  typeof value === 'number' ||
  (isSeries(value) ? value.length > 0 : isBranch(value) && Object.values(value).some(hasNumber));

/** The keys that lead on to a number. */
function keysOf(node: unknown): Key[] {
  if (isSeries(node)) return node.length > MOST_LISTED ? [] : Array.from(node, (_, i) => i);
  if (!isBranch(node)) return [];
  const keys = Array.isArray(node) ? [...node.keys()] : Object.keys(node);
  return keys.filter((key) => hasNumber(valueAt(node, [key]))).slice(0, MOST_LISTED);
}

/** A field's name in words, and an item's place from 1. A name of the model's stays as it is. */
const textOf = (key: Key) =>
  typeof key === 'number'
    ? `no. ${key + 1}`
    : /^[a-z]+([A-Z][a-z]+)+$/.test(key)
      ? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
      : key;

/** One list after another, down through the result to a number or to a series of them. */
export function FieldPicker({ field, update }: { field: Field; update: (change: Partial<Field>) => void }) {
  const { analysis, path, take = 'peak' } = field;
  const sample = useSample();
  const { value: result } = useWorkedOut(
    useMemo(
      () => sample && ((solve: Solve) => solveField({ analysis }, sample().start, solve)),
      [sample, analysis],
    ),
  );
  if (!result) return null;
  const levels = Array.from({ length: path.length + 1 }, (_, depth) => path.slice(0, depth));
  return (
    <div className="row wrap field-path">
      {levels.map((above, depth) => {
        const node = valueAt(result, above);
        const keys = keysOf(node);
        const takes = isSeries(node) ? TAKES : [];
        if (keys.length + takes.length === 0) return null;
        const chosen = path.at(depth) ?? (isSeries(node) ? take : '');
        return (
          <Select<Key>
            key={depth}
            label={`Field, level ${depth + 1}`}
            value={chosen}
            options={[
              ...(chosen === '' ? [['', 'Choose…'] as const] : takes),
              ...keys.map((key) => [key, textOf(key)] as const),
            ]}
            onChange={(next) => {
              const [nextTake] = takes.find(([name]) => name === next) ?? [];
              update({ path: nextTake ? above : [...above, next], take: nextTake });
            }}
          />
        );
      })}
    </div>
  );
}

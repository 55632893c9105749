import type { ReactNode } from 'react';
import { HISTORIES, HISTORY_KINDS, valuesOf, type HistorySpec } from '../../../engine/loads/registry';
import { startingHistory } from '../../../scenario/history';
import { parseNumber, plural } from '../../../scenario/numbers';
import { numberRule } from '../../../scenario/schema/law-schema';
import { historySchema } from '../../../scenario/schema/load-schema';
import { problemWith, quote } from '../../../scenario/schema/validation';
import { LabelledNumber, LabelledSelect, LabelledText } from '../../controls/Fields';
import type { Path } from '../../../scenario/parameters/paths';
import { RADIANS } from '../../../scenario/parameters/factors';
import { expressionAt, valueFor } from '../../../scenario/parameters/expressions';
import { inOneStep, useStore } from '../../../state/store';
import { setExpression } from '../../../state/parameters';
import { problemOfEdit } from '../../controls/commit-number';

const KINDS = HISTORY_KINDS.map((kind) => [kind, HISTORIES[kind].name] as const);

/** A longer series is a record, which nobody edits by typing. */
const TYPED_POINTS = 500;

interface ListProps {
  label: string;
  rows: (number | number[])[];
  isTable: boolean;
  /** Returns why the list is refused, if it is. */
  onCommit: (rows: ListProps['rows']) => string | void;
}

function ListField({ label, rows, isTable, onCommit }: ListProps) {
  if (rows.length > TYPED_POINTS) return <p className="soft">{plural(rows.length, 'point')}</p>;

  function commit(text: string): string | void {
    const words = text.split(/[\s;]+|,\s/).filter(Boolean);
    const stray = words.find((word) => parseNumber(word) === undefined);
    if (stray) return `${quote(stray)} is not a number.`;
    const numbers = words.map((word) => parseNumber(word) ?? 0);
    if (!isTable) return onCommit(numbers);
    if (numbers.length % 2 === 1) return 'Each line needs a time and a value, with a space between them.';
    return onCommit(numbers.flatMap((t, i) => (i % 2 === 0 ? [[t, numbers[i + 1]]] : [])));
  }

  const text = rows.map((row) => [row].flat().join(' ')).join('\n');
  return (
    <div className="row">
      <LabelledText kind="lines" label={label} value={text} onCommit={commit} />
    </div>
  );
}

interface FormulaProps {
  label: string;
  value: string;
  at?: Path;
  onChange: (formula: string) => void;
}

function FormulaField({ label, value, at = ['expression'], onChange }: FormulaProps) {
  const typed = useStore(({ scenario }) => expressionAt(scenario, at));
  function commit(text: string): void {
    const formula = String(valueFor(useStore.getState().scenario, text, at));
    inOneStep(() => {
      onChange(formula);
      setExpression(at, formula === text ? undefined : text);
    });
  }
  return (
    <LabelledText
      label={label}
      value={typed ?? value}
      onCommit={(text) => problemOfEdit(() => commit(text.trim()))}
    />
  );
}

interface Props {
  value: HistorySpec;
  at?: Path;
  duration: number;
  onChange: (history: HistorySpec) => void;
  /** The fields that come before the history's own. */
  children?: ReactNode;
}

export function HistoryFields({ value: history, at, duration, onChange, children }: Props) {
  const values = valuesOf(history);
  const numbers = [];
  const lists = [];
  for (const [key, { label, unit, range, default: usual }] of Object.entries(
    HISTORIES[history.kind].parameters,
  )) {
    const value = values[key];
    const changed = (next: unknown): HistorySpec => ({ ...history, [key]: next });
    const place = at && [...at, key];
    if (typeof value === 'string') {
      lists.push(
        <FormulaField
          key={key}
          {...{ label, value }}
          at={place}
          onChange={(next) => onChange(changed(next))}
        />,
      );
    } else if (typeof value === 'object') {
      const commit = (rows: unknown) => problemWith(historySchema, changed(rows)) ?? onChange(changed(rows));
      lists.push(
        <ListField key={key} label={label} rows={value} isTable={range === 'timeTable'} onCommit={commit} />,
      );
    } else if (range !== 'timeTable' && range !== 'series' && range !== 'formula') {
      const field = {
        value: value < Infinity ? value : undefined,
        at: place,
        rule: numberRule(range),
        onChange: (next?: number) => onChange(changed(next)),
        ...(usual === Infinity && { placeholder: 'the end', onClear: () => onChange(changed(undefined)) }),
      };
      numbers.push(<LabelledNumber key={key} label={unit ? `${label} (${unit})` : label} {...field} />);
      if (unit === 'Hz')
        numbers.push(<LabelledNumber key="omega" label="ω (rad/s)" factor={RADIANS} {...field} />);
    }
  }
  return (
    <>
      <div className="field-grid">
        {children}
        <LabelledSelect
          label="Over time"
          value={history.kind}
          options={KINDS}
          onChange={(kind) => onChange(startingHistory(kind, duration))}
        />
        {numbers}
      </div>
      {lists}
      {history.kind === 'formula' && (
        <p className="soft">
          The size or factor multiplies it. It may use the parameters, and t is in seconds.
        </p>
      )}
    </>
  );
}

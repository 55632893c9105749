import { HISTORIES, HISTORY_KINDS, valuesOf, type HistorySpec } from '../../engine/loads/registry';
import { startingHistory } from '../../scenario/history';
import { parseNumber, plural } from '../../scenario/numbers';
import { numberRule } from '../../scenario/schema/law-schema';
import { historySchema } from '../../scenario/schema/load-schema';
import { problemWith, quote } from '../../scenario/schema/validation';
import { LabelledNumber, LabelledSelect, LabelledText } from '../controls/Fields';

export { startingHistory };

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

interface Props {
  value: HistorySpec;
  duration: number;
  onChange: (history: HistorySpec) => void;
}

export function HistoryFields({ value: history, duration, onChange }: Props) {
  const values = valuesOf(history);
  const numbers = [];
  const lists = [];
  for (const [key, { label, unit, range }] of Object.entries(HISTORIES[history.kind].parameters)) {
    const value = values[key];
    const changed = (next: unknown): HistorySpec => ({ ...history, [key]: next });
    if (typeof value === 'object') {
      const commit = (rows: unknown) => problemWith(historySchema, changed(rows)) ?? onChange(changed(rows));
      lists.push(
        <ListField key={key} label={label} rows={value} isTable={range === 'timeTable'} onCommit={commit} />,
      );
    } else if (range !== 'timeTable' && range !== 'series') {
      const field = { label: unit ? `${label} (${unit})` : label, value, rule: numberRule(range) };
      numbers.push(<LabelledNumber key={key} {...field} onChange={(next) => onChange(changed(next))} />);
    }
  }
  return (
    <>
      <div className="row">
        <LabelledSelect
          label="Over time"
          value={history.kind}
          options={KINDS}
          onChange={(kind) => onChange(startingHistory(kind, duration))}
        />
        {numbers}
      </div>
      {lists}
    </>
  );
}

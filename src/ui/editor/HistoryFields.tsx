import { toDigits } from '../../math/scalars';
import { nonNegative, positive } from '../../scenario/schema/fields';
import { parseNumber, plural } from '../../scenario/numbers';
import { historySchema } from '../../scenario/schema/load-schema';
import type { HistorySpec } from '../../scenario/schema/schema';
import { problemWith, quote } from '../../scenario/schema/validation';
import { Labelled, LabelledNumber, LabelledSelect } from '../controls/Fields';
import { TextField } from '../controls/TextField';

const KINDS = [
  ['constant', 'Constant'],
  ['pulse', 'Pulse'],
  ['half-sine', 'Half sine'],
  ['sine', 'Sine'],
  ['table', 'Table of points'],
  ['samples', 'Sampled values'],
] as const;

/** A longer series is a record, which nobody edits by typing. */
const TYPED_POINTS = 500;

/** A history of this kind that shows well in a run of this duration. */
export function startingHistory(kind: HistorySpec['kind'], duration: number): HistorySpec {
  const span = toDigits(duration / 10, 1);
  if (kind === 'constant') return { kind };
  if (kind === 'sine') return { kind, frequency: toDigits(1 / span, 2) };
  if (kind === 'table')
    return {
      kind,
      points: [
        [0, 0],
        [span, 1],
        [2 * span, 0],
      ],
    };
  return kind === 'samples' ? { kind, step: span, values: [0, 1, -2, 1, 0] } : { kind, duration: span };
}

interface Props {
  history: HistorySpec;
  duration: number;
  onChange: (history: HistorySpec) => void;
}

function Series({ history, onChange }: Omit<Props, 'duration'> & { history: { kind: 'table' | 'samples' } }) {
  const isTable = history.kind === 'table';
  const rows = isTable ? history.points : history.values.map((value) => [value]);
  if (rows.length > TYPED_POINTS) return <p className="soft">{plural(rows.length, 'point')}</p>;

  function commit(text: string): string | void {
    const words = text.split(/[\s;]+|,\s/).filter(Boolean);
    const stray = words.find((word) => parseNumber(word) === undefined);
    if (stray) return `${quote(stray)} is not a number.`;
    const numbers = words.map((word) => parseNumber(word) ?? 0);
    if (isTable && numbers.length % 2 === 1)
      return 'Each line needs a time and a value, with a space between them.';
    const points = numbers.flatMap((t, i): [number, number][] => (i % 2 === 0 ? [[t, numbers[i + 1]]] : []));
    const next = isTable ? { ...history, points } : { ...history, values: numbers };
    return problemWith(historySchema, next) ?? onChange(next);
  }

  const label = isTable ? 'Time (s) and value, a pair a line' : 'Values, one a line';
  return (
    <div className="row">
      <Labelled label={label}>
        <TextField
          kind="lines"
          label={label}
          value={rows.map((row) => row.join(' ')).join('\n')}
          onCommit={commit}
        />
      </Labelled>
    </div>
  );
}

export function HistoryFields({ history, duration, onChange }: Props) {
  return (
    <>
      <div className="row">
        <LabelledSelect
          label="Over time"
          value={history.kind}
          options={KINDS}
          onChange={(kind) => onChange(startingHistory(kind, duration))}
        />
        {'duration' in history && (
          <LabelledNumber
            label="Lasts (s)"
            rule={positive}
            value={history.duration}
            onChange={(value) => onChange({ ...history, duration: value })}
          />
        )}
        {history.kind === 'sine' && (
          <>
            <LabelledNumber
              label="Frequency (Hz)"
              rule={nonNegative}
              value={history.frequency}
              onChange={(frequency) => onChange({ ...history, frequency })}
            />
            <LabelledNumber
              label="Phase (rad)"
              value={history.phase ?? 0}
              onChange={(phase) => onChange({ ...history, phase })}
            />
          </>
        )}
        {history.kind === 'samples' && (
          <LabelledNumber
            label="Spacing (s)"
            rule={positive}
            value={history.step}
            onChange={(step) => onChange({ ...history, step })}
          />
        )}
      </div>
      {(history.kind === 'table' || history.kind === 'samples') && (
        <Series history={history} onChange={onChange} />
      )}
    </>
  );
}

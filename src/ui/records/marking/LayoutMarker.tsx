import { useState, type ReactNode } from 'react';
import { maxAbs } from '../../../math/linalg/vector';
import type { Layout } from '../../../records/layout';
import type { Outcome, Refusal } from '../../../records/files/opened-file';
import type { Channel } from '../../../records/record';
import { separatorOf } from '../../../records/table/dialect';
import { formatNumber, plural } from '../../../scenario/numbers';
import { Button } from '../../controls/Button';
import { Alert } from '../../layout/Banner';
import { RecordActions } from '../RecordFrame';
import { Sparkline } from '../Sparkline';
import { MarkedText } from './MarkedText';
import { MarkFields } from './MarkFields';
import './marking.css';

function MarkedSeries({ channel: { values, clock } }: { channel: Channel }) {
  const [start, end] = [0, -1].map((at) => formatNumber(clock?.times.at(at) ?? 0, 5));
  return (
    <div className="marked-series row">
      <p role="status">
        <strong>{plural(values.length, 'point')}</strong>
        <span className="soft">{clock ? `Times from ${start} to ${end}` : 'No times'}</span>
        <span className="soft">Largest value {formatNumber(maxAbs(values))}</span>
      </p>
      <Sparkline values={values} />
    </div>
  );
}

interface Props {
  load?: number;
  lines: string[];
  outcome: Outcome;
  /** What the user has marked. The outcome's marks add what was guessed. */
  layout: Layout;
  isStale: boolean;
  cause?: Refusal;
  onChange: (layout: Layout) => void;
  onDone: () => void;
  /** The title. */
  children: ReactNode;
}

/** Shows a file's text, in which the user marks where the numbers are and what the columns hold. */
export function LayoutMarker({
  load,
  lines,
  outcome,
  layout,
  isStale,
  cause,
  onChange,
  onDone,
  children,
}: Props) {
  const { file, refusal } = outcome;
  const marks = isStale ? { ...outcome.marks, ...layout } : (outcome.marks ?? layout);
  const [shown, show] = useState({ line: marks.firstLine ?? 1 });
  const [isTouched, setTouched] = useState(false);
  function mark(change: Layout): void {
    onChange({ ...layout, ...change });
    setTouched(true);
    const line = change.firstLine ?? change.lastLine;
    if (line) show({ line });
  }
  const shared = { marks, separator: separatorOf(layout) ?? outcome.separator ?? ' ', onChange: mark };
  const fault = isStale ? undefined : refusal?.line;
  const lastSound = fault && lines.findLastIndex((line, i) => i < fault - 1 && line.trim()) + 1;
  const remedies = fault && (
    <div className="row wrap">
      <Button onClick={() => show({ line: fault })}>Show the line</Button>
      {!!lastSound && lastSound > (marks.firstLine ?? 1) && (
        <Button onClick={() => mark({ lastLine: lastSound })}>End at line {lastSound}</Button>
      )}
    </div>
  );
  return (
    <div className="record-preview record-marker stack">
      {children}
      <p>
        {cause && <strong>The layout was not recognised. </strong>}
        Click the line where the numbers start
        {marks.layout === 'columns' && ', and choose above each column what it holds'}.
      </p>
      <MarkedText lines={lines} fault={fault} shown={shown} {...shared} />
      <MarkFields lineCount={lines.length} {...shared} />
      {cause && file && !isTouched && (
        <Alert tone="caution">{cause.message} The marks above are a guess, so check them.</Alert>
      )}
      {file ? (
        <MarkedSeries channel={file.channels[0]} />
      ) : (
        <Alert tone="error" actions={remedies}>
          {refusal?.message}
        </Alert>
      )}
      <RecordActions load={load}>
        <Button look="primary" disabled={!file || isStale} onClick={onDone}>
          Continue
        </Button>
      </RecordActions>
    </div>
  );
}

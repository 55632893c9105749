import { useMemo, useState, type ComponentProps, type ReactNode } from 'react';
import type { Reference } from '../../catalogue/course/records';
import type { Series } from '../../records/record';
import { roundedHistory, summarise } from '../../records/series';
import { isEven } from '../../records/times';
import { checksumOf, nameRecord } from '../../scenario/links/named-records';
import { formatNumber } from '../../scenario/numbers';
import { useScenario } from '../../state/store';
import { ChartFigure } from '../charts/ChartFigure';
import { Button } from '../controls/Button';
import { Check } from '../controls/Fields';
import { loadUnit } from '../dof-units';
import { Alert, Banner } from '../layout/Banner';
import { hasOtherExcitation, loadWith, shakeWith } from './apply-record';
import { closeRecordDialog } from './open-record';
import { previewOf } from '../../records/preview';
import { purposeOf, traceOf } from './preview';
import { RecordActions, RecordTitle } from './RecordFrame';
import { RecordFields, RecordQuestions } from './RecordFields';

/** Every edit packs the record into the address again, which takes a noticeable time beyond this. */
const LONG_RECORD = 100_000;

function Facts({ series, offset = 0, isInG }: { series: Series; offset?: number; isInG: boolean }) {
  const { count, step, duration, peak, peakTime } = summarise(series);
  const facts = [
    ['Peak', `${formatNumber(peak)}${isInG ? ' g' : ''} at ${formatNumber(peakTime + offset, 4)} s`],
    ['Duration', `${formatNumber(duration, 5)} s`],
    [isEven(series.times) ? 'Step' : 'Mean step', `${formatNumber(step, 4)} s`],
    ['Points', count.toLocaleString('en-US')],
  ];
  return (
    <dl className="record-facts row wrap">
      {facts.map(([term, text]) => (
        <div key={term}>
          <dt className="soft">{term}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Props extends Pick<
  ComponentProps<typeof RecordFields>,
  'file' | 'choices' | 'choose' | 'layout' | 'arrange'
> {
  name: string;
  load?: number;
  /** The file of the course folder that it is read from, and how. */
  origin?: Reference;
  /** Whether the file is being read again, so that what is shown is about to change. */
  isStale?: boolean;
  /** Controls for the file as a whole. */
  children?: ReactNode;
}

export function RecordPreview({ name, load, origin, isStale, children, ...fields }: Props) {
  const { file, choices } = fields;
  const scenario = useScenario();
  const [isAlone, setAlone] = useState(true);
  const purpose = purposeOf(load);
  const { reading, series, offset, problem } = useMemo(
    () => previewOf(file, purpose, choices),
    [file, purpose, choices],
  );
  const figure = useMemo(() => reading && traceOf(reading, series, offset), [reading, series, offset]);
  const target = load === undefined ? undefined : scenario.loads?.at(load);

  function apply(chosen: Series): void {
    const hasChannels = file.channels.length > 1;
    const label = hasChannels && reading ? `${name}, ${file.channels[reading.channel - 1].name}` : name;
    if (origin) {
      const history = roundedHistory(chosen);
      nameRecord(history, { ...origin, ...choices, purpose, check: checksumOf(history) });
    }
    closeRecordDialog();
    if (load === undefined) shakeWith(label, chosen, isAlone);
    else loadWith(label, chosen, load);
  }

  return (
    <div className="record-preview stack">
      <RecordTitle
        name={name}
        format={file.format}
        channel={file.channels.length === 1 ? file.channels[0].name : undefined}
      >
        {children}
      </RecordTitle>
      <RecordQuestions reading={reading} {...fields} />
      {series && <Facts series={series} offset={offset} isInG={!!reading?.unit} />}
      {figure && (
        <div className="record-trace">
          <ChartFigure label="Trace of the record" figure={figure} />
        </div>
      )}
      <RecordFields reading={reading} {...fields} />
      {problem && <Alert tone="error">{problem}</Alert>}
      {!!reading?.warnings.length && <Banner tone="info">{reading.warnings.join(' ')}</Banner>}
      {series && series.values.length > LONG_RECORD && (
        <Banner tone="caution">
          So long a record makes every edit slow. Trim it to the part that matters.
        </Banner>
      )}
      {target && (
        <p className="soft">
          The values become the load itself, in {loadUnit(scenario, target) || 'units of strain'}. Its size
          can scale them afterwards.
        </p>
      )}
      {load === undefined && hasOtherExcitation(scenario) && (
        <Check value={isAlone} onChange={setAlone}>
          Replace the loads and initial conditions
        </Check>
      )}
      <RecordActions load={load}>
        <Button
          look="primary"
          disabled={!series || isStale || (load !== undefined && !target)}
          onClick={() => series && apply(series)}
        >
          Use
        </Button>
      </RecordActions>
    </div>
  );
}

import { ArrowLeft } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { RecordFile, Series } from '../../records/record';
import { summarise } from '../../records/series';
import { isEven } from '../../records/times';
import { formatNumber } from '../../scenario/numbers';
import { useScenario } from '../../state/store';
import { Chart } from '../charts/Chart';
import { Button } from '../controls/Button';
import { Check } from '../controls/Fields';
import { dofUnits } from '../dof-units';
import { Banner } from '../shell/Banner';
import { hasOtherExcitation, loadWith, shakeWith } from './apply-record';
import { closeRecordDialog, requestRecord } from './open-record';
import { previewOf, traceOf, type Choices } from './preview';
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

export function RecordPreview({ name, file, load }: { name: string; file: RecordFile; load?: number }) {
  const scenario = useScenario();
  const [choices, setChoices] = useState<Choices>({});
  const [isAlone, setAlone] = useState(true);
  const choose = (change: Choices) => setChoices((before) => ({ ...before, ...change }));
  const purpose = load === undefined ? 'ground' : 'load';
  const { reading, series, offset, problem } = useMemo(
    () => previewOf(file, purpose, choices),
    [file, purpose, choices],
  );
  const figure = useMemo(() => reading && traceOf(reading, series, offset), [reading, series, offset]);
  const target = load === undefined ? undefined : scenario.loads?.at(load);

  function apply(chosen: Series): void {
    const hasChannels = file.channels.length > 1 && choices.layout !== 'rows';
    const label = hasChannels && reading ? `${name}, ${file.channels[reading.channel - 1].name}` : name;
    closeRecordDialog();
    if (load === undefined) shakeWith(label, chosen, isAlone);
    else loadWith(label, chosen, load);
  }

  return (
    <div className="record-preview stack">
      <div className="row wrap">
        <h3 className="truncate">{name}</h3>
        <span className="record-format soft">{file.format}</span>
      </div>
      <RecordQuestions reading={reading} choose={choose} />
      {series && <Facts series={series} offset={offset} isInG={!!reading?.unit} />}
      {figure && (
        <div className="record-trace">
          <Chart label="Trace of the record" figure={figure} />
        </div>
      )}
      <RecordFields file={file} reading={reading} choices={choices} choose={choose} />
      {problem && (
        <Banner tone="error" role="alert">
          {problem}
        </Banner>
      )}
      {!!reading?.warnings.length && <Banner tone="info">{reading.warnings.join(' ')}</Banner>}
      {series && series.values.length > LONG_RECORD && (
        <Banner tone="caution">
          So long a record makes every edit slow. Trim it to the part that matters.
        </Banner>
      )}
      {target && (
        <p className="soft">
          The values become the load itself, in {dofUnits(scenario, target.at).load}. Its size can scale them
          afterwards.
        </p>
      )}
      {load === undefined && hasOtherExcitation(scenario) && (
        <Check checked={isAlone} onChange={setAlone}>
          Replace the loads and initial conditions
        </Check>
      )}
      <div className="record-actions row">
        <Button icon={ArrowLeft} onClick={() => requestRecord({ load })}>
          Another record
        </Button>
        <Button
          look="primary"
          disabled={!series || (load !== undefined && !target)}
          onClick={() => series && apply(series)}
        >
          Use
        </Button>
      </div>
    </div>
  );
}

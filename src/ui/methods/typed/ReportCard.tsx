import { useMemo } from 'react';
import type { Method } from '../../../engine/integrators/registry';
import { useAnalysis } from '../../../state/workers/channel';
import { setView, useStore } from '../../../state/store';
import { Button } from '../../controls/Button';
import { Banner } from '../../layout/Banner';
import { reportRows } from './report-rows';

const ANALYSIS = { kind: 'report-card' as const };

/** `hasFaults` tells that the lines in the editor are not those of the method. */
export function ReportCard({ method, hasFaults }: { method: Method; hasFaults: boolean }) {
  const methods = useMemo(() => [method], [method]);
  const { result, fault } = useAnalysis({ version: 1, methods, analysis: ANALYSIS });
  const hidesSlips = useStore(({ view }) => view.hidesSlips);
  const isOutdated = hasFaults || !!fault;
  const slips = hasFaults ? [] : fault ? [fault.message] : (result?.warnings ?? []);
  return (
    <section className={`report-card stack ${isOutdated ? 'outdated' : ''}`} aria-label="Report card">
      <h3>Report card</h3>
      {!result && (
        <p className="soft">
          {isOutdated ? 'It appears when the lines have no faults.' : 'Testing the method…'}
        </p>
      )}
      {hidesSlips && !fault && slips.length > 0 ? (
        <Button onClick={() => setView({ hidesSlips: undefined })}>Show a hint</Button>
      ) : (
        slips.map((slip) => (
          <Banner key={slip} tone="caution">
            {slip}
          </Banner>
        ))
      )}
      <dl className="facts">
        {(result ? reportRows(result) : []).map(([name, text]) => (
          <div key={name}>
            <dt className="soft">{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

import { useMemo } from 'react';
import type { Method } from '../../../engine/integrators/registry';
import { useAnalysis } from '../../../state/workers/channel';
import { Banner } from '../../layout/Banner';
import { reportRows } from './report-rows';

const ANALYSIS = { kind: 'report-card' as const };

/** `hasFaults` tells that the lines in the editor are not those of the method. */
export function ReportCard({ method, hasFaults }: { method: Method; hasFaults: boolean }) {
  const methods = useMemo(() => [method], [method]);
  const { result, fault } = useAnalysis({ version: 1, methods, analysis: ANALYSIS });
  const isOutdated = hasFaults || !!fault;
  const slips = hasFaults ? [] : fault ? [fault.message] : (result?.warnings ?? []);
  return (
    <section className={`report-card stack ${isOutdated ? 'outdated' : ''}`} aria-label="Report card">
      <h3>Report card</h3>
      {!result && (
        <p className="soft">{isOutdated ? 'It follows once the lines run.' : 'Testing the method…'}</p>
      )}
      {slips.map((slip) => (
        <Banner key={slip} tone="caution">
          {slip}
        </Banner>
      ))}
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

import type { Embed } from '../../scenario/embed';
import { AccuracyStrip } from '../labs/integrate/AccuracyStrip';
import { responseChannel, useResponse } from '../labs/integrate/response';
import { ResponsePanel } from '../labs/integrate/ResponsePanel';
import { StructurePanel } from '../labs/integrate/StructurePanel';
import { VerdictBar } from '../labs/integrate/VerdictBar';
import { MethodList } from '../methods/MethodList';
import { TimeControls } from '../methods/TimeControls';
import { ChannelStatus } from '../shell/ChannelStatus';
import { ChosenSliders } from './ChosenSliders';

/** The chosen parts of the Integrate lab. A fault shows even without the verdict. */
export function EmbeddedResponse({ panels, controls }: Embed) {
  const { response, fault } = useResponse();
  const current = fault ? undefined : response;
  return (
    <main className="lab chosen">
      <section className="card side stack" aria-label="Controls">
        {controls.includes('dt') && (
          <TimeControls
            criticalSteps={current?.methods.map((method) => method.criticalStep)}
            omegas={current?.modes.map(({ omega }) => omega)}
          />
        )}
        {controls.includes('methods') ? (
          <MethodList
            modeCount={response?.modeCount}
            verdicts={current?.methods.map((method) => method.verdict)}
          />
        ) : (
          <ChosenSliders keys={controls} />
        )}
      </section>
      <div className="results stack">
        <div className="panels top">
          {panels.includes('structure') && <StructurePanel response={response} isStale={!!fault} />}
          {panels.includes('response') && (
            <ResponsePanel isLow={panels.includes('accuracy')} response={response} isStale={!!fault} />
          )}
        </div>
        <ChannelStatus channel={responseChannel}>
          {panels.includes('verdict') && <VerdictBar response={response} />}
        </ChannelStatus>
        {panels.includes('accuracy') && <AccuracyStrip modes={current?.modes} />}
      </div>
    </main>
  );
}

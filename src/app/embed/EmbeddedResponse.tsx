import type { Embed } from '../../scenario/links/embed';
import { MethodStrip } from '../../studies/response/view/MethodStrip';
import { responseChannel, useResponse } from '../../studies/response/view/response';
import { ResponsePanel } from '../../studies/response/view/ResponsePanel';
import { StructurePanel } from '../../studies/response/view/StructurePanel';
import { VerdictBar } from '../../studies/response/view/VerdictBar';
import { MethodList } from '../../ui/methods/MethodList';
import { TimeControls } from '../../ui/methods/TimeControls';
import { ChannelStatus } from '../../ui/layout/ChannelStatus';
import { ChosenSliders } from './ChosenSliders';
import { ParameterSliders } from '../../ui/parameters/ParameterSliders';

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
            offersOwnSteps={controls.includes('methods')}
          />
        )}
        {controls.includes('parameters') && <ParameterSliders />}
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
        <div className="panels lead top">
          {panels.includes('structure') && <StructurePanel response={response} isStale={!!fault} />}
          {panels.includes('response') && (
            <ResponsePanel isLow={panels.includes('accuracy')} response={response} isStale={!!fault} />
          )}
        </div>
        <ChannelStatus channel={responseChannel}>
          {panels.includes('verdict') && <VerdictBar response={response} />}
        </ChannelStatus>
        {panels.includes('accuracy') && (
          <MethodStrip modes={current?.modes} response={response} isStale={!!fault} />
        )}
      </div>
    </main>
  );
}

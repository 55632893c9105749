import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { count } from '../../../../scenario/fields';
import { methodLabels } from '../../../../scenario/method-labels';
import { formatNumber } from '../../../../scenario/numbers';
import { useAnalysis } from '../../../../state/channel';
import { setView, useFocus, useScenario, useStore } from '../../../../state/store';
import { Panel } from '../../../charts/ChartCard';
import { Button } from '../../../controls/Button';
import { NumberField } from '../../../controls/NumberField';
import { ChannelStatus } from '../../../shell/ChannelStatus';
import './inspector.css';
import { StepTable } from './StepTable';
import { Working } from './Working';

/** Shows the step that ends at the time where playback stands, or last stood. */
export default function Inspector() {
  const scenario = useScenario();
  const focus = useFocus();
  const pausedAt = useStore(({ view }) => view.pausedAt);
  const [time, setTime] = useState(0);
  if (pausedAt !== undefined && pausedAt !== time) setTime(pausedAt);
  const dt = scenario.time.step;
  const last = Math.max(1, Math.round(scenario.time.duration / dt));
  const step = Math.min(Math.max(Math.round(time / dt), 1), last);
  const request = useMemo(
    () => ({ ...scenario, analysis: { kind: 'inspection' as const, method: focus + 1, step } }),
    [scenario, focus, step],
  );
  const { result, fault, channel } = useAnalysis(request);
  const goTo = (next: number) => setView({ pausedAt: next * dt });

  const tools = (
    <div className="row stepper">
      <Button icon={ChevronLeft} label="Previous step" disabled={step === 1} onClick={() => goTo(step - 1)} />
      <NumberField label="Step" value={step} rule={count.max(last)} onChange={goTo} />
      <Button icon={ChevronRight} label="Next step" disabled={step === last} onClick={() => goTo(step + 1)} />
    </div>
  );
  const shown = fault ? undefined : result;
  return (
    <div className="panels inspector">
      <Panel title={`${methodLabels(scenario.methods)[focus]}, step by step`} tools={tools}>
        <ChannelStatus channel={channel} />
        {shown && (
          <p className="soft">
            From t = {formatNumber((shown.step - 1) * dt, 6)} s (n = {shown.step - 1}) to{' '}
            {formatNumber(shown.step * dt, 6)} s.{' '}
            {shown.isWhole
              ? 'The rows are'
              : 'All DOFs take part, but the dots hide every entry except those of'}{' '}
            {shown.dofs.join(', ')}. {shown.warnings.join(' ')}
          </p>
        )}
        {shown && <Working result={shown} />}
      </Panel>
      {shown && <StepTable result={shown} watched={scenario.watch?.[0]} />}
    </div>
  );
}

import { methodLabels } from '../../../../scenario/method-labels';
import { formatNumber } from '../../../../scenario/numbers';
import { useAnalysis } from '../../../../state/workers/channel';
import { useFocus, useScenario } from '../../../../state/store';
import { Panel } from '../../../../ui/charts/ChartCard';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import './inspector.css';
import { StepTable } from './StepTable';
import { useStep } from './use-step';
import { Working } from './Working';

export default function Inspector() {
  const scenario = useScenario();
  const focus = useFocus();
  const { step, tools } = useStep();
  const dt = scenario.time.step;
  const { result, fault, channel } = useAnalysis({
    ...scenario,
    analysis: { kind: 'inspection', method: focus + 1, step },
  });
  const shown = fault ? undefined : result;
  return (
    <div className="panels inspector">
      <Panel id="working" title={`${methodLabels(scenario.methods)[focus]}, step by step`} tools={tools}>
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

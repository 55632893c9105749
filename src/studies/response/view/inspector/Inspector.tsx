import { useState } from 'react';
import { methodLabels } from '../../../../scenario/method-labels';
import { formatNumber } from '../../../../scenario/numbers';
import { setView, useFocus, useScenario, useStore } from '../../../../state/store';
import { useAnalysis } from '../../../../state/workers/channel';
import { Panel } from '../../../../ui/charts/ChartCard';
import { Segments, Select } from '../../../../ui/controls/Fields';
import { dofUnits } from '../../../../ui/dof-units';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { methodStyles } from '../../../../ui/method-style';
import type { InspectionResult } from '../../analysis/inspection';
import { Strip } from '../../../../ui/layout/parts';
import { INSPECTOR } from '../strips';
import { AccelerationCard } from './AccelerationCard';
import './inspector.css';
import { StateSpace } from './StateSpace';
import { StepTable } from './StepTable';
import { useStep } from './use-step';
import { Working } from './Working';

const TEXTS = [
  ['working', 'Working'],
  ['state-space', 'State space'],
] as const;

const PICTURES = [
  ['table', 'Table'],
  ['acceleration', 'Acceleration'],
] as const;

function StepWorking({ result }: { result: InspectionResult }) {
  const { step, times, isWhole, dofs, warnings } = result;
  const [from, to] = times.map((time) => formatNumber(time, 6));
  return (
    <>
      <p className="soft">
        From t = {from} s (n = {step - 1}) to {to} s.{' '}
        {isWhole ? 'The rows are' : 'All DOFs take part, but the dots hide every entry except those of'}{' '}
        {dofs.join(', ')}. {warnings.join(' ')}
      </p>
      <Working result={result} />
    </>
  );
}

/** The table of the steps, or the acceleration within this one, for one DOF. */
function OneDof({ result }: { result: InspectionResult }) {
  const [scenario, focus] = [useScenario(), useFocus()];
  const picture = useStore(({ view }) => view.stepPicture) ?? 'table';
  const [chosen, setChosen] = useState(scenario.watch?.[0] ?? '');
  const { dofs } = result;
  const dof = Math.max(0, dofs.indexOf(chosen));
  const choices = (
    <>
      <Segments
        label="View of the step"
        value={picture}
        options={PICTURES}
        onChange={(stepPicture) => setView({ stepPicture })}
      />
      {dofs.length > 1 && (
        <Select label="DOF of the table" value={dofs[dof]} options={dofs} onChange={setChosen} />
      )}
    </>
  );
  if (picture === 'table') return <StepTable {...{ result, dof, choices }} />;
  const { color } = methodStyles(scenario.methods)[focus];
  return <AccelerationCard {...{ result, dof, choices, color }} unit={dofUnits(scenario, dofs[dof]).a} />;
}

export default function Inspector() {
  const [scenario, focus] = [useScenario(), useFocus()];
  const text = useStore(({ view }) => view.stepText) ?? 'working';
  const { step, tools } = useStep();
  const { result, fault, channel } = useAnalysis({
    ...scenario,
    analysis: { kind: 'inspection', method: focus + 1, step },
  });
  const shown = fault ? undefined : result;
  const Text = text === 'working' ? StepWorking : StateSpace;
  return (
    <Strip {...INSPECTOR} className="inspector">
      <Panel
        id="working"
        title={`${methodLabels(scenario.methods)[focus]}, step by step`}
        tools={
          <>
            <Segments
              label="Form of the step"
              value={text}
              options={TEXTS}
              onChange={(stepText) => setView({ stepText })}
            />
            {tools}
          </>
        }
      >
        <ChannelStatus channel={channel} />
        {shown && <Text result={shown} />}
      </Panel>
      {shown && <OneDof result={shown} />}
    </Strip>
  );
}

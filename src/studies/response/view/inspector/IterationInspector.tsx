import { useMemo, useState } from 'react';
import { iterationOf } from '../../../../engine/integrators/registry';
import { ITERATION_KINDS, type IterationKind } from '../../../../engine/nonlinear/iteration';
import { useAnalysis } from '../../../../state/workers/channel';
import { useFocus, useScenario } from '../../../../state/store';
import { Chart } from '../../../../ui/charts/Chart';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { Select } from '../../../../ui/controls/Fields';
import { dofUnits } from '../../../../ui/dof-units';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { Strip } from '../../../../ui/layout/parts';
import { INSPECTOR } from '../strips';
import './inspector.css';
import { attemptLegend, describeAttempt, pathFigure, residualFigure } from './iteration-figures';
import { useStep } from './use-step';

/** One step of the method in focus, as each kind of iteration would solve it. */
export default function IterationInspector() {
  const scenario = useScenario();
  const focus = useFocus();
  const { step, tools } = useStep();
  const analysis = { kind: 'iterations' as const, method: focus + 1, step };
  const { result: last, scenario: solved, fault, channel } = useAnalysis({ ...scenario, analysis });
  const result = fault ? undefined : last;
  const own = iterationOf(scenario.methods[focus]).kind;
  const [choice, setChoice] = useState<{ own: IterationKind; kind: IterationKind }>();
  const kind = choice?.own === own ? choice.kind : own;

  const shown = useMemo(() => {
    if (!result || !solved) return undefined;
    const index = Math.max(
      0,
      result.runs.findIndex((run) => run.kind === kind),
    );
    const units = dofUnits(solved, result.dof);
    return {
      attempt: result.runs[index],
      path: pathFigure(result, index, units),
      residuals: residualFigure(result, units.load),
    };
  }, [result, solved, kind]);

  const picker = result && (
    <Select
      label="Iteration that is drawn"
      value={kind}
      options={result.runs.map((run) => [run.kind, ITERATION_KINDS[run.kind]] as const)}
      onChange={(next) => setChoice({ own, kind: next })}
    />
  );
  return (
    <Strip {...INSPECTOR} className="inspector iterations">
      <Panel
        id="iterations-of-one-step"
        title="Iterations of one step"
        tools={
          <>
            {picker}
            {tools}
          </>
        }
      >
        <ChannelStatus channel={channel} />
        {result && shown && (
          <>
            <p className="soft">
              {describeAttempt(shown.attempt)} {result.warnings.join(' ')}
            </p>
            <Chart label="The iterations on the force–displacement curve" figure={shown.path} />
          </>
        )}
      </Panel>
      {result && shown && (
        <ChartCard
          id="the-same-step-four-ways"
          title="The same step, four ways"
          figure={shown.residuals}
          legend={attemptLegend(result)}
        />
      )}
    </Strip>
  );
}

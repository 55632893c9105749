import { RotateCw } from 'lucide-react';
import { useMemo } from 'react';
import { FITTED_SIZES, SCALING_DOFS } from '../limits';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { costFigure, MEASURES } from './cost-figures';
import { CostTable } from './CostTable';
import { SolverFrame } from './SolverFrame';
import { costVerdict } from './verdicts';
import { useRequest, useSettings } from '../../../state/study';
import { COST, largestDofs } from '../study';

const SIZES = logScale(SCALING_DOFS.least, SCALING_DOFS.most, 1);

export function CostStudy() {
  const [{ mesh, largest }, edit] = useSettings(COST);
  const { result, channel, fault } = useAnalysis(useRequest(COST));
  const figures = useMemo(
    () => MEASURES.map((measure) => costFigure(measure, result?.solvers ?? [])),
    [result],
  );
  return (
    <SolverFrame
      isStale={!!fault}
      study={COST}
      result={result}
      channel={channel}
      verdict={result ? costVerdict(result) : 'Timing the solvers on this machine…'}
      controls={
        <Setting
          id="largest"
          label="Time square meshes up to"
          symbol="n"
          value={largest}
          rule={largestDofs}
          scale={SIZES}
          onChange={(next) => edit({ largest: next })}
        />
      }
      tools={<Button icon={RotateCw} label="Measure again" onClick={channel.restart} />}
    >
      <div className="panels">
        {MEASURES.map(({ id, title }, i) => (
          <ChartCard key={id} id={id} title={title} figure={figures[i]} />
        ))}
      </div>
      <Panel
        id="measured-on-this-machine"
        title="Measured on this machine"
        className="fitted cost-table"
        hint={`○ is ${mesh ? 'the chosen mesh' : 'this model'}. Slopes are of the last ${FITTED_SIZES} square meshes on each line.`}
      >
        <CostTable solvers={result?.solvers ?? []} />
      </Panel>
    </SolverFrame>
  );
}

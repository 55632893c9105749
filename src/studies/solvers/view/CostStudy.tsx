import { RotateCw } from 'lucide-react';
import { useMemo } from 'react';
import { FITTED_SIZES, SCALING_DOFS } from '../../../scenario/schema/solver-limits';
import { largestDofs } from '../../../scenario/schema/solver-schema';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { CsvButton } from '../../../ui/export/CsvButton';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { costFigure, MEASURES } from './cost-figures';
import { CostTable } from './CostTable';
import { useSettings } from './settings';
import { StudyFrame } from './StudyFrame';
import { Verdict } from './Verdict';
import { costVerdict } from './verdicts';

const SIZES = logScale(SCALING_DOFS.least, SCALING_DOFS.most, 1);

export function CostStudy() {
  const scenario = useScenario();
  const [{ mesh, largest }, edit] = useSettings();
  const request = useMemo(
    () => ({ ...scenario, analysis: { kind: 'solver-scaling' as const, mesh, largest } }),
    [scenario, mesh, largest],
  );
  const { result, channel, fault } = useAnalysis(request);
  const figures = useMemo(
    () => MEASURES.map((measure) => costFigure(measure, result?.solvers ?? [])),
    [result],
  );
  const stale = fault ? 'stale' : '';
  return (
    <StudyFrame
      matrix={fault ? undefined : result}
      controls={
        <Setting
          label="Time square meshes up to"
          symbol="n"
          value={largest}
          rule={largestDofs}
          scale={SIZES}
          onChange={(next) => edit({ largest: next })}
        />
      }
      tools={
        <>
          <Button icon={RotateCw} label="Measure again" onClick={channel.restart} />
          <CsvButton analysis={request.analysis} />
        </>
      }
    >
      <div className="first">
        <ChannelStatus channel={channel}>
          <Verdict result={result}>
            {result ? costVerdict(result) : 'Timing the solvers on this machine…'}
          </Verdict>
        </ChannelStatus>
      </div>
      <div className="panels">
        {MEASURES.map(({ key, title }, i) => (
          <ChartCard key={key} className={stale} title={title} figure={figures[i]} />
        ))}
      </div>
      <Panel
        title="Measured on this machine"
        className={`first cost-table ${stale}`}
        tools={
          <span className="soft">
            ○ is {mesh ? 'the chosen mesh' : 'this model'}. Slopes are of the last {FITTED_SIZES} square
            meshes on each line.
          </span>
        }
      >
        <CostTable solvers={result?.solvers ?? []} />
      </Panel>
    </StudyFrame>
  );
}

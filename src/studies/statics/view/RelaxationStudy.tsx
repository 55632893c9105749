import { useCallback, useMemo } from 'react';
import type { RelaxationResult } from '../analysis/relaxation';
import { firstAbove } from '../../../math/linalg/vector';
import { plural } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Segments } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { plottedDof } from './plotted-dof';
import { PosePanel } from './PosePanel';
import { imbalanceFigure, motionFigure } from './relaxation-figures';
import { LoadFactorSetting } from './LoadFactorSetting';
import { useStepping } from './stepping';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { Control } from '../../../ui/layout/parts';
import { useRequest, useSettings } from '../../../state/study';
import { PATH, RELAXATION, RULES } from '../study';
import { bindTo } from '../../../ui/bind';

function toneOf({ status, warnings }: RelaxationResult) {
  return status === 'diverged' ? 'error' : warnings.length > 0 ? 'caution' : 'good';
}

const REGIMES = [
  [0.25, 'Under'],
  [1, 'Critical'],
  [3, 'Over'],
] as const;

function Controls() {
  const field = bindTo(...useSettings(RELAXATION));
  const ratio = field('dampingRatio');
  return (
    <>
      <Setting
        id="damping"
        label="Damping ratio of the slowest mode"
        symbol="ζ"
        {...ratio}
        rule={RULES.dampingRatio}
        scale={logScale(0.05, 10)}
        snaps={[1]}
      />
      <Control id="regime" name="Under, critical or over">
        <Segments<number> label="Damping" options={REGIMES} {...ratio} />
      </Control>
      <LoadFactorSetting label="Load factor" {...field('loadFactor')} />
      <p className="soft">
        The load comes on at once, and central differences step the damped motion until it dies. Only the end
        matters, so the masses are invented: as light as the stability limit allows.
      </p>
    </>
  );
}

export function RelaxationStudy() {
  const scenario = useScenario();
  const [{ until }] = useSettings(PATH);
  const { result, scenario: solved, channel, fault } = useAnalysis(useRequest(RELAXATION));
  const detail = result?.detail;
  const stepping = useStepping(result?.step.length ?? 0);

  const dof = useMemo(() => {
    const name = until && detail?.dofs.includes(until.at) ? until.at : (detail?.charted ?? 'u');
    return plottedDof(scenario, name, detail?.answer[detail.dofs.indexOf(name)] ?? 0);
  }, [scenario, until, detail]);
  const motion = useMemo(() => motionFigure(dof, result), [dof, result]);
  const imbalance = useMemo(() => imbalanceFigure(result), [result]);
  const cursor = useCallback(
    (time: number) => (result ? [{ x: result.step[stepping.indexAt(time)], color: 'ink' }] : []),
    [result, stepping],
  );
  const onPick = result && ((step: number) => stepping.goTo(firstAbove(result.step, step) - 1));

  return (
    <StudyFrame isStale={!!fault} controls={<Controls />}>
      <div className="panels statics-main">
        <ChartCard id="motion" title="Motion" figure={motion} {...{ cursor, onPick }} legend />
        {solved && detail && (
          <PosePanel
            {...{ detail, stepping }}
            scenario={solved}
            watched={dof.name}
            loadAt={() => Math.sign(solved.analysis.loadFactor)}
            captionAt={(index) => `After ${plural(result.step[index], 'step')}`}
            ghostAt={() => detail.answer}
          />
        )}
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result ? toneOf(result) : 'info'}>
          {result ? [...new Set([result.message, ...result.warnings])].join(' ') : 'Relaxing…'}
        </VerdictBanner>
      </ChannelStatus>
      <div className="panels">
        <ChartCard
          id="out-of-balance-force"
          title="Out-of-balance force"
          figure={imbalance}
          {...{ cursor, onPick }}
        />
      </div>
    </StudyFrame>
  );
}

import { StepBack, StepForward } from 'lucide-react';
import { useMemo } from 'react';
import { present } from '../../../../math/lists';
import { formatNumber, formatPercent, plural } from '../../../../scenario/numbers';
import { useRequest, useSettings } from '../../../../state/study';
import { useAnalysis } from '../../../../state/workers/channel';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { Button } from '../../../../ui/controls/Button';
import { Setting } from '../../../../ui/controls/sliders/Setting';
import { linearScale } from '../../../../ui/controls/sliders/slider-scale';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../../ui/layout/StudyFrame';
import type { RayleighResult } from '../../analysis/rayleigh';
import { MOST_ITERATIONS, USUAL_ITERATIONS } from '../../limits';
import { iterationCount, RAYLEIGH } from '../../study';
import { CONVERGED, convergenceFigure } from './convergence-figure';
import { IterateTable } from './IterateTable';
import { ShapeControls } from './ShapeControls';
import { ShapeEditor } from './ShapeEditor';
import { useShapeValues } from './use-shape-values';

function summary({ iterates, exact, warnings }: RayleighResult): string {
  const [first, last] = [iterates[0], iterates[iterates.length - 1]];
  const gives = `Rayleigh’s quotient gives ω = ${formatNumber(first.omega, 5)} rad/s`;
  const isMode = first.error <= CONVERGED;
  return present(
    isMode
      ? `${gives}, which is ω₁: the shape is the first mode.`
      : `${gives}, ${formatPercent(first.error, 3)} above the true ω₁ = ${formatNumber(exact.omega, 5)} rad/s.`,
    !isMode &&
      last.step > 0 &&
      `After ${plural(last.step, 'step')} the error is ${last.error > CONVERGED ? formatPercent(last.error, 2) : 'round-off'}.`,
    ...warnings,
  ).join(' ');
}

function Steps() {
  const [{ iterations = USUAL_ITERATIONS }, set] = useSettings(RAYLEIGH);
  const goTo = (next: number) => set({ iterations: next });
  return (
    <Setting
      id="iterations"
      label="Steps of inverse iteration"
      symbol="n"
      value={iterations}
      onChange={goTo}
      rule={iterationCount}
      scale={linearScale(0, 12, 1)}
    >
      <Button
        icon={StepBack}
        label="One step back"
        disabled={iterations === 0}
        onClick={() => goTo(iterations - 1)}
      />
      <Button
        icon={StepForward}
        label="One step forward"
        disabled={iterations === MOST_ITERATIONS}
        onClick={() => goTo(iterations + 1)}
      />
    </Setting>
  );
}

export function RayleighStudy() {
  const { result, scenario, fault, channel } = useAnalysis(useRequest(RAYLEIGH));
  const [, set] = useSettings(RAYLEIGH);
  const { setValue } = useShapeValues(result);
  const figure = useMemo(() => result && convergenceFigure(result), [result]);
  const controls = (
    <>
      <Steps />
      <ShapeControls result={result} />
    </>
  );
  const remedy = fault?.field?.startsWith('analysis.shape') && (
    <Button onClick={() => set({ shape: undefined })}>Use the weights</Button>
  );
  return (
    <StudyFrame className="rayleigh" isStale={!!fault} controls={controls}>
      {result?.detail && scenario && figure && (
        <div className="panels top">
          <ShapeEditor
            model={scenario.model}
            detail={result.detail}
            steps={result.iterates.length - 1}
            onChange={setValue}
          />
          <ChartCard id="convergence" title="Convergence" figure={figure} legend />
        </div>
      )}
      <ChannelStatus channel={channel} remedy={remedy}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'good'}>
          {result ? summary(result) : 'Working out the quotient…'}
        </VerdictBanner>
      </ChannelStatus>
      <Panel
        className="mode-table fitted"
        id="iterates"
        title="Iterates"
        hint="Each step solves K x = M ψ, and scales x to 1"
      >
        {result && !fault && <IterateTable result={result} />}
      </Panel>
    </StudyFrame>
  );
}

import { useEffect, useMemo, useState } from 'react';
import { toDigits } from '../../../math/scalars';
import { formatNumber } from '../../../scenario/numbers';
import { useFocus, useScenario, useStore } from '../../../state/store';
import { useRequest } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { interpolate } from '../../../ui/charts/series';
import { Button } from '../../../ui/controls/Button';
import { useEditor } from '../../../ui/editor/editor-state';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { Lack, StudyFrame } from '../../../ui/layout/StudyFrame';
import { moveParameter } from '../../../ui/parameters/ParameterSliders';
import { freeParameters, SWEEP } from '../study';
import { valuesOf } from '../values';
import { describeSweep, sweepFigure } from './sweep-figure';
import { SweepControls } from './SweepControls';

const FIRST_VALUES = 9;

const EMPTY: Figure = { x: { title: '', range: [0, 1] }, y: { title: '', range: [0, 1] }, curves: [] };

/** Asks for half as many values again after each answer. The worker keeps those that it has. */
function useSweep() {
  const request = useRequest(SWEEP);
  const [scenario, total] = [useScenario(), valuesOf(request.analysis).length];
  // Moving the swept parameter changes no point, so the curve need not start afresh.
  const { parameter } = request.analysis;
  const subject = JSON.stringify([
    request.analysis,
    scenario.parameters?.map(({ id, value }) => id !== parameter && value),
    scenario.time,
  ]);
  const [progress, setProgress] = useState({ subject, upTo: FIRST_VALUES });
  const upTo = progress.subject === subject ? progress.upTo : FIRST_VALUES;
  const answer = useAnalysis({ ...request, analysis: { ...request.analysis, upTo } });
  const isPartial = answer.isCurrent && upTo < total;
  useEffect(() => {
    if (!isPartial) return;
    const frame = requestAnimationFrame(() => setProgress({ subject, upTo: Math.ceil(1.5 * upTo) }));
    return () => cancelAnimationFrame(frame);
  }, [isPartial, subject, upTo]);
  return { ...answer, total };
}

function Sweep() {
  const { result, scenario: solved, fault, channel, total } = useSweep();
  const focus = useFocus();
  const now = useStore(
    ({ scenario }) => scenario.parameters?.find(({ id }) => id === result?.parameter)?.value,
  );
  const curves = useMemo(() => (result && solved ? sweepFigure(result, solved) : EMPTY), [result, solved]);
  const figure = useMemo((): Figure => {
    const curve = curves.curves.at(focus);
    if (now === undefined || !curve) return curves;
    const y = interpolate(curve, now);
    const dot =
      y === undefined
        ? []
        : [
            {
              x: now,
              y,
              color: curve.color,
              radius: 5,
              caption: formatNumber(y),
              captionReading: 'chart-values' as const,
            },
          ];
    return { ...curves, marks: [{ x: now, color: 'line-strong' }, ...dot] };
  }, [curves, now, focus]);
  const done = result?.values.length ?? 0;
  return (
    <StudyFrame isStale={!!fault} controls={<SweepControls />}>
      <div className="panels">
        <ChartCard
          id="sweep"
          title="Sweep"
          hint="Each point is a whole run. Click to set the parameter."
          figure={figure}
          onPick={result && ((x) => moveParameter(result.parameter, toDigits(x, 3)))}
          legend
        />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'info'}>
          {result && solved && done >= total
            ? [describeSweep(result, solved, focus), ...result.warnings].join(' ')
            : `Sweeping: ${done} of ${total} values…`}
        </VerdictBanner>
      </ChannelStatus>
    </StudyFrame>
  );
}

function openParameters(): void {
  useEditor.setState({ isOpen: true, tab: 'parameters' });
  useStore.setState({ lab: 'integrate' });
}

export default function SweepScreen() {
  if (freeParameters(useScenario()).length > 0) return <Sweep />;
  return (
    <Lack text="A sweep varies a parameter, and this scenario has none. Type k = 40 in any field of the model to make one.">
      <Button onClick={openParameters}>Add a parameter</Button>
      <ExampleButton id="shock-spectrum" />
    </Lack>
  );
}

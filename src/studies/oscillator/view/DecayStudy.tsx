import { useMemo } from 'react';
import { peakIndex } from '../../../math/linalg/vector';
import { present } from '../../../math/lists';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatNumber } from '../../../scenario/numbers';
import { count, positive } from '../../../scenario/schema/fields';
import { editScenario, useScenario } from '../../../state/store';
import { useRequest, useSettings } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { LabelledNumber } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { dofUnits } from '../../../ui/dof-units';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { Control } from '../../../ui/layout/parts';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import type { DecrementResult } from '../analysis/decrement';
import { DECREMENT } from '../study';
import { peaksFigure, vibrationFigure } from './decay-figures';
import { DecrementWorking } from './DecrementWorking';
import { DofChoice } from './DofChoice';

type Pair = [number, number];

function describeRelease(
  { loads = [], ground, supportMotions = [] }: Runnable,
  { released, dof, modeCount }: DecrementResult,
  unit: string,
): string {
  const shape = released && modeCount > 1 ? `, in the shape of mode ${released.mode}` : '';
  const start = released
    ? `The scenario has no initial conditions, so ${dof} is released here from ${formatNumber(released.displacement)} ${unit}${shape}.`
    : 'The motion starts from the scenario’s initial conditions.';
  const left = present(
    loads.length > 0 && 'loads',
    ground && 'ground motion',
    supportMotions.length > 0 && 'support motions',
  );
  return left.length > 0 ? `${start} This free vibration leaves out its ${left.join(' and ')}.` : start;
}

/** Each of the two stays on its own side of the other, and pushes it along. */
function PeakSliders({
  pair: [first, second],
  most,
  onChange,
}: {
  pair: Pair;
  most: number;
  onChange: (pair: Pair) => void;
}) {
  const shared = { color: 'bad', scale: linearScale(1, most, 1) };
  return (
    <Control id="peaks" name="Peaks">
      <div className="stack peak-choice">
        <ParameterSlider
          {...shared}
          label="From peak"
          meaning="The number of the earlier peak"
          value={first}
          rule={count.max(most - 1)}
          onChange={(next) => next < most && onChange([Math.max(second, next + 1), next])}
        />
        <ParameterSlider
          {...shared}
          label="To peak"
          meaning="The number of the later peak"
          value={second}
          rule={count.min(2).max(most)}
          onChange={(next) => next > 1 && onChange([Math.min(first, next - 1), next])}
        />
      </div>
    </Control>
  );
}

export function DecayStudy() {
  const scenario = useScenario();
  const [{ peaks: chosen, release }, set] = useSettings(DECREMENT);
  const { result, channel, fault } = useAnalysis(useRequest(DECREMENT));
  const unit = result ? dofUnits(scenario, result.dof).u : '';
  const figures = useMemo(
    () => result && [vibrationFigure(result, unit), peaksFigure(result, unit)],
    [result, unit],
  );
  const { peaks = [], measured, released } = result ?? {};
  const isKept = chosen && Math.max(...chosen) <= peaks.length;
  const pair: Pair | undefined = isKept ? chosen : measured ? [measured.second, measured.first] : undefined;

  /** The nearest peak takes the place of the one that was chosen earlier. */
  function pick(distances: number[]): void {
    const number = 1 + peakIndex(distances.map((distance) => 1 / Math.abs(distance)));
    if (pair && number !== pair[1]) set({ peaks: [pair[1], number] });
  }

  const controls = (
    <>
      {pair && (
        <PeakSliders
          pair={[Math.min(...pair), Math.max(...pair)]}
          most={peaks.length}
          onChange={(next) => set({ peaks: next })}
        />
      )}
      <DofChoice dof={result?.dof} />
      <Control id="release" name="Release">
        <div className="row">
          {released && (
            <LabelledNumber
              label={`Release from (${unit})`}
              value={release ?? released.displacement}
              rule={positive}
              onChange={(next) => set({ release: next })}
            />
          )}
          <LabelledNumber
            label="Duration (s)"
            value={scenario.time.duration}
            at={['time', 'duration']}
            rule={positive}
            onChange={(duration) => editScenario(({ time }) => (time.duration = duration))}
          />
        </div>
      </Control>
    </>
  );
  return (
    <StudyFrame controls={controls} isStale={!!fault}>
      {result && figures && (
        <div className="card-grid decrement">
          <ChartCard
            id="free-vibration"
            title="Free vibration"
            hint={pair && 'Click two peaks.'}
            figure={figures[0]}
            onPick={(t) => pick(peaks.map(({ time }) => time - t))}
            legend
          />
          <DecrementWorking result={result} />
          <ChartCard
            id="peak-values"
            title="Peaks, on a log scale"
            figure={figures[1]}
            onPick={(x) => pick(peaks.map((_, i) => i + 1 - x))}
          />
        </div>
      )}
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'info'}>
          {result ? [...result.warnings, describeRelease(scenario, result, unit)].join(' ') : 'Computing…'}
        </VerdictBanner>
      </ChannelStatus>
    </StudyFrame>
  );
}

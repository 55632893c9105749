import { useMemo } from 'react';
import { toDigits } from '../../../math/scalars';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { positive } from '../../../scenario/schema/fields';
import { useScenario } from '../../../state/store';
import { useRequest, useSettings } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { LabelledSegments, Segments } from '../../../ui/controls/Fields';
import { PercentList } from '../../../ui/controls/PercentList';
import { CountSlider } from '../../../ui/controls/sliders/CountSlider';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { useViewField } from '../../../ui/view-fields';
import type { HarmonicResult } from '../analysis/harmonic';
import { COMPARED_RATIOS, harmonicExcitation } from '../excitation';
import { comparedRatios, HARMONIC } from '../study';
import { DofChoice } from './DofChoice';
import { ExcitationFields, setFrequency } from './ExcitationControls';
import { harmonicFigure } from './harmonic-figures';
import { OscillatorNote, SteadyState } from './SteadyState';

const FACTORS = [
  ['magnification', 'Magnification'],
  ['transmissibility', 'Transmissibility'],
] as const;

/** A drag stops here, since a sine of no frequency is no longer harmonic. */
const LEAST_RATIO = 0.01;

function describeBand({ halfPower, oscillator: { dampingRatio } }: HarmonicResult): string {
  if (dampingRatio === 0) return 'Without damping the peak is infinite, and has no half-power band.';
  if (!halfPower)
    return 'With ζ above 38.3 % the magnification never reaches √2, so there is no half-power band.';
  const [lower, upper] = [halfPower.lower, halfPower.upper].map((r) => formatNumber(r, 4));
  return `The magnification peaks at ${formatNumber(halfPower.peak)}, and is ${formatNumber(halfPower.level)} at the half-power points. They give ζ ≈ (${upper} − ${lower})/2 = ${formatPercent(halfPower.dampingRatio)}. The true ζ is ${formatPercent(dampingRatio)}.`;
}

export function HarmonicStudy() {
  const excitation = harmonicExcitation(useScenario());
  const [{ mode, dampingRatios = COMPARED_RATIOS }, set] = useSettings(HARMONIC);
  const { result, channel, fault } = useAnalysis(useRequest(HARMONIC));
  const [axis, factor] = [useViewField('ratioAxis'), useViewField('responseFactor')];
  const figures = useMemo(
    () => result && [factor.value, 'phase' as const].map((each) => harmonicFigure(result, each, axis.value)),
    [result, factor.value, axis.value],
  );

  const oscillator = result?.oscillator;
  const natural = (oscillator?.omega ?? 1) / (2 * Math.PI);
  const setRatio = (ratio: number) => setFrequency(ratio * natural);
  const onDrag =
    excitation &&
    ((r: number) => setRatio(Math.max(LEAST_RATIO, toDigits(r, axis.value === 'peak' ? 4 : 3))));
  const controls = (
    <>
      {excitation && <ExcitationFields excitation={excitation} />}
      {excitation && oscillator && (
        <ParameterSlider
          id="frequency-ratio"
          label="Frequency ratio"
          symbol="ω/ωₙ"
          meaning="The frequency of the excitation over the natural frequency"
          color="bad"
          value={toDigits(excitation.frequency / natural, excitation.frequency < natural ? 3 : 4)}
          rule={positive.min(1e-6).max(1e6)}
          scale={logScale(0.1, 10, 3)}
          snaps={[1]}
          onChange={setRatio}
        />
      )}
      {(oscillator?.modeCount ?? mode ?? 1) > 1 && (
        <CountSlider
          id="mode"
          symbol="Mode"
          meaning="The mode that is taken as the oscillator"
          value={mode ?? oscillator?.mode ?? 1}
          most={oscillator?.modeCount}
          onChange={(next) => set({ mode: next })}
        />
      )}
      <DofChoice dof={oscillator?.dof} />
      {oscillator && <OscillatorNote oscillator={oscillator} />}
      <PercentList
        id="damping"
        label="Other damping ratios (%)"
        ratios={dampingRatios}
        rule={comparedRatios}
        onChange={(next) => set({ dampingRatios: next })}
      />
      <LabelledSegments
        id="axes"
        label="Axes"
        {...axis}
        options={[
          ['linear', 'Linear'],
          ['peak', 'Peak'],
          ['log', 'Logarithmic'],
        ]}
      />
    </>
  );
  return (
    <StudyFrame controls={controls} isStale={!!fault}>
      {result && figures && (
        <div className="card-grid harmonic">
          <ChartCard
            id="response-factor"
            title="Response factor"
            tools={<Segments label="Factor" {...factor} options={FACTORS} />}
            figure={figures[0]}
            onDrag={onDrag}
            legend
          />
          <SteadyState result={result} />
          <ChartCard
            id="phase"
            title="Phase"
            hint={excitation && 'Drag either red point.'}
            figure={figures[1]}
            onDrag={onDrag}
          />
        </div>
      )}
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'info'}>
          {result ? [...result.warnings, describeBand(result)].join(' ') : 'Computing…'}
        </VerdictBanner>
      </ChannelStatus>
    </StudyFrame>
  );
}

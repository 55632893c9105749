import { useMemo, useState } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import { peakIndex } from '../../../math/linalg/vector';
import { oscillator } from '../../../scenario/examples/models';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { gravityOf, unitsOf } from '../../../scenario/units';
import { viewSchema, type View } from '../../../catalogue/view';
import { useAnalysis } from '../../../state/workers/channel';
import { setView, useScenario, useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { interpolate, rangeAround } from '../../../ui/charts/series';
import { Check, LabelledSelect } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { PercentList } from '../../../ui/controls/PercentList';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { GroundRecordButtons } from '../../../ui/records/RecordButtons';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { useViewField } from '../../../ui/view-fields';
import { DesignSpectrumButton } from './DesignSpectrumDialog';
import { designCurve, PERIOD_AXIS, useSpectra } from './use-spectra';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { nonNegative } from '../../../scenario/schema/fields';
import { METHOD_COLORS } from '../../../scenario/schema/method-schema';
import { PERIODS } from '../periods';
import { RECORD } from '../study';

const ORDINATES: Record<View['ordinate'], string> = {
  displacement: 'Displacement',
  pseudoVelocity: 'Pseudo-velocity',
  pseudoAcceleration: 'Pseudo-acceleration',
  acceleration: 'True acceleration',
};

const RATIOS_RULE = nonNegative.lt(1).array().min(1).max(METHOD_COLORS);

/** The history is drawn with 40 points a period, and between these many in all. */
const [FEWEST_POINTS, MOST_POINTS] = [2000, 30_000];

/** One oscillator's history under the ground motion. */
function useOscillatorFigure(period: number, ratio: number, isAcceleration: boolean): Figure {
  const scenario = useScenario();
  const { version, ground, gravity, units, time } = scenario;
  const request = useMemo(() => {
    const { duration } = time;
    const points = clamp(Math.ceil((40 * duration) / period), FEWEST_POINTS, MOST_POINTS);
    return {
      ground: ground && { ...ground, direction: undefined },
      model: oscillator(1, ((2 * Math.PI) / period) ** 2),
      damping: { kind: 'modal' as const, ratio },
      time: { duration, step: duration / points },
      methods: [{ scheme: 'exact' as const }],
      analysis: { kind: 'response' as const },
    };
  }, [ground, time, period, ratio]);
  const run = useAnalysis({ version, gravity, units, ...request }).result?.runs[0];
  return useMemo((): Figure => {
    const y =
      (isAcceleration ? run?.dofs.m.totalAcceleration?.map((a) => a / gravityOf(scenario)) : run?.dofs.m.u) ??
      new Float64Array();
    const [unit, at] = [isAcceleration ? 'g' : unitsOf(scenario).length, peakIndex(y)];
    const side = run && run.time[at] > scenario.time.duration / 2 ? 'left' : 'right';
    return {
      x: { title: 'Time t (s)', range: [0, scenario.time.duration] },
      y: {
        title: `${isAcceleration ? 'Total acceleration' : 'Displacement'} (${unit})`,
        range: rangeAround([[-1.1 * y[at], 1.1 * y[at]]]),
      },
      curves: run ? [{ name: 'Oscillator', color: 'accent', width: 1.4, x: run.time, y }] : [],
      marks: run
        ? [
            {
              x: run.time[at],
              y: y[at],
              color: 'bad',
              side,
              caption: `peak ${formatNumber(Math.abs(y[at]))} ${unit}`,
            },
          ]
        : [],
    };
  }, [run, scenario, isAcceleration]);
}

export function RecordStudy() {
  const scenario = useScenario();
  const { ordinate, period: pinned, logAxes } = useStore(({ view }) => view);
  const [{ ratios }, set] = useSettings(RECORD);
  const { spectra, channel } = useSpectra(scenario, ratios);
  const [hovered, setHovered] = useState<{ period: number; index: number }>();
  const [pinnedIndex, setPinnedIndex] = useState(1);
  const { period, index } = hovered ?? {
    period: pinned,
    index: Math.min(pinnedIndex, ratios.length - 1),
  };
  const ratio = ratios[index] ?? ratios[0];
  const history = useOscillatorFigure(period, ratio, ordinate === 'acceleration');

  const figure = useMemo((): Figure => {
    const { length } = unitsOf(scenario);
    const power = { displacement: 2, pseudoVelocity: 1, pseudoAcceleration: 0, acceleration: 0 }[ordinate];
    const curves = spectra.map((spectrum, i) => ({
      name: `${formatPercent(spectrum.dampingRatio)} damping`,
      color: `method-${(i % METHOD_COLORS) + 1}`,
      x: PERIODS,
      y: spectrum[ordinate],
    }));
    const factor = (T: number) => (power === 0 ? 1 : gravityOf(scenario) * (T / (2 * Math.PI)) ** power);
    const all = [
      ...curves,
      ...(scenario.designSpectrum && ordinate !== 'acceleration'
        ? [designCurve(scenario.designSpectrum, ratio, factor)]
        : []),
    ];
    return {
      x: logAxes ? PERIOD_AXIS : { ...PERIOD_AXIS, range: [0, 5], log: false },
      y: {
        title: `${ORDINATES[ordinate]} (${['g', `${length}/s`, length][power]})`,
        range: [0, rangeAround(all.map(({ y }) => y))[1]],
      },
      curves: all,
      marks: [
        { x: period, color: 'bad' },
        ...curves.map((curve) => ({ x: period, y: interpolate(curve, period), color: curve.color })),
      ],
    };
  }, [scenario, spectra, ordinate, logAxes, period, ratio]);

  /** The period under the pointer, on the nearest curve. */
  function locate(x: number, y: number) {
    const at = clamp(toDigits(x, 3), PERIODS[0], 10);
    const closeness = spectra.map(
      (spectrum) => 1 / Math.abs((interpolate({ x: PERIODS, y: spectrum[ordinate] }, at) ?? 0) - y),
    );
    return { period: at, index: peakIndex(closeness) };
  }

  function pin(x: number, y: number): void {
    const spot = locate(x, y);
    setPinnedIndex(spot.index);
    setView({ period: spot.period });
  }

  const controls = (
    <>
      <LabelledSelect
        id="ordinate"
        label="Spectrum of"
        {...useViewField('ordinate')}
        options={Object.entries(ORDINATES) as [View['ordinate'], string][]}
      />
      <PercentList
        id="damping"
        label="Damping ratios (%)"
        ratios={ratios}
        rule={RATIOS_RULE}
        onChange={(next) => set({ ratios: next })}
      />
      <ParameterSlider
        id="period"
        label="Period"
        symbol="T (s)"
        meaning="The period of the oscillator whose history is shown"
        color="bad"
        value={period}
        rule={viewSchema.shape.period.unwrap()}
        scale={logScale(0.02, 10)}
        onChange={(next) => setView({ period: next })}
      />
      <Check id="log-axes" {...useViewField('logAxes')}>
        Logarithmic period
      </Check>
      <Control id="record" name="Ground motion">
        <GroundRecordButtons />
      </Control>
      <Control id="design-spectrum" name="Design spectrum">
        <DesignSpectrumButton />
      </Control>
    </>
  );
  return (
    <StudyFrame controls={controls}>
      <ChannelStatus channel={channel} />
      <div className="panels lead">
        <ChartCard
          className="first"
          id="response-spectra"
          title={`Response spectra of ${scenario.ground?.label ?? 'the ground motion'}`}
          figure={figure}
          onPick={pin}
          onHover={(at) => setHovered(at && locate(...at))}
          hint="Each point is the peak of one oscillator. Point at it to see its history."
          legend
        />
      </div>
      <div className="panels">
        <ChartCard
          className="first"
          id="the-oscillator"
          title={`The oscillator of T = ${formatNumber(period)} s with ${formatPercent(ratio)} damping`}
          figure={history}
          hint="From its peak displacement D: pseudo-velocity ωD, pseudo-acceleration ω²D"
        />
      </div>
    </StudyFrame>
  );
}

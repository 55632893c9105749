import { useMemo, useState } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import { peakIndex } from '../../../math/linalg/vector';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { gravityOf, unitsOf } from '../../../scenario/units';
import { viewSchema, type View } from '../../../catalogue/view';
import { setView, useScenario, useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { interpolate, rangeAround } from '../../../ui/charts/series';
import { Check, LabelledSelect } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { PercentList } from '../../../ui/controls/PercentList';
import { linearScale, logScale } from '../../../ui/controls/sliders/slider-scale';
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
import { ductilityRule, RECORD } from '../study';
import { Banner } from '../../../ui/layout/Banner';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { ElasticOscillator, YieldingOscillators } from './SpectrumOscillator';

const ORDINATES: Record<View['ordinate'], string> = {
  displacement: 'Displacement',
  pseudoVelocity: 'Pseudo-velocity',
  pseudoAcceleration: 'Pseudo-acceleration',
  acceleration: 'True acceleration',
};

const ELASTIC = { dash: [2, 3], width: 1.2 };

const RATIOS_RULE = nonNegative.lt(1).array().min(1).max(METHOD_COLORS);

export function RecordStudy() {
  const scenario = useScenario();
  const chosen = useViewField('ordinate');
  const { period: pinned, logAxes } = useStore(({ view }) => view);
  const [{ ratios, ductility }, set] = useSettings(RECORD);
  const { spectra, channel, result, solved } = useSpectra(scenario, ratios, { ductility });
  const [hovered, setHovered] = useState<{ period: number; index: number }>();
  const [pinnedIndex, setPinnedIndex] = useState(1);
  const { period, index } = hovered ?? {
    period: pinned,
    index: Math.min(pinnedIndex, ratios.length - 1),
  };
  const ratio = ratios[index] ?? ratios[0];
  const shownDuctility = solved?.ductility;
  const ordinate = shownDuctility ? 'pseudoAcceleration' : chosen.value;

  const figure = useMemo((): Figure => {
    const { length } = unitsOf(scenario);
    const power = { displacement: 2, pseudoVelocity: 1, pseudoAcceleration: 0, acceleration: 0 }[ordinate];
    const curves = spectra.map((spectrum, i) => ({
      name: `${formatPercent(spectrum.dampingRatio)} damping`,
      color: `method-${(i % METHOD_COLORS) + 1}`,
      x: PERIODS,
      y: spectrum.yieldStrength ?? spectrum[ordinate],
    }));
    const elastic = shownDuctility
      ? curves.map((curve, i) => ({
          ...curve,
          ...ELASTIC,
          name: `${curve.name}, elastic`,
          y: spectra[i][ordinate],
        }))
      : [];
    const factor = (T: number) => (power === 0 ? 1 : gravityOf(scenario) * (T / (2 * Math.PI)) ** power);
    const all = [
      ...curves,
      ...elastic,
      ...(scenario.designSpectrum && ordinate !== 'acceleration'
        ? [designCurve(scenario.designSpectrum, ratio, factor)]
        : []),
    ];
    return {
      x: logAxes ? PERIOD_AXIS : { ...PERIOD_AXIS, range: [0, 5], log: false },
      y: {
        title: shownDuctility
          ? 'Yield strength / weight'
          : `${ORDINATES[ordinate]} (${['g', `${length}/s`, length][power]})`,
        range: [0, rangeAround(all.map(({ y }) => y))[1]],
      },
      curves: all,
      marks: [
        { x: period, color: 'bad' },
        ...curves.map((curve) => ({ x: period, y: interpolate(curve, period), color: curve.color })),
      ],
    };
  }, [scenario, spectra, ordinate, logAxes, period, ratio, shownDuctility]);

  /** The period under the pointer, on the nearest curve. */
  function locate(x: number, y: number) {
    const at = clamp(toDigits(x, 3), PERIODS[0], 10);
    const closeness = spectra.map((_, i) => 1 / Math.abs((interpolate(figure.curves[i], at) ?? 0) - y));
    return { period: at, index: peakIndex(closeness) };
  }

  function pin(x: number, y: number): void {
    const spot = locate(x, y);
    setPinnedIndex(spot.index);
    setView({ period: spot.period });
  }

  const controls = (
    <>
      <PercentList
        id="damping"
        label="Damping ratios (%)"
        ratios={ratios}
        rule={RATIOS_RULE}
        onChange={(next) => set({ ratios: next })}
      />
      <Setting
        id="ductility"
        label="Ductility"
        symbol="μ"
        value={ductility ?? 1}
        rule={ductilityRule}
        scale={linearScale(1, 10, 0.5)}
        onChange={(next) => set({ ductility: next > 1 ? next : undefined })}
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
      {!ductility && (
        <LabelledSelect
          id="ordinate"
          label="Spectrum of"
          {...chosen}
          options={Object.entries(ORDINATES) as [View['ordinate'], string][]}
        />
      )}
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
  const motion = scenario.ground?.label ?? 'the ground motion';
  const legend = useMemo(
    () =>
      shownDuctility
        ? [
            ...figure.curves.filter(({ dash }) => dash !== ELASTIC.dash),
            { ...ELASTIC, name: 'Elastic', color: 'ink-soft' },
          ]
        : figure.curves,
    [figure, shownDuctility],
  );
  return (
    <StudyFrame controls={controls}>
      <ChannelStatus channel={channel}>
        {result?.warnings.map((warning) => (
          <Banner key={warning} tone="caution">
            {warning}
          </Banner>
        ))}
      </ChannelStatus>
      <div className="panels lead">
        <ChartCard
          id="response-spectra"
          title={
            shownDuctility
              ? `Strength for a ductility of ${formatNumber(shownDuctility)} under ${motion}`
              : `Response spectra of ${motion}`
          }
          figure={figure}
          onPick={pin}
          onHover={(at) => setHovered(at && locate(...at))}
          hint={`Each point is ${shownDuctility ? 'one elastoplastic' : 'the peak of one'} oscillator. Point at it to see its history.`}
          legend={legend}
        />
      </div>
      {ductility ? (
        <YieldingOscillators {...{ period, ratios, index, ductility }} />
      ) : (
        <ElasticOscillator {...{ period, ratio }} isAcceleration={ordinate === 'acceleration'} />
      )}
    </StudyFrame>
  );
}

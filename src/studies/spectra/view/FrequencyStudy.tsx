import { useMemo } from 'react';
import { toDigits } from '../../../math/scalars';
import { bindTo } from '../../../ui/bind';
import { useViewField } from '../../../ui/view-fields';
import type { FrequencyResponseResult } from '../analysis/frequency-response';
import { positive } from '../../../scenario/schema/fields';
import { formatNumber, plural } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { setView, useScenario, useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { commonLeft } from '../../../ui/charts/plot-area';
import { CountSlider } from '../../../ui/controls/sliders/CountSlider';
import { Check, Segments, Select } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { RangeFields } from '../../../ui/controls/RangeFields';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { WatchPicker } from '../../../ui/controls/WatchPicker';
import { Swinging } from '../../../ui/drawing/Swinging';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { sweepFigure } from './frequency-figures';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { loadFrequency } from '../load-frequency';
import { FREQUENCY } from '../study';
import { quantityLabels } from '../../../ui/quantities/labels';
import { quantityText } from '../../../scenario/quantity-choices';
import { QuantityPicker } from '../../../ui/quantities/QuantityPicker';

const kind = 'frequency-response';
const PARTS = { polar: ['magnitude', 'phase'], parts: ['real', 'imaginary'] } as const;

const PANELS = {
  magnitude: { id: 'magnitude', title: 'Magnitude' },
  phase: { id: 'phase', title: 'Phase' },
  real: { id: 'real-part', title: 'Real part' },
  imaginary: { id: 'imaginary-part', title: 'Imaginary part' },
};

const setFrequency = (frequency: number) => frequency > 0 && setView({ frequency });
const showQuantity = (harmonicQuantity?: string) => setView({ harmonicQuantity });
const dragTo = (frequency: number) => setFrequency(toDigits(frequency, 3));

function describe(
  { frequencies: [frequency], dofs, warnings }: FrequencyResponseResult,
  unitOf: (dof: string) => string,
  cause: string,
): string {
  const [
    dof,
    {
      magnitude: [size],
      phase: [phase],
    },
  ] = Object.entries(dofs)[0];
  if (size === null || phase === null) return warnings[0];
  const timing =
    Math.abs(phase) < 0.5
      ? 'in step with'
      : Math.abs(phase) > 179.5
        ? 'against'
        : `${Math.abs(phase).toFixed(0)}° ${phase < 0 ? 'behind' : 'ahead of'}`;
  return `At ${formatNumber(frequency, 4)} Hz, ${dof} swings by ${formatNumber(size, 4)} ${unitOf(dof)}, ${timing} the ${cause}.`;
}

/** With a quantity in the place of the DOFs, if one is chosen. */
function useShown(result?: FrequencyResponseResult, quantity?: string) {
  return useMemo(() => {
    const series = quantity === undefined ? undefined : result?.quantities?.[quantity];
    return result && quantity && series ? { ...result, dofs: { [quantityText(quantity)]: series } } : result;
  }, [result, quantity]);
}

export function FrequencyStudy() {
  const scenario = useScenario();
  const { frequency: chosen, complexForm, logAxes, harmonicQuantity } = useStore(({ view }) => view);
  const [settings, set] = useSettings(FREQUENCY);
  const { range, modes, residualVectors } = settings;
  const field = bindTo(settings, set);
  const { result: wholeSweep, channel, fault } = useAnalysis({ ...scenario, analysis: { kind, range } });
  const { result: modalSweep } = useAnalysis({
    ...scenario,
    analysis: { kind, range, modes, residualVectors },
  });
  const frequency =
    chosen ??
    loadFrequency(scenario) ??
    toDigits(0.8 * (wholeSweep?.detail?.naturalFrequencies.at(0) ?? 1), 2);
  const { result: wholeSteady, scenario: solved } = useAnalysis({
    ...scenario,
    analysis: { kind, frequencies: [frequency] },
  });

  const quantity = scenario.quantities?.find((name) => name === harmonicQuantity);
  const [direct, modal, steady] = [
    useShown(wholeSweep, quantity),
    useShown(modalSweep, quantity),
    useShown(wholeSteady, quantity),
  ];
  const watched = useMemo(() => Object.keys(wholeSweep?.dofs ?? {}), [wholeSweep]);
  const unitOf = (name: string) => quantityLabels(scenario)(quantity ?? name).unit;
  const unit = [...new Set(watched.map(unitOf))].join(', ');
  const modeCount = direct?.detail?.modeCount;
  const modalName =
    plural(Math.min(modes, modeCount ?? Infinity), 'mode') + (residualVectors ? ' + residual' : '');
  const parts = PARTS[complexForm];
  const sweeps = useMemo(
    () => parts.map((part) => sweepFigure({ direct, modal, modalName, unit, isLog: logAxes }, part)),
    [parts, direct, modal, modalName, unit, logAxes],
  );
  const [upper, lower] = useMemo(
    () =>
      sweeps.map((figure, i): Figure => ({
        ...figure,
        marks: [
          ...(figure.marks ?? []),
          { x: frequency, color: 'bad', caption: i === 0 ? `${formatNumber(frequency, 4)} Hz` : undefined },
        ],
      })),
    [sweeps, frequency],
  );

  const swept =
    range ??
    ([direct?.frequencies.at(0) ?? 0.1, direct?.frequencies.at(-1) ?? 10].map((f) => toDigits(f, 3)) as [
      number,
      number,
    ]);
  const loads = scenario.loads ?? [];
  const controls = (
    <>
      <ParameterSlider
        id="frequency"
        label="Frequency"
        symbol="f (Hz)"
        meaning="The frequency of the load"
        color="bad"
        value={frequency}
        rule={positive}
        scale={logScale(...swept, 3)}
        snaps={direct?.detail?.naturalFrequencies.filter((f) => f > swept[0] && f < swept[1])}
        onChange={setFrequency}
      />
      <Control id="range" name="Range">
        <RangeFields
          value={swept}
          rule={positive}
          onChange={(next) => set({ range: next, frequencies: undefined })}
        />
      </Control>
      <Control id="quantity" name="Quantity">
        <div className="row">
          <Select
            label="Response shown"
            value={quantity ?? ''}
            options={[
              ['', 'The watched DOFs'],
              ...(scenario.quantities ?? []).map((name) => [name, quantityText(name)] as const),
            ]}
            onChange={(name) => showQuantity(name || undefined)}
          />
          <QuantityPicker onAdd={showQuantity} />
        </div>
      </Control>
      <Segments
        id="form"
        label="Form"
        {...useViewField('complexForm')}
        options={[
          ['polar', 'Magnitude, phase'],
          ['parts', 'Real, imaginary'],
        ]}
      />
      <Check id="log-axes" {...useViewField('logAxes')}>
        Logarithmic axes
      </Check>
      <Control id="count" name="Modes">
        <h3>The modal response, dashed</h3>
        <CountSlider meaning="How many of the lowest modes are kept" most={modeCount} {...field('modes')} />
      </Control>
      <Check id="residual-vectors" {...field('residualVectors')}>
        Add residual vectors
      </Check>
    </>
  );
  const left = commonLeft([upper.y, lower.y]);
  const shape = steady?.detail?.shape;
  return (
    <StudyFrame
      isStale={!!fault}
      controls={controls}
      tools={<WatchPicker shown={watched} dofs={direct?.detail?.dofs ?? []} />}
    >
      <div className="card-grid sweep">
        <ChartCard
          {...PANELS[parts[0]]}
          figure={upper}
          minimumLeft={left}
          onDrag={dragTo}
          hint="Drag to choose the frequency. Grey lines are the modes."
          legend
        />
        <Panel className="steady" id="steady-state" title="Steady state" tools={<PlayButton />}>
          {solved && shape && steady.detail ? (
            <Swinging
              label="The steady state"
              model={solved.model}
              mesh={steady.detail.mesh}
              dofs={steady.detail.dofs}
              {...shape}
              watched={watched}
              driven={solved.loads?.length ? { loads: solved.loads } : { ground: solved.ground }}
            />
          ) : (
            steady && <p className="loading soft">There is no steady state at this frequency.</p>
          )}
        </Panel>
        <ChartCard {...PANELS[parts[1]]} figure={lower} minimumLeft={left} onPick={dragTo} />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={steady && (!shape || direct?.warnings.length) ? 'caution' : 'info'}>
          {steady
            ? [
                describe(
                  steady,
                  unitOf,
                  loads.length > 0 ? 'load' : `ground’s ${scenario.ground?.quantity ?? 'acceleration'}`,
                ),
                ...(direct?.warnings ?? []),
              ].join(' ')
            : 'Sweeping…'}
        </VerdictBanner>
      </ChannelStatus>
    </StudyFrame>
  );
}

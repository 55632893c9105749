import { useMemo, useState } from 'react';
import type { Quantities } from '../../../analyses/response-quantities';
import type { SpectrumAnalysisResult } from '../../../analyses/spectrum-analysis';
import { RULES } from '../../../engine/spectra/combination';
import type { Runnable } from '../../../examples/example';
import { namedDofs } from '../../../scenario/dofs';
import { formatNumber, plural } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import type { View } from '../../../scenario/view';
import { useAnalysis } from '../../../state/channel';
import { setView, useScenario, useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../charts/ChartCard';
import { bar, type Figure } from '../../charts/figure';
import { Legend } from '../../charts/Legend';
import { rangeAround } from '../../charts/series';
import { CountSlider } from '../../controls/CountSlider';
import { Check, Segments } from '../../controls/Fields';
import { WatchPicker } from '../../controls/WatchPicker';
import { dofUnits } from '../../dof-units';
import { CsvButton } from '../../export/CsvButton';
import { GroundRecordButtons } from '../../records/RecordButtons';
import { Banner } from '../../shell/Banner';
import { ChannelStatus } from '../../shell/ChannelStatus';
import { CombinationTable, CorrelationTable, RULE_NAMES, type QuantityRow } from './CombinationTables';
import { DesignSpectrumButton } from './DesignSpectrumDialog';
import { spectrumMarks } from './spectrum-marks';
import { StudyFrame } from './StudyFrame';
import { designCurve, percent, PERIOD_AXIS, PERIODS, useSpectra } from './use-spectra';

const GROUPS = [
  ['dofs', 'Displacements'],
  ['drifts', 'Drifts'],
  ['memberForces', 'Member forces'],
] as const;

function rowsOf(
  { peaks, timeHistory }: SpectrumAnalysisResult,
  group: View['quantities'],
  scenario: Runnable,
): QuantityRow[] {
  const { force, length } = unitsOf(scenario);
  const row = (
    name: string,
    unit: string,
    read: (quantities: Quantities<number>) => number,
  ): QuantityRow => ({
    name,
    unit,
    estimates: RULES.map((rule) => read(peaks[rule])),
    truth: timeHistory && read(timeHistory),
  });
  const unitOf = (name: string) =>
    group === 'dofs'
      ? dofUnits(scenario, name).u
      : group === 'drifts'
        ? length
        : name.includes(': M at ')
          ? `${force}·${length}`
          : force;
  // A force that is only round-off, such as the moment at a pin, is left out.
  const sizes = Object.entries(peaks.abs[group]).map(([name, value]) => [name, Math.abs(value)] as const);
  const noise = 1e-7 * sizes.reduce((most, [, size]) => Math.max(most, size), 0);
  const names = sizes.filter(([, size]) => group === 'dofs' || size > noise);
  return [
    row('Base shear', force, ({ baseShear }) => baseShear),
    ...names.map(([name]) => row(name, unitOf(name), (quantities) => quantities[group][name])),
  ];
}

function rulesFigure({ unit, estimates, truth }: Omit<QuantityRow, 'name'>): Figure {
  const [low, high] = rangeAround([estimates, [truth ?? 0]]);
  return {
    x: {
      title: 'Rule',
      range: [0.4, RULES.length + 0.6],
      ticks: RULES.map((rule, i) => [i + 1, RULE_NAMES[rule]]),
    },
    y: { title: `Peak (${unit})`, range: estimates[0] < 0 ? [low, 0] : [0, high] },
    curves:
      truth === undefined
        ? []
        : [
            {
              name: 'Peak of the time history',
              color: 'bad',
              dash: [4, 3],
              width: 1.3,
              x: [0.4, RULES.length + 0.6],
              y: [truth, truth],
            },
          ],
    areas: estimates.map((estimate, i) => bar(i + 1, estimate, 'accent')),
  };
}

function summary({ modes, modeCount, correlation, warnings }: SpectrumAnalysisResult): string {
  const share = modes.reduce((sum, { massShare }) => sum + massShare, 0);
  const pairs = correlation.flatMap((row, i) =>
    row.slice(0, i).map((value, j) => ({
      value,
      i,
      j,
      weight: value * Math.sqrt(modes[i].massShare * modes[j].massShare),
    })),
  );
  const closest = pairs
    .filter(({ value, weight }) => value > 0.1 && weight > 0.005)
    .sort((a, b) => b.weight - a.weight)
    .at(0);
  const verdict = closest
    ? `Modes ${closest.j + 1} and ${closest.i + 1} are close, with a correlation of ${formatNumber(closest.value, 2)}. SRSS ignores that, and CQC does not.`
    : modes.length > 1 && modes.every(({ dampingRatio }) => dampingRatio === 0)
      ? 'Without damping, modes are uncorrelated however close they lie, so CQC reduces to SRSS.'
      : 'For this damping the modes that matter lie well apart, so SRSS and CQC nearly agree.';
  return [
    `${modes.length} of ${plural(modeCount, 'mode')}, with ${percent(share)} of the mass.`,
    verdict,
    ...warnings,
  ].join(' ');
}

export function CombinationStudy() {
  const scenario = useScenario();
  const { ground, designSpectrum, model } = scenario;
  const {
    source: chosen,
    spectrumModes,
    quantities,
    signed,
    direction: along,
  } = useStore(({ view }) => view);
  const source = ground && designSpectrum ? chosen : ground ? 'ground' : 'design';
  const choosesDirection = model.kind === 'frame' && !ground;
  const direction = choosesDirection && along === 'y' ? along : undefined;
  const request = useMemo(
    () => ({
      ...scenario,
      analysis: {
        kind: 'spectrum-analysis' as const,
        source,
        direction,
        modes: spectrumModes,
        signed,
        timeHistory: source === 'ground',
      },
    }),
    [scenario, source, direction, spectrumModes, signed],
  );
  const { result, fault, channel } = useAnalysis(request);
  const ratio = Number((result?.modes[0].dampingRatio ?? 0.05).toPrecision(4));
  const { spectra } = useSpectra(
    scenario,
    useMemo(() => [Math.min(ratio, 10)], [ratio]),
  );

  const spectrum = useMemo((): Figure => {
    const curves = [
      ...spectra.map(({ dampingRatio, pseudoAcceleration }) => ({
        name: `Ground motion, ${percent(dampingRatio)}`,
        color: 'method-1',
        x: PERIODS,
        y: pseudoAcceleration,
      })),
      ...(designSpectrum ? [designCurve(designSpectrum, ratio)] : []),
    ];
    const marks = spectrumMarks(result?.modes ?? []);
    return {
      x: PERIOD_AXIS,
      y: {
        title: 'Pseudo-acceleration (g)',
        range: [0, rangeAround([...curves.map(({ y }) => y), marks.map(({ y = 0 }) => y)])[1]],
      },
      curves,
      marks,
    };
  }, [spectra, designSpectrum, ratio, result]);

  const rows = useMemo(
    () => (result ? rowsOf(result, quantities, scenario) : []),
    [result, quantities, scenario],
  );
  const [name, setName] = useState<string>();
  const row = rows.find((candidate) => candidate.name === name) ?? rows.at(1) ?? rows.at(0);
  const bars = useMemo(() => rulesFigure(row ?? { unit: '', estimates: [] }), [row]);

  const controls = (
    <>
      {ground && designSpectrum && (
        <Segments
          label="Spectrum"
          value={source}
          options={[
            ['ground', 'Ground motion'],
            ['design', 'Design spectrum'],
          ]}
          onChange={(next) => setView({ source: next })}
        />
      )}
      {choosesDirection && (
        <Segments
          label="Direction"
          value={direction ?? 'x'}
          options={[
            ['x', 'Along x'],
            ['y', 'Along y'],
          ]}
          onChange={(next) => setView({ direction: next })}
        />
      )}
      <CountSlider
        meaning="How many of the lowest modes are combined"
        value={spectrumModes}
        most={result?.modeCount}
        onChange={(next) => setView({ spectrumModes: next })}
      />
      <Check checked={signed} onChange={(isOn) => setView({ signed: isOn })}>
        Take the sign of the dominant mode
      </Check>
      <GroundRecordButtons />
      <DesignSpectrumButton />
    </>
  );
  const stale = fault ? 'stale' : '';
  return (
    <StudyFrame
      controls={controls}
      tools={
        <>
          <WatchPicker shown={Object.keys(result?.peaks.abs.dofs ?? {})} dofs={namedDofs(model)} />
          <CsvButton analysis={request.analysis} />
        </>
      }
    >
      <div className="panels">
        <ChartCard
          className={stale}
          name="Modal peaks"
          title="Each mode’s peak, from the spectrum"
          figure={spectrum}
        >
          <Legend entries={spectrum.curves} />
        </ChartCard>
        <ChartCard
          className={`first ${stale}`}
          name="The rules"
          title={`The rules, for ${row?.name ?? 'a peak'}`}
          figure={bars}
        >
          <Legend entries={bars.curves} />
        </ChartCard>
      </div>
      <ChannelStatus channel={channel}>
        <Banner tone={result?.warnings.length ? 'caution' : 'info'}>
          {result ? summary(result) : 'Combining…'}
        </Banner>
      </ChannelStatus>
      <div className="panels uneven">
        <Panel
          title="Combined peaks"
          tools={
            <Segments
              label="Quantities"
              value={quantities}
              options={GROUPS}
              onChange={(next) => setView({ quantities: next })}
            />
          }
        >
          {!fault && <CombinationTable rows={rows} chosen={row} onChoose={setName} />}
        </Panel>
        <Panel title="Correlation of the modes">
          {result && !fault && <CorrelationTable correlation={result.correlation} />}
        </Panel>
      </div>
    </StudyFrame>
  );
}

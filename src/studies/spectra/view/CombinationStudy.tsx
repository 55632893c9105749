import { useMemo, useState } from 'react';
import { toDigits } from '../../../math/scalars';
import { namedDofs } from '../../../scenario/dofs';
import { formatPercent } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { editScenario, useScenario } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { Button } from '../../../ui/controls/Button';
import { CountSlider } from '../../../ui/controls/sliders/CountSlider';
import { Check, Segments, Select } from '../../../ui/controls/Fields';
import { WatchPicker } from '../../../ui/controls/WatchPicker';
import { GroundRecordButtons } from '../../../ui/records/RecordButtons';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { useViewField } from '../../../ui/view-fields';
import { CombinationTable, CorrelationTable, ModalTable } from './CombinationTables';
import { forceRows, rowsOf, rulesFigure, summary } from './combined-peaks';
import { DesignSpectrumButton } from './DesignSpectrumDialog';
import { spectrumMarks } from './spectrum-marks';
import { designCurve, PERIOD_AXIS, useSpectra } from './use-spectra';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { Control } from '../../../ui/layout/parts';
import { useRequest, useSettings } from '../../../state/study';
import { PERIODS } from '../periods';
import { COMBINATION } from '../study';
import { QuantityPicker } from '../../../ui/quantities/QuantityPicker';

const GROUPS = [
  ['dofs', 'Displacements'],
  ['drifts', 'Drifts'],
  ['memberForces', 'Member forces'],
] as const;

const TABLES = [
  ['rules', 'By rule'],
  ['modes', 'By mode'],
  ['forces', 'Modal forces'],
] as const;

export function CombinationStudy() {
  const scenario = useScenario();
  const { ground, designSpectrum, model } = scenario;
  const [{ source, direction, modes, signed }, set] = useSettings(COMBINATION);
  const quantities = useViewField('quantities');
  const choosesDirection = (model.kind === 'frame' && !ground) || direction;
  const { result, fault, channel } = useAnalysis(useRequest(COMBINATION));
  const ratio = toDigits(result?.modes[0].dampingRatio ?? 0.05, 4);
  const { spectra } = useSpectra(scenario, [Math.min(ratio, 10)]);

  const spectrum = useMemo((): Figure => {
    const curves = [
      ...spectra.map(({ dampingRatio, pseudoAcceleration }) => ({
        name: `Ground motion, ${formatPercent(dampingRatio)}`,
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
    () => (result ? rowsOf(result, quantities.value, scenario) : []),
    [result, quantities.value, scenario],
  );
  const table = useViewField('peakTable');
  const [name, setName] = useState<string>();
  const row = rows.find((candidate) => candidate.name === name) ?? rows.at(1) ?? rows.at(0);
  const bars = useMemo(() => rulesFigure(row ?? { unit: '', estimates: [] }), [row]);

  const controls = (
    <>
      {ground && designSpectrum && (
        <Segments
          id="source"
          label="Spectrum"
          value={source}
          options={[
            ['ground', 'Ground motion'],
            ['design', 'Design spectrum'],
          ]}
          onChange={(next) => set({ source: next })}
        />
      )}
      {choosesDirection && (
        <Segments
          id="direction"
          label="Direction"
          value={direction ?? 'x'}
          options={[
            ['x', 'Along x'],
            ['y', 'Along y'],
          ]}
          onChange={(next) => set({ direction: next })}
        />
      )}
      <CountSlider
        id="count"
        meaning="How many of the lowest modes are combined"
        value={modes ?? result?.modes.length ?? 1}
        most={result?.modeCount}
        onChange={(next) => set({ modes: next })}
      />
      <Check id="signed" value={signed} onChange={(isOn) => set({ signed: isOn })}>
        Take the sign of the dominant mode
      </Check>
      <Control id="quantity" name="Quantities">
        <QuantityPicker />
      </Control>
      <Control id="record" name="Ground motion">
        <GroundRecordButtons />
      </Control>
      <Control id="design-spectrum" name="Design spectrum">
        <DesignSpectrumButton />
      </Control>
    </>
  );
  const tools = (
    <>
      <span>
        <Select label="Table of peaks" options={TABLES} {...table} />
      </span>
      {table.value !== 'forces' && (
        <span>
          <Select label="Quantities in the table" options={GROUPS} {...quantities} />
        </span>
      )}
    </>
  );
  const designRatio = source === 'design' && ratio === 0 && designSpectrum?.curves[0].dampingRatio;
  const dampingRemedy = !!designRatio && (
    <Button onClick={() => editScenario((draft) => (draft.damping = { kind: 'modal', ratio: designRatio }))}>
      Use {formatPercent(designRatio)} damping
    </Button>
  );
  return (
    <StudyFrame
      isStale={!!fault}
      controls={controls}
      tools={<WatchPicker shown={Object.keys(result?.peaks.abs.dofs ?? {})} dofs={namedDofs(model)} />}
    >
      <div className="panels">
        <ChartCard id="modal-peaks" title="Each mode’s peak, from the spectrum" figure={spectrum} legend />
        <ChartCard id="the-rules" title={`The rules, for ${row?.name ?? 'a peak'}`} figure={bars} legend />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'info'} actions={dampingRemedy}>
          {result ? summary(result) : 'Combining…'}
        </VerdictBanner>
      </ChannelStatus>
      <div className="panels uneven">
        <Panel id="combined-peaks" title="Peaks" tools={tools}>
          {!fault && table.value === 'rules' && (
            <CombinationTable rows={rows} chosen={row?.name} onChoose={setName} />
          )}
          {!fault && table.value === 'modes' && <ModalTable heading="Peak of" rows={rows} />}
          {result && !fault && table.value === 'forces' && (
            <ModalTable heading="Static force at" rows={forceRows(result, scenario)} />
          )}
        </Panel>
        <Panel id="correlation-of-the-modes" title="Correlation of the modes">
          {result && !fault && <CorrelationTable correlation={result.correlation} />}
        </Panel>
      </div>
    </StudyFrame>
  );
}

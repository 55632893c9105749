import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type CSSProperties } from 'react';
import type { ModesResult } from '../../../analyses/modes';
import type { Freedom } from '../../../engine/structure/frame';
import { nonNegative } from '../../../scenario/fields';
import type { Model } from '../../../scenario/model-schema';
import { formatNumber, plural } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { useAnalysis } from '../../../state/channel';
import { setView, useScenario, useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../charts/ChartCard';
import { bar, type Figure } from '../../charts/figure';
import { Button } from '../../controls/Button';
import { CountSlider } from '../../controls/CountSlider';
import { Labelled, LabelledSelect, Segments } from '../../controls/Fields';
import { PlayButton } from '../../controls/PlayButton';
import { RangeFields } from '../../controls/RangeFields';
import { Swinging } from '../../drawing/Swinging';
import { CsvButton } from '../../export/CsvButton';
import { Banner } from '../../shell/Banner';
import { ChannelStatus } from '../../shell/ChannelStatus';
import { LabTitle } from '../../shell/LabTitle';
import './modes.css';
import { ModeTable } from './ModeTable';

const DIRECTIONS = { x: 'along x', y: 'along y', rz: 'in rotation about the origin' };

/** Shapes on show at a time; fewer of a model that is slow to draw. */
const pageSize = (dofs: number) => (dofs > 600 ? 2 : 6);

/** A building is tall and a row of masses wide. */
function columnsFor(model: Model, count: number): number {
  if (model.kind === 'frame') return Math.min(count === 4 ? 2 : count, 3) || 1;
  return (model.kind === 'springs' && model.drawAs === 'building' ? count : Math.ceil(count / 3)) || 1;
}

function massFigure(
  { modes, freeMass }: Pick<ModesResult, 'modes' | 'freeMass'>,
  direction: Freedom,
): Figure {
  const percent = (mass: number) => (100 * mass) / (freeMass[direction] || 1);
  const x = modes.map(({ mode }) => mode);
  return {
    x: {
      title: 'Mode',
      range: [(x.at(0) ?? 1) - 0.6, (x.at(-1) ?? 1) + 0.6],
      ticks: x.length <= 12 ? x.map((mode) => [mode, String(mode)]) : undefined,
    },
    y: { title: 'Share of the free mass (%)', range: [0, 104] },
    areas: modes.map(({ mode, effectiveMass }) => bar(mode, percent(effectiveMass[direction]), 'accent')),
    curves: [
      {
        name: 'Running total',
        color: 'method-2',
        dots: true,
        x,
        y: modes.map(({ cumulativeMass }) => percent(cumulativeMass[direction])),
      },
    ],
    marks: [{ x: 0, y: 90, across: true, color: 'ink-soft', caption: '90 %' }],
  };
}

function summary({ modes, modeCount, freeMass, solver, warnings }: ModesResult, direction: Freedom): string {
  const held = modes.at(-1)?.cumulativeMass[direction] ?? 0;
  const mass =
    freeMass[direction] > 0
      ? `, with ${formatNumber((100 * held) / freeMass[direction])} % of the mass ${DIRECTIONS[direction]}`
      : '';
  const how =
    solver === 'dense'
      ? 'The dense solver finds them all.'
      : 'Found by Lanczos; a Sturm count confirms that none is missing.';
  return [`${modes.length} of ${plural(modeCount, 'mode')}${mass}. ${how}`, ...warnings].join(' ');
}

export default function ModesLab() {
  const scenario = useScenario();
  const { modeCount, modeRange, eigensolver, normalise, direction: chosen } = useStore(({ view }) => view);
  const request = useMemo(
    () => ({
      ...scenario,
      watch: [],
      analysis: {
        kind: 'modes' as const,
        ...(modeRange ? { range: modeRange } : { count: modeCount }),
        solver: eigensolver,
        normalise,
      },
    }),
    [scenario, modeCount, modeRange, eigensolver, normalise],
  );
  const { result, scenario: solved, fault, channel } = useAnalysis(request);
  const isFrame = scenario.model.kind === 'frame';
  const direction = isFrame ? chosen : 'x';
  const figure = useMemo(
    () => massFigure(result ?? { modes: [], freeMass: { x: 0, y: 0, rz: 0 } }, direction),
    [result, direction],
  );

  const [picked, setPicked] = useState(0);
  const modes = result?.modes ?? [];
  const size = pageSize(result?.detail?.dofs.length ?? 0);
  const first = size * Math.floor(Math.max(0, Math.min(picked, modes.length - 1)) / size);
  const shown = modes.slice(first, first + size);
  const toRange = () =>
    setView({ modeRange: [0, Number((1.1 * (modes.at(-1)?.frequency || 10)).toPrecision(2))] });
  const stale = fault ? 'stale' : '';

  const paging = (
    <>
      {modes.length > size && (
        <Button
          icon={ChevronLeft}
          label="Lower modes"
          disabled={first === 0}
          onClick={() => setPicked(first - size)}
        />
      )}
      {modes.length > size && (
        <Button
          icon={ChevronRight}
          label="Higher modes"
          disabled={first + size >= modes.length}
          onClick={() => setPicked(first + size)}
        />
      )}
      <PlayButton />
    </>
  );
  return (
    <main className="lab modes">
      <section className="card side stack" aria-label="Controls">
        <LabTitle />
        <Segments
          label="Choose the modes"
          value={modeRange ? 'range' : 'count'}
          options={[
            ['count', 'The lowest'],
            ['range', 'In a range'],
          ]}
          onChange={(next) => (next === 'range' ? toRange() : setView({ modeRange: undefined }))}
        />
        {modeRange ? (
          <RangeFields
            value={modeRange}
            rule={nonNegative}
            onChange={(next) => setView({ modeRange: next })}
          />
        ) : (
          <CountSlider
            meaning="How many of the lowest modes to find"
            value={modeCount}
            most={result?.modeCount}
            onChange={(next) => setView({ modeCount: next })}
          />
        )}
        {isFrame && (
          <Labelled label="Direction of the effective mass" isGroup>
            <Segments
              label="Direction"
              value={direction}
              options={['x', 'y', ['rz', 'Rotation']]}
              onChange={(next) => setView({ direction: next })}
            />
          </Labelled>
        )}
        <LabelledSelect
          label="Scale each shape to"
          value={normalise}
          options={[
            ['mass', 'a generalized mass of 1'],
            ['largest', 'a largest entry of 1'],
          ]}
          onChange={(next) => setView({ normalise: next })}
        />
        <LabelledSelect
          label="Eigensolver"
          value={eigensolver ?? 'auto'}
          options={[
            ['auto', 'By the size of the model'],
            ['dense', 'Dense'],
            ['lanczos', 'Shift-invert Lanczos'],
          ]}
          onChange={(next) => setView({ eigensolver: next === 'auto' ? undefined : next })}
        />
      </section>
      <div className="results stack">
        <div className="panels top">
          <Panel className={stale} title="Mode shapes" tools={paging}>
            <div
              className="shapes"
              style={
                {
                  '--columns': columnsFor(scenario.model, shown.length),
                } as CSSProperties
              }
            >
              {solved &&
                shown.map(
                  ({ mode, frequency }, i) =>
                    result?.detail && (
                      <figure key={mode}>
                        <figcaption>
                          <strong>Mode {mode}</strong>{' '}
                          {frequency === 0 ? 'rigid body' : `${formatNumber(frequency, 4)} Hz`}
                        </figcaption>
                        <Swinging
                          label={`Shape of mode ${mode}`}
                          model={solved.model}
                          mesh={result.detail.mesh}
                          dofs={result.detail.dofs}
                          re={result.detail.shapes[first + i]}
                        />
                      </figure>
                    ),
                )}
            </div>
          </Panel>
          <ChartCard
            className={stale}
            title="Effective mass"
            figure={figure}
            tools={<span className="soft">Each mode’s, and the running total</span>}
          />
        </div>
        <ChannelStatus channel={channel}>
          <Banner tone={result?.warnings.length ? 'caution' : 'good'}>
            {result ? summary(result, direction) : 'Finding the modes…'}
          </Banner>
        </ChannelStatus>
        <Panel className="mode-table" title="Modes" tools={<CsvButton analysis={request.analysis} />}>
          {result && !fault && (
            <ModeTable {...{ result, direction, shown }} units={unitsOf(scenario)} onPick={setPicked} />
          )}
        </Panel>
      </div>
    </main>
  );
}

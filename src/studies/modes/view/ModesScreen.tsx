import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type CSSProperties } from 'react';
import type { ModesResult } from '../analysis/modes';
import type { Freedom } from '../../../engine/structure/assembly';
import type { Model } from '../../../scenario/schema/model-schema';
import { formatNumber, formatPercent, plural } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { useAnalysis } from '../../../state/workers/channel';
import { useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { Swinging } from '../../../ui/drawing/Swinging';
import { CsvButton } from '../../../ui/export/CsvButton';
import { Banner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { massFigure } from './mass-figure';
import { ModeControls } from './ModeControls';
import './modes.css';
import { ModeTable } from './ModeTable';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { useRequest } from '../../../state/study';
import { MODES } from '../study';

const DIRECTIONS = { x: 'along x', y: 'along y', rz: 'in rotation about the origin' };

/** The drawings take the whole shapes, so none are asked for by DOF. */
const NO_DOFS: string[] = [];

/** Shapes on show at a time; fewer of a model that is slow to draw. */
const pageSize = (dofs: number) => (dofs > 600 ? 2 : 6);

/** A building is tall and a row of masses wide. */
function columnsFor(model: Model, count: number): number {
  if (model.kind === 'frame') return Math.min(count === 4 ? 2 : count, 3) || 1;
  return (model.kind === 'springs' && model.drawAs === 'building' ? count : Math.ceil(count / 3)) || 1;
}

function summary({ modes, modeCount, freeMass, solver, warnings }: ModesResult, direction: Freedom): string {
  const held = modes.at(-1)?.cumulativeMass[direction] ?? 0;
  const mass =
    freeMass[direction] > 0
      ? `, with ${formatPercent(held / freeMass[direction])} of the mass ${DIRECTIONS[direction]}`
      : '';
  const how =
    solver === 'dense'
      ? 'The dense solver finds them all.'
      : 'Found by Lanczos; a Sturm count confirms that none is missing.';
  return [`${modes.length} of ${plural(modeCount, 'mode')}${mass}. ${how}`, ...warnings].join(' ');
}

export default function ModesScreen() {
  const scenario = useRequest(MODES);
  const chosen = useStore(({ view }) => view.massDirection);
  const { result, scenario: solved, fault, channel } = useAnalysis({ ...scenario, watch: NO_DOFS });
  const direction = scenario.model.kind === 'frame' ? chosen : 'x';
  const figure = useMemo(
    () => massFigure(result ?? { modes: [], freeMass: { x: 0, y: 0, rz: 0 } }, direction),
    [result, direction],
  );

  const [picked, setPicked] = useState(0);
  const modes = result?.modes ?? [];
  const size = pageSize(result?.detail?.dofs.length ?? 0);
  const first = size * Math.floor(Math.max(0, Math.min(picked, modes.length - 1)) / size);
  const shown = modes.slice(first, first + size);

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
    <StudyFrame isStale={!!fault} className="modes" controls={<ModeControls result={result} />}>
      <div className="panels top">
        <Panel className="fitted" id="mode-shapes" title="Mode shapes" tools={paging}>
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
                        <strong>Mode {mode}</strong> ·{' '}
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
          id="effective-mass"
          title="Effective mass"
          figure={figure}
          hint="Each mode’s, and the running total"
        />
      </div>
      <ChannelStatus channel={channel}>
        <Banner tone={result?.warnings.length ? 'caution' : 'good'}>
          {result ? summary(result, direction) : 'Finding the modes…'}
        </Banner>
      </ChannelStatus>
      <Panel className="mode-table" id="modes" title="Modes" tools={<CsvButton />}>
        {result && !fault && (
          <ModeTable {...{ result, direction, shown }} units={unitsOf(scenario)} onPick={setPicked} />
        )}
      </Panel>
    </StudyFrame>
  );
}

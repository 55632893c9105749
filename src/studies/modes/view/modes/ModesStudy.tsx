import { useMemo, useState } from 'react';
import type { ModesResult } from '../../analysis/modes';
import type { Freedom } from '../../../../engine/structure/assembly';
import type { Model } from '../../../../scenario/schema/model-schema';
import { formatNumber, formatPercent, plural } from '../../../../scenario/numbers';
import { unitsOf } from '../../../../scenario/units';
import { useAnalysis } from '../../../../state/workers/channel';
import { useStore } from '../../../../state/store';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { PlayButton } from '../../../../ui/controls/PlayButton';
import { Swinging } from '../../../../ui/drawing/Swinging';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { massFigure } from './mass-figure';
import { ModeControls } from './ModeControls';
import { ModeTable } from './ModeTable';
import { StudyFrame } from '../../../../ui/layout/StudyFrame';
import { useRequest } from '../../../../state/study';
import { Segments } from '../../../../ui/controls/Fields';
import { useViewField } from '../../../../ui/view-fields';
import { MODES } from '../../study';
import { pageOf, ShapesPanel } from '../ShapesPanel';
import { useReading } from '../../../../ui/layout/readings';
import { Orthogonality, ShapeTable } from './ModeNumbers';

const DIRECTIONS = { x: 'along x', y: 'along y', rz: 'in rotation about the origin' };

/** The drawings take the whole shapes, so none are asked for by DOF. */
const NO_DOFS: string[] = [];

/** A building is tall and a row of masses wide. */
function columnsFor(model: Model, count: number): number {
  if (model.kind === 'frame') return Math.min(count === 4 ? 2 : count, 3);
  return model.kind === 'springs' && model.drawAs === 'building' ? count : Math.ceil(count / 3);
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

export function ModesStudy() {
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
  const showsPeriods = useReading('periods');
  const detail = result?.detail;
  const page = pageOf(modes.length, picked, detail?.dofs.length);
  const shown = page.indices.map((i) => modes[i]);
  const { value: table = 'frequencies', onChange: setTable } = useViewField('modeTable');
  const tabs = (
    <Segments
      id="choice-of-table"
      label="Table"
      value={table}
      options={[
        ['frequencies', 'Frequencies'],
        ['shapes', 'Shapes φ'],
        ['orthogonality', 'Orthogonality'],
      ]}
      onChange={setTable}
    />
  );
  return (
    <StudyFrame isStale={!!fault} className="modes" controls={<ModeControls result={result} />}>
      <div className="panels top">
        <ShapesPanel
          id="mode-shapes"
          title="Mode shapes"
          page={page}
          onPick={setPicked}
          columns={columnsFor(scenario.model, shown.length)}
          isFrame={!!detail?.mesh}
          tools={<PlayButton />}
          caption={(i) => (
            <>
              <strong>Mode {modes[i].mode}</strong>{' '}
              <span>
                {modes[i].frequency === 0
                  ? 'rigid body'
                  : showsPeriods && `${formatNumber(modes[i].frequency, 4)} Hz`}
              </span>
            </>
          )}
          drawing={(i) =>
            solved &&
            detail && (
              <Swinging
                label={`Shape of mode ${modes[i].mode}`}
                model={solved.model}
                mesh={detail.mesh}
                dofs={detail.dofs}
                re={detail.shapes[i]}
              />
            )
          }
        />
        <ChartCard
          id="effective-mass"
          title="Effective mass"
          figure={figure}
          hint="Each mode’s, and the running total"
        />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'good'}>
          {result ? summary(result, direction) : 'Finding the modes…'}
        </VerdictBanner>
      </ChannelStatus>
      <Panel className="mode-table fitted" id="modes" title="Modes" tools={tabs}>
        {result && solved && !fault && (
          <>
            {!result.shapes && !result.orthogonality && (
              <ModeTable {...{ result, direction, shown }} units={unitsOf(scenario)} onPick={setPicked} />
            )}
            <ShapeTable result={result} model={solved.model} />
            <Orthogonality result={result} />
          </>
        )}
      </Panel>
    </StudyFrame>
  );
}

import { useState } from 'react';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { formatNumber } from '../../../../scenario/numbers';
import { count } from '../../../../scenario/schema/fields';
import { unitsOf } from '../../../../scenario/units';
import { useScenario } from '../../../../state/store';
import { useRequest, useSettings } from '../../../../state/study';
import { useAnalysis } from '../../../../state/workers/channel';
import { bindTo } from '../../../../ui/bind';
import { Panel } from '../../../../ui/charts/ChartCard';
import { ParameterSlider } from '../../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../../ui/controls/sliders/slider-scale';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import { sketchedExcitation } from '../../../../ui/drawing/loads/excitation';
import { ModelDrawing } from '../../../../ui/drawing/ModelDrawing';
import { watchedLooks } from '../../../../ui/drawing/scene';
import { Stage } from '../../../../ui/drawing/Stage';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { ExampleButton } from '../../../../ui/layout/ExampleButton';
import { Lack, StudyFrame } from '../../../../ui/layout/StudyFrame';
import type { BucklingResult } from '../../analysis/buckling';
import { MOST_BUCKLING_MODES, USUAL_BUCKLING_MODES } from '../../limits';
import { BUCKLING } from '../../study';
import { pageOf, ShapesPanel } from '../ShapesPanel';
import { MemberTable } from './MemberTable';

/** The analysis then reports the DOFs of its own choice, and a watched one that is gone does no harm. */
const NO_DOFS: string[] = [];

function summary({ modes, warnings }: BucklingResult): string {
  const factor = modes.at(0)?.loadFactor;
  if (factor === undefined) return warnings.join(' ');
  const excess = factor < 1 ? ', so it cannot carry them' : '';
  return [`The frame buckles at ${formatNumber(factor, 5)} times its loads${excess}.`, ...warnings].join(' ');
}

interface BuckledProps {
  scenario: Runnable;
  result: BucklingResult;
  index: number;
}

function Buckled({ scenario, result: { detail }, index }: BuckledProps) {
  if (!detail) return null;
  const { dofs, mesh, shapes } = detail;
  const { model } = scenario;
  const excitation = sketchedExcitation({ model, loads: scenario.loads });
  const pose = shapes.at(index) ?? new Float64Array(dofs.length);
  return (
    <Stage
      label={shapes.length > 0 ? `Shape of buckling mode ${index + 1}` : 'The frame under its loads'}
      shrinks
    >
      {(size) => (
        <ModelDrawing
          {...{ model, mesh }}
          scene={{ size, dofs, peaks: pose, pose, ...excitation, looks: watchedLooks(model, []) }}
        />
      )}
    </Stage>
  );
}

function LoadedFrame() {
  const request = useRequest(BUCKLING);
  const { result, scenario, fault, channel } = useAnalysis({ ...request, watch: NO_DOFS });
  const field = bindTo(...useSettings(BUCKLING));
  const [picked, setPicked] = useState(0);
  const modes = result?.modes ?? [];
  const page = pageOf(result ? Math.max(1, modes.length) : 0, picked, result?.detail?.dofs.length);
  const controls = (
    <>
      <ParameterSlider
        id="count"
        label="Modes"
        meaning="How many of the lowest buckling modes to find"
        {...field('count', USUAL_BUCKLING_MODES)}
        rule={count.max(MOST_BUCKLING_MODES)}
        scale={linearScale(1, 12, 1)}
      />
      <p className="soft">
        All loads act at once, at their full size. A load factor λ solves (K + λ K<sub>G</sub>) φ = 0, where
        the geometric stiffness K<sub>G</sub> comes from the axial forces of the linear static solution.
      </p>
    </>
  );
  return (
    <StudyFrame className="buckling" isStale={!!fault} controls={controls}>
      <div className="panels lead">
        <ShapesPanel
          id="buckling-shapes"
          title="Buckling shapes"
          page={page}
          onPick={setPicked}
          columns={Math.min(page.indices.length, 3)}
          isFrame
          caption={(i) =>
            modes.length === 0 ? (
              'No buckling'
            ) : (
              <>
                <strong>Mode {i + 1}</strong> <span>λ = {formatNumber(modes[i].loadFactor, 4)}</span>
              </>
            )
          }
          drawing={(index) => result && scenario && <Buckled {...{ scenario, result, index }} />}
        />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner
          tone={
            result?.warnings.length || modes.some(({ loadFactor }) => loadFactor < 1) ? 'caution' : 'good'
          }
        >
          {result ? summary(result) : 'Finding the buckling loads…'}
        </VerdictBanner>
      </ChannelStatus>
      {result && !fault && modes.length > 0 && (
        <div className="panels tables">
          <Panel className="fitted" id="load-factors" title="Load factors">
            <ScrollingTable headings={['Mode', 'λ', 'λ / λ₁']}>
              {modes.map(({ mode, loadFactor }) => (
                <Row
                  key={mode}
                  name={mode}
                  cells={[formatNumber(loadFactor, 6), formatNumber(loadFactor / modes[0].loadFactor, 4)]}
                />
              ))}
            </ScrollingTable>
          </Panel>
          <MemberTable members={result.members} units={unitsOf(request)} />
        </div>
      )}
    </StudyFrame>
  );
}

export function BucklingStudy() {
  const { model, loads = [] } = useScenario();
  if (model.kind === 'frame' && loads.length > 0) return <LoadedFrame />;
  const text =
    model.kind === 'frame'
      ? 'Buckling needs a load, and this frame has none. Add one under Edit, or open an example.'
      : `Buckling needs a frame. A model of ${model.kind} has no geometry for an axial force to act on.`;
  return (
    <Lack text={text}>
      <ExampleButton id="euler-column" />
      <ExampleButton id="portal-buckling" />
    </Lack>
  );
}

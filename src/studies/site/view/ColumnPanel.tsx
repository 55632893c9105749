import { useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { Panel } from '../../../ui/charts/ChartCard';
import { SpeedSelect } from '../../../ui/controls/SpeedSelect';
import { Stage } from '../../../ui/drawing/Stage';
import { MotionTransport } from '../../../ui/ground/MotionTransport';
import { ColumnDrawing, largestSway } from './ColumnDrawing';
import { durationOf, type Solved } from './solved';

export function ColumnPanel({ solved }: { solved: Solved }) {
  const sway = useMemo(() => largestSway(solved), [solved]);
  return (
    <Panel className="site-column" id="the-column" title="The column" tools={<SpeedSelect />}>
      <Stage label="The soil column, swaying on the rock">
        {(size) => <ColumnDrawing {...{ solved, size, sway }} />}
      </Stage>
      <p className="soft">
        It sways up to {formatNumber(sway, 2)} {solved.length} on the rock. Red is strain; arrows are
        acceleration.
      </p>
      <MotionTransport duration={durationOf(solved)} step={solved.step} />
    </Panel>
  );
}

import { useMemo } from 'react';
import { formatNumber } from '../../../../scenario/numbers';
import { useClock } from '../../../../state/playback';
import { setView, useStore } from '../../../../state/store';
import { Panel } from '../../../charts/ChartCard';
import { Select } from '../../../controls/Fields';
import { PlayButton } from '../../../controls/PlayButton';
import { Slider } from '../../../controls/Slider';
import { linearScale } from '../../../controls/slider-scale';
import { Stage } from '../../../drawing/Stage';
import { ColumnDrawing, largestSway } from './ColumnDrawing';
import { durationOf, useSiteTime, type Solved } from './solved';

const SPEEDS = ['0.1', '0.25', '0.5', '1'].map((speed) => [speed, `${speed}×`] as const);

function Speed() {
  const speed = useStore(({ view }) => view.speed);
  return (
    <Select
      label="Speed"
      value={String(speed)}
      options={SPEEDS}
      onChange={(next) => setView({ speed: Number(next) })}
    />
  );
}

function Transport({ solved }: { solved: Solved }) {
  const { timeAt, goTo } = useSiteTime(solved);
  const time = timeAt(useClock());
  return (
    <div className="row">
      <PlayButton look="primary" />
      <Slider
        label="Time"
        value={time}
        scale={linearScale(0, durationOf(solved), solved.step)}
        onChange={goTo}
      />
      <span className="soft clock site-clock">{time.toFixed(2)} s</span>
    </div>
  );
}

export function ColumnPanel({ solved }: { solved: Solved }) {
  const sway = useMemo(() => largestSway(solved), [solved]);
  return (
    <Panel className="site-column first" title="The column" tools={<Speed />}>
      <Stage label="The soil column, swaying on the rock" shrinks={false} style={{}}>
        {(size) => <ColumnDrawing {...{ solved, size, sway }} />}
      </Stage>
      <p className="soft">
        It sways up to {formatNumber(sway, 2)} {solved.length} on the rock. Red is strain; arrows are
        acceleration.
      </p>
      <Transport solved={solved} />
    </Panel>
  );
}

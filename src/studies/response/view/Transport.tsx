import { StepBack, StepForward } from 'lucide-react';
import { memo, useMemo } from 'react';
import { clamp } from '../../../math/scalars';
import { pauseAt, stepBy, useClock, useTimeGrid } from '../../../state/playback';
import { setView, useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { Slider } from '../../../ui/controls/sliders/Slider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { SpeedSelect } from '../../../ui/controls/SpeedSelect';
import { useEditor } from '../../../ui/editor/editor-state';
import { stepNearest, timeOf } from '../../../engine/integrators/time-grid';
import { LeftOut, usePart } from '../../../ui/layout/parts';
import { INSPECTOR } from './strips';

function Scrubber() {
  const duration = useStore(({ scenario }) => scenario.time.duration);
  const grid = useTimeGrid();
  const even = linearScale(0, duration, grid.dt);
  const scale = grid.uneven
    ? { ...even, toValue: (position: number) => timeOf(grid, stepNearest(grid, position * duration)) }
    : even;
  return <Slider label="Time" value={useClock()} scale={scale} onChange={pauseAt} />;
}

export const Clock = memo(function Clock() {
  const duration = useStore(({ scenario }) => scenario.time.duration);
  const { dt, uneven } = useTimeGrid();
  const step = useMemo(() => uneven?.lengths.reduce((a, b) => Math.min(a, b)) ?? dt, [dt, uneven]);
  const decimals = clamp(Math.ceil(-Math.log10(Math.min(step, duration / 100))), 2, 9);
  return <span className="soft clock">t = {useClock().toFixed(decimals)} s</span>;
});

export const Transport = memo(function Transport() {
  const inspect = useStore(({ view }) => view.inspect);
  const part = usePart('panel', INSPECTOR.id, INSPECTOR.name);
  return (
    <div className="row step-row transport">
      <PlayButton look="primary" />
      <Button look="quiet" icon={StepBack} label="One step back" onClick={() => stepBy(-1)} />
      <Button look="quiet" icon={StepForward} label="One step forward" onClick={() => stepBy(1)} />
      <Scrubber />
      <SpeedSelect />
      {part ? (
        <Button
          {...part}
          title="Show this step’s equations, with its numbers"
          aria-pressed={inspect}
          onClick={() => {
            if (!inspect) stepBy(0);
            setView({ inspect: !inspect });
            useEditor.setState({ isOpen: false });
          }}
        >
          Inspect
        </Button>
      ) : (
        <LeftOut {...INSPECTOR} />
      )}
    </div>
  );
});

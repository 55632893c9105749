import type { ReactNode } from 'react';
import { useClock, usePace } from '../../state/playback';
import { PlayButton } from '../controls/PlayButton';
import { Slider } from '../controls/sliders/Slider';
import { linearScale } from '../controls/sliders/slider-scale';
import { useMotionTime } from './use-motion-time';
import './ground.css';

interface Props {
  duration: number;
  step: number;
  unit?: string;
  children?: ReactNode;
}

/** Plays a motion that is not the structure's, at its own pace. */
export function MotionTransport({ duration, step, unit = 's', children }: Props) {
  usePace(duration, step);
  const { timeAt, goTo } = useMotionTime(duration);
  const time = timeAt(useClock());
  return (
    <div className="row ground-transport">
      <PlayButton look="primary" />
      <Slider label="Time" value={time} scale={linearScale(0, duration, step)} onChange={goTo} />
      <span className="soft clock">
        {time.toFixed(2)} {unit}
      </span>
      {children}
    </div>
  );
}

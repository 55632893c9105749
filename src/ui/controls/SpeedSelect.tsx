import { useViewField } from '../view-fields';
import { Select } from './Fields';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4].map((speed) => [speed, `${speed}×`] as const);

export function SpeedSelect() {
  return <Select label="Speed" options={SPEEDS} {...useViewField('speed')} />;
}

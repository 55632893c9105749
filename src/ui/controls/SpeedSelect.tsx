import { setView, useStore } from '../../state/store';
import { Select } from './Fields';

const SPEEDS = ['0.1', '0.25', '0.5', '1', '2', '4'].map((speed) => [speed, `${speed}×`] as const);

export function SpeedSelect() {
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

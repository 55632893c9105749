import type { CSSProperties, KeyboardEvent } from 'react';
import { formatEditable } from '../../../scenario/numbers';
import { useReadings } from '../../layout/readings';
import type { Reading } from '../../layout/readings-on-page';
import { beginDrag } from './drag';
import { nudge, type SliderScale } from './slider-scale';

export interface SliderProps {
  label: string;
  value: number;
  scale: SliderScale;
  onChange: (value: number) => void;
  snaps?: readonly number[];
  /** `color` is the name of a design token. */
  marks?: { value: number; color: string; reading?: Reading }[];
  color?: string;
}

const POSITIONS = 1000;
const SNAP_DISTANCE = 0.018;
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

export function Slider({
  label,
  value,
  scale,
  onChange,
  snaps = [],
  marks = [],
  color = 'accent',
}: SliderProps) {
  const shows = useReadings(marks.map(({ reading }) => reading));
  const percent = (at: number) => `${100 * scale.toPosition(at)}%`;

  function moveTo(position: number): void {
    onChange(
      snaps.find((snap) => Math.abs(scale.toPosition(snap) - position) < SNAP_DISTANCE) ??
        scale.toValue(position),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.key in ARROWS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (!event.repeat) beginDrag();
    onChange(nudge(scale, value, ARROWS[event.key], snaps));
  }

  return (
    <div
      className="slider"
      style={{ '--tint': `var(--${color})`, '--filled': percent(value) } as CSSProperties}
    >
      <div className="slider-track">
        {snaps.map((snap) => (
          <span key={snap} className="slider-snap" style={{ left: percent(snap) }} />
        ))}
        {marks
          .filter(({ reading }) => shows(reading))
          .map((mark, i) => (
            <span
              key={i}
              className="slider-mark"
              style={{ left: percent(mark.value), background: `var(--${mark.color})` }}
            />
          ))}
      </div>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={formatEditable(value)}
        max={POSITIONS}
        value={Math.round(POSITIONS * scale.toPosition(value))}
        onChange={({ target }) => moveTo(target.valueAsNumber / POSITIONS)}
        onPointerDown={beginDrag}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp, toDigits } from '../../../../math/scalars';
import { useScale } from '../../../../state/display';
import { beginDrag } from '../../../../ui/controls/sliders/drag';
import type { Point } from '../../../../ui/drawing/glyphs';
import { ARROW_KEYS } from '../../../../ui/editor/sketch/pointer';

/** As shares of the amplitude: how far one drag may go, and one press of an arrow key. */
const [REACH, NUDGE] = [1.6, 0.05];

interface Props {
  dof: string;
  value: number;
  amplitude: number;
  at: Point;
  /** The pixels by which it moves for a displacement of 1. */
  unit: Point;
  onChange: (value: number) => void;
}

/** A point of the assumed shape that the mouse, a finger or the arrow keys move. */
export function ShapeHandle({ dof, value, amplitude, at, unit, onChange }: Props) {
  const scale = useScale();
  const grip = useRef<{ value: number; along: number }>(undefined);
  const reach = REACH * amplitude;
  const alongOf = ({ clientX, clientY }: PointerEvent) =>
    (clientX * unit[0] + clientY * unit[1]) / (unit[0] ** 2 + unit[1] ** 2) / scale;
  function moveTo(next: number): void {
    const step = 10 ** Math.round(Math.log10(amplitude / 100));
    onChange(toDigits(Math.round(clamp(next, -reach, reach) / step) * step, 6) + 0);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) beginDrag();
    moveTo(value + (arrow[0] + arrow[1]) * NUDGE * amplitude);
  }
  return (
    <div
      className={`shape-handle ${unit[0] === 0 ? 'upright' : ''}`}
      role="slider"
      tabIndex={0}
      aria-label={`Shape at ${dof}`}
      aria-valuenow={toDigits(value, 4)}
      aria-valuemin={-reach}
      aria-valuemax={reach}
      title={dof}
      style={{ left: scale * at[0], top: scale * at[1] }}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = { value, along: alongOf(event) };
        beginDrag();
      }}
      onPointerMove={(event) =>
        grip.current && moveTo(grip.current.value + alongOf(event) - grip.current.along)
      }
      onLostPointerCapture={() => (grip.current = undefined)}
    />
  );
}

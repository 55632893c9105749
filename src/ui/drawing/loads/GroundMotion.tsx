import type { Size } from '../../use-size';
import { arrow, shiftArrow } from '../glyphs';
import type { Excitation } from './excitation';

/** An arrow at the foot of a drawing, with what it stands for. */
export function GroundMotion({ ground, size }: { ground: Excitation['ground']; size: Size }) {
  if (!ground) return null;
  const { isDisplacement, direction } = ground;
  const [x, y] = [Math.max(size.width / 2 + 20, Math.min(182, size.width - 44)), size.height - 16];
  const symbol = isDisplacement ? shiftArrow : arrow;
  return (
    <>
      <text className="aside" x="10" y={y}>
        Ground {isDisplacement ? 'displacement' : 'acceleration'}
      </text>
      <path
        className="load"
        d={symbol([x, y], direction === 'y' ? [x, y - 15 * ground.size] : [x + 40 * ground.size, y])}
      />
    </>
  );
}

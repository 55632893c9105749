import { useClock } from '../../state/playback';
import type { Mark } from './figure';
import type { PlotArea } from './plot-area';

/** A point, or without y a vertical line. */
export type CursorMark = Pick<Mark, 'x' | 'y' | 'color' | 'radius' | 'isHollow'>;

/** What follows the playback's time. Each mark is a small layer, so a frame moves it and paints nothing. */
export function Cursor({ marksAt, area }: { marksAt: (time: number) => CursorMark[]; area: PlotArea }) {
  const { left, right, top, bottom } = area;
  return marksAt(useClock()).map(({ x, y, color, radius = 4.5, isHollow }, i) => {
    const [px, py] = [area.toX(x), y === undefined ? top : area.toY(y)];
    const isInside = px >= left && px <= right && py >= top && py <= bottom;
    const [width, height] = y === undefined ? [1, bottom - top] : [2 * radius + 2, 2 * radius + 2];
    const transform = `translate(${px}px, ${py}px)`;
    return (
      isInside && (
        <span
          key={i}
          className={`chart-cursor ${y === undefined ? '' : isHollow ? 'ring' : 'dot'}`}
          style={{ width, height, transform, color: `var(--${color})` }}
        />
      )
    );
  });
}

import { formatNumber } from '../../../scenario/numbers';
import { polyline } from '../glyphs';

interface Props {
  x: number;
  unit: string;
  /** Each one's height, and where it ends in pixels. */
  storeys: { rise: number; top: number; bottom: number }[];
}

/** A chain of dimensions. A storey that is too low on screen has no number. */
export function StoreyHeights({ x, unit, storeys }: Props) {
  const tick = (y: number) =>
    polyline([
      [x - 3, y + 3],
      [x + 3, y - 3],
    ]);
  const lines = storeys.map(
    ({ top, bottom }) =>
      tick(bottom) +
      polyline([
        [x, bottom],
        [x, top],
      ]) +
      tick(top),
  );
  return (
    <>
      <path className="dimension" d={lines.join('')} />
      {storeys.map(
        ({ rise, top, bottom }, i) =>
          bottom - top > 12 && (
            <text key={i} className="note before" x={x - 6} y={(top + bottom) / 2}>
              {formatNumber(rise)} {unit}
            </text>
          ),
      )}
    </>
  );
}

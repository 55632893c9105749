import { clamp } from '../../../../math/scalars';
import type { Point } from '../../../../ui/drawing/glyphs';
import type { Size } from '../../../../ui/use-size';

/** In pixels. */
const [CHARACTER, LINE] = [6.3, 16];

/** Lines of text so far above a point, or below it where there is no room. */
export function Tip({ lines, at, clear, size }: { lines: string[]; at: Point; clear: number; size: Size }) {
  const [width, height] = [
    CHARACTER * Math.max(...lines.map(({ length }) => length)) + 16,
    LINE * lines.length + 6,
  ];
  const x = clamp(at[0] - width / 2, 2, size.width - width - 2);
  const above = at[1] - clear - height;
  const y = above > 0 ? above : Math.min(at[1] + clear, size.height - height);
  return (
    <g className="drawing-tip">
      <rect {...{ x, y, width, height }} rx="5" />
      {lines.map((line, i) => (
        <text key={i} x={x + width / 2} y={y + 3 + LINE * (i + 0.5)}>
          {line}
        </text>
      ))}
    </g>
  );
}

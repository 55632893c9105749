import { useCallback, type ReactNode } from 'react';
import type { Pattern } from '../analysis/fill';
import { MeshStage, type Paint } from '../../../ui/drawing/mesh/MeshStage';

const UNIT_SQUARE = { left: 0, right: 1, bottom: -1, top: 0 };
const MARGINS = { left: 8, right: 8, top: 4, bottom: 4 };

/** In pixels. */
const LARGE_ENTRY = 6;

/** By a pixel's value, less 1. */
export const PATTERN_KEY = [
  { name: 'Fill in L', color: 'ramp-2' },
  { name: 'Entries of the matrix', color: 'ink' },
];

interface Props {
  label: string;
  pattern: Pattern;
  /** Drawn over it, with the matrix as the unit square. */
  children?: ReactNode;
}

/** Where a matrix and its factor have entries. */
export function PatternStage({ label, pattern: { side, pixels }, children }: Props) {
  const paint = useCallback<Paint>(
    (canvas, { toPixel, scale }, palette) => {
      canvas.transform(scale / side, 0, 0, scale / side, ...toPixel(0, 0));
      Object.assign(canvas, { fillStyle: palette('sunken') }).fillRect(0, 0, side, side);
      // Large entries are drawn one by one, and small ones in runs.
      const gap = scale / side >= LARGE_ENTRY ? side / scale : 0;
      const paths = PATTERN_KEY.map(() => new Path2D());
      for (let at = 0, end = 1; at < pixels.length; at = end++) {
        while (gap === 0 && end % side > 0 && pixels[end] === pixels[at]) end++;
        if (pixels[at] > 0)
          paths[pixels[at] - 1].rect(at % side, Math.floor(at / side), end - at - gap, 1 - gap);
      }
      paths.forEach((path, i) =>
        Object.assign(canvas, { fillStyle: palette(PATTERN_KEY[i].color) }).fill(path),
      );
    },
    [side, pixels],
  );
  return (
    <MeshStage {...{ label, paint }} bounds={UNIT_SQUARE} margins={MARGINS}>
      {({ toPixel, scale }) => (
        <g transform={`translate(${toPixel(0, 0).join()}) scale(${scale})`}>{children}</g>
      )}
    </MeshStage>
  );
}

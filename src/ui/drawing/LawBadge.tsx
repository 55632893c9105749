import type { LawSpec } from '../../engine/structure/laws';
import { LAW_NAMES } from '../../scenario/laws';
import type { Point } from './glyphs';

/** Force against stretch, about the badge's centre. */
const CURVES: Record<LawSpec['kind'], string> = {
  bilinear: 'M-7 4.5L-3 -2.5L7 -4.5L3 2.5Z',
  'bouc-wen': 'M-7 4.5C-4 -3 -3 -3 7 -4.5C4 3 3 3 -7 4.5',
  cubic: 'M-6 5C-4 -4 4 4 6 -5',
  gap: 'M-6 4.5L-2 -2H7',
  friction: 'M-6 3.5L-5 -3.5H6L5 3.5Z',
};

/** The shape of a law, in small. */
export function LawBadge({ law, at: [x, y] }: { law: LawSpec; at: Point }) {
  return (
    <g className="law" transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}>
      <title>{LAW_NAMES[law.kind]}</title>
      <rect x="-10" y="-8" width="20" height="16" rx="4" />
      <path d={CURVES[law.kind]} />
    </g>
  );
}

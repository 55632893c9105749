/** Where the captions of points go. */
import type { Mark } from './figure';
import type { PlotArea } from './plot-area';

export const POINT_RADIUS = 4.5;

const LINE_HEIGHT = 12;

/** The least room between two captions, in pixels. */
const GAP = 2;

/** A caption may reach past the axis as far as the ticks do. */
const TICK_LENGTH = 4;

const SIDES = {
  left: [-1, 0, 'right'],
  right: [1, 0, 'left'],
  above: [0, -1, 'center'],
  below: [-0.5, 1.2, 'right'],
} as const;

/** The share of a text that lies to the left of its place. */
const LEAD = { left: 0, center: 0.5, right: 1 };

type Box = Pick<PlotArea, 'left' | 'right' | 'top' | 'bottom'>;

/** For a point at the pixel (x, y). */
export function captionPlace({ radius = POINT_RADIUS, side = 'right' }: Mark, x: number, y: number) {
  const [dx, dy, textAlign] = SIDES[side];
  return { x: x + dx * (radius + 7), y: y + dy * (radius + 5), textAlign };
}

const overlap = (a: Box, b: Box) =>
  a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom && b.top < a.bottom;

/**
 * Gives each mark with `captions` the first of them that stays inside the frame and clear of the others, or none.
 * That of a point may change between its left and its right.
 */
export function placeCaptions(
  marks: readonly Mark[],
  area: PlotArea,
  widthOf: (text: string) => number,
): Mark[] {
  const taken: Box[] = [];
  const isFree = (box: Box) =>
    box.left >= area.left - TICK_LENGTH &&
    box.right <= area.width &&
    box.top >= 0 &&
    box.bottom <= area.bottom &&
    !taken.some((other) => overlap(box, other));

  return marks.map((mark) => {
    const { captions = [], side: own = 'right' } = mark;
    const sides = own === 'left' || own === 'right' ? new Set([own, 'left', 'right'] as const) : [own];
    for (const caption of captions) {
      for (const side of sides) {
        const { x, y, textAlign } = captionPlace({ ...mark, side }, area.toX(mark.x), area.toY(mark.y ?? 0));
        const width = widthOf(caption);
        const left = x - LEAD[textAlign] * width;
        const box = { left, right: left + width, top: y - LINE_HEIGHT / 2, bottom: y + LINE_HEIGHT / 2 };
        if (!isFree(box)) continue;
        taken.push(box);
        return { ...mark, caption, side };
      }
    }
    return mark;
  });
}

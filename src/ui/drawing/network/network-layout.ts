/**
 * Places any network of masses: each in a column of its own, in order. A link between neighbours runs
 * between their blocks. Any other runs in a lane above or below, from a rigid stem on each mass.
 */
import { GROUND } from '../../../scenario/model';
import type { SpringsModel } from '../../../scenario/schema/model-schema';
import type { Size } from '../../use-size';

export interface Block {
  x: number;
  half: number;
}

export interface PlacedLink {
  /** Each end is on a block, by its index, or else on a wall. Its x is the one at rest. */
  ends: { block?: number; x: number }[];
  /** 0 is the lane of the blocks; positive ones lie above. */
  lane: number;
  y: number;
}

export interface NetworkLayout {
  blocks: Block[];
  links: PlacedLink[];
  axis: number;
  pitch: number;
  /** The radius of coils and dashpots. */
  radius: number;
}

/** In pixels. The margins hold the loads' arrows above and the names below. */
const [BLOCK_HALF, LANE_SPACING, MARGINS] = [32, 46, 44];

export function layOutNetwork({ masses, links }: SpringsModel, { width, height }: Size): NetworkLayout {
  const columnOf = new Map(masses.map(({ id }, i) => [id, i]));
  const last = masses.length - 1;
  const taken: { lane: number; from: number; to: number }[] = [];
  const isFree = (lane: number, from: number, to: number) =>
    taken.every((other) => other.lane !== lane || other.to <= from || other.from >= to);

  const routes = links.map((link) => {
    const columns = [link.from, link.to].flatMap((id) => (id === GROUND ? [] : (columnOf.get(id) ?? [])));
    // A link that is still being edited may have no length to draw.
    if (columns.length === 0 || columns[0] === columns[1]) return { lane: 0, from: -0.45, to: -0.45 };
    let [from, to] = [Math.min(...columns), Math.max(...columns)];
    const isGrounded = columns.length === 1;
    // A gap closes one way only, so its wall stands on that side.
    const isWallLeft =
      link.law?.kind === 'gap'
        ? link.from === GROUND
        : from === 0 && (link.from === GROUND || last > 0 || !isFree(0, 0, 1));
    if (isGrounded && isWallLeft) from -= from === 0 ? 0.85 : 0.7;
    else if (isGrounded) to += to === last ? 0.85 : 0.7;
    const isBetweenBlocks = isGrounded ? from < 0 || to > last : to - from === 1;
    let lane = isBetweenBlocks ? 0 : isGrounded ? -1 : 1;
    const side = isGrounded ? -1 : 1;
    while (!isFree(lane, from, to)) lane += side;
    taken.push({ lane, from, to });
    return { lane, from, to };
  });

  const extent = (pick: (route: (typeof routes)[number]) => number, least = 0) =>
    routes.reduce((most, route) => Math.max(most, pick(route)), least);
  const left = extent(({ from }) => -from, 0.45);
  const right = extent(({ to }) => to, Math.max(last + 0.6, 0));
  const pitch = Math.min(190, (width - 36) / (left + right));
  const toX = (column: number) => width / 2 + (column - (right - left) / 2) * pitch;

  const [above, below] = [extent(({ lane }) => lane), extent(({ lane }) => -lane)];
  // In a low panel the blocks and the lanes shrink together, so that the coils keep their proportions.
  const widest = Math.min(0.2 * pitch, BLOCK_HALF);
  const wanted = 2 * widest + (above + below) * LANE_SPACING;
  const shrink = Math.min(1, Math.max(height - MARGINS, height / 2) / wanted);
  const [half, spacing] = [shrink * widest, shrink * LANE_SPACING];
  const axis = height / 2 + ((above - below) * spacing) / 2;
  const heaviest = masses.reduce((most, { mass }) => Math.max(most, mass), Number.MIN_VALUE);
  const blocks = masses.map(({ mass }, i) => ({
    x: toX(i),
    half: half * (0.62 + 0.38 * Math.sqrt(mass / heaviest)),
  }));

  return {
    blocks,
    axis,
    pitch,
    radius: Math.min(0.27 * half, spacing / 5),
    links: routes.map(({ lane, from, to }) => ({
      lane,
      y: axis - lane * spacing - Math.sign(lane) * 0.7 * half,
      ends: [from, to].map((column, end) => {
        if (!Number.isInteger(column)) return { x: toX(column) };
        const { x, half } = blocks[column];
        return { block: column, x: lane === 0 ? x + (end === 0 ? half : -half) : x };
      }),
    })),
  };
}

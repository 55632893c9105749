import { useMemo } from 'react';
import { maxAbs } from '../../../math/linalg/vector';
import type { Segment } from '../../../math/polygon';
import { GROUND } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import { hasHeights } from '../../../scenario/storeys';
import type { SpringsModel } from '../../../scenario/schema/model-schema';
import { networkStretch, openingOf } from '../../../scenario/stretches';
import { arrow, hatch, polyline, type Point } from '../glyphs';
import { LinkFigure } from '../LinkFigure';
import { layOutNetwork, type NetworkLayout, type PlacedLink } from './network-layout';
import { OnGround } from '../OnGround';
import { scaleFor, type Scene } from '../scene';
import type { Spots } from '../spots';

/** How far a mass moves at most, as a share of the distance between masses. */
export const SWING = 0.24;

function linkPlace(
  { ends, y, lane }: PlacedLink,
  { radius, axis }: NetworkLayout,
  shift: (block?: number) => number,
) {
  const [from, to] = ends.map(({ block, x }): Point => [x + shift(block), y]);
  const stems = [from, to].map((end, i) =>
    lane === 0 || ends[i].block === undefined ? '' : polyline([[end[0], axis], end]),
  );
  return { start: from, end: to, rest: ends[1].x - ends[0].x, radius, extra: stems.join('') };
}

/** Each runs so that its hatching is on its right. */
function wallsOf({ links, radius }: NetworkLayout): Segment[] {
  return links.flatMap(({ ends, y, lane }) =>
    ends.flatMap(({ block, x }, end): Segment[] => {
      const half = (lane === 0 ? 4.6 : 2.5) * radius * (end === 0 ? 1 : -1);
      return block === undefined
        ? [
            [
              [x, y - half],
              [x, y + half],
            ],
          ]
        : [];
    }),
  );
}

export function NetworkDrawing({ model, scene }: { model: SpringsModel; scene: Scene }) {
  const { size, peaks, pose, ghost, loads, looks, reach, ground, units } = scene;
  const layout = useMemo(() => layOutNetwork(model, size), [model, size]);
  const { blocks, axis, pitch } = layout;
  const fit = scaleFor({ reach, travel: ground?.travel }, maxAbs(peaks), SWING * pitch);
  const scale = fit.pixelsPerUnit;
  const walls = wallsOf(layout);
  const heightUnit = pitch > 70 && hasHeights(model) && units?.length;
  const shift = (block?: number) => (block === undefined || !pose ? 0 : scale * pose[block]);
  const square = (i: number, offset: number) => {
    const { x, half } = blocks[i];
    return { x: x + offset - half, y: axis - half, width: 2 * half, height: 2 * half, rx: half / 6 };
  };

  const spots = (): Spots => ({
    points: blocks.map(({ x, half }, i) => ({
      at: [x + shift(i), axis],
      home: [x, axis],
      half: [half, half],
    })),
    parts: layout.links.map((link) => {
      const { start, end } = linkPlace(link, layout, shift);
      return { lines: [[start, end]], radius: 1.6 * layout.radius };
    }),
    supports: walls.length > 0 ? [{ owner: GROUND, lines: walls, radius: 1.6 * layout.radius }] : [],
  });

  return (
    <OnGround scene={scene} scale={fit} spots={spots}>
      <path className="ground" d={walls.map((wall) => hatch(...wall)).join('')} />
      {pose &&
        model.links.map((link, i) => (
          <LinkFigure
            key={i}
            link={link}
            {...linkPlace(layout.links[i], layout, shift)}
            opening={scale * openingOf(link, (gap) => networkStretch(model, gap, pose))}
            look={looks.link(i)}
          />
        ))}
      {pose &&
        model.masses.map(({ id, height = 0 }, i) => {
          const [x, { half }] = [blocks[i].x + shift(i), blocks[i]];
          const load = 0.17 * pitch * (loads.get(id) ?? 0);
          return (
            <g key={i} className={looks.point(id)}>
              <rect className="mass" {...square(i, shift(i))} />
              {pitch > 7 * id.length && (
                <text x={x} y={2 * half > 7 * id.length ? axis : axis + half + 10}>
                  {id}
                </text>
              )}
              {heightUnit && (
                <text className="note" x={x} y={axis + half + (2 * half > 7 * id.length ? 12 : 24)}>
                  h = {formatNumber(height)} {heightUnit}
                </text>
              )}
              <path className="load" d={arrow([x, axis - half - 11], [x + 1.6 * load, axis - half - 11])} />
            </g>
          );
        })}
      {ghost && blocks.map((_, i) => <rect key={i} className="ghost" {...square(i, scale * ghost[i])} />)}
    </OnGround>
  );
}

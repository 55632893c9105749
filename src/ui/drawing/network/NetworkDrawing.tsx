import { useMemo } from 'react';
import { maxAbs } from '../../../math/linalg/vector';
import type { SpringsModel } from '../../../scenario/schema/model-schema';
import { networkStretch, openingOf } from '../../../scenario/stretches';
import { arrow, polyline, wall, type Point } from '../glyphs';
import { LinkFigure } from '../LinkFigure';
import { layOutNetwork, type NetworkLayout, type PlacedLink } from './network-layout';
import type { Scene } from '../scene';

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

function wallPath({ ends, y, lane }: PlacedLink, { radius }: NetworkLayout): string {
  const half = (lane === 0 ? 4.6 : 2.5) * radius;
  return ends
    .map(({ block, x }, end) => (block === undefined ? wall([x, y], end === 0 ? half : -half) : ''))
    .join('');
}

export function NetworkDrawing({ model, scene }: { model: SpringsModel; scene: Scene }) {
  const { size, peaks, pose, ghost, loads, looks } = scene;
  const layout = useMemo(() => layOutNetwork(model, size), [model, size]);
  const { blocks, axis, pitch } = layout;
  const scale = (SWING * pitch) / (maxAbs(peaks) || 1);
  const shift = (block?: number) => (block === undefined || !pose ? 0 : scale * pose[block]);
  const square = (i: number, offset: number) => {
    const { x, half } = blocks[i];
    return { x: x + offset - half, y: axis - half, width: 2 * half, height: 2 * half, rx: half / 6 };
  };

  return (
    <>
      <path className="ground" d={layout.links.map((link) => wallPath(link, layout)).join('')} />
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
        model.masses.map(({ id }, i) => {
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
              <path className="load" d={arrow([x, axis - half - 11], [x + 1.6 * load, axis - half - 11])} />
            </g>
          );
        })}
      {ghost && blocks.map((_, i) => <rect key={i} className="ghost" {...square(i, scale * ghost[i])} />)}
    </>
  );
}

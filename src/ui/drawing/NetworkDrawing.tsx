import { useMemo } from 'react';
import { maxAbs } from '../../engine/linalg/vector';
import type { SpringsModel } from '../../scenario/model-schema';
import { arrow, coil, dashpot, hatch, polyline } from './glyphs';
import { layOutNetwork, type NetworkLayout, type PlacedLink } from './network-layout';
import type { Scene } from './scene';

type Link = SpringsModel['links'][number];

function linkPath(
  { stiffness = 0, damping = 0 }: Link,
  { ends, y, lane }: PlacedLink,
  layout: NetworkLayout,
  shift: (block?: number) => number,
) {
  const { radius, axis } = layout;
  const [from, to] = ends.map(({ block, x }) => x + shift(block));
  const rest = ends[1].x - ends[0].x;
  const parts = damping === 0 ? [coil] : stiffness === 0 ? [dashpot] : [coil, dashpot];
  const spread = (parts.length - 1) * 1.4 * radius;
  const stems = ends.flatMap(({ block }, end) => {
    const x = end === 0 ? from : to;
    return lane === 0 || block === undefined
      ? []
      : polyline([
          [x, axis],
          [x, y - Math.sign(lane) * spread],
        ]);
  });
  const drawn = parts.map((part, i) =>
    part([from, y + (2 * i - 1) * spread], [to, y + (2 * i - 1) * spread], rest, radius),
  );
  return [...stems, ...drawn].join('');
}

function wallPath({ ends, y, lane }: PlacedLink, { radius }: NetworkLayout): string {
  const reach = (lane === 0 ? 4.6 : 2.5) * radius;
  return ends
    .map(({ block, x }, end) => {
      const down = end === 0 ? reach : -reach;
      return block === undefined ? hatch([x, y - down], [x, y + down]) : '';
    })
    .join('');
}

export function NetworkDrawing({ model, scene }: { model: SpringsModel; scene: Scene }) {
  const { size, reach, pose, ghost, loads, watched } = scene;
  const layout = useMemo(() => layOutNetwork(model, size), [model, size]);
  const { blocks, axis, pitch } = layout;
  const scale = (0.24 * pitch) / (maxAbs(reach) || 1);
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
          <path
            key={i}
            className={link.explicit ? 'link explicit' : 'link'}
            d={linkPath(link, layout.links[i], layout, shift)}
          />
        ))}
      {pose &&
        model.masses.map(({ id }, i) => {
          const [x, { half }] = [blocks[i].x + shift(i), blocks[i]];
          const load = 0.17 * pitch * (loads.get(id) ?? 0);
          return (
            <g key={id} className={watched.includes(id) ? 'watched' : undefined}>
              <rect className="mass" {...square(i, shift(i))} />
              {half > 8 && (
                <text x={x} y={axis}>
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

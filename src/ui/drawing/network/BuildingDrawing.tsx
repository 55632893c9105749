import { clamp } from '../../../math/scalars';
import { maxAbs } from '../../../math/linalg/vector';
import type { Link, SpringsModel } from '../../../scenario/schema/model-schema';
import { networkStretch, openingOf } from '../../../scenario/stretches';
import { arrow, dashpot, hatch, wall, type Point } from '../glyphs';
import { LawBadge } from '../LawBadge';
import { LinkFigure } from '../LinkFigure';
import type { Scene } from '../scene';
import type { Floor } from './towers';

/** The length of a gap's symbol when it has just closed, in pixels. */
const BUMPER = 26;

/** Chains of masses as the rigid floors of shear buildings, on columns that bend. */
export function BuildingDrawing({
  model,
  floors,
  scene,
}: {
  model: SpringsModel;
  floors: Floor[];
  scene: Scene;
}) {
  const { size, peaks, pose, ghost, loads, looks } = scene;
  const towers = maxAbs(floors.map(({ tower }) => tower)) + 1;
  const room = size.width / towers;
  const base = size.height - 42;
  const storey = Math.min(80, (base - 22) / (maxAbs(floors.map(({ level }) => level)) + 1));
  const half = clamp(1.3 * storey, 40, (towers > 1 ? 0.2 : 0.17) * room);
  const thickness = Math.min(0.3 * storey, 15);
  const scale = (0.13 * room) / (maxAbs(peaks) || 1);
  const widestGap = maxAbs(model.links.map(({ law }) => (law?.kind === 'gap' ? law.gap : 0)));
  const clearance = BUMPER + Math.min(scale * widestGap, 0.26 * room);
  // Towers that nothing keeps apart need room to sway.
  const pitch = model.links.length > floors.length ? 2 * half + 10 + clearance : 0.8 * room;

  const home = (i: number) => size.width / 2 + (floors[i].tower - (towers - 1) / 2) * pitch;
  const centre = (u: Float64Array, i: number) => home(i) + scale * u[i];
  const top = (i: number) => base - (floors[i].level + 1) * storey;
  const foot = (u: Float64Array, i: number): Point => [
    floors[i].level > 0 ? centre(u, i - 1) : home(i),
    top(i) + storey,
  ];
  const slab = (u: Float64Array, i: number) => ({
    x: centre(u, i) - half - 5,
    y: top(i),
    width: 2 * half + 10,
    height: thickness,
    rx: 2,
  });

  function columns(u: Float64Array, i: number): string {
    const [[x, y], head] = [foot(u, i), top(i) + thickness];
    const middle = (y + head) / 2;
    return [-half, half]
      .map((side) => {
        const [below, above] = [x + side, centre(u, i) + side];
        return `M${below} ${y}C${below} ${middle} ${above} ${middle} ${above} ${head}`;
      })
      .join('');
  }

  const brace = (u: Float64Array, i: number) =>
    dashpot(
      [foot(u, i)[0] - half, foot(u, i)[1]],
      [centre(u, i) + half, top(i) + thickness],
      Math.hypot(2 * half, storey - thickness),
      storey / 9,
    );

  /** A gap runs between the facing edges of two floors, or from a floor to a wall on the side where it closes. */
  function gapFigure(u: Float64Array, link: Link, index: number) {
    const [from, to] = [link.from, link.to].map((end) => model.masses.findIndex(({ id }) => id === end));
    const side = from >= 0 && to >= 0 && floors[from].tower > floors[to].tower ? -1 : 1;
    const endAt = (own: number, other: number, outward: number): Point =>
      own < 0
        ? [home(other) - outward * (half + 5 + clearance), top(other) + thickness / 2]
        : [centre(u, own) + outward * (half + 5), top(own) + thickness / 2];
    const [start, end] = [endAt(from, to, side), endAt(to, from, -side)];
    return (
      <LinkFigure
        key={index}
        {...{ link, start, end }}
        rest={clearance}
        radius={Math.min(4.5, storey / 6)}
        opening={scale * openingOf(link, (gap) => networkStretch(model, gap, u))}
        look={looks.link(index)}
        extra={from < 0 ? wall(start, 14) : to < 0 ? wall(end, -14) : ''}
      />
    );
  }

  const extent = ((towers - 1) * pitch) / 2 + 1.6 * half;
  return (
    <>
      <path className="ground" d={hatch([size.width / 2 - extent, base], [size.width / 2 + extent, base])} />
      {pose && model.links.map((link, i) => link.law?.kind === 'gap' && gapFigure(pose, link, i))}
      {pose &&
        model.masses.map(({ id }, i) => {
          const { explicit, damping, law } = model.links[floors[i].storey];
          const [left, y] = [centre(pose, i) - half - 12, top(i) + thickness / 2];
          const load = 34 * (loads.get(id) ?? 0);
          const isLast = floors[i].tower === towers - 1;
          const middle = (foot(pose, i)[0] + centre(pose, i)) / 2;
          return (
            <g key={id} className={looks.point(id)}>
              <path className={`member thin ${explicit ? 'explicit' : ''}`} d={columns(pose, i)} />
              {!!damping && <path className="link" d={brace(pose, i)} />}
              <rect className="mass" {...slab(pose, i)} />
              {law && storey > 22 && (
                <LawBadge
                  law={law}
                  at={[middle + (isLast ? half : -half), top(i) + (storey + thickness) / 2]}
                />
              )}
              {storey > 14 && size.width > 240 && (isLast || floors[i].tower === 0) && (
                <text
                  className={isLast ? 'aside' : 'before'}
                  x={isLast ? left + 2 * half + 28 : left - 4}
                  y={y - (isLast || !load ? 0 : 10)}
                >
                  {id}
                </text>
              )}
              <path
                className="load"
                d={arrow([left - Math.max(load, 0), y], [left + Math.min(load, 0), y])}
              />
            </g>
          );
        })}
      {ghost && model.masses.map((_, i) => <rect key={i} className="ghost" {...slab(ghost, i)} />)}
    </>
  );
}

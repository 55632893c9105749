import { clamp } from '../../../math/scalars';
import { maxAbs } from '../../../math/linalg/vector';
import type { Segment } from '../../../math/polygon';
import { GROUND } from '../../../scenario/model';
import type { Link, SpringsModel } from '../../../scenario/schema/model-schema';
import { networkStretch, openingOf } from '../../../scenario/stretches';
import { arrow, dashpot, hatch, polyline, wall, type Point } from '../glyphs';
import { LawBadge } from '../LawBadge';
import { LinkFigure } from '../LinkFigure';
import { OnGround } from '../OnGround';
import { scaleFor, type Scene } from '../scene';
import type { Spots } from '../spots';
import { StoreyHeights } from './StoreyHeights';
import { storeyHeights, type Floor } from './towers';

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
  const { size, peaks, pose, ghost, loads, looks, reach, ground, units } = scene;
  const towers = maxAbs(floors.map(({ tower }) => tower)) + 1;
  const room = size.width / towers;
  const base = size.height - 42;
  const rises = storeyHeights(model, floors);
  const elevations = model.masses.map(({ height = 0 }, i) => (rises ? height : floors[i].level + 1));
  const levels = maxAbs(floors.map(({ level }) => level)) + 1;
  const storey = Math.min(80, (base - 22) / levels);
  const perHeight = (storey * levels) / maxAbs(elevations);
  const riseOf = (i: number) => perHeight * (rises?.[i] ?? 1);
  const half = clamp(1.3 * storey, 40, (towers > 1 ? 0.2 : 0.17) * room);
  const thickness = Math.min(0.3 * storey, 15, ...floors.map((_, i) => riseOf(i) / 2));
  const fit = scaleFor({ reach, travel: ground?.travel }, maxAbs(peaks), 0.13 * room);
  const scale = fit.pixelsPerUnit;
  const widestGap = maxAbs(model.links.map(({ law }) => (law?.kind === 'gap' ? law.gap : 0)));
  const clearance = BUMPER + Math.min(scale * widestGap, 0.26 * room);
  // Towers that nothing keeps apart need room to sway.
  const pitch = model.links.length > floors.length ? 2 * half + 10 + clearance : 0.8 * room;

  const home = (i: number) => size.width / 2 + (floors[i].tower - (towers - 1) / 2) * pitch;
  const centre = (u: Float64Array, i: number) => home(i) + scale * u[i];
  const top = (i: number) => base - perHeight * elevations[i];
  const foot = (u: Float64Array, i: number): Point => [
    floors[i].level > 0 ? centre(u, i - 1) : home(i),
    top(i) + riseOf(i),
  ];
  const slab = (u: Float64Array, i: number) => ({
    x: centre(u, i) - half - 5,
    y: top(i),
    width: 2 * half + 10,
    height: thickness,
    rx: 2,
  });

  /** A column that is clamped at both ends sways as 3s² − 2s³. */
  function columns(u: Float64Array, i: number): Point[][] {
    const [[x, y], head] = [foot(u, i), top(i) + thickness];
    const pieces = storey > 20 ? 12 : 3;
    return [-half, half].map((side) =>
      Array.from({ length: pieces + 1 }, (_, piece): Point => {
        const s = piece / pieces;
        return [x + side + s * s * (3 - 2 * s) * (centre(u, i) - x), y + s * (head - y)];
      }),
    );
  }

  const brace = (u: Float64Array, i: number) =>
    dashpot(
      [foot(u, i)[0] - half, foot(u, i)[1]],
      [centre(u, i) + half, top(i) + thickness],
      Math.hypot(2 * half, riseOf(i) - thickness),
      storey / 9,
    );

  /** A gap runs between the facing edges of two floors, or from a floor to a wall on the side where it closes. */
  function gapEnds(u: Float64Array, link: Link): Segment {
    const [from, to] = [link.from, link.to].map((end) => model.masses.findIndex(({ id }) => id === end));
    const side = from >= 0 && to >= 0 && floors[from].tower > floors[to].tower ? -1 : 1;
    const endAt = (own: number, other: number, outward: number): Point =>
      own < 0
        ? [home(other) - outward * (half + 5 + clearance), top(other) + thickness / 2]
        : [centre(u, own) + outward * (half + 5), top(own) + thickness / 2];
    return [endAt(from, to, side), endAt(to, from, -side)];
  }

  function gapFigure(u: Float64Array, link: Link, index: number) {
    const [start, end] = gapEnds(u, link);
    return (
      <LinkFigure
        key={index}
        {...{ link, start, end }}
        rest={clearance}
        radius={Math.min(4.5, storey / 6)}
        opening={scale * openingOf(link, (gap) => networkStretch(model, gap, u))}
        look={looks.link(index)}
        extra={link.from === GROUND ? wall(start, 14) : link.to === GROUND ? wall(end, -14) : ''}
      />
    );
  }

  const extent = ((towers - 1) * pitch) / 2 + 1.6 * half;
  const floorLine: Segment = [
    [size.width / 2 - extent, base],
    [size.width / 2 + extent, base],
  ];

  function spots(): Spots {
    const u = pose ?? new Float64Array(floors.length);
    const linesOf = (link: Link, index: number) => {
      const floor = floors.findIndex(({ storey }) => storey === index);
      return floor < 0 ? [gapEnds(u, link)] : columns(u, floor);
    };
    return {
      points: floors.map((_, i) => {
        const y = top(i) + thickness / 2;
        return { at: [centre(u, i), y], home: [home(i), y], half: [half + 5, thickness / 2] };
      }),
      parts: model.links.map((link, i) => ({ lines: linesOf(link, i), radius: 5 })),
      supports: [{ owner: GROUND, lines: [floorLine.map(([x, y]): Point => [x, y + 4])], radius: 5 }],
    };
  }

  return (
    <OnGround scene={scene} scale={fit} spots={spots}>
      <path className="ground" d={hatch(...floorLine)} />
      {rises && units && (
        <StoreyHeights
          x={Math.max(home(0) - half - 0.13 * room - 12, 48)}
          unit={units.length}
          storeys={rises.flatMap((rise, i) =>
            floors[i].tower === 0 ? { rise, top: top(i), bottom: top(i) + riseOf(i) } : [],
          )}
        />
      )}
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
              <path
                className={`member thin ${explicit ? 'explicit' : ''}`}
                d={columns(pose, i).map(polyline).join('')}
              />
              {!!damping && <path className="link" d={brace(pose, i)} />}
              <rect className="mass" {...slab(pose, i)} />
              {law && storey > 22 && (
                <LawBadge
                  law={law}
                  at={[middle + (isLast ? half : -half), top(i) + (riseOf(i) + thickness) / 2]}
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
    </OnGround>
  );
}

import { maxAbs } from '../../engine/linalg/vector';
import { GROUND, type Link, type SpringsModel } from '../../scenario/model-schema';
import { arrow, dashpot, hatch } from './glyphs';
import type { Scene } from './scene';

/** Whether the model is a chain from the ground, in order. */
export function fitsBuilding({ masses, links }: SpringsModel): boolean {
  const joins = ({ from, to }: Link, i: number) =>
    [from, to].includes(masses[i].id) && [from, to].includes(masses[i - 1]?.id ?? GROUND);
  return links.length === masses.length && links.every(joins);
}

/** A chain of masses as the rigid floors of a shear building, on columns that bend. */
export function BuildingDrawing({ model, scene }: { model: SpringsModel; scene: Scene }) {
  const { size, reach, pose, ghost, loads, looks } = scene;
  const base = size.height - 42;
  const storey = Math.min(80, (base - 22) / model.masses.length);
  const half = Math.min(0.17 * size.width, Math.max(1.3 * storey, 40));
  const thickness = Math.min(0.3 * storey, 15);
  const scale = (0.13 * size.width) / (maxAbs(reach) || 1);
  const centre = (u: Float64Array, floor: number) => size.width / 2 + (floor < 0 ? 0 : scale * u[floor]);
  const level = (floor: number) => base - (floor + 1) * storey;
  const slab = (u: Float64Array, floor: number) => ({
    x: centre(u, floor) - half - 5,
    y: level(floor),
    width: 2 * half + 10,
    height: thickness,
    rx: 2,
  });

  function columns(u: Float64Array, floor: number): string {
    const [foot, head] = [level(floor - 1), level(floor) + thickness];
    const middle = (foot + head) / 2;
    return [-half, half]
      .map((side) => {
        const [below, above] = [centre(u, floor - 1) + side, centre(u, floor) + side];
        return `M${below} ${foot}C${below} ${middle} ${above} ${middle} ${above} ${head}`;
      })
      .join('');
  }

  const brace = (u: Float64Array, floor: number) =>
    dashpot(
      [centre(u, floor - 1) - half, level(floor - 1)],
      [centre(u, floor) + half, level(floor) + thickness],
      Math.hypot(2 * half, storey - thickness),
      storey / 9,
    );

  return (
    <>
      <path
        className="ground"
        d={hatch([size.width / 2 - 1.6 * half, base], [size.width / 2 + 1.6 * half, base])}
      />
      {pose &&
        model.masses.map(({ id }, i) => {
          const [left, y] = [centre(pose, i) - half - 12, level(i) + thickness / 2];
          const load = 34 * (loads.get(id) ?? 0);
          return (
            <g key={id} className={looks.point(id)}>
              <path
                className={`member thin ${model.links[i].explicit ? 'explicit' : ''}`}
                d={columns(pose, i)}
              />
              {!!model.links[i].damping && <path className="link" d={brace(pose, i)} />}
              <rect className="mass" {...slab(pose, i)} />
              {storey > 14 && size.width > 240 && (
                <text className="aside" x={left + 2 * half + 28} y={y}>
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

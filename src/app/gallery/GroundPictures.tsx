/** Thumbnails of what is not a structure. They come from the scenario alone, with no analysis. */
import { interfaceDepths } from '../../engine/soil/column';
import { boundsOf } from '../../math/polygon';
import type { SectionSpec } from '../../scenario/schema/section-schema';
import type { SoilColumn } from '../../scenario/schema/site-schema';
import type { Slope } from '../../scenario/schema/slope-schema';
import { arrow, hatch, polyline, type Point } from '../../ui/drawing/glyphs';
import { fitViewport } from '../../ui/drawing/mesh/mesh-viewport';
import { soilColor, soilToken } from '../../ui/drawing/mesh/soil-token';

export const SIZE = { width: 330, height: 180 };

/** In pixels. */
const [MIDDLE, BASE, ROCK, MARGIN] = [SIZE.width / 2, 152, 16, 20];

const range = (last: number) => Array.from({ length: last + 1 }, (_, i) => i);

interface StrataProps {
  site: SoilColumn;
  top: number;
  half: number;
  /** How far the surface has moved, in the shape of a uniform layer's first mode. */
  sway?: number;
}

function Strata({ site: { layers, curves }, top, half, sway = 0 }: StrataProps) {
  const depths = interfaceDepths(layers);
  function side(m: number, sign: number): Point[] {
    return range(8).map((i) => {
      const share = (depths[m] + (layers[m].thickness * i) / 8) / depths[layers.length];
      return [MIDDLE + sign * half + sway * Math.cos((Math.PI * share) / 2), top + share * (BASE - top)];
    });
  }
  return (
    <>
      {layers.map(({ curve }, m) => (
        <path
          key={m}
          className="soil"
          fill={`var(--${soilColor({ curves }, curve)})`}
          d={`${polyline([...side(m, -1), ...side(m, 1).reverse()])}Z`}
        />
      ))}
      <rect
        className="soil"
        fill="var(--rock)"
        x={MARGIN}
        y={BASE}
        width={SIZE.width - 2 * MARGIN}
        height={ROCK}
      />
    </>
  );
}

export function ColumnPicture({ site }: { site: SoilColumn }) {
  return (
    <>
      <Strata site={site} top={32} half={56} sway={24} />
      <path className="push" d={arrow([MIDDLE, 18], [MIDDLE + 60, 18])} />
    </>
  );
}

export function SectionPicture({ site, section }: { site: SoilColumn; section: SectionSpec }) {
  const top = 72;
  const depth = interfaceDepths(site.layers)[site.layers.length];
  const { width = 3 * depth, structure } = section;
  const scale = Math.min((BASE - top) / depth, 240 / width);
  const half = (scale * width) / 2;
  const footing = scale * (structure?.width ?? 0);
  const waves = [-1, 1].flatMap((sign) =>
    [92, 112, 132].map((y) => arrow([MIDDLE + sign * (half + 5), y], [MIDDLE + sign * (half + 27), y])),
  );
  return (
    <>
      <Strata {...{ site, top, half }} />
      <path className="push" d={waves.join('')} />
      {structure && (
        <>
          <path
            className="outline"
            d={`M${MIDDLE - footing / 2} ${top - 2}h${footing}M${MIDDLE} ${top - 2}q0-24 12-42`}
          />
          <circle className="bob" cx={MIDDLE + 12} cy={top - 46} r={12} />
        </>
      )}
    </>
  );
}

export function SlopePicture({ slope: { regions, soils } }: { slope: Slope }) {
  const bounds = boundsOf(regions.flatMap(({ outline }) => outline));
  const { left, right, bottom } = bounds;
  const { toPixel } = fitViewport(bounds, SIZE, { left: MARGIN, right: MARGIN, top: 24, bottom: 24 });
  return (
    <>
      {regions.map(({ outline, soil }, i) => (
        <path
          key={i}
          className="soil"
          fill={`var(--${soilToken(soils.findIndex(({ id }) => id === soil))})`}
          d={`${polyline(outline.map((point) => toPixel(...point)))}Z`}
        />
      ))}
      <path className="ground" d={hatch(toPixel(left, bottom), toPixel(right, bottom))} />
    </>
  );
}

export function MeshPicture({ columns, rows }: { columns: number; rows: number }) {
  const cell = Math.min((SIZE.width - 2 * MARGIN) / columns, (BASE - 10) / rows);
  const [width, height] = [cell * columns, cell * rows];
  const [left, base] = [MIDDLE - width / 2, (SIZE.height + height) / 2 - 3];
  const lines = [
    ...range(columns).map((i) => `M${left + i * cell} ${base}v${-height}`),
    ...range(rows).map((i) => `M${left} ${base - i * cell}h${width}`),
  ];
  return (
    <>
      <path className="mesh" d={lines.join('')} />
      <path className="ground" d={hatch([left, base], [left + width, base])} />
    </>
  );
}

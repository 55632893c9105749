import { integratorFor, type Method } from '../../../../engine/integrators/registry';
import { maxBy } from '../../../../math/lists';
import {
  between,
  contains,
  distanceTo,
  edgesOf,
  type Outline,
  type Segment,
  type Vertex,
} from '../../../../math/polygon';
import { isOnFrame } from '../../../../math/trace-region';
import { formatNumber } from '../../../../scenario/numbers';
import type { Area, Curve, Figure, Mark } from '../../../../ui/charts/figure';
import type { StabilityMap } from '../../analysis/stability-map';
import { shareOf, valueAlong, type MapAxes } from '../../map-axes';
import { regionName, REGIONS } from '../map-marks';

type Region = StabilityMap['regions'][number];

export const BOUNDARY = { color: 'ink', width: 1.6 };
export const CONTOUR = { color: 'ink-soft', width: 1, dash: [4, 3] };

/** What a contour's level needs around it, as a share of the map. */
const LEAST_ROOM = 0.02;

/** One polygon for what the outlines enclose, less the holes. Its joins have no width. */
function areaOf(color: string, outlines: Outline[], holes: Outline[] = []): Area {
  const rings = [...outlines, ...holes.map((hole) => hole.toReversed())];
  const points = rings.flatMap((ring) => [...ring, ring[0], rings[0][0]]);
  return { color, x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

const sharesOf = ({ horizontal, vertical }: MapAxes, [x, y]: Vertex): Vertex => [
  shareOf(horizontal, x),
  shareOf(vertical, y),
];

const valuesAt = ({ horizontal, vertical }: MapAxes, [x, y]: Vertex): Vertex => [
  valueAlong(horizontal, x),
  valueAlong(vertical, y),
];

/** The sides of a region that do not lie on the frame. */
const sidesOf = (axes: MapAxes, { outlines }: Region) =>
  outlines.flatMap(edgesOf).filter(([from, to]) => !isOnFrame(sharesOf(axes, from), sharesOf(axes, to)));

function lineOf(map: StabilityMap, region: Region, name: string, stroke: typeof BOUNDARY): Curve {
  const points = sidesOf(map, region).flatMap(([from, to], i, sides): [number, number | null][] =>
    from === sides[i - 1]?.[1] ? [to] : [[from[0], null], from, to],
  );
  return { ...stroke, name, loops: true, x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

const isIn = ({ outlines }: Region, point: Vertex) =>
  outlines.filter((outline) => contains(outline, point)).length % 2 === 1;

/** The places that a name may take, as shares of the axes. */
const SPOTS = Array.from({ length: 15 ** 2 }, (_, i): Vertex => [
  ((i % 15) + 0.5) / 15,
  (Math.floor(i / 15) + 0.5) / 15,
]);

/** The name of a part of the map, as deep inside it as can be. A name is about three times as wide as it is high. */
function nameOf(
  map: StabilityMap,
  holds: (point: Vertex) => boolean,
  name: (typeof REGIONS)['never'],
): Mark[] {
  const outside = SPOTS.filter((spot) => !holds(valuesAt(map, spot)));
  const inside = SPOTS.filter((spot) => !outside.includes(spot));
  const depth = ([x, y]: Vertex) =>
    Math.min(x, 1 - x, 3 * y, 3 * (1 - y), ...outside.map(([ox, oy]) => Math.hypot(x - ox, 3 * (y - oy))));
  // The named methods tend to lie a little below the middle.
  const merit = (spot: Vertex) => depth(spot) + Math.abs(spot[1] - 0.45) / 4;
  return inside.length > 0 ? [regionName(...valuesAt(map, maxBy(inside, merit)), name)] : [];
}

/** A contour's level, where it is farthest from the other lines and the frame. One that only runs along others has none. */
function levelMarks(map: StabilityMap, region: Region, captions: string[]): Mark[] {
  const sidesInShares = (each: Region) =>
    sidesOf(map, each).map(([from, to]): Segment => [sharesOf(map, from), sharesOf(map, to)]);
  const others = map.regions.filter((other) => other !== region).flatMap(sidesInShares);
  const room = (point: Vertex) =>
    Math.min(
      ...point.flatMap((share) => [share, 1 - share]),
      ...others.map((side) => distanceTo(side, point)),
    );
  const places = sidesInShares(region)
    .map((side) => between(...side, 1 / 2))
    .filter((point) => room(point) > LEAST_ROOM);
  if (places.length === 0) return [];
  const [x, y] = valuesAt(map, maxBy(places, room));
  return [{ x, y, radius: 0, side: 'above', color: CONTOUR.color, captions }];
}

/** The regions, their boundaries and their names. */
export function regionsFigure(map: StabilityMap): Figure {
  const { horizontal, vertical, regions, measure } = map;
  const [[left, right], [bottom, top]] = [horizontal.range, vertical.range];
  const frame: Outline = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  const isOfStep = measure === 'spectralRadius';
  const [stable] = regions;
  const always = isOfStep ? stable : regions[regions.length - 1];
  const contours = regions.filter((region) => region !== stable && region !== always);
  const captionsOf = ({ level }: Region) => {
    const number = formatNumber(level ?? Infinity);
    return [isOfStep ? `ρ = ${number}` : `ωΔt ≤ ${number}`, number];
  };

  return {
    x: { title: horizontal.symbol, range: horizontal.range, log: horizontal.log },
    y: { title: vertical.symbol, range: vertical.range },
    areas: [
      areaOf(REGIONS.never.color, [frame], stable.outlines),
      areaOf(REGIONS.always.color, always.outlines),
      ...(isOfStep
        ? contours.map(({ outlines }) => ({ ...areaOf(REGIONS.always.color, outlines), opacity: 0.07 }))
        : [areaOf(REGIONS.conditional.color, stable.outlines, always.outlines)]),
    ],
    curves: [
      ...contours.map((region) => lineOf(map, region, captionsOf(region)[0], CONTOUR)),
      lineOf(map, stable, isOfStep ? 'ρ = 1' : 'Stable at some step', BOUNDARY),
      ...(isOfStep ? [] : [lineOf(map, always, 'Stable at any step', BOUNDARY)]),
    ],
    marks: [
      ...nameOf(map, (point) => !isIn(stable, point), REGIONS.never),
      ...nameOf(map, (point) => isIn(always, point), {
        ...REGIONS.always,
        ...(isOfStep && { captions: ['Stable'] }),
      }),
      ...nameOf(map, (point) => isIn(stable, point) && !isIn(always, point), REGIONS.conditional),
      ...contours.flatMap((region) => levelMarks(map, region, captionsOf(region))),
    ],
  };
}

/** The named methods that lie in the plane of two parameters. */
export function presetsOn({ horizontal, vertical }: MapAxes, method: Method) {
  const { scheme, values: own } = integratorFor(method);
  const keys = [horizontal.key, vertical.key];
  return scheme.presets.filter(
    ({ values }) =>
      keys.every((key) => key in values) &&
      Object.keys(values).every((key) => keys.includes(key) || values[key] === own[key]),
  );
}

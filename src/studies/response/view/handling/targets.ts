/** What lies under the pointer: a mass or node to pull, and a quantity to chart. */
import { memberTypeOf } from '../../../../engine/members/registry';
import { maxBy } from '../../../../math/lists';
import { distance, distanceTo, shareAlong, type Segment } from '../../../../math/polygon';
import { partNames, partsOf } from '../../../../scenario/model';
import { supportsOf, type SectionForce } from '../../../../scenario/quantities';
import type { Model } from '../../../../scenario/schema/model-schema';
import { pointAlong, type Point } from '../../../../ui/drawing/glyphs';
import type { LineSpot, PointSpot, Spots } from '../../../../ui/drawing/spots';

export interface Chartable {
  quantity: string;
  /** In words. */
  name: string;
  spot: LineSpot;
  /** Of a cross-section. */
  at?: Point;
}

export interface Choice {
  model: Model;
  /** That of the diagram on show. */
  force?: SectionForce;
  /** The latest first. */
  charted: readonly string[];
}

const FORCE_NAMES = { N: 'axial force', V: 'shear', M: 'moment' };

/** In pixels: this near to the end of a beam is at the end. */
const END = 10;

/** The place along a line that is nearest to a point, as a fraction of it, and how far away that is. */
function nearestOn(line: Point[], point: Point) {
  const places = line.slice(1).map((end, i) => {
    const segment: Segment = [line[i], end];
    return { gap: distanceTo(segment, point), at: (i + shareAlong(segment, point)) / (line.length - 1) };
  });
  return maxBy(places, ({ gap }) => -gap);
}

const gapTo = ({ lines, radius }: LineSpot, point: Point) =>
  Math.min(...lines.map((line) => nearestOn(line, point).gap - radius));

/** The index of the least gap, if that is within the tolerance. */
function nearest(gaps: number[], tolerance: number): number | undefined {
  const index = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0);
  return gaps[index] <= tolerance ? index : undefined;
}

/** A node is a small thing to catch in motion, so its place at rest counts too. */
export function pointAt(
  { points }: Spots,
  [x, y]: Point,
  tolerance: number,
  canMove: (index: number) => boolean,
) {
  function gapOf({ at, home, half }: PointSpot): number {
    if (half[0] === 0) return Math.min(distance(at, [x, y]), distance(home, [x, y]) + 2) - 7;
    return Math.max(Math.abs(x - at[0]) - half[0], Math.abs(y - at[1]) - half[1]);
  }
  const gaps = points.map(gapOf).map((gap, i) => (gap <= tolerance && canMove(i) ? gap : Infinity));
  return nearest(gaps, tolerance);
}

function ofPart({ model, force = 'M' }: Choice, index: number, spot: LineSpot, point: Point): Chartable {
  const parts = partsOf(model);
  const [part, name] = [parts[index], partNames(parts)[index]];
  if (!('section' in part)) return { spot, quantity: `${name}.force`, name: `the force in ${name}` };
  if (!memberTypeOf(part).bends)
    return { spot, quantity: `${name}.N@0.5`, name: `the axial force in ${name}` };
  const [line] = spot.lines;
  const exact = nearestOn(line, point).at;
  const end = Math.round(exact);
  const isAtEnd = Math.abs(exact - end) < Math.min(END / distance(line[0], line[line.length - 1]), 0.2);
  const at = isAtEnd ? end : Math.round(20 * exact) / 20;
  const place = isAtEnd ? `of ${name} at ${end === 0 ? part.from : part.to}` : `at ${at} of ${name}`;
  return {
    spot,
    at: pointAlong(line, at),
    quantity: `${name}.${force}@${at}`,
    name: `the ${FORCE_NAMES[force]} ${place}`,
  };
}

/** Each click takes the support's next reaction. */
function ofSupport({ model, charted }: Choice, spot: Spots['supports'][number]): Chartable {
  const own = supportsOf(model).filter(({ owner }) => owner === spot.owner);
  const order = ['rz', 'y', 'x'].flatMap((way) => own.filter(({ direction }) => direction === way));
  const { name } = maxBy(order, ({ name }) => (charted.includes(name) ? charted.indexOf(name) : Infinity));
  return {
    spot,
    quantity: name,
    name: model.kind === 'frame' ? `the reaction ${name}` : 'the ground’s reaction',
  };
}

export function chartableAt(choice: Choice, { parts, supports }: Spots, point: Point, tolerance: number) {
  // The links that are drawn for typed matrices are no part of the model.
  if (choice.model.kind === 'matrices') return undefined;
  const index = nearest(
    [...parts, ...supports].map((spot) => gapTo(spot, point)),
    tolerance,
  );
  if (index === undefined) return undefined;
  return index < parts.length
    ? ofPart(choice, index, parts[index], point)
    : ofSupport(choice, supports[index - parts.length]);
}

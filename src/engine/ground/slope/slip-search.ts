/**
 * The search for the slip surface of least safety: a grid of circles through two points of the ground, a pattern
 * search from the best of them, and if wanted another that bends the best circle into any bowl.
 */
import type { Layout } from './layout';
import {
  between,
  boundsOf,
  distance,
  distanceTo,
  lengthOf,
  turn,
  type Segment,
  type Vertex,
} from './polygon';
import { assessSlip, type Slip } from './slip-surface';
import type { Soil } from './soil';
import type { StressField } from './stress-field';

export interface SlipSearch {
  /** Missing if no surface fits in the soil. */
  critical?: Slip;
  /** The best circle of the grid between each two points, the least safe first. */
  trials: Slip[];
  /** How many surfaces were assessed. */
  count: number;
}

const PIECES = 64;
const STATIONS = 20;
/** Half the angle that an arc subtends. */
const HALF_ANGLES = [0.15, 0.3, 0.5, 0.7, 0.9, 1.15];
const STARTS = 4;
/** A slip is at least this deep, as a share of the slope's height: the mesh cannot resolve a thinner one. */
const LEAST_DEPTH = 0.1;
/** Of a free surface: its straight lengths. */
const LEGS = 16;

/** Hooke and Jeeves's search: it probes each variable in turn, repeats a move that helped, or halves its steps. */
function descend(start: number[], steps: number[], cost: (x: number[]) => number): number[] {
  interface Trial {
    x: number[];
    value: number;
  }
  const trial = (x: number[]): Trial => ({ x, value: cost(x) });
  const better = (a: Trial, b: Trial) => (b.value < a.value * (1 - 1e-5) ? b : a);
  let best = trial(start);
  for (let scale = 1; scale > 0.01;) {
    const before = best;
    steps.forEach((step, i) => {
      for (const move of [step, -step]) best = better(best, trial(best.x.with(i, best.x[i] + scale * move)));
    });
    if (best === before) scale /= 2;
    else best = better(best, trial(best.x.map((value, i) => 2 * value - before.x[i])));
  }
  return best.x;
}

/** The point so far along a chain of segments, or its nearer end. */
function pointAlong(chain: Segment[], along: number): Vertex {
  for (const segment of chain) {
    const length = distance(...segment);
    if (along <= length) return between(...segment, Math.max(along, 0) / length);
    along -= length;
  }
  return chain[chain.length - 1][1];
}

/** The point at a share of the chord a → b, and so many chords to its left. */
function offChord(a: Vertex, b: Vertex, share: number, offset: number): Vertex {
  return [
    a[0] + share * (b[0] - a[0]) - offset * (b[1] - a[1]),
    a[1] + share * (b[1] - a[1]) + offset * (b[0] - a[0]),
  ];
}

export function searchSlips(
  { surface, base }: Layout,
  stressAt: StressField,
  soils: Soil[],
  isFree: boolean,
): SlipSearch {
  if (surface.length === 0) return { trials: [], count: 0 };
  const { top, bottom } = boundsOf(surface.flat());
  const thickness = top - boundsOf(base.flat()).bottom;
  const leastDepth = LEAST_DEPTH * Math.max(top - bottom, LEAST_DEPTH * thickness);
  const length = lengthOf(surface);
  let count = 0;

  /** A surface that would cut the base runs along it. */
  function aboveBase(point: Vertex): Vertex {
    const floor = base.find(([from, to]) => from[0] <= point[0] && point[0] <= to[0]);
    if (!floor || turn(floor[0], floor[1], point) >= 0) return point;
    return between(...floor, (point[0] - floor[0][0]) / (floor[1][0] - floor[0][0]));
  }

  const isDeep = (point: Vertex) => surface.every((edge) => distanceTo(edge, point) > leastDepth);

  function assess(points: Vertex[]): Slip | undefined {
    const slip = points.some(isDeep) ? assessSlip(points, stressAt, soils) : undefined;
    if (slip) count++;
    return slip;
  }

  function circle([from, to, halfAngle]: number[]): Slip | undefined {
    if (from >= to || halfAngle < 0.01 || halfAngle > Math.PI / 2) return;
    const [a, b] = [pointAlong(surface, from), pointAlong(surface, to)];
    const radius = 0.5 / Math.sin(halfAngle);
    return assess(
      Array.from({ length: PIECES + 1 }, (_, i) => {
        const angle = halfAngle * ((2 * i) / PIECES - 1);
        return aboveBase(
          offChord(a, b, 0.5 + radius * Math.sin(angle), radius * (Math.cos(angle) - Math.cos(halfAngle))),
        );
      }),
    );
  }

  /** The bends at the joints of its legs, none negative, make a bowl: each adds a triangle to its depth. */
  function bowl([from, to, ...bends]: number[]): Slip | undefined {
    if (from >= to) return;
    const [a, b] = [pointAlong(surface, from), pointAlong(surface, to)];
    return assess(
      Array.from({ length: PIECES + 1 }, (_, i) => {
        const share = i / PIECES;
        const depth = bends.reduce((sum, bend, j) => {
          const joint = (j + 1) / LEGS;
          return sum + Math.max(bend, 0) * Math.min(share * (1 - joint), joint * (1 - share));
        }, 0);
        return aboveBase(offChord(a, b, share, depth));
      }),
    );
  }

  const factorOf = (slip?: Slip) => slip?.factor ?? Infinity;
  const leastSafeFirst = (found: { x: number[]; slip?: Slip }[]) =>
    found
      .flatMap(({ x, slip }) => (slip && slip.factor < Infinity ? [{ x, slip }] : []))
      .sort((a, b) => a.slip.factor - b.slip.factor);

  // Evenly spaced, and at the ends and middle of each stretch of ground, so that a small bank is not missed.
  const stations = Array.from({ length: STATIONS + 1 }, (_, i) => (length * i) / STATIONS);
  if (surface.length <= STATIONS) {
    surface.forEach((edge, i) => {
      const [start, span] = [lengthOf(surface.slice(0, i)), distance(...edge)];
      stations.push(start, start + span / 2);
      if (span < length / 5) stations.push(start - span / 2, start + 1.5 * span);
    });
  }
  const ends = [...new Set(stations)].filter((along) => along >= 0 && along <= length);
  const grid = leastSafeFirst(
    ends.flatMap((from) =>
      ends.flatMap((to) =>
        leastSafeFirst(
          HALF_ANGLES.map((angle) => [from, to, angle]).map((x) => ({ x, slip: circle(x) })),
        ).slice(0, 1),
      ),
    ),
  );
  const stride = ([from, to]: number[]) => (to - from) / 10;
  const best = leastSafeFirst(
    grid.slice(0, STARTS).map((start) => {
      const x = descend(start.x, [stride(start.x), stride(start.x), 0.1], (trial) => factorOf(circle(trial)));
      return { x, slip: circle(x) };
    }),
  ).at(0);
  const found = best ? [best] : [];
  if (best && isFree) {
    const [from, to, halfAngle] = best.x;
    const depthAt = (joint: number) => Math.sqrt(0.25 / Math.sin(halfAngle) ** 2 - (joint / LEGS - 0.5) ** 2);
    const bends = Array.from(
      { length: LEGS - 1 },
      (_, j) => LEGS * (2 * depthAt(j + 1) - depthAt(j) - depthAt(j + 2)),
    );
    const x = descend(
      [from, to, ...bends],
      [stride(best.x), stride(best.x), ...bends.map(() => 0.2)],
      (trial) => factorOf(bowl(trial)),
    );
    found.push(...leastSafeFirst([{ x, slip: bowl(x) }]));
  }
  return { critical: leastSafeFirst(found).at(0)?.slip, trials: grid.map(({ slip }) => slip), count };
}

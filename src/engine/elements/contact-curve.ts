/**
 * The line that a contact touches: Hermite's cubic between evenly spaced corners that turn, as those of a beam do, or
 * straight between corners that do not. A beam's line has no kink for a node to catch in, and bends between its corners.
 *
 * The coordinates are x and y of the node, and then x, y and rz of each corner. The place along the line, t, counts
 * the segments from the first corner. With c(t) the line and p the node, the rates below are those of p − c and of c′.
 */
import type { Point } from '../../math/polygon';
import { clamp } from '../../math/scalars';
import { maxAbs, vectors } from '../../math/linalg/vector';

const MOST_PROJECTIONS = 30;

/** Cubics in ξ, lowest power first: the weights of a segment's two corners and of their two slopes. */
// prettier-ignore
const SHAPES = {
  straight: [[1, -1,  0, 0], [0, 1, 0,  0], [ 0, 0,  0, 0], [ 0, 0,  0, 0]],
  curved:   [[1,  0, -3, 2], [0, 0, 3, -2], [ 0, 1, -2, 1], [ 0, 0, -1, 1]],
  // Past its ends a curved line goes straight on.
  before:   [[1,  0,  0, 0], [0, 0, 0,  0], [ 0, 1,  0, 0], [ 0, 0,  0, 0]],
  after:    [[0,  0,  0, 0], [1, 0, 0,  0], [ 0, 0,  0, 0], [-1, 1,  0, 0]],
};

/** The four weights in c, then in c′, and then in c″. */
function setWeights(weights: Float64Array, xi: number, isCurved: boolean): void {
  const shapes = !isCurved ? SHAPES.straight : xi < 0 ? SHAPES.before : xi > 1 ? SHAPES.after : SHAPES.curved;
  for (let k = 0; k < 4; k++) {
    const a = shapes[k];
    weights[k] = a[0] + xi * (a[1] + xi * (a[2] + xi * a[3]));
    weights[4 + k] = a[1] + xi * (2 * a[2] + 3 * xi * a[3]);
    weights[8 + k] = 2 * a[2] + 6 * xi * a[3];
  }
}

export function createCurve(node: Point, corners: Point[], isCurved: boolean) {
  const places = Float64Array.from([0, 0, ...corners.flatMap(({ x, y }) => [x - node.x, y - node.y, 0])]);
  const [dx, dy] = [places[5] - places[2], places[6] - places[3]];
  const spacing = Math.hypot(dx, dy);
  const segments = corners.length - 1;
  const [at, across, along, turning, sliding, slopeAcross, slopeAlong] = vectors(7, places.length);
  // The segment's two corners and their two slopes; and c, c′ and c″.
  const [controlX, controlY] = vectors(2, 4);
  const [cx, cy] = vectors(2, 3);
  const weights = new Float64Array(12);
  /** Where the segment's coordinates start. */
  let first = 2;
  /** The length of c′. */
  let speed = spacing;

  const curve = {
    spacing,
    segments,
    extent: maxAbs(places),
    /** As drawn: how far the node lies to the left of the line, and along it. */
    offset: (dy * places[2] - dx * places[3]) / spacing,
    start: -(dx * places[2] + dy * places[3]) / spacing,
    /** At the node's nearest point: its place, the node's distance to the left, and the line's direction. */
    t: 0,
    distance: 0,
    cos: 1,
    sin: 0,
    /** The rates of p − c across the line and along it, of the line's angle, of t, and of c′ across and along. */
    across,
    along,
    turning,
    sliding,
    slopeAcross,
    slopeAlong,
    follow,
    differentiate,
    addTurnStiffness,
  };

  function evaluate(t: number): void {
    const segment = clamp(Math.floor(t), 0, segments - 1);
    first = 2 + 3 * segment;
    for (let end = 0; end < 2; end++) {
      const p = first + 3 * end;
      const cos = Math.cos(at[p + 2]);
      const sin = Math.sin(at[p + 2]);
      controlX[end] = at[p];
      controlY[end] = at[p + 1];
      controlX[2 + end] = cos * dx - sin * dy;
      controlY[2 + end] = sin * dx + cos * dy;
    }
    setWeights(weights, t - segment, isCurved);
    for (let order = 0; order < 3; order++) {
      cx[order] = cy[order] = 0;
      for (let k = 0; k < 4; k++) {
        cx[order] += weights[4 * order + k] * controlX[k];
        cy[order] += weights[4 * order + k] * controlY[k];
      }
    }
  }

  function nearestMiddle(): number {
    let best = 0;
    for (let i = 0, least = Infinity; i < segments; i++) {
      const p = 2 + 3 * i;
      const distance = (at[p] + at[p + 3] - 2 * at[0]) ** 2 + (at[p + 1] + at[p + 4] - 2 * at[1]) ** 2;
      if (distance < least) [least, best] = [distance, i];
    }
    return best + 0.5;
  }

  /** The rate, in the direction (x, y), of c or of its derivative of this order. */
  function spread(rate: Float64Array, order: 0 | 1, x: number, y: number): void {
    rate.fill(0);
    for (let end = 0; end < 2; end++) {
      const p = first + 3 * end;
      rate[p] = weights[4 * order + end] * x;
      rate[p + 1] = weights[4 * order + end] * y;
      rate[p + 2] = weights[4 * order + 2 + end] * (y * controlX[2 + end] - x * controlY[2 + end]);
    }
  }

  /** Finds the node's nearest point. */
  function follow(q: Float64Array): void {
    for (let i = 0; i < at.length; i++) at[i] = places[i] + q[i];
    let t = nearestMiddle();
    for (let pass = 0; pass < MOST_PROJECTIONS; pass++) {
      evaluate(t);
      const change = ((at[0] - cx[0]) * cx[1] + (at[1] - cy[0]) * cy[1]) / (cx[1] ** 2 + cy[1] ** 2);
      t += change;
      if (Math.abs(change) <= 1e-14 * (1 + Math.abs(t))) break;
    }
    speed = Math.sqrt(cx[1] ** 2 + cy[1] ** 2);
    curve.t = t;
    curve.cos = cx[1] / speed;
    curve.sin = cy[1] / speed;
    curve.distance = curve.cos * (at[1] - cy[0]) - curve.sin * (at[0] - cx[0]);
  }

  /** Sets the rates at that point. */
  function differentiate(): void {
    const { cos, sin, distance } = curve;
    const bend = cos * cy[2] - sin * cx[2];
    spread(across, 0, sin, -cos);
    spread(along, 0, -cos, -sin);
    across[0] = -(along[1] = sin);
    across[1] = along[0] = cos;
    spread(slopeAcross, 1, -sin, cos);
    spread(slopeAlong, 1, cos, sin);
    for (let i = 0; i < at.length; i++) {
      sliding[i] = (speed * along[i] + distance * slopeAcross[i]) / (speed ** 2 - distance * bend);
      turning[i] = (slopeAcross[i] + bend * sliding[i]) / speed;
    }
  }

  /** A corner's slope turns on a circle, which adds to the stiffness of its rotation under a force on the line. */
  function addTurnStiffness(tangent: Float64Array, normal: number, shear: number): void {
    const [x, y] = [shear * curve.cos - normal * curve.sin, shear * curve.sin + normal * curve.cos];
    for (let end = 0; end < 2; end++) {
      const rz = first + 3 * end + 2;
      tangent[rz * (at.length + 1)] += weights[2 + end] * (x * controlX[2 + end] + y * controlY[2 + end]);
    }
  }
  return curve;
}

/** A force along each member, from its values at the sections. */
import { frameAt, type FrameTimes } from '../integrators/time-grid';

export interface Sections {
  force: 'N' | 'V' | 'M';
  /** For each member, rising fractions of its length. A diagram's values follow these, member by member. */
  places: number[][];
}

/** Sections this far on either side of a concentrated force show its jump. */
export const BESIDE = 1e-9;

export interface Ordinate {
  /** A fraction of the member's length. */
  at: number;
  value: number;
}

export type Curve = Ordinate[];

/** Where a moving force is, and the step that it makes in N or V, or in the slope of M against `at`. */
export interface Crossing {
  member: number;
  at: number;
  step: number;
}

/** A run's diagram. */
export interface DiagramHistory extends Sections, FrameTimes {
  /** The values, frame after frame. */
  frames: Float64Array;
  /** In each frame, if any load moves. */
  crossings?: Crossing[][];
  /** The envelope, over every step. */
  least: Float64Array;
  most: Float64Array;
}

export function curvesOf({ places }: Sections, values: ArrayLike<number>): Curve[] {
  let next = 0;
  return places.map((own) => own.map((at) => ({ at, value: values[next++] })));
}

/** Between two sections the rest of the curve is taken as straight. */
function withCrossing(curve: Curve, { at, step }: Crossing, isMoment: boolean): Curve {
  const next = curve.findIndex((ordinate) => ordinate.at > at);
  if (next < 1) return curve;
  const [a, b] = [curve[next - 1], curve[next]];
  const share = (at - a.at) / (b.at - a.at);
  const before = a.value + share * (b.value - a.value) - step * share * (isMoment ? b.at - at : 1);
  const after = isMoment ? before : before + step;
  return curve.toSpliced(next, 0, { at, value: before }, { at, value: after });
}

/** At a time, or at the run's end if that comes first. */
export function curvesAt(history: DiagramHistory, time: number): Curve[] {
  const { frames, crossings, force, least } = history;
  const width = least.length;
  const exact = Math.min(frameAt(history, time), width > 0 ? frames.length / width - 1 : 0);
  // A blend of two frames would show a moving force in two places.
  const place = crossings ? Math.round(exact) : exact;
  const [before, after] = [Math.floor(place), Math.ceil(place)];
  const values = least.map((_, i) => {
    const start = frames[before * width + i];
    return start + (place - before) * (frames[after * width + i] - start);
  });
  const curves = curvesOf(history, values);
  for (const crossing of crossings?.[before] ?? [])
    curves[crossing.member] = withCrossing(curves[crossing.member], crossing, force === 'M');
  return curves;
}

/** The vertex of the parabola through three evenly spaced ordinates. At a corner it is the middle one. */
function vertexOf(a: Ordinate, b: Ordinate, c: Ordinate): Ordinate {
  const [spacing, bend] = [b.at - a.at, a.value - 2 * b.value + c.value];
  if (Math.abs(c.at - b.at - spacing) > BESIDE / 2 || spacing < 4 * BESIDE || bend === 0) return b;
  const offset = (a.value - c.value) / (2 * bend);
  return { at: b.at + offset * spacing, value: b.value - (bend * offset ** 2) / 2 };
}

/**
 * The ordinates that a diagram states: the ends, and the largest and the least between them where they lie beyond
 * both ends. A curve that is level to within `tolerance` has one, in the middle.
 */
export function landmarksOf(curve: Curve, tolerance: number): Ordinate[] {
  if (curve.length === 0) return [];
  const ends = [curve[0], curve[curve.length - 1]];
  if (curve.every(({ value }) => Math.abs(value - ends[0].value) <= tolerance))
    return [{ at: 0.5, value: ends.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a)).value }];
  const extremes = [1, -1].flatMap((sign) => {
    const i = curve.reduce((best, { value }, j) => (sign * value > sign * curve[best].value ? j : best), 0);
    const isBeyond = [0, ...ends.map(({ value }) => value)].every(
      (other) => sign * (curve[i].value - other) > tolerance,
    );
    return isBeyond ? vertexOf(curve[i - 1], curve[i], curve[i + 1]) : [];
  });
  return [...ends, ...extremes];
}

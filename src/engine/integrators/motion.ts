import { addScaled, superpose } from '../../math/linalg/vector';
import { frameAt, type FrameTimes } from './time-grid';

/** The whole structure's displacements, for animation. */
export interface Motion extends FrameTimes {
  frames: Float64Array;
  /** The length of one frame. */
  width: number;
  /** If present, a frame holds the weights of these shapes. */
  basis?: Float64Array[];
  /** What moving supports add: a shape over the DOFs and then the supports, with its weight in each frame. */
  carried: { shape: Float64Array; weights: Float64Array }[];
}

export const frameCount = ({ frames, width }: Motion) => frames.length / width;

/** What some of the basis's shapes contribute to one DOF, in each frame. */
export function contributionOf(motion: Motion, shapes: readonly number[], dof: number): Float64Array {
  const { frames, width, basis = [] } = motion;
  return Float64Array.from({ length: frameCount(motion) }, (_, k) =>
    shapes.reduce((sum, i) => sum + basis[i][dof] * frames[k * width + i], 0),
  );
}

/** The displacements at a time, or the last ones if the run ended before it. Nothing, if it has no frames. */
export function poseAt(motion: Motion, time: number): Float64Array | undefined {
  const { frames, width, basis, carried } = motion;
  const last = frameCount(motion) - 1;
  if (last < 0) return undefined;
  const place = Math.min(frameAt(motion, time), last);
  const [before, after] = [Math.floor(place), Math.ceil(place)];
  const between = (start: number, end: number) => start + (place - before) * (end - start);
  const own = new Float64Array(width);
  for (let i = 0; i < width; i++) own[i] = between(frames[before * width + i], frames[after * width + i]);
  if (!basis && carried.length === 0) return own;

  const pose = new Float64Array(carried.at(0)?.shape.length ?? basis?.[0].length ?? width);
  pose.set(basis ? superpose(basis[0].length, own, basis) : own);
  for (const { shape, weights } of carried) addScaled(pose, between(weights[before], weights[after]), shape);
  return pose;
}

/** Displacements minus those of a reference with the step `dt`, which a cubic follows between its own steps. */
export function displacementErrors(
  time: Float64Array,
  displacements: Float64Array,
  { u, v }: Record<'u' | 'v', Float64Array>,
  dt: number,
): Float64Array {
  return displacements.map((value, k) => {
    const i = Math.min(Math.floor(time[k] / dt), u.length - 2);
    const s = time[k] / dt - i;
    const rise = u[i + 1] - u[i];
    const bow = (1 - s) * (dt * v[i] - rise) - s * (dt * v[i + 1] - rise);
    return value - (u[i] + s * rise + s * (1 - s) * bow);
  });
}

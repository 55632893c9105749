import type { Motion } from '../../analyses/run';
import { addScaled } from '../../engine/linalg/vector';
import type { Size } from '../use-size';

/** What every drawing of a model gets. Displacements follow `dofs`. */
export interface Scene {
  size: Size;
  dofs: readonly string[];
  /** About the largest displacement of each DOF; the drawing scales to it. */
  reach: Float64Array;
  pose?: Float64Array;
  ghost?: Float64Array;
  /** The load on each DOF that has one, from −1 to 1. */
  loads: Map<string, number>;
  watched: readonly string[];
}

/** The displacements at a time, or nothing if the run ended before it. */
export function poseAt(
  { frames, width, interval, basis }: Motion,
  time: number,
  isComplete: boolean,
): Float64Array | undefined {
  const last = frames.length / width - 1;
  if (last < 0 || (!isComplete && time / interval > last + 1e-6)) return undefined;
  const place = Math.min(time / interval, last);
  const [before, after] = [Math.floor(place), Math.ceil(place)];
  const weights = Float64Array.from({ length: width }, (_, i) => {
    const start = frames[before * width + i];
    return start + (place - before) * (frames[after * width + i] - start);
  });
  if (!basis) return weights;
  const pose = new Float64Array(width);
  basis.forEach((shape, i) => addScaled(pose, weights[i], shape));
  return pose;
}

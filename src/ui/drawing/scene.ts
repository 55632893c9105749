import type { Motion } from '../../analyses/run';
import { addScaled } from '../../engine/linalg/vector';
import type { MemberForce } from '../../engine/structure/member-forces';
import { splitDof } from '../../scenario/dofs';
import type { Model } from '../../scenario/model-schema';
import type { Size } from '../use-size';

/** The CSS classes of a mass or node, and of a member and a link by index. */
export interface Looks {
  point: (id: string) => string;
  member: (index: number) => string;
  link: (index: number) => string;
}

export interface Diagram {
  force: MemberForce;
  unit: string;
  /** Displacements from all over the run, to which the diagram is scaled. */
  samples: Float64Array[];
}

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
  looks: Looks;
  diagram?: Diagram;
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

export function watchedLooks(model: Model, watched: readonly string[]): Looks {
  const owners = new Set(watched.map((dof) => splitDof(model, dof).owner));
  return { point: (id) => (owners.has(id) ? 'watched' : ''), member: () => '', link: () => '' };
}

import type { MemberForce } from '../../engine/structure/member-forces';
import { splitDof } from '../../scenario/dofs';
import type { Model } from '../../scenario/schema/model-schema';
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
  /** With these, a frame with large displacements or contacts is drawn true to scale, and they stay in view. */
  poses?: readonly Float64Array[];
  size: Size;
  dofs: readonly string[];
  /** About the largest displacement of each DOF; the drawing scales to it. */
  peaks: Float64Array;
  pose?: Float64Array;
  ghost?: Float64Array;
  /** The load on each DOF that has one, from −1 to 1. */
  loads: Map<string, number>;
  looks: Looks;
  diagram?: Diagram;
}

export function watchedLooks(model: Model, watched: readonly string[]): Looks {
  const owners = new Set(watched.map((dof) => splitDof(model, dof).owner));
  return { point: (id) => (owners.has(id) ? 'watched' : ''), member: () => '', link: () => '' };
}

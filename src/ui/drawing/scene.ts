import type { ReactNode } from 'react';
import type { Freedom } from '../../engine/structure/assembly';
import type { Curve } from '../../engine/structure/diagram';
import { splitDof } from '../../scenario/dofs';
import type { SectionForce } from '../../scenario/quantities';
import type { Model } from '../../scenario/schema/model-schema';
import type { Units } from '../../scenario/units';
import type { Size } from '../use-size';
import type { Excitation } from './loads/excitation';
import type { Layout, Scale } from './spots';

/** The CSS classes of a mass or node, and of a member and a link by index. */
export interface Looks {
  point: (id: string) => string;
  member: (index: number) => string;
  link: (index: number) => string;
}

/** Its curves follow the members. */
export interface Diagram {
  force: SectionForce;
  curves: Curve[];
  /** The size that is drawn at full height. */
  peak: number;
  envelope?: Record<'least' | 'most', Curve[]>;
}

export interface Reaction {
  owner: string;
  direction: Freedom;
  value: number;
}

/** What every drawing of a model gets. Displacements follow `dofs`. */
export interface Scene extends Excitation {
  /** With these, a frame with large displacements or contacts is drawn true to scale, and they stay in view. */
  poses?: readonly Float64Array[];
  size: Size;
  dofs: readonly string[];
  /** About the largest displacement of each DOF; the drawing scales to it. */
  peaks: Float64Array;
  /** The displacement to scale to instead. */
  reach?: number;
  pose?: Float64Array;
  ghost?: Float64Array;
  looks: Looks;
  /** Without them no dimension or force is written out. */
  units?: Units;
  diagram?: Diagram;
  /** A frame under a diagram is drawn at rest, unless it is being pulled. */
  isPulled?: boolean;
  reactions?: Reaction[];
  overlay?: (layout: Layout) => ReactNode;
}

/** Draws the largest movement as so many pixels, and the ground's `travel` as half of them at most. */
export function scaleFor(
  { reach: given, travel = 0 }: { reach?: number; travel?: number },
  largest: number,
  swing: number,
): Scale {
  const reach = given ?? (Math.max(largest, 2 * travel) || 1);
  return { reach, pixelsPerUnit: swing / reach, range: 2 * swing };
}

export function watchedLooks(model: Model, watched: readonly string[]): Looks {
  const owners = new Set(watched.map((dof) => splitDof(model, dof).owner));
  return { point: (id) => (owners.has(id) ? 'watched' : ''), member: () => '', link: () => '' };
}

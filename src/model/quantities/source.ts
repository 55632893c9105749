/**
 * What a quantity is read from: a step of a run, a static state, a mode, or one part of a complex amplitude. The
 * readers are made once, and each analysis then changes what its source holds.
 */
import type { ElementResponse } from '../../engine/elements/behaviour';
import type { Direction } from '../../engine/structure/assembly';
import type { SparseVector } from '../../math/linalg/vector';
import type { Model } from '../../scenario/schema/model-schema';
import type { PlacedLoad } from '../loads';
import type { ModelStructure } from '../structure';
import type { MemberLoad } from '../../engine/loads/member-loads';
import type { ElementTerm } from '../../engine/members/member-type';

export type Reading = () => number;

/**
 * Against the ground. `damped` is the velocity that dampers feel. `elastic` is the displacement on which the
 * elements' K acts, beside any `responses`.
 */
export type Motion = 'u' | 'v' | 'a' | 'damped' | 'elastic';

export interface Source {
  model: Model;
  structure: ModelStructure;
  /** Of a combination of DOFs and supports. */
  read: (motion: Motion, of: SparseVector) => Reading;
  /** The factor on K in the structure's Rayleigh damping. */
  stiffnessDamping?: number;
  /** Its acceleration. */
  ground?: Record<Direction, Reading>;
  /** If the structure has weight. */
  gravity?: number;
  loads?: readonly (PlacedLoad & { factor: Reading })[];
  /** For loads that move. */
  time?: Reading;
  /** In a nonlinear state. They follow the structure's `springs`. */
  responses?: readonly ElementResponse[];
}

/** A sum of the forces f that hold the elements' ends, and of what acts between them. */
export interface ElementForces {
  /** Weights on the elements' f. */
  ends: readonly ElementTerm[];
  /** Further weights on the total acceleration. */
  inertia?: SparseVector;
  /** Those on gravity, if they differ: a lumped mass still weighs where it lies. */
  weight?: SparseVector;
  /** What a load on a member adds, beyond its share in f. */
  ofLoad?: (member: number, load: MemberLoad) => number;
  /** The weight of a load on a DOF. */
  ofNodal?: (dof: string) => number;
}

export const ZERO: Reading = () => 0;

export function sumOfReadings(given: readonly (readonly [weight: number, reading: Reading])[]): Reading {
  const terms = given.filter(([weight, reading]) => weight !== 0 && reading !== ZERO);
  if (terms.length === 0) return ZERO;
  if (terms.length === 1 && terms[0][0] === 1) return terms[0][1];
  return () => {
    let sum = 0;
    for (let i = 0; i < terms.length; i++) sum += terms[i][0] * terms[i][1]();
    return sum;
  };
}

/** Loads on members. Places are fractions of a member's length, from its first node. */
import { mix, type SparseVector } from '../../math/linalg/vector';
import { gaussPoints } from '../../math/quadrature';
import type { ElementTerm } from '../members/member-type';
import { scaledTerm, type PlacedMember } from '../members/placed-member';
import type { Element } from '../structure/assembly';

export const FORCE_DIRECTIONS = ['x', 'y', 'axial', 'normal'] as const;

export type LoadDirection = (typeof FORCE_DIRECTIONS)[number] | 'rz';

/** In the member's axes: along it, to its left, and an anticlockwise couple. */
export interface PointForce {
  at: number;
  along: number;
  across: number;
  turn: number;
}

export const COMPONENTS = ['along', 'across', 'turn'] as const;

export interface MemberLoad {
  /** Forces that do the same work as the part of the load between two places, in any cubic motion. */
  forcesOn: (from: number, to: number) => PointForce[];
  /** By which it would stretch if it were free. */
  strain?: number;
  /** Its place, if it is concentrated. */
  at?: number;
}

function forceAt(at: number, size: number, direction: LoadDirection, { cos, sin }: PlacedMember): PointForce {
  const [along, across, turn] = {
    x: [cos, -sin, 0],
    y: [sin, cos, 0],
    axial: [1, 0, 0],
    normal: [0, 1, 0],
    rz: [0, 0, 1],
  }[direction];
  return { at, along: size * along, across: size * across, turn: size * turn };
}

/** A place belongs to the stretch that starts there, and the member's far end to the last. */
export const liesOn = (at: number, from: number, to: number) =>
  at >= from && (at < to || (to === 1 && from < 1));

export function pointLoad(
  member: PlacedMember,
  direction: LoadDirection,
  size: number,
  at: number,
): MemberLoad {
  return { at, forcesOn: (from, to) => (liesOn(at, from, to) ? [forceAt(at, size, direction, member)] : []) };
}

/** Per length, and linear from `start` to `end`. */
export function distributedLoad(
  member: PlacedMember,
  direction: LoadDirection,
  start: number,
  end: number,
): MemberLoad {
  return {
    forcesOn: (from, to) =>
      gaussPoints(from, to).map(([at, weight]) =>
        forceAt(at, (start + at * (end - start)) * weight * member.length, direction, member),
      ),
  };
}

export const strainLoad = (strain: number): MemberLoad => ({ forcesOn: () => [], strain });

/** The consistent forces on the coordinates of one division's elements. */
export function divisionLoads(
  member: PlacedMember,
  division: number,
  { forcesOn, strain }: MemberLoad,
): ElementTerm[] {
  const { divisions, shapeAt, EA } = member;
  const forces = forcesOn(division / divisions, (division + 1) / divisions).flatMap((force) => {
    const shape = shapeAt(division, force.at * divisions - division);
    return COMPONENTS.flatMap((component) =>
      force[component] ? [scaledTerm(force[component], shape[component])] : [],
    );
  });
  return strain
    ? [-1, 1].map((side, end) => scaledTerm(side * EA * strain, shapeAt(division, end).along))
    : forces;
}

export function elementLoads(member: PlacedMember, load: MemberLoad): ElementTerm[] {
  return Array.from({ length: member.divisions }, (_, division) =>
    divisionLoads(member, division, load),
  ).flat();
}

/** The same on the DOFs and supports. */
export function onDofs(elements: readonly Element[], terms: readonly ElementTerm[]): SparseVector {
  return terms.flatMap(([e, weights]) =>
    weights.flatMap((weight, i) => mix([weight, elements[e].coordinates[i]])),
  );
}

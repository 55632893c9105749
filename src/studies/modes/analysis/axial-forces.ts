/** The axial forces of the linear static solution. */
import { elementLoads, type MemberLoad } from '../../../engine/loads/member-loads';
import type { PlacedMember } from '../../../engine/members/placed-member';
import { evenForce, type AxialForce, type Deflection } from '../../../engine/modal/geometric-stiffness';
import { assembleMatrix, freePart, type Element } from '../../../engine/structure/assembly';
import type { Constraints } from '../../../engine/structure/constraints';
import { axesOf } from '../../../engine/structure/frame';
import { product } from '../../../math/linalg/sparse';
import { corrector } from '../../../math/linalg/subspace';
import { addSparse, maxAbs, norm, sparseDot, type SparseVector } from '../../../math/linalg/vector';
import { sumOf } from '../../../math/lists';
import type { PlacedLoad } from '../../../model/loads';
import type { ModelStructure } from '../../../model/structure';
import { listElements } from './elements';
import type { Subject } from './subject';

/** A force within so many round-offs of the terms of K u is zero. */
const ROUND_OFFS = 16;

/** So is one of this share of the largest. */
const NEGLIGIBLE = 1e-11;

/** An element of a member, or an axial link. */
export interface Strut {
  force: AxialForce;
  /** Its largest compression, as a negative force, and the largest size of its force. */
  least: number;
  size: number;
  /** The index of the member or link. */
  part: number;
  length: number;
  coordinates: readonly SparseVector[];
  deflection: Deflection;
}

function withExtremes(force: AxialForce) {
  // Just inside each stretch, so that a step at its end does not count.
  const values = force.stretches.flatMap(([from, to]) => [from + 1e-12, to - 1e-12].map(force.at));
  return { force, least: Math.min(...values), size: maxAbs(values) };
}

function endForces(K: number[][] | undefined, { coordinates }: Element, u: Float64Array): number[] {
  const q = coordinates.map((motion) => sparseDot(freePart(motion), u));
  return q.map((_, i) => sumOf(K?.[i] ?? [], (entry, j) => entry * q[j]));
}

/**
 * Rigid members carry what the others leave unbalanced, and share it as very stiff ones would. These are the forces
 * that hold their ends.
 */
function rigidForces(
  { dofs, elements, dependent }: Constraints,
  members: PlacedMember[],
  elastic: number[][],
  loads: PlacedLoad[],
): number[][] {
  const unbalanced = new Float64Array(dofs.length);
  const add = (scale: number, e: number, forces: readonly number[]) =>
    forces.forEach((force, i) => addSparse(unbalanced, scale * force, freePart(elements[e].coordinates[i])));
  elastic.forEach((forces, e) => add(-1, e, forces));
  for (const placed of loads) {
    if ('nodal' in placed) unbalanced[dofs.indexOf(placed.nodal.at)] += placed.nodal.scale;
    if ('load' in placed)
      for (const term of elementLoads(members[placed.member], placed.load)) add(1, ...term);
  }
  const stiff = elements.map(({ coordinates, rigid }) => ({
    coordinates: coordinates.map(freePart),
    K: rigid?.K,
  }));
  const x = new Float64Array(dofs.length);
  const basis = dependent.map((dof): SparseVector => [[dof, 1]]);
  corrector(assembleMatrix(dofs.length, stiff, 'K'), basis)(x, unbalanced);
  return elements.map((element) => endForces(element.rigid?.K, element, x));
}

/** In one division of a member. `mean` is what its stretch gives, which its own loads vary along it. */
function forceIn(
  { divisions, EA }: PlacedMember,
  division: number,
  mean: number,
  loads: MemberLoad[],
): AxialForce {
  const upTo = (s: number) =>
    loads
      .flatMap(({ forcesOn }) => forcesOn(division / divisions, (division + s) / divisions))
      .flatMap(({ at, along }) => (along ? { s: at * divisions - division, along } : []));
  const all = upTo(1);
  const start =
    mean - EA * sumOf(loads, ({ strain = 0 }) => strain) + sumOf(all, ({ s, along }) => along * (1 - s));
  const breaks = [0, ...all.map(({ s }) => s), 1].sort((a, b) => a - b);
  return {
    at: (s) => start - sumOf(upTo(s), ({ along }) => along),
    stretches: breaks.slice(1).flatMap((to, i) => (to - breaks[i] > 1e-9 ? [[breaks[i], to] as const] : [])),
  };
}

function roundOffOf({ K, arms }: ModelStructure, u: Float64Array): number {
  const terms = product({ ...K, values: K.values.map(Math.abs) }, u.map(Math.abs));
  return ROUND_OFFS * Number.EPSILON * norm(terms.map((term, i) => term / arms[i]));
}

/** Those that carry an axial force, where these loads cause the displacement u. */
export function loadedStruts({ model, structure }: Subject, loads: PlacedLoad[], u: Float64Array): Strut[] {
  const { elements, members = [], constraints, dofs } = structure;
  const elastic = elements.map((element) => endForces(element.K, element, u));
  const rigid = constraints && rigidForces(constraints, members, elastic, loads);
  // The second coordinate of a member's element or of a link is the motion of its far end along it.
  const tensionOf = (e: number) => elastic[e][1] + (rigid?.[e][1] ?? 0);

  const ofMembers = members.flatMap((member, part) => {
    const { divisions } = member;
    const own = loads.flatMap((placed) => ('load' in placed && placed.member === part ? placed.load : []));
    return Array.from({ length: divisions }, (_, division): Strut => {
      const { along, across } = member.shapeAt(division, 0);
      return {
        part,
        length: member.length / divisions,
        ...withExtremes(forceIn(member, division, tensionOf(along[0]), own)),
        coordinates: elements[across[0]].coordinates,
        deflection: (s) => member.shapeAt(division, s).across[1],
      };
    });
  });
  const ofLinks = listElements(model, structure).flatMap(({ index, line, part = 0 }): Strut[] => {
    if (!line || part < members.length) return [];
    const { length, across } = axesOf(...line.ends);
    const coordinates = line.ends.map((end) => across(end).filter(([dof]) => dof < dofs.length));
    return [
      {
        part,
        length,
        ...withExtremes(evenForce(tensionOf(index))),
        coordinates,
        deflection: (s) => [1 - s, s],
      },
    ];
  });

  const all = [...ofMembers, ...ofLinks];
  const applied = loads.flatMap((placed) => ('force' in placed ? placed.force : []));
  const forces = applied.map(([dof, force]) => (dof < 0 ? 0 : force / structure.arms[dof]));
  const noise = roundOffOf(structure, u) + NEGLIGIBLE * maxAbs([...all.map(({ size }) => size), ...forces]);
  return all.filter(({ size }) => size > noise);
}

/**
 * Reads any sum of forces. An element's ends are held by
 *
 *   f = r(q) + (C + β K) q′ + M (q″ + ground's acceleration + g) − the consistent forces of its loads
 *
 * Rayleigh's stiffness term β acts through the elements. Its mass term and modal damping do not.
 */
import { elementLoads, onDofs, pointLoad, type MemberLoad } from '../../engine/loads/member-loads';
import { arrivalsOf, placeAt } from '../../engine/loads/moving';
import type { ElementTerm } from '../../engine/members/member-type';
import { supportIndex, type Direction, type Structure } from '../../engine/structure/assembly';
import { collected, type SparseVector } from '../../math/linalg/vector';
import { getOrCompute, sumOf } from '../../math/lists';
import { rigidCorrector } from './rigid-forces';
import { sumOfReadings, ZERO, type ElementForces, type Reading, type Source } from './source';

/** How far a combination of DOFs and supports moves with a unit motion of the ground. */
export const withGround = (
  { influence, supports }: Structure,
  of: SparseVector,
  direction: Direction | 'rz',
) =>
  sumOf(
    of,
    ([index, weight]) =>
      weight * (index < 0 ? supports[supportIndex(index)].influence[direction] : influence[direction][index]),
  );

export function totalAcceleration({ structure, read, ground }: Source, of: SparseVector): Reading {
  const shaken = (['x', 'y'] as const).map(
    (direction) => [withGround(structure, of, direction), ground?.[direction] ?? ZERO] as const,
  );
  return sumOfReadings([[1, read('a', of)], ...shaken]);
}

export function forceReader(source: Source): (forces: ElementForces) => Reading {
  const { structure, read, stiffnessDamping = 0, gravity = 0, loads = [], responses, time = ZERO } = source;
  const { given, springs, members = [] } = structure;
  const springIndex = new Map(springs.map((spring, i) => [spring, i]));
  const withRigid = rigidCorrector(structure);

  /** wᵀ A of each element, on the DOFs and supports. */
  const rowsOf = (ends: readonly ElementTerm[], matrix: 'M' | 'C' | 'K', scale = 1) =>
    onDofs(
      given,
      ends.flatMap(([e, weights]): ElementTerm[] => {
        const A = given[e][matrix];
        return A ? [[e, A.map((_, j) => scale * sumOf(weights, (weight, i) => weight * A[i][j]))]] : [];
      }),
    );

  function loadReadings({ ends, ofLoad, ofNodal }: ElementForces) {
    const byElement = new Map<number, (readonly number[])[]>();
    for (const [e, weights] of ends) getOrCompute(byElement, e, () => []).push(weights);
    const involved = new Set(ends.map(([e]) => given[e].part));
    function weightOf(member: number, load: MemberLoad): number {
      const shares = involved.has(member) ? elementLoads(members[member], load) : [];
      const work = ([e, forces]: ElementTerm) =>
        sumOf(byElement.get(e) ?? [], (weights) => sumOf(weights, (weight, i) => weight * forces[i]));
      return (ofLoad?.(member, load) ?? 0) - sumOf(shares, work);
    }
    return loads.map((placed): [number, Reading] => {
      const { factor } = placed;
      if ('nodal' in placed) return [placed.nodal.scale * (ofNodal?.(placed.nodal.at) ?? 0), factor];
      if ('load' in placed) return [weightOf(placed.member, placed.load), factor];
      const { route, members: crossed } = placed;
      const arrivals = arrivalsOf(route);
      function moving(): number {
        const place = placeAt(route, arrivals, time());
        if (!place) return 0;
        return (
          factor() *
          weightOf(
            crossed[place.leg],
            pointLoad(route.legs[place.leg].member, route.direction, route.size, place.at),
          )
        );
      }
      return [1, moving];
    });
  }

  return (asked) => {
    const forces = withRigid(asked);
    const { ends, inertia = [], weight = inertia } = forces;
    const mass = rowsOf(ends, 'M');
    const nonlinear = ends.flatMap(([e, weights]) => {
      const force = responses?.[springIndex.get(given[e]) ?? -1]?.force;
      return force ? weights.map((share, i) => [share, () => force[i]] as const) : [];
    });
    return sumOfReadings([
      ...nonlinear,
      [1, read('elastic', collected(rowsOf(ends, 'K')))],
      [1, read('damped', collected([...rowsOf(ends, 'C'), ...rowsOf(ends, 'K', stiffnessDamping)]))],
      [1, totalAcceleration(source, collected([...mass, ...inertia]))],
      [withGround(structure, [...mass, ...weight], 'y'), gravity ? () => gravity : ZERO],
      ...loadReadings(forces),
    ]);
  };
}

/**
 * The forces in a member's cross-section. Within an element each is what the end forces give, in a straight line
 * from end to end, plus that of a simply supported span under the loads and the inertia along it.
 */
import { COMPONENTS, liesOn, onDofs, type PointForce } from '../../engine/loads/member-loads';
import type { ElementTerm } from '../../engine/members/member-type';
import { scaledTerm } from '../../engine/members/placed-member';
import { sumOf } from '../../math/lists';
import { gaussPoints } from '../../math/quadrature';
import type { ModelStructure } from '../structure';
import type { ElementForces } from './source';

/** `along` is N, and `across` the same sum of the forces across the member as it was drawn. */
export type Resultant = 'along' | 'across' | 'V' | 'M';

type Influence = Omit<PointForce, 'at'>;

/** Of a unit force at the fraction η of an element of length L, on the section at ξ. */
function influenceOn(resultant: Resultant, L: number, xi: number, eta: number, isBefore: boolean): Influence {
  const step = isBefore ? xi - 1 : xi;
  if (resultant === 'M')
    return { along: 0, across: -L * (isBefore ? eta * (1 - xi) : xi * (1 - eta)), turn: step };
  if (resultant === 'V') return { along: 0, across: isBefore ? eta : eta - 1, turn: 1 / L };
  return { along: 0, across: 0, turn: 0, [resultant]: step };
}

/** At a point load, it is the force just before the load. */
export function sectionForce(
  { members = [], given }: ModelStructure,
  index: number,
  at: number,
  resultant: Resultant,
): ElementForces {
  const { length, divisions, shapeAt, inertia, isLumped } = members[index];
  const L = length / divisions;
  let division = 0;
  while (!liesOn(at, division / divisions, (division + 1) / divisions)) division++;
  const xi = at * divisions - division;
  const sides = [
    { from: division / divisions, to: at, isBefore: true },
    { from: at, to: (division + 1) / divisions, isBefore: false },
  ];
  const influenceAt = (place: number, isBefore: boolean) =>
    influenceOn(resultant, L, xi, place * divisions - division, isBefore);

  const weights = resultant === 'V' ? [1 / L, 1 / L] : [xi - 1, xi];
  const component = resultant === 'V' || resultant === 'M' ? 'turn' : resultant;
  const ends = weights.map((weight, end) => scaledTerm(weight, shapeAt(division, end)[component]));

  const massesOf = (asLumps: boolean) =>
    sides.flatMap(({ from, to, isBefore }) => {
      const lumps = [0, 1].map((end): [number, number] => [(division + end) / divisions, 0.5 / divisions]);
      // An element's own half of a lumped mass lies just inside its end.
      const points = asLumps
        ? lumps.filter((_, end) => (end === 0 ? xi > 0 : xi === 1) === isBefore)
        : gaussPoints(from, to);
      return points.flatMap(([place, share]): ElementTerm[] => {
        const [influence, shape] = [
          influenceAt(place, isBefore),
          shapeAt(division, place * divisions - division),
        ];
        return COMPONENTS.map((each) =>
          scaledTerm(-influence[each] * inertia[+(each === 'turn')] * share * length, shape[each]),
        );
      });
    });
  return {
    ends,
    inertia: onDofs(given, massesOf(isLumped)),
    ...(isLumped && { weight: onDofs(given, massesOf(false)) }),
    ofLoad: (member, { forcesOn }) =>
      sumOf(member === index ? sides : [], ({ from, to, isBefore }) =>
        sumOf(forcesOn(from, to), (force) => {
          const influence = influenceAt(force.at, isBefore);
          return sumOf(COMPONENTS, (each) => influence[each] * force[each]);
        }),
      ),
  };
}

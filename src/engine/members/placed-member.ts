/** A member within its structure: what its loads and its internal forces need to know of it. */
import type { MassMatrix } from '../elements/matrices';
import { axesOf, type Section } from '../structure/frame';
import type { ElementTerm, MeshedMember, PointShape } from './member-type';

export type PlacedMember = ReturnType<typeof placeMember>;

/** `first` is the index of its first element among the structure's. */
export function placeMember(
  { stations, shapeAt, inertia }: Omit<MeshedMember, 'elements'>,
  { E, A }: Section,
  massMatrix: MassMatrix,
  first: number,
) {
  const divisions = stations.length - 1;
  const { length, cos, sin } = axesOf(stations[0], stations[divisions]);
  const shifted = ([element, weights]: ElementTerm): ElementTerm => [first + element, weights];
  return {
    length,
    cos,
    sin,
    divisions,
    inertia,
    isLumped: massMatrix === 'lumped',
    EA: E * A,
    /** At the fraction s of one of its divisions. */
    shapeAt: (division: number, s: number): PointShape => {
      const { along, across, turn } = shapeAt(division, s);
      return { along: shifted(along), across: shifted(across), turn: shifted(turn) };
    },
  };
}

export const scaledTerm = (scale: number, [element, weights]: ElementTerm): ElementTerm => [
  element,
  weights.map((weight) => scale * weight),
];

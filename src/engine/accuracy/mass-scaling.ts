/**
 * Mass that is added to a structure so that no frequency exceeds a given one, ω. It comes as further elements, which
 * have mass alone.
 */
import { symmetricEigen } from '../../math/linalg/eigen';
import { getOrCompute, sumOf } from '../../math/lists';
import {
  assemble,
  hasEntries,
  supportIndex,
  type Direction,
  type Element,
  type Structure,
} from '../structure/assembly';
import { elementFrequencies, freeCoordinates, type ElementFrequency } from './element-bound';

export type AddedMass = Pick<Element, 'coordinates' | 'part'> & { M: number[][] };

/** An element whose own step is the target but for this share needs no mass. */
const ROUND_OFF = 1e-10;

const times = (factor: number, A: number[][]) => A.map((row) => row.map((entry) => factor * entry));

/**
 * No factor helps an element whose stiffness acts on no mass, such as a beam with lumped mass. Its coordinates are
 * topped up to s Kᵢᵢ/ω² instead, with s the largest eigenvalue of K against its own diagonal.
 */
function toppedUp(element: Element, own: number[][], omega: number): number[][] {
  const { K = [] } = element;
  const strained = freeCoordinates(element).filter((i) => K[i][i] > 0);
  const unit = strained.map((i) => strained.map((j) => K[i][j] / Math.sqrt(K[i][i] * K[j][j])));
  const s = Math.max(...symmetricEigen(unit).values);
  const lack = (i: number) =>
    strained.includes(i) ? Math.max(0, (s * K[i][i]) / omega ** 2 - own[i][i]) : 0;
  return own.map((row, i) => row.map((_, j) => (i === j ? lack(i) : 0)));
}

/** The mass of each element with a frequency ωₑ above ω, and its share of the point masses, is multiplied by (ωₑ/ω)². */
export function conventionalScaling(structure: Structure, omega: number): AddedMass[] {
  const isTooFast = (own: ElementFrequency) => own.omega > omega * (1 + ROUND_OFF);
  const growthOf = (own: ElementFrequency) => (isTooFast(own) ? (own.omega / omega) ** 2 - 1 : 0);
  const frequencies = elementFrequencies(structure);
  const ofStiff = frequencies.filter(isTooFast).map((own): AddedMass => {
    const { element, index, pointMass } = own;
    const M = pointMass.map((mass, i) =>
      pointMass.map((_, j) => (element.M?.[i][j] ?? 0) + (i === j ? mass : 0)),
    );
    const added = own.omega < Infinity ? times(growthOf(own), M) : toppedUp(element, M, omega);
    return { coordinates: structure.given[index].coordinates, part: element.part, M: added };
  });

  // A truss bar's mass across its axis is an element without stiffness. It is of the same density as the rest.
  const byPart = new Map<number | undefined, number[]>();
  for (const own of frequencies.filter(({ omega }) => omega < Infinity))
    getOrCompute(byPart, own.element.part, () => []).push(growthOf(own));
  const ofOthers = structure.given.flatMap(({ coordinates, part, M, K }): AddedMass | [] => {
    const growths = part === undefined ? undefined : byPart.get(part);
    return growths && M && !hasEntries(K)
      ? { coordinates, part, M: times(sumOf(growths) / growths.length, M) }
      : [];
  });
  return [...ofStiff, ...ofOthers].filter(({ M }) => hasEntries(M));
}

/** M + λK keeps the mode shapes, and turns each frequency into ω/√(1 + λω²). This λ takes ω_max to ω. */
export const selectiveFactor = (omegaMax: number, omega: number) =>
  Math.max(0, 1 / omega ** 2 - 1 / omegaMax ** 2);

export function selectiveScaling({ given }: Structure, lambda: number): AddedMass[] {
  return given.flatMap(({ coordinates, part, K }) =>
    lambda > 0 && hasEntries(K) ? { coordinates, part, M: times(lambda, K) } : [],
  );
}

export function withAddedMass<S extends Structure>(structure: S, added: readonly AddedMass[]): S {
  return assemble(structure, [
    ...structure.given,
    ...added.map(({ coordinates, M }) => ({ coordinates, M })),
  ]);
}

/** What an element's mass weighs in a rigid translation, and what its diagonal alone would. */
export function massAlong(
  { influence, supports }: Structure,
  { coordinates, M = [] }: Element,
  direction: Direction,
): Record<'rigid' | 'diagonal', number> {
  const motionOf = (index: number) =>
    index < 0 ? supports[supportIndex(index)].influence[direction] : influence[direction][index];
  const motion = coordinates.map((coordinate) =>
    sumOf(coordinate, ([index, weight]) => weight * motionOf(index)),
  );
  return {
    rigid: sumOf(M, (row, i) => sumOf(row, (entry, j) => motion[i] * entry * motion[j])),
    diagonal: sumOf(M, (row, i) => row[i] * motion[i] ** 2),
  };
}

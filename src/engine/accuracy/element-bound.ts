/**
 * Irons and Treharne's bound: no frequency of a structure exceeds the highest of its elements on their
 * own. A point mass is shared equally among the elements that reach it.
 */
import { symmetricEigen } from '../../math/linalg/eigen';
import { getOrCompute } from '../../math/lists';
import { hasEntries, type Element, type Structure } from '../structure/assembly';

const dofsOf = ({ coordinates }: Element) => new Set(coordinates.flat().map(([dof]) => dof));

/** Those that no support holds, by their index. */
export const freeCoordinates = ({ coordinates }: Element) =>
  [...coordinates.keys()].filter((i) => coordinates[i].length > 0);

export interface ElementFrequency {
  element: Element;
  /** Its place among the structure's elements. */
  index: number;
  /** Its share of the point masses, at each of its coordinates. */
  pointMass: number[];
  /** Infinity where its stiffness acts on no mass. */
  omega: number;
}

/** The highest frequency of each element with stiffness. */
export function elementFrequencies({ elements, dofs }: Structure): ElementFrequency[] {
  const stiff = [...elements.entries()].filter(([, { K }]) => hasEntries(K));
  const [atDof, sharers] = [new Float64Array(dofs.length), new Float64Array(dofs.length)];
  for (const [, element] of stiff) for (const dof of dofsOf(element)) sharers[dof]++;
  for (const element of elements) {
    if (!element.K && element.M?.length === 1)
      for (const dof of dofsOf(element)) atDof[dof] += element.M[0][0];
  }

  const known = new Map<string, number>();
  return stiff.map(([index, element]) => {
    const free = freeCoordinates(element);
    const pointMass = element.coordinates.map((coordinate) =>
      coordinate.length > 0 ? Math.min(...coordinate.map(([dof]) => atDof[dof] / sharers[dof])) : 0,
    );
    const K = free.map((i) => free.map((j) => element.K?.[i][j] ?? 0));
    const M = free.map((i) => free.map((j) => (element.M?.[i][j] ?? 0) + (i === j ? pointMass[i] : 0)));
    const omega = getOrCompute(known, JSON.stringify([K, M]), () =>
      M.some((row, i) => row[i] === 0) ? Infinity : Math.sqrt(Math.max(0, ...symmetricEigen(K, M).values)),
    );
    return { element, index, pointMass, omega };
  });
}

/**
 * Irons and Treharne's bound: no frequency of a structure exceeds the highest of its elements on their
 * own. A point mass is shared equally among the elements that reach it.
 */
import { symmetricEigen } from '../../math/linalg/eigen';
import { getOrCompute } from '../../math/lists';
import { hasEntries, type Element, type Structure } from '../structure/assembly';

const dofsOf = ({ coordinates }: Element) => new Set(coordinates.flat().map(([dof]) => dof));

/** The highest frequency of each element with stiffness; Infinity where that acts on no mass. */
export function elementFrequencies({ elements, dofs }: Structure): { element: Element; omega: number }[] {
  const stiff = elements.filter(({ K }) => hasEntries(K));
  const [pointMass, sharers] = [new Float64Array(dofs.length), new Float64Array(dofs.length)];
  for (const element of stiff) for (const dof of dofsOf(element)) sharers[dof]++;
  for (const element of elements) {
    if (!element.K && element.M?.length === 1)
      for (const dof of dofsOf(element)) pointMass[dof] += element.M[0][0];
  }

  const known = new Map<string, number>();
  return stiff.map((element) => {
    const free = [...element.coordinates.keys()].filter((i) => element.coordinates[i].length > 0);
    const share = (i: number) =>
      Math.min(...element.coordinates[i].map(([dof]) => pointMass[dof] / sharers[dof]));
    const K = free.map((i) => free.map((j) => element.K?.[i][j] ?? 0));
    const M = free.map((i) => free.map((j) => (element.M?.[i][j] ?? 0) + (i === j ? share(i) : 0)));
    const omega = getOrCompute(known, JSON.stringify([K, M]), () =>
      M.some((row, i) => row[i] === 0) ? Infinity : Math.sqrt(Math.max(0, ...symmetricEigen(K, M).values)),
    );
    return { element, omega };
  });
}

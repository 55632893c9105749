import { assemble, type Element, type Structure } from '../structure/assembly';
import type { ElementResponse } from '../elements/behaviour';
import { turnMatrix } from '../elements/turning';
import { createInternalForce } from './internal-force';

function linearElement(element: Element, { tangent, cos, sin }: ElementResponse): Element {
  const { coordinates, behaviour, C, K } = element;
  const n = coordinates.length;
  // Friction's tangent is a little unsymmetric.
  const symmetric = (A: Float64Array) =>
    coordinates.map((_, i) => coordinates.map((_, j) => (A[i * n + j] + A[j * n + i]) / 2));
  function turned(A?: number[][]): number[][] {
    const entries = A ? Float64Array.from(A.flat()) : new Float64Array(n * n);
    if (behaviour?.across) turnMatrix(entries, entries.slice(), behaviour.across, cos, sin);
    return symmetric(entries);
  }
  return {
    ...element,
    K: symmetric(tangent),
    C: C && turned(C),
    displaced: { cos, sin, materialK: turned(K) },
  };
}

/**
 * The structure with the K and C of small vibrations about a state: its displacement u, and the committed state
 * of its materials. What has yielded unloads elastically.
 */
export function lineariseAt<S extends Structure>(
  structure: S,
  u: Float64Array,
  materialState: Float64Array,
): S {
  const internal = createInternalForce(structure);
  internal.materialState.set(materialState);
  internal.unload();
  internal.trial(u);
  const responses = new Map(structure.springs.map((spring, e) => [spring, internal.responses[e]]));
  const elements = structure.given.map((element) => {
    const response = element.behaviour && responses.get(element);
    return response ? linearElement(element, response) : element;
  });
  return assemble(structure, elements);
}

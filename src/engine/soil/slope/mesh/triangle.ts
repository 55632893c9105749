/**
 * The six-node triangle, with N = Lᵢ(2Lᵢ − 1) at a corner and 4LᵢLⱼ at a middle. Its three Gauss points each
 * carry a third of the area, and point g has L = 2/3 towards corner g and 1/6 towards the others.
 */
import type { Mesh } from './mesh';
import { turn, type Vertex } from '../../../../math/polygon';

export const cornersOf = ({ points, elements, regions }: Mesh) =>
  Array.from(regions, (_, element) =>
    Array.from(elements.subarray(6 * element, 6 * element + 3), (node): Vertex => [
      points[2 * node],
      points[2 * node + 1],
    ]),
  );

export function quadratureOf(mesh: Mesh) {
  /** ∂N/∂x and ∂N/∂y of the six nodes, at each Gauss point. */
  const gradients = new Float64Array(36 * mesh.regions.length);
  /** Of each Gauss point of an element. */
  const weights = Float64Array.from(cornersOf(mesh), (corners, element) => {
    const at = (corner: number, axis: number) => corners[corner % 3][axis];
    const twiceArea = turn(corners[0], corners[1], corners[2]);
    const dL = (i: number, axis: number) =>
      (axis === 0 ? at(i + 1, 1) - at(i + 2, 1) : at(i + 2, 0) - at(i + 1, 0)) / twiceArea;
    for (let g = 0; g < 3; g++) {
      const L = (i: number) => (i % 3 === g ? 2 / 3 : 1 / 6);
      for (let i = 0; i < 3; i++) {
        for (let axis = 0; axis < 2; axis++) {
          const place = 36 * element + 12 * g + 2 * i + axis;
          gradients[place] = (4 * L(i) - 1) * dL(i, axis);
          gradients[place + 6] = 4 * (L(i) * dL(i + 1, axis) + L(i + 1) * dL(i, axis));
        }
      }
    }
    return twiceArea / 6;
  });
  return { gradients, weights };
}

/**
 * A field at the three corners of each element, from its values at the Gauss points: extrapolated, then averaged
 * over the elements of one region that meet there. Stresses jump between regions.
 */
export function atCorners(
  { elements, regions, points }: Mesh,
  valueAt: (gaussPoint: number) => number,
): Float64Array {
  const sums = new Map<number, { total: number; count: number }>();
  const shared = Array.from({ length: 3 * regions.length }, (_, point) => {
    const element = Math.floor(point / 3);
    const key = regions[element] * points.length + elements[6 * element + (point % 3)];
    const mean = (valueAt(3 * element) + valueAt(3 * element + 1) + valueAt(3 * element + 2)) / 3;
    const sum = sums.get(key) ?? { total: 0, count: 0 };
    sums.set(key, sum);
    sum.total += 2 * valueAt(point) - mean;
    sum.count++;
    return sum;
  });
  return Float64Array.from(shared, ({ total, count }) => total / count);
}

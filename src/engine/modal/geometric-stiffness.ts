/** The stiffness that an axial force N gives an element, whose energy is ½ ∫ N w′² ds. */
import { sumOf } from '../../math/lists';
import { gaussPoints } from '../../math/quadrature';

/** N, positive in tension, at the fraction s of an element's length. It is smooth on each of its `stretches`. */
export interface AxialForce {
  at: (s: number) => number;
  stretches: readonly (readonly [from: number, to: number])[];
}

export const evenForce = (N: number): AxialForce => ({ at: () => N, stretches: [[0, 1]] });

/** The weights of an element's coordinates in w, at the fraction s of its length. They are at most cubic in s. */
export type Deflection = (s: number) => readonly number[];

/** By the central difference of five points, which is exact for a cubic. */
function slopeOf(w: Deflection, s: number, L: number): number[] {
  const [far, near, next, last] = [-0.5, -0.25, 0.25, 0.5].map((step) => w(s + step));
  return near.map((_, i) => (8 * (next[i] - near[i]) - (last[i] - far[i])) / (3 * L));
}

/** It is consistent, since it takes the element's own shape functions. */
export function geometricStiffness(w: Deflection, L: number, { at, stretches }: AxialForce): number[][] {
  const points = stretches
    .flatMap(([from, to]) => gaussPoints(from, to))
    .map(([s, weight]) => ({
      slope: slopeOf(w, s, L),
      force: weight * L * at(s),
    }));
  const [{ slope: coordinates }] = points;
  return coordinates.map((_, i) =>
    coordinates.map((_, j) => sumOf(points, ({ slope, force }) => force * slope[i] * slope[j])),
  );
}

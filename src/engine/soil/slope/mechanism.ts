/** How a slope slips: what it does in the last steps of a strength reduction. */
import { difference, maxAbs } from '../../../math/linalg/vector';
import type { Body } from './body';
import type { Step } from './corrector';

export interface Mechanism {
  /** The plastic shear strain that each element gains. */
  strains: Float64Array;
  /** The largest slide along a rolling side, as a share of the largest movement. */
  atSides: number;
}

/** One step alone may be very short, and show only the Gauss points that happened to unload. */
const STEPS = 3;

/** Gives nothing if no soil flows. */
export function mechanismOf({ mesh, atNodes }: Body, path: Step[]): Mechanism | undefined {
  if (path.length < 2) return;
  const [from, to] = [Math.max(0, path.length - 1 - STEPS), path.length - 1].map((i) => path[i].state);
  const gained = difference(to.plasticStrain, from.plasticStrain);
  if (maxAbs(gained) === 0) return;
  const moved = atNodes(difference(to.u, from.u));
  const onRollers = moved.filter((_, i) => i % 2 === 1 && mesh.isHeld[i - 1]);
  return {
    strains: Float64Array.from(
      mesh.regions,
      (_, e) => (gained[3 * e] + gained[3 * e + 1] + gained[3 * e + 2]) / 3,
    ),
    atSides: maxAbs(onRollers) / maxAbs(moved),
  };
}

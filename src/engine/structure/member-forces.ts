import { blankAnswer } from './behaviour';
import { corotationalBar, type Strain } from './corotational';
import { axesOf, readMotion, type Section, type Station } from './frame';
import { createLaw, LAW_MEMORY } from './laws';

export type MemberForce = 'axial' | 'shear' | 'moment';

/** An angle, with as many full turns added as bring it nearest to another. */
export const nearestTurn = (angle: number, other: number) =>
  angle + 2 * Math.PI * Math.round((other - angle) / (2 * Math.PI));

function largeAxialForce(L: number, EA: number, strain: Strain, ds: number, dw: number): number {
  const answer = blankAnswer(4, new Float64Array(LAW_MEMORY));
  corotationalBar(L, createLaw(EA / L), strain).respond(Float64Array.of(0, ds, 0, dw), answer.memory, answer);
  return answer.resultant;
}

/**
 * The elastic forces at the two ends of each element of a member. Tension is positive; so is a moment that
 * stretches the right side, looking from the first node to the second, and a shear under which it grows.
 * With `largeStrain`, the displacements are large and the axes follow each element's chord.
 */
export function memberForces(
  stations: readonly Station[],
  { E, A, I }: Section,
  isBeam: boolean,
  u: ArrayLike<number>,
  largeStrain?: Strain,
) {
  const { length: L, along, across } = axesOf(stations[0], stations[1]);
  const [s, w, theta] = [along, across, ({ motion }: Station) => motion.rz].map((motionOf) =>
    stations.map((at) => readMotion(motionOf(at), u)),
  );
  return stations.slice(1).map((_, i): Record<MemberForce, [start: number, end: number]> => {
    const [ds, dw] = [s[i + 1] - s[i], w[i + 1] - w[i]];
    const axial = largeStrain ? largeAxialForce(L, E * A, largeStrain, ds, dw) : ((E * A) / L) * ds;
    const chord = largeStrain ? nearestTurn(Math.atan2(dw, L + ds), (theta[i] + theta[i + 1]) / 2) : dw / L;
    const k = isBeam ? (E * I) / L : 0;
    const moment: [number, number] = [
      -k * (4 * theta[i] + 2 * theta[i + 1] - 6 * chord),
      k * (2 * theta[i] + 4 * theta[i + 1] - 6 * chord),
    ];
    const shear = (moment[1] - moment[0]) / (largeStrain ? Math.hypot(L + ds, dw) : L);
    return { axial: [axial, axial], shear: [shear, shear], moment };
  });
}

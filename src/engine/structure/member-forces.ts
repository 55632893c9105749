import { axesOf, readMotion, type Section, type Station } from './frame';

export type MemberForce = 'axial' | 'shear' | 'moment';

/**
 * The elastic forces at the two ends of each element of a member. Tension is positive; so is a moment that
 * stretches the right side, looking from the first node to the second, and a shear under which it grows.
 */
export function memberForces(
  stations: readonly Station[],
  { E, A, I }: Section,
  isBeam: boolean,
  u: ArrayLike<number>,
) {
  const { length: L, along, across } = axesOf(stations[0], stations[1]);
  const [s, w, theta] = [along, across, ({ motion }: Station) => motion.rz].map((motionOf) =>
    stations.map((at) => readMotion(motionOf(at), u)),
  );
  return stations.slice(1).map((_, i): Record<MemberForce, [start: number, end: number]> => {
    const axial = ((E * A) / L) * (s[i + 1] - s[i]);
    const chord = (w[i + 1] - w[i]) / L;
    const k = isBeam ? (E * I) / L : 0;
    const moment: [number, number] = [
      -k * (4 * theta[i] + 2 * theta[i + 1] - 6 * chord),
      k * (2 * theta[i] + 4 * theta[i + 1] - 6 * chord),
    ];
    const shear = (moment[1] - moment[0]) / L;
    return { axial: [axial, axial], shear: [shear, shear], moment };
  });
}

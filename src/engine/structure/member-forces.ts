import { axesOf, readMotion, type End, type Section, type Station } from './frame';

/** An angle, with as many full turns added as bring it nearest to another. */
export const nearestTurn = (angle: number, other: number) =>
  angle + 2 * Math.PI * Math.round((other - angle) / (2 * Math.PI));

/**
 * An estimate of the anticlockwise moment at one end of a beam, from its displacements alone. It leaves out the
 * loads and the inertia along the last element, and shear deformation. θ is measured from that element's chord.
 *
 *   M = EI/L (4 θ_near + 2 θ_far)
 */
export function endMoment(
  stations: readonly Station[],
  { E, I }: Section,
  u: ArrayLike<number>,
  end: End,
  isLarge = false,
) {
  const [near, far] = end === 'from' ? stations : stations.toReversed();
  const { length, along, across } = axesOf(near, far);
  const [ds, dw] = [along, across].map(
    (motionOf) => readMotion(motionOf(far), u) - readMotion(motionOf(near), u),
  );
  const [first, second] = [near, far].map(({ motion }) => readMotion(motion.rz, u));
  const chord = isLarge ? nearestTurn(Math.atan2(dw, length + ds), (first + second) / 2) : dw / length;
  return ((E * I) / length) * (4 * (first - chord) + 2 * (second - chord));
}

/**
 * The mean force of a contact over a step. The normal force is the secant of its energy, along a discrete gradient
 * of the penetration. The force along the line is the mean of its two values, as the contact's dissipation assumes.
 */
import { dot, vectors } from '../../math/linalg/vector';
import { addOuter, trapezoidalAverager, type Averager } from './behaviour';
import type { createCurve } from './contact-curve';
import { beyondRoundOff, createSecant } from './secant';

/** A contact at its last response. */
export interface Touch {
  /** Which side of the line the node keeps to, as ±1, or 0 if it lies past an end. */
  side: number;
  stiffness: number;
  /** The energy of the normal force. */
  pressed: number;
  shear: number;
}

/** The coordinates are x and y of the node, and then x, y and rz of each corner. */
const freedomOf = (i: number) => (i < 2 ? i : (i - 2) % 3);

/** The forces that go with a motion, less its mean translation. They add up to nothing. */
function setBalanced(forces: Float64Array, motion: Float64Array, arm: number): void {
  const points = (motion.length + 1) / 3;
  let x = 0;
  let y = 0;
  for (let i = 0; i < motion.length; i++) {
    if (freedomOf(i) === 0) x += motion[i] / points;
    if (freedomOf(i) === 1) y += motion[i] / points;
  }
  for (let i = 0; i < motion.length; i++)
    forces[i] = freedomOf(i) === 2 ? arm * arm * motion[i] : motion[i] - (freedomOf(i) === 0 ? x : y);
}

export function contactAverager(curve: ReturnType<typeof createCurve>, touch: Touch): Averager {
  const { across, along, spacing, extent } = curve;
  const [start, startAcross, startAlong, motion, balanced, gradient] = vectors(6, across.length);
  const secant = createSecant();
  const trapezoidal = trapezoidalAverager(across.length);
  let [startSide, startDepth, startShear] = [0, 0, 0];

  /** Gonzalez's: the mean of the two gradients, and a correction along the motion. Returns the size of its terms. */
  function setGradient(q: Float64Array, depth: number): number {
    let size = extent;
    for (let i = 0; i < q.length; i++) {
      gradient[i] = (-touch.side * (startAcross[i] + across[i])) / 2;
      motion[i] = q[i] - start[i];
      size += Math.abs(gradient[i]) * (Math.abs(q[i]) + Math.abs(start[i]));
    }
    const missed = beyondRoundOff(depth - startDepth - dot(gradient, motion), size);
    if (missed === 0) return 0;
    setBalanced(balanced, motion, spacing);
    const squared = dot(balanced, motion);
    if (squared <= 0) return 0;
    for (let i = 0; i < q.length; i++) gradient[i] += (missed * balanced[i]) / squared;
    return size / Math.sqrt(squared);
  }

  return {
    begin(q, response) {
      trapezoidal.begin(q, response);
      secant.startAt(response.deformation, response.resultant, touch.pressed);
      curve.differentiate();
      start.set(q);
      startAcross.set(across);
      startAlong.set(along);
      [startSide, startDepth, startShear] = [touch.side, response.deformation, touch.shear];
    },

    average(q, response) {
      // The energy jumps where the node passes an end, mostly to the contact with the next member.
      if (touch.side * startSide <= 0) return trapezoidal.average(q, response);
      const { force, tangent, deformation, resultant } = response;
      secant.endAt(deformation, resultant, touch.stiffness, touch.pressed);
      const shear = (startShear + touch.shear) / 2;
      for (let p = 0; p < tangent.length; p++) tangent[p] /= 2;
      if (secant.force === 0 && shear === 0) {
        force.fill(0);
        return 0;
      }
      curve.differentiate();
      const blur = setGradient(q, deformation);
      for (let i = 0; i < q.length; i++)
        force[i] = secant.force * gradient[i] + (shear * (startAlong[i] + along[i])) / 2;
      // The terms for the turning of the line stay those of the step's end, which is close enough to iterate with.
      addOuter(tangent, -touch.stiffness / 2, across, across);
      addOuter(tangent, -touch.side * secant.slope, gradient, across);
      return secant.cancelled + blur * Math.abs(secant.force);
    },
  };
}
